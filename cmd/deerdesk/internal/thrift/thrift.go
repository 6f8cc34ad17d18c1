// Package thrift keeps the window's heap close to what is in use. By default Go lets it grow to
// twice that, and decoded pages make that hundreds of megabytes. They hold no pointers, so
// collecting more often costs little.
package thrift

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// floor leaves a small heap to the collector's own pace.
	floor = 256 << 20
	slack = 32 << 20
)

// Begin sets the memory limit anew after every collection, unless the user has set one.
func Begin() {
	if os.Getenv("GOMEMLIMIT") == "" {
		adjust(struct{}{})
	}
}

func adjust(struct{}) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(limitFor(int64(live[0].Value.Uint64())))
	runtime.AddCleanup(new(*int), adjust, struct{}{}) // the next collection finds it unused
}

// limitFor always lies above what is in use: a fixed limit would have the collector run without
// pause while a very large picture is open.
func limitFor(live int64) int64 { return max(floor, live+live/8+slack) }
