package transport

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"time"

	"github.com/deerdesk/deerdesk/i18n"
)

// failure is the technical cause behind a sentence.
type failure struct {
	cause       error
	status      int
	retryAfter  time.Duration
	unreachable bool
	passing     bool // worth another attempt
}

func (f *failure) Error() string { return f.cause.Error() }
func (f *failure) Unwrap() error { return f.cause }

// Unreachable reports whether err comes from offline mode, a missing network, a refused
// connection or a time-out, as opposed to a server that answered.
func Unreachable(err error) bool {
	f, ok := errors.AsType[*failure](err)
	return ok && f.unreachable
}

// Status is the HTTP status behind err, or 0.
func Status(err error) int {
	if f, ok := errors.AsType[*failure](err); ok {
		return f.status
	}
	return 0
}

func named(address *url.URL) i18n.Arg { return i18n.Str("Address", address.Redacted()) }

func offlineMode(address *url.URL) error {
	return i18n.Wrap(&failure{cause: errors.New("offline mode"), unreachable: true}, "transport.offline", named(address))
}

func interrupted(ctx context.Context, address *url.URL) error {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return timedOut(address, ctx.Err(), false)
	}
	return i18n.Wrap(ctx.Err(), "transport.cancelled", named(address))
}

func timedOut(address *url.URL, cause error, passing bool) error {
	return i18n.Wrap(&failure{cause: cause, unreachable: true, passing: passing}, "transport.timeout", named(address))
}

func cutOff(address *url.URL, cause error, answered bool) error {
	return i18n.Wrap(&failure{cause: cause, unreachable: !answered, passing: true}, "transport.cut", named(address))
}

func tooLarge(address *url.URL, limit int64) error {
	f := &failure{cause: fmt.Errorf("body over %d bytes", limit)}
	return i18n.Wrap(f, "transport.too_large", named(address), i18n.Bytes("Limit", limit))
}

func notConnected(address *url.URL, cause error) error {
	f := &failure{cause: cause, unreachable: true}
	operation, _ := errors.AsType[*net.OpError](cause)
	if operation != nil && (operation.Op == "proxyconnect" || operation.Op == "socks connect") {
		return i18n.Wrap(f, "transport.proxy", named(address))
	}
	if _, ok := errors.AsType[*tls.CertificateVerificationError](cause); ok {
		f.unreachable = false
		return i18n.Wrap(f, "transport.certificate", named(address))
	}
	_, notTLS := errors.AsType[tls.RecordHeaderError](cause)
	if notTLS || errors.Is(cause, http.ErrSchemeMismatch) || (operation != nil && operation.Op == "remote error") {
		f.unreachable = false
		return i18n.Wrap(f, "transport.handshake", named(address))
	}
	if _, ok := errors.AsType[*net.DNSError](cause); ok {
		return i18n.Wrap(f, "transport.no_such_host", named(address), i18n.Str("Host", address.Hostname()))
	}
	return i18n.Wrap(f, "transport.unreachable", named(address))
}

func statusFailure(status int) *failure {
	return &failure{cause: fmt.Errorf("HTTP %d %s", status, http.StatusText(status)), status: status}
}

func comeBackLater(address *url.URL, status int, until time.Time) error {
	// Times are shown to the minute, and coming back early would be in vain.
	when := i18n.Time(until.Truncate(time.Minute).Add(time.Minute))
	return i18n.Wrap(statusFailure(status), "transport.come_back", named(address), i18n.Str("Time", when))
}

func refused(address *url.URL, status int, wait time.Duration) error {
	f := statusFailure(status)
	f.retryAfter = wait
	switch {
	case status == http.StatusUnauthorized:
		return i18n.Wrap(f, "transport.login", named(address))
	case status == http.StatusForbidden:
		return i18n.Wrap(f, "transport.forbidden", named(address))
	case status == http.StatusNotFound || status == http.StatusGone:
		return i18n.Wrap(f, "transport.not_found", named(address), i18n.Int("Status", status))
	case status == http.StatusProxyAuthRequired:
		return i18n.Wrap(f, "transport.proxy", named(address))
	case status == http.StatusTooManyRequests:
		f.passing = true
		return i18n.Wrap(f, "transport.throttled", named(address))
	case status == http.StatusRequestTimeout || (status >= 500 && status != http.StatusNotImplemented):
		f.passing = true
		return i18n.Wrap(f, "transport.server_fault", named(address), i18n.Int("Status", status))
	}
	return i18n.Wrap(f, "transport.rejected", named(address), i18n.Int("Status", status))
}
