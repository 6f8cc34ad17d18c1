package transport

import (
	"fmt"
	"net/http"
	"sync"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/i18n"
)

func TestBackgroundWorkLeavesTheReaderASlot(t *testing.T) {
	arrived, release := make(chan string, 20), make(chan struct{})
	server, _ := serve(t, func(_ int32, _ http.ResponseWriter, r *http.Request) {
		arrived <- r.URL.Path
		<-release
	})
	c, _ := testClient(t, Options{PerHost: 3})
	var all sync.WaitGroup
	defer all.Wait()
	defer close(release)
	for _, round := range []struct {
		path     string
		admitted int
	}{{"/bulk", 2}, {"/reader", 1}} {
		ctx := t.Context()
		if round.path == "/bulk" {
			ctx = Background(ctx)
		}
		for range 5 {
			all.Go(func() {
				if _, err := c.Get(ctx, Request{URL: server.URL + round.path}); err != nil {
					t.Error(err)
				}
			})
		}
		for range round.admitted {
			if path := <-arrived; path != round.path {
				t.Errorf("%s took a slot meant for %s", path, round.path)
			}
		}
		select {
		case path := <-arrived:
			t.Errorf("%s went over the limit", path)
		case <-time.After(100 * time.Millisecond):
		}
	}
}

func TestRetryAfterPausesTheWholeHost(t *testing.T) {
	server, _ := serve(t, func(n int32, w http.ResponseWriter, _ *http.Request) {
		if n == 1 {
			w.Header().Set("Retry-After", "1")
			w.WriteHeader(http.StatusServiceUnavailable)
		}
	})
	c, _ := testClient(t, Options{PerHost: 1})
	start := time.Now()
	var all sync.WaitGroup
	for _, path := range []string{"/a", "/b"} {
		all.Go(func() {
			if _, err := c.Get(t.Context(), Request{URL: server.URL + path}); err != nil || time.Since(start) < time.Second {
				t.Errorf("%s came after %v with %v", path, time.Since(start), err)
			}
		})
	}
	all.Wait()
}

func TestALongPauseSaysWhenToComeBack(t *testing.T) {
	server, requests := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "7200")
		w.WriteHeader(http.StatusTooManyRequests)
	})
	c, _ := testClient(t, Options{})
	for range 2 {
		_, err := c.Get(t.Context(), Request{URL: server.URL})
		wantSentence(t, err, "transport.come_back", server.URL)
		until, _ := c.hosts[server.Listener.Addr().String()].paused()
		wantSentence(t, err, "transport.come_back", i18n.Time(until.Add(time.Minute)))
		if Status(err) != http.StatusTooManyRequests || requests.Load() != 1 || time.Until(until) < 119*time.Minute {
			t.Fatalf("status %d after %d requests, paused until %v", Status(err), requests.Load(), until)
		}
	}
}

func TestRetryAfterForms(t *testing.T) {
	for value, want := range map[string]time.Duration{
		" 90":                           90 * time.Second,
		"Mon, 01 Jan 2001 10:02:00 GMT": 2 * time.Minute,
		"Mon, 01 Jan 2001 09:00:00 GMT": 0,
		"99999999999999":                longestRetryAfter,
		"-5":                            0,
		"soon":                          0,
	} {
		if got := retryAfter(http.Header{"Retry-After": {value}, "Date": {"Mon, 01 Jan 2001 10:00:00 GMT"}}); got != want {
			t.Errorf("%q: got %v, want %v", value, got, want)
		}
	}
}

func TestADeadHostFailsFast(t *testing.T) {
	dead, _ := serve(t, func(int32, http.ResponseWriter, *http.Request) {})
	alive, _ := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "here") })
	dead.Close()
	c, dials := testClient(t, Options{})
	for _, path := range []string{"/a", "/b"} {
		_, err := c.Get(t.Context(), Request{URL: dead.URL + path})
		wantSentence(t, err, "transport.unreachable", path)
		if !Unreachable(err) || Status(err) != 0 || c.Reachable() || dials.Load() != 1 {
			t.Fatalf("%s: reachable %v after %d dials", path, c.Reachable(), dials.Load())
		}
	}
	if wantBody(t, c, alive.URL, "here"); !c.Reachable() {
		t.Error("an answer makes the network reachable again")
	}
	c.SetOffline(false)
	if _, err := c.Get(t.Context(), Request{URL: dead.URL}); !Unreachable(err) || dials.Load() != 3 {
		t.Errorf("going online tries the host afresh: %d dials, %v", dials.Load(), err)
	}
}

func TestOfflineModeDialsNothing(t *testing.T) {
	server, _ := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "here") })
	c, dials := testClient(t, Options{Offline: true})
	_, err := c.Get(t.Context(), Request{URL: server.URL})
	wantSentence(t, err, "transport.offline", server.URL)
	if !Unreachable(err) || !c.Offline() || dials.Load() != 0 {
		t.Fatalf("%d dials", dials.Load())
	}
	c.SetOffline(false)
	wantBody(t, c, server.URL, "here")
}
