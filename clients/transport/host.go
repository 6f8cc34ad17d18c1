package transport

import (
	"context"
	"net/url"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

type backgroundKey struct{}

// Background marks bulk work, which leaves one of each host's slots to the reader and
// waits longer for a busy server.
func Background(ctx context.Context) context.Context {
	return context.WithValue(ctx, backgroundKey{}, true)
}

func isBackground(ctx context.Context) bool { return ctx.Value(backgroundKey{}) != nil }

// host is what all requests to one server share.
type host struct {
	slots *semaphore.Weighted
	bulk  *semaphore.Weighted // background work holds one of these as well as a slot

	mu          sync.Mutex
	pausedUntil time.Time
	pauseStatus int // of the answer that asked for the pause
	downUntil   time.Time
	downCause   error
}

func (c *Client) hostOf(address *url.URL) *host {
	name := strings.ToLower(address.Host)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.hosts[name] == nil {
		c.hosts[name] = &host{
			slots: semaphore.NewWeighted(int64(c.perHost)),
			bulk:  semaphore.NewWeighted(int64(max(1, c.perHost-1))),
		}
	}
	return c.hosts[name]
}

// enter waits for a slot, which leave gives back.
func (h *host) enter(ctx context.Context) error {
	if !isBackground(ctx) {
		return h.slots.Acquire(ctx, 1)
	}
	if err := h.bulk.Acquire(ctx, 1); err != nil {
		return err
	}
	err := h.slots.Acquire(ctx, 1)
	if err != nil {
		h.bulk.Release(1)
	}
	return err
}

func (h *host) leave(ctx context.Context) {
	h.slots.Release(1)
	if isBackground(ctx) {
		h.bulk.Release(1)
	}
}

func (h *host) pause(until time.Time, status int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if until.After(h.pausedUntil) {
		h.pausedUntil, h.pauseStatus = until, status
	}
}

func (h *host) paused() (until time.Time, status int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.pausedUntil, h.pauseStatus
}

func (h *host) markDown(cause error, span time.Duration) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.downUntil, h.downCause = time.Now().Add(span), cause
}

func (h *host) markUp() { h.markDown(nil, 0) }

// down is why the host could not be reached a moment ago, or nil.
func (h *host) down() error {
	h.mu.Lock()
	defer h.mu.Unlock()
	if time.Now().Before(h.downUntil) {
		return h.downCause
	}
	return nil
}

// admit waits until a request may go to the host. On success the caller holds a slot.
func (c *Client) admit(ctx context.Context, h *host, address *url.URL) error {
	longest := c.patience.pause
	if isBackground(ctx) {
		longest = c.patience.bulkPause
	}
	for {
		if err := c.barred(h, address); err != nil {
			return err
		}
		until, status := h.paused()
		if time.Until(until) > longest {
			return comeBackLater(address, status, until)
		}
		if sleep(ctx, time.Until(until)) != nil || h.enter(ctx) != nil {
			return interrupted(ctx, address)
		}
		// Much may have happened in the queue.
		if until, _ = h.paused(); time.Until(until) <= 0 && c.barred(h, address) == nil {
			return nil
		}
		h.leave(ctx)
	}
}

func (c *Client) barred(h *host, address *url.URL) error {
	if c.Offline() {
		return offlineMode(address)
	}
	if cause := h.down(); cause != nil {
		return notConnected(address, cause)
	}
	return nil
}
