package thrift

import (
	"runtime"
	"runtime/debug"
	"testing"
	"time"
)

func TestTheLimitFollowsWhatIsInUse(t *testing.T) {
	t.Setenv("GOMEMLIMIT", "")
	Begin()
	until := func(what string, holds func(limit int64) bool) {
		for patience := time.Now().Add(time.Minute); !holds(debug.SetMemoryLimit(-1)); runtime.GC() {
			if time.Now().After(patience) {
				t.Fatalf("the limit never %s", what)
			}
		}
	}
	picture := make([]byte, 2*floor)
	until("rose", func(limit int64) bool { return limit > int64(len(picture)) })
	runtime.KeepAlive(picture)
	until("fell", func(limit int64) bool { return limit == floor })
}
