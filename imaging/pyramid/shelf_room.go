package pyramid

import (
	"context"
	"time"
)

// recheck is how often a slot that waits for room looks for masters that have fallen idle.
const recheck = 50 * time.Millisecond

// reserve waits until the slot may be decoded within the shelf's bounds.
func (s *shelf) reserve(ctx context.Context, held *slot) error {
	for {
		s.mu.Lock()
		if err := ctx.Err(); err != nil {
			s.mu.Unlock()
			return err
		}
		if s.makers < concurrentMakers && s.makeRoom(held.recipe.bytes()) {
			held.reserved = true
			s.bytes += held.recipe.bytes()
			s.makers++
			s.mu.Unlock()
			return nil
		}
		changed := s.changed
		s.mu.Unlock()
		select {
		case <-changed:
		case <-ctx.Done():
		case <-time.After(recheck):
		}
	}
}

// The methods below need s.mu held.

func (s *shelf) makeRoom(bytes int64) bool {
	for s.bytes > 0 && s.bytes+bytes > s.limit {
		var victim *slot
		for _, held := range s.slots {
			if held.evictable() && (victim == nil || held.used.Before(victim.used)) {
				victim = held
			}
		}
		if victim == nil {
			return false
		}
		s.remove(victim)
	}
	return true
}

// evictable spares an unwritten master until it has lain unused for as long as it took to make.
// So two large pages side by side do not push each other out on every tile, and yet someone
// who leafs quickly never waits for the writer.
func (held *slot) evictable() bool {
	return held.master != nil && (held.settled || time.Since(held.used) > held.cost)
}

// remove stops a slot's work. Its bytes stay counted until its decoder has returned.
func (s *shelf) remove(held *slot) {
	held.stop()
	if s.slots[held.recipe.name] == held {
		delete(s.slots, held.recipe.name)
	}
	if held.reserved && (held.master != nil || held.err != nil) {
		held.reserved = false
		s.bytes -= held.recipe.bytes()
	}
	s.announce()
}

// expire goes by name, so that its timer does not keep an evicted master alive.
func (s *shelf) expire(name string) {
	time.AfterFunc(linger, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		switch held := s.slots[name]; {
		case held == nil || !held.settled:
		case time.Since(held.used) < linger:
			s.expire(name)
		default:
			s.remove(held)
		}
	})
}

func (s *shelf) announce() {
	close(s.changed)
	s.changed = make(chan struct{})
}
