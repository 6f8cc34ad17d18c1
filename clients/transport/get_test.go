package transport

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

func TestGetIntroducesItselfAndFollowsRedirects(t *testing.T) {
	target, _ := serve(t, func(_ int32, w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "text/x-test")
		fmt.Fprint(w, r.UserAgent(), "|", r.Header.Get("Accept"), "|", r.RequestURI)
	})
	const path = "/a%2Fb/0,0,9,9/!5,5?iiif=c/d%20e.tif"
	origin, _ := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Location", target.URL+strings.ReplaceAll(path, "%20", " "))
		w.WriteHeader(http.StatusSeeOther)
	})
	c, _ := testClient(t, Options{Version: "1.2"})
	got, err := c.Get(t.Context(), Request{URL: origin.URL, Accept: "image/jpeg"})
	want := "deerdesk/1.2 (+https://github.com/deerdesk/deerdesk)|image/jpeg|" + path
	if err != nil || string(got.Body) != want || got.URL != target.URL+path || got.ContentType != "text/x-test" {
		t.Fatalf("got %q from %s as %s, %v", got.Body, got.URL, got.ContentType, err)
	}
}

func TestStatusesGetTheirSentenceAndOnlyPassingOnesARetry(t *testing.T) {
	for _, want := range []struct {
		status   int
		id       string
		requests int32
	}{
		{400, "transport.rejected", 1}, {401, "transport.login", 1}, {403, "transport.forbidden", 1},
		{404, "transport.not_found", 1}, {410, "transport.not_found", 1}, {501, "transport.rejected", 1},
		{429, "transport.throttled", maxAttempts}, {500, "transport.server_fault", maxAttempts},
		{503, "transport.server_fault", maxAttempts},
	} {
		server, requests := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) { w.WriteHeader(want.status) })
		c, _ := testClient(t, Options{})
		_, err := c.Get(t.Context(), Request{URL: server.URL})
		wantSentence(t, err, want.id, server.URL)
		if Status(err) != want.status || Unreachable(err) || requests.Load() != want.requests || !c.Reachable() {
			t.Errorf("%d: status %d, unreachable %v, %d requests", want.status, Status(err), Unreachable(err), requests.Load())
		}
	}
}

func TestCutConnectionsAreRetried(t *testing.T) {
	server, _ := serve(t, func(n int32, w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", "5")
		switch n {
		case 1:
			panic(http.ErrAbortHandler)
		case 3:
			fmt.Fprint(w, "whole")
		default:
			fmt.Fprint(w, "wh")
		}
	})
	c, _ := testClient(t, Options{})
	wantBody(t, c, server.URL, "whole")
	_, err := c.Get(t.Context(), Request{URL: server.URL})
	wantSentence(t, err, "transport.cut", server.URL)
}

func TestSilenceTimesOutButSlownessDoesNot(t *testing.T) {
	server, _ := serve(t, func(_ int32, w http.ResponseWriter, r *http.Request) {
		for i := 0; i < 8 && r.URL.Path != "/headers"; i++ {
			fmt.Fprint(w, i)
			w.(http.Flusher).Flush()
			time.Sleep(70 * time.Millisecond)
		}
		if r.URL.Path != "/slow" {
			<-r.Context().Done()
		}
	})
	c, _ := testClient(t, Options{})
	c.patience.silence = 400 * time.Millisecond
	wantBody(t, c, server.URL+"/slow", "01234567")
	for _, path := range []string{"/headers", "/body"} {
		_, err := c.Get(t.Context(), Request{URL: server.URL + path})
		wantSentence(t, err, "transport.timeout", path)
		if !Unreachable(err) || errors.Is(err, context.Canceled) {
			t.Errorf("%s: a time-out is unreachable, not cancelled", path)
		}
	}
}

