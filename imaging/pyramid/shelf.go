package pyramid

import (
	"context"
	"sync"
	"time"
)

const (
	// shelfBytes bounds the masters that are held or being made. One that is larger stands alone.
	shelfBytes       = 128 << 20
	concurrentMakers = 2
	// orphanGrace lets a decoding outlive its last caller briefly, since a viewer that pans
	// cancels its tiles and asks for others at once.
	orphanGrace = 250 * time.Millisecond
	// linger is how long an unused master stays in memory once its tiles are on disk.
	linger = 3 * time.Second
)

// shelf holds masters in memory while their tiles are written, and shares each decoding among
// all who ask for it.
type shelf struct {
	store   store
	limit   int64
	writing chan struct{} // admits one writer, to leave the processors to the reader

	mu      sync.Mutex
	slots   map[string]*slot
	bytes   int64
	makers  int
	busy    int           // slots that are still being made or written
	changed chan struct{} // closed and replaced whenever room may have come free
}

// slot is one master's place on the shelf.
type slot struct {
	recipe recipe
	stop   context.CancelFunc
	ready  chan struct{} // closed once master or err is set
	master *master
	err    error

	waiters  int
	reserved bool // its bytes are counted
	settled  bool // its tiles are on disk, or cannot be written
	cost     time.Duration
	used     time.Time
}

func newShelf(store store, limit int64) *shelf {
	return &shelf{
		store: store, limit: limit, writing: make(chan struct{}, 1),
		slots: map[string]*slot{}, changed: make(chan struct{}),
	}
}

// peek gives a master that is at hand, or nil.
func (s *shelf) peek(name string) *master {
	s.mu.Lock()
	defer s.mu.Unlock()
	held := s.slots[name]
	if held == nil {
		return nil
	}
	held.used = time.Now()
	return held.master
}

// get waits for a master. The work belongs to no one caller, so none can cancel it for another.
func (s *shelf) get(ctx context.Context, r recipe) (*master, error) {
	s.mu.Lock()
	held := s.slots[r.name]
	if held == nil {
		work, stop := context.WithCancel(context.WithoutCancel(ctx))
		held = &slot{recipe: r, stop: stop, ready: make(chan struct{})}
		s.slots[r.name] = held
		s.busy++
		go s.run(work, held)
	}
	held.waiters++
	s.mu.Unlock()
	defer s.leave(held)
	select {
	case <-held.ready:
		return held.master, held.err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func (s *shelf) leave(held *slot) {
	s.mu.Lock()
	defer s.mu.Unlock()
	held.waiters--
	held.used = time.Now()
	if held.waiters > 0 || held.master != nil {
		return
	}
	if !held.reserved {
		s.remove(held)
		return
	}
	time.AfterFunc(orphanGrace, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		if held.waiters == 0 && held.master == nil {
			s.remove(held)
		}
	})
}

// run sees a slot through: room, decoding, writing, and leaving the shelf.
func (s *shelf) run(ctx context.Context, held *slot) {
	written := s.fill(ctx, held) && s.write(ctx, held.master) == nil
	s.mu.Lock()
	defer s.mu.Unlock()
	held.settled = true
	s.busy--
	s.announce()
	if written {
		s.expire(held.recipe.name)
	}
}

func (s *shelf) fill(ctx context.Context, held *slot) bool {
	var made *master
	err := s.reserve(ctx, held)
	start := time.Now()
	if err == nil {
		made, err = held.recipe.make(ctx)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if held.reserved {
		s.makers--
	}
	held.master, held.err, held.cost, held.used = made, err, time.Since(start), time.Now()
	close(held.ready)
	if err != nil || ctx.Err() != nil {
		s.remove(held)
		return false
	}
	s.announce()
	return true
}

// write skips the tiles that are there, so a master that was evicted half-written resumes.
func (s *shelf) write(ctx context.Context, m *master) error {
	for _, at := range m.tiles() {
		key := tileKey(m.key, at)
		if s.store.cache.Has(key) {
			continue
		}
		select {
		case s.writing <- struct{}{}:
		case <-ctx.Done():
			return ctx.Err()
		}
		err := s.store.putImage(key, m.cut(at))
		<-s.writing
		if err != nil {
			return err
		}
	}
	return nil
}

// flush waits until nothing is being made or written.
func (s *shelf) flush(ctx context.Context) error {
	for {
		s.mu.Lock()
		busy, changed := s.busy, s.changed
		s.mu.Unlock()
		if busy == 0 {
			return nil
		}
		select {
		case <-changed:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}
