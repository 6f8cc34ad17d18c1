package transport

import (
	"context"
	"net/url"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

const (
	defaultMaxBytes = 64 << 20
	maxRedirects    = 10
)

// Request is one thing to fetch.
type Request struct {
	URL      string
	Accept   string // "" accepts anything
	MaxBytes int64  // of the body, after decompression; 0 means 64 MiB
}

// Response is a complete, successful answer.
type Response struct {
	Body        []byte
	URL         string // after redirects
	ContentType string
}

// Get fetches one address. Any status but success is an error, and every error is a
// sentence that names the address.
func (c *Client) Get(ctx context.Context, request Request) (Response, error) {
	first, ok := webAddress(&url.URL{}, request.URL)
	if !ok {
		return Response{}, i18n.Err("transport.bad_address", i18n.Str("Address", request.URL))
	}
	if request.MaxBytes <= 0 {
		request.MaxBytes = defaultMaxBytes
	}
	address := first
	for range maxRedirects + 1 {
		got, err := c.persist(ctx, address, request)
		if err != nil || got.redirect == "" {
			return got.Response, err
		}
		if address, ok = webAddress(address, got.redirect); !ok {
			return Response{}, i18n.Err("transport.bad_redirect", named(first), i18n.Str("Target", got.redirect))
		}
	}
	return Response{}, i18n.Err("transport.redirect_loop", named(first))
}

// webAddress resolves a reference, and reports whether it is an http or https address.
func webAddress(base *url.URL, reference string) (*url.URL, bool) {
	address, err := base.Parse(strings.TrimSpace(reference))
	if err != nil || address.Hostname() == "" || (address.Scheme != "http" && address.Scheme != "https") {
		return nil, false
	}
	// IIPImage takes file names in the query, where net/url leaves spaces unescaped.
	address.RawQuery = strings.ReplaceAll(address.RawQuery, " ", "%20")
	address.Fragment, address.RawFragment = "", ""
	return address, true
}
