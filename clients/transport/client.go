// Package transport is deerdesk's one way onto the network. It is polite to servers, gives
// up in bounded time, and turns every failure into a sentence.
package transport

import (
	"cmp"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/go-resty/resty/v2"
)

const (
	projectAddress = "https://github.com/deerdesk/deerdesk"
	defaultPerHost = 4
)

// Options configure a Client. The zero value works.
type Options struct {
	Version string // of deerdesk, for the User-Agent
	Offline bool
	Proxy   string // "" means the environment's
	PerHost int    // requests in flight to one host; 0 means 4
}

// patience is how long a Client waits for each thing.
type patience struct {
	connect   time.Duration
	silence   time.Duration // before the headers, and between two parts of the body
	backOff   time.Duration // before the first retry; it doubles
	down      time.Duration // a host that could not be reached is left alone this long
	pause     time.Duration // the longest Retry-After that the reader sits out
	bulkPause time.Duration // the longest that background work sits out
}

var usualPatience = patience{
	connect:   10 * time.Second,
	silence:   45 * time.Second,
	backOff:   200 * time.Millisecond,
	down:      4 * time.Second,
	pause:     30 * time.Second,
	bulkPause: 5 * time.Minute,
}

// Client fetches over HTTP. It is safe for concurrent use; a program has one.
type Client struct {
	resty       *resty.Client
	connections *http.Transport
	patience    patience
	perHost     int

	offline     atomic.Bool
	unreachable atomic.Bool
	proxy       atomic.Pointer[proxyChoice]

	mu    sync.Mutex
	hosts map[string]*host
}

// New makes a client without touching the network. Only a bad proxy address fails.
func New(options Options) (*Client, error) { return newClient(options, usualPatience) }

func newClient(options Options, p patience) (*Client, error) {
	c := &Client{patience: p, perHost: options.PerHost, hosts: map[string]*host{}}
	if c.perHost <= 0 {
		c.perHost = defaultPerHost
	}
	c.connections = &http.Transport{
		Proxy:               c.proxyFor,
		DialContext:         (&net.Dialer{Timeout: p.connect}).DialContext,
		TLSHandshakeTimeout: p.connect,
		ForceAttemptHTTP2:   true,
		HTTP2:               &http.HTTP2Config{SendPingTimeout: p.connect, PingTimeout: p.connect},
		MaxIdleConnsPerHost: c.perHost,
		IdleConnTimeout:     time.Minute,
	}
	c.resty = resty.New().
		SetTransport(c.connections).
		SetLogger(silence{}).
		SetHeader("User-Agent", "deerdesk/"+cmp.Or(options.Version, "dev")+" (+"+projectAddress+")").
		// Get follows redirects itself, so that each hop waits its turn at its own host.
		SetRedirectPolicy(resty.RedirectPolicyFunc(func(*http.Request, []*http.Request) error {
			return http.ErrUseLastResponse
		}))
	c.offline.Store(options.Offline)
	if err := c.SetProxy(options.Proxy); err != nil {
		return nil, err
	}
	return c, nil
}

// SetOffline switches offline mode, in which no request starts.
func (c *Client) SetOffline(offline bool) {
	c.offline.Store(offline)
	c.startAfresh()
}

// Offline reports whether offline mode is on.
func (c *Client) Offline() bool { return c.offline.Load() }

// Reachable is false when the latest attempt could not connect.
func (c *Client) Reachable() bool { return !c.unreachable.Load() }

// startAfresh forgets what was learnt about a network that has just changed.
func (c *Client) startAfresh() {
	c.connections.CloseIdleConnections()
	c.unreachable.Store(false)
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, h := range c.hosts {
		h.markUp()
	}
}

// silence is a resty logger that keeps the terminal clean; failures come back as errors.
type silence struct{}

func (silence) Errorf(string, ...any) {}
func (silence) Warnf(string, ...any)  {}
func (silence) Debugf(string, ...any) {}
