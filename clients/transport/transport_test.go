package transport

import (
	"context"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/i18n"
)

var testPatience = patience{
	connect: 5 * time.Second, silence: 10 * time.Second, backOff: time.Millisecond,
	down: time.Minute, pause: 3 * time.Second, bulkPause: 3 * time.Second,
}

// testClient can dial loopback only; every other name is unknown to it.
func testClient(t *testing.T, options Options) (c *Client, dials *atomic.Int32) {
	t.Helper()
	c, err := newClient(options, testPatience)
	if err != nil {
		t.Fatal(err)
	}
	dials = new(atomic.Int32)
	dial := c.connections.DialContext
	c.connections.DialContext = func(ctx context.Context, network, address string) (net.Conn, error) {
		dials.Add(1)
		if !strings.HasPrefix(address, "127.0.0.1:") {
			return nil, &net.DNSError{Err: "no such host", Name: address, IsNotFound: true}
		}
		return dial(ctx, network, address)
	}
	t.Cleanup(c.connections.CloseIdleConnections)
	return c, dials
}

// serve gives the handler each request's number, from 1.
func serve(t *testing.T, handle func(n int32, w http.ResponseWriter, r *http.Request)) (*httptest.Server, *atomic.Int32) {
	t.Helper()
	requests := new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		handle(requests.Add(1), w, r)
	}))
	t.Cleanup(server.Close)
	return server, requests
}

func wantSentence(t *testing.T, err error, id, address string) {
	t.Helper()
	if !i18n.Is(err, id) || !strings.Contains(err.Error(), address) || strings.Contains(err.Error(), "<no value>") {
		t.Fatalf("got %v, want the sentence %s naming %s", err, id, address)
	}
}

func wantBody(t *testing.T, c *Client, address, want string) {
	t.Helper()
	if got, err := c.Get(t.Context(), Request{URL: address}); err != nil || string(got.Body) != want {
		t.Fatalf("got %q, %v; want %q", got.Body, err, want)
	}
}
