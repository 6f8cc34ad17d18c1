// Package flight merges concurrent calls for the same thing. Unlike singleflight, it lets
// each caller leave alone, and stops the work when the last one has left.
package flight

import (
	"context"
	"sync"
)

// Group holds the calls in progress. The zero value works.
type Group[T any] struct {
	mu    sync.Mutex
	calls map[string]*call[T]
}

type call[T any] struct {
	waiting int
	cancel  context.CancelFunc
	done    chan struct{}
	result  T
	err     error
}

// Do gives the result of work, or of the call with the same key that is under way. The
// work's context has the first caller's values, but not its cancellation.
func (g *Group[T]) Do(ctx context.Context, key string, work func(context.Context) (T, error)) (T, error) {
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}
	c := g.join(ctx, key, work)
	defer g.leave(key, c)
	select {
	case <-c.done:
		return c.result, c.err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}

func (g *Group[T]) join(ctx context.Context, key string, work func(context.Context) (T, error)) *call[T] {
	g.mu.Lock()
	defer g.mu.Unlock()
	c := g.calls[key]
	if c == nil {
		shared, cancel := context.WithCancel(context.WithoutCancel(ctx))
		c = &call[T]{cancel: cancel, done: make(chan struct{})}
		if g.calls == nil {
			g.calls = map[string]*call[T]{}
		}
		g.calls[key] = c
		go func() {
			c.result, c.err = work(shared)
			g.mu.Lock()
			g.forget(key, c)
			g.mu.Unlock()
			close(c.done)
		}()
	}
	c.waiting++
	return c
}

func (g *Group[T]) leave(key string, c *call[T]) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if c.waiting--; c.waiting == 0 {
		c.cancel()
		g.forget(key, c)
	}
}

func (g *Group[T]) forget(key string, c *call[T]) {
	if g.calls[key] == c {
		delete(g.calls, key)
	}
}
