package transport

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"net/http/httptrace"
	"net/url"
	"sync/atomic"
	"time"
)

// answer is a response, or a redirect to follow.
type answer struct {
	Response
	redirect string
}

var errSilent = errors.New("the server sent nothing for too long")

// exchange sends one request and reads its answer.
func (c *Client) exchange(caller context.Context, h *host, address *url.URL, request Request) (answer, error) {
	ctx, cancel := context.WithCancelCause(caller)
	defer cancel(nil)
	watchdog := time.AfterFunc(c.patience.silence, func() { cancel(errSilent) })
	defer watchdog.Stop()
	var connected atomic.Bool
	traced := httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		// net/http dials again when an idle connection turns out to be dead.
		GetConn: func(string) { connected.Store(false) },
		GotConn: func(httptrace.GotConnInfo) { connected.Store(true) },
	})

	var got answer
	response, err := c.resty.R().SetContext(traced).SetDoNotParseResponse(true).
		SetHeader("Accept", cmp.Or(request.Accept, "*/*")).Get(address.String())
	answered := err == nil
	if answered {
		c.unreachable.Store(false)
		defer response.RawBody().Close()
		body := &watchedReader{response.RawBody(), func() { watchdog.Reset(c.patience.silence) }}
		got, err = readAnswer(address, response.RawResponse, body, request.MaxBytes)
	}
	if _, explained := errors.AsType[*failure](err); err == nil || explained {
		return got, err
	}
	switch {
	case caller.Err() != nil:
		return answer{}, interrupted(caller, address)
	case !connected.Load():
		err = notConnected(address, err)
		if f, _ := errors.AsType[*failure](err); f.unreachable {
			h.markDown(f.cause, c.patience.down)
			c.unreachable.Store(true)
		}
		return answer{}, err
	case errors.Is(context.Cause(ctx), errSilent):
		// The reader has waited long enough; bulk work must outlast one slow answer.
		return answer{}, timedOut(address, errSilent, isBackground(caller))
	}
	return answer{}, cutOff(address, err, answered)
}

func readAnswer(address *url.URL, response *http.Response, body io.Reader, limit int64) (answer, error) {
	status, location := response.StatusCode, response.Header.Get("Location")
	switch {
	case status/100 == 3 && location != "":
		return answer{redirect: location}, nil
	case status/100 != 2 || status == http.StatusPartialContent:
		return answer{}, refused(address, status, retryAfter(response.Header))
	case response.ContentLength > limit:
		return answer{}, tooLarge(address, limit)
	}
	var data bytes.Buffer
	data.Grow(int(max(0, response.ContentLength)) + bytes.MinRead)
	if _, err := data.ReadFrom(io.LimitReader(body, limit)); err != nil {
		return answer{}, err
	}
	switch surplus, err := io.CopyN(io.Discard, body, 1); {
	case surplus > 0:
		return answer{}, tooLarge(address, limit)
	case !errors.Is(err, io.EOF):
		return answer{}, err
	}
	return answer{Response: Response{data.Bytes(), address.String(), response.Header.Get("Content-Type")}}, nil
}

// watchedReader reports every read, so that a slow body is told from a stalled one.
type watchedReader struct {
	body  io.Reader
	alive func()
}

func (w *watchedReader) Read(p []byte) (int, error) {
	w.alive()
	return w.body.Read(p)
}
