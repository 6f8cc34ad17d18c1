package pyramid

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// slowRecipe takes a second, and makes a master without tiles, so that no disk is needed.
func slowRecipe(name string, pixels int64, made *atomic.Int32) recipe {
	return recipe{name, pixels, func(ctx context.Context) (*master, error) {
		select {
		case <-time.After(time.Second):
			made.Add(1)
			return &master{key: name}, nil
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}}
}

func (s *shelf) held() (bytes int64, makers int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.bytes, s.makers
}

func TestOneCallersCancellationSparesTheOthers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var made atomic.Int32
		s, r := newShelf(store{}, 1000), slowRecipe("page", 10, &made)
		impatient, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		var group sync.WaitGroup
		group.Go(func() {
			if _, err := s.get(impatient, r); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("the impatient caller got %v", err)
			}
		})
		synctest.Wait()
		if m, err := s.get(t.Context(), r); err != nil || m.key != "page" || made.Load() != 1 {
			t.Errorf("got %v after %d decodings", err, made.Load())
		}
		group.Wait()
		time.Sleep(3 * linger)
		if bytes, _ := s.held(); bytes != 0 {
			t.Errorf("%d bytes stay in memory", bytes)
		}
	})
}

func TestADecodingThatNobodyWantsStops(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var made atomic.Int32
		s, r := newShelf(store{}, 1000), slowRecipe("page", 10, &made)
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		_, err := s.get(ctx, r)
		time.Sleep(2 * time.Second)
		if bytes, makers := s.held(); err == nil || made.Load() != 0 || bytes != 0 || makers != 0 {
			t.Errorf("%v; %d made, %d bytes, %d makers", err, made.Load(), bytes, makers)
		}
		if _, err := s.get(t.Context(), r); err != nil {
			t.Errorf("a later caller got %v", err)
		}
	})
}

func TestTheShelfKeepsItsBounds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const limit, giant = 1000, 3000
		var made atomic.Int32
		s := newShelf(store{}, limit)
		var group sync.WaitGroup
		for i := range 30 {
			r := slowRecipe(fmt.Sprint(i), []int64{30, 90, 120, giant * 3 / 16}[i%4], &made)
			decode := r.make
			r.make = func(ctx context.Context) (*master, error) {
				if bytes, makers := s.held(); bytes > limit && bytes != r.bytes() || makers > concurrentMakers {
					t.Errorf("%d bytes and %d decodings at once", bytes, makers)
				}
				return decode(ctx)
			}
			group.Go(func() {
				if _, err := s.get(t.Context(), r); err != nil {
					t.Error(err)
				}
			})
		}
		if group.Wait(); made.Load() != 30 {
			t.Errorf("%d of 30 were made", made.Load())
		}
	})
}
