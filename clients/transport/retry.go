package transport

import (
	"context"
	"errors"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

const (
	maxAttempts = 4
	// A 429 that names no time pauses the host for this many back-offs.
	throttledBackOffs = 5
	// No server's clock or typing error shuts a host for longer than this.
	longestRetryAfter = 7 * 24 * time.Hour
)

// persist repeats an exchange while its failure may pass.
func (c *Client) persist(ctx context.Context, address *url.URL, request Request) (answer, error) {
	h := c.hostOf(address)
	backOff := c.patience.backOff
	for attempt := 1; ; attempt++ {
		if err := c.admit(ctx, h, address); err != nil {
			return answer{}, err
		}
		got, err := c.exchange(ctx, h, address, request)
		f, _ := errors.AsType[*failure](err)
		if f != nil {
			pauseIfAsked(h, f, backOff) // before the slot is free, so that nobody slips through
		}
		h.leave(ctx)
		if f == nil || !f.passing || attempt == maxAttempts {
			return got, err
		}
		if sleep(ctx, backOff+rand.N(backOff/4+1)) != nil {
			return answer{}, interrupted(ctx, address)
		}
		backOff *= 2
	}
}

func pauseIfAsked(h *host, f *failure, backOff time.Duration) {
	wait := f.retryAfter
	if wait <= 0 && f.status == http.StatusTooManyRequests {
		wait = throttledBackOffs * backOff
	}
	if wait > 0 && f.passing {
		h.pause(time.Now().Add(wait), f.status)
	}
}

// retryAfter is the wait that a response asks for, or 0. A date counts from the server's
// own clock, which need not agree with ours.
func retryAfter(header http.Header) time.Duration {
	value := strings.TrimSpace(header.Get("Retry-After"))
	if seconds, err := strconv.ParseUint(value, 10, 64); err == nil {
		return time.Duration(min(seconds, uint64(longestRetryAfter/time.Second))) * time.Second
	}
	until, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	now, err := http.ParseTime(header.Get("Date"))
	if err != nil {
		now = time.Now()
	}
	return max(0, min(until.Sub(now), longestRetryAfter))
}

func sleep(ctx context.Context, span time.Duration) error {
	if span > 0 {
		select {
		case <-time.After(span):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}
