package viewport

import (
	"context"
	"fmt"
	"image"
	"sync"
	"time"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/memcache"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

const (
	spareTileBytes = 48 << 20 // beyond those on show and ahead, for going back
	loadsAtOnce    = 6
	aheadAtOnce    = 2
	retryAfter     = 15 * time.Second
)

// tileKey names a tile or, with a zero level size, the opening of its sheet. The size is part
// of it because a sheet's levels change when it is kept offline.
type tileKey struct {
	sheet string
	level image.Point
	at    pyramid.Address
}

// request is a tile to load from a source, or a sheet to open.
type request struct {
	key      tileKey
	source   pyramid.Source
	open     Opener
	distance float64 // from the middle of the screen
	ahead    bool
}

type failure struct {
	err error
	at  time.Time
}

// loader opens sheets and loads tiles in the order last asked for. Only the stage's goroutine
// calls it; loads report back through done.
type loader struct {
	tiles    *memcache.Cache[tileKey]
	sources  map[string]pyramid.Source
	failures map[tileKey]failure
	running  map[tileKey]context.CancelFunc
	done     chan loaded
	loads    sync.WaitGroup
}

type loaded struct {
	key       tileKey
	source    pyramid.Source
	tile      *image.RGBA
	err       error
	cancelled bool
}

func newLoader() *loader {
	return &loader{
		tiles: memcache.New[tileKey](spareTileBytes), sources: map[string]pyramid.Source{},
		failures: map[tileKey]failure{}, running: map[tileKey]context.CancelFunc{}, done: make(chan loaded, loadsAtOnce),
	}
}

func (l *loader) failure(key tileKey) error { return l.failures[key].err }

// forgetFailures lets what failed before this moment be tried again.
func (l *loader) forgetFailures(before time.Time) {
	for key, f := range l.failures {
		if !f.at.After(before) {
			delete(l.failures, key)
		}
	}
}

// want starts the first requests, and cancels the loads that are no longer among them. Pages
// ahead wait until those on show are complete.
func (l *loader) want(ctx context.Context, requests []request) {
	wanted := make(map[tileKey]bool, len(requests))
	for _, r := range requests {
		wanted[r.key] = true
	}
	for key, cancel := range l.running {
		if !wanted[key] {
			cancel()
		}
	}
	for _, r := range requests {
		if len(l.running) >= loadsAtOnce || r.ahead && (!requests[0].ahead || len(l.running) >= aheadAtOnce) {
			return
		}
		if l.running[r.key] == nil {
			loadCtx, cancel := context.WithCancel(ctx)
			l.running[r.key] = cancel
			l.loads.Go(func() { l.done <- r.load(loadCtx) })
		}
	}
}

func (r request) load(ctx context.Context) (result loaded) {
	defer func() {
		if cause := recover(); cause != nil { // one odd file must not take the window down
			result.err = &imaging.Fault{Kind: imaging.Damaged, Detail: fmt.Sprint(cause)}
		}
		result.key, result.cancelled = r.key, ctx.Err() != nil
	}()
	if r.open != nil {
		result.source, result.err = r.open(ctx)
	} else {
		result.tile, result.err = r.source.Tile(ctx, r.key.at)
	}
	return result
}

func (l *loader) receive(result loaded) {
	l.running[result.key]()
	delete(l.running, result.key)
	switch {
	case result.err != nil && result.cancelled:
	case result.err != nil:
		l.failures[result.key] = failure{result.err, time.Now()}
	case result.tile != nil:
		l.tiles.Put(result.key, result.tile)
	default:
		l.sources[result.key.sheet] = result.source
	}
}