func TestBodyLimit(t *testing.T) {
	server, _ := serve(t, func(_ int32, w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/packed" {
			w.Header().Set("Content-Encoding", "gzip")
			packed := gzip.NewWriter(w)
			defer packed.Close()
			fmt.Fprint(packed, strings.Repeat("x", 1000))
			return
		}
		fmt.Fprint(w, strings.Repeat("x", 1000))
	})
	c, _ := testClient(t, Options{})
	for _, path := range []string{"/plain", "/packed"} {
		_, err := c.Get(t.Context(), Request{URL: server.URL + path, MaxBytes: 999})
		wantSentence(t, err, "transport.too_large", path)
		if got, err := c.Get(t.Context(), Request{URL: server.URL + path, MaxBytes: 1000}); len(got.Body) != 1000 {
			t.Errorf("%s at the limit: %d bytes, %v", path, len(got.Body), err)
		}
	}
}

func TestBadAddressesAndRedirects(t *testing.T) {
	server, _ := serve(t, func(_ int32, w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Location", r.URL.Query().Get("to")+"?"+r.URL.RawQuery)
		w.WriteHeader(http.StatusFound)
	})
	c, _ := testClient(t, Options{})
	for address, id := range map[string]string{
		"file:///scans/a.jpg":                 "transport.bad_address",
		"library.invalid/a":                   "transport.bad_address",
		"http://":                             "transport.bad_address",
		server.URL + "/?to=/":                 "transport.redirect_loop",
		server.URL + "/?to=file:///scans/a.b": "transport.bad_redirect",
	} {
		_, err := c.Get(t.Context(), Request{URL: address})
		wantSentence(t, err, id, address)
	}
}

func TestConnectionFailuresGetTheirSentence(t *testing.T) {
	untrusted := httptest.NewUnstartedServer(http.NotFoundHandler())
	untrusted.Config.ErrorLog = log.New(io.Discard, "", 0)
	untrusted.StartTLS()
	defer untrusted.Close()
	plain, _ := serve(t, func(int32, http.ResponseWriter, *http.Request) {})
	for _, name := range []string{"HTTP_PROXY", "http_proxy"} {
		t.Setenv(name, "")
	}
	c, _ := testClient(t, Options{})
	for address, id := range map[string]string{
		untrusted.URL: "transport.certificate",
		strings.Replace(plain.URL, "http", "https", 1): "transport.handshake",
		"http://library.invalid/a":                     "transport.no_such_host",
	} {
		_, err := c.Get(t.Context(), Request{URL: address})
		wantSentence(t, err, id, address)
		if Unreachable(err) != (id == "transport.no_such_host") {
			t.Errorf("%s: unreachable is %v", id, Unreachable(err))
		}
	}
}

func TestCancellingIsNotUnreachable(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	server, _ := serve(t, func(_ int32, _ http.ResponseWriter, r *http.Request) {
		cancel()
		<-r.Context().Done()
	})
	c, _ := testClient(t, Options{})
	if _, err := c.Get(ctx, Request{URL: server.URL}); !errors.Is(err, context.Canceled) || Unreachable(err) || !c.Reachable() {
		t.Fatalf("got %v", err)
	}
}

func TestProxy(t *testing.T) {
	for _, name := range []string{"NO_PROXY", "no_proxy"} {
		t.Setenv(name, "")
	}
	proxy, _ := serve(t, func(_ int32, w http.ResponseWriter, r *http.Request) { fmt.Fprint(w, "via ", r.RequestURI) })
	const address = "http://library.invalid/a"
	t.Setenv("HTTP_PROXY", proxy.URL)
	t.Setenv("http_proxy", proxy.URL)
	c, _ := testClient(t, Options{})
	wantBody(t, c, address, "via "+address)

	chosen, _ := serve(t, func(_ int32, w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "chosen") })
	if err := c.SetProxy(strings.TrimPrefix(chosen.URL, "http://")); err != nil {
		t.Fatal(err)
	}
	err := c.SetProxy("ftp://me:secret@proxy.invalid")
	wantSentence(t, err, "transport.bad_proxy", "“proxy.invalid”")
	wantBody(t, c, address, "chosen")

	chosen.Close()
	_, err = c.Get(t.Context(), Request{URL: address})
	wantSentence(t, err, "transport.proxy", address)
}
