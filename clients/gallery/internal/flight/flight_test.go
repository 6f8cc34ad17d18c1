package flight

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"
)

func TestOneCallersCancellationSparesTheOthers(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var g Group[int]
		runs := 0
		work := func(ctx context.Context) (int, error) {
			runs++
			time.Sleep(time.Minute)
			return runs, ctx.Err()
		}
		impatient, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		go func() {
			if _, err := g.Do(impatient, "page", work); !errors.Is(err, context.DeadlineExceeded) {
				t.Errorf("the first caller got %v", err)
			}
		}()
		synctest.Wait()
		for want := 1; want <= 2; want++ { // the first joins, the second starts afresh
			if got, err := g.Do(t.Context(), "page", work); got != want || err != nil {
				t.Errorf("got run %d, %v; want run %d", got, err, want)
			}
		}
	})
}

func TestWorkStopsWhenNobodyWaits(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var g Group[int]
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		stopped := false
		_, err := g.Do(ctx, "page", func(ctx context.Context) (int, error) {
			<-ctx.Done()
			stopped = true
			return 0, ctx.Err()
		})
		if synctest.Wait(); err == nil || !stopped || len(g.calls) != 0 {
			t.Errorf("stopped %v with %v, %d calls left", stopped, err, len(g.calls))
		}
	})
}
