package transport

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpproxy"

	"github.com/deerdesk/deerdesk/i18n"
)

// proxyChoice gives the proxy for an address, or nil for a direct connection.
type proxyChoice func(*url.URL) (*url.URL, error)

// SetProxy sends later requests through a proxy, given as host:port or as an http, https or
// socks5 address; "" means the environment's. This computer and the hosts in NO_PROXY are
// always reached directly.
func (c *Client) SetProxy(address string) error {
	config := httpproxy.FromEnvironment()
	if address = strings.TrimSpace(address); address != "" {
		proxy, err := parseProxy(address)
		if err != nil {
			return err
		}
		config.HTTPProxy, config.HTTPSProxy = proxy.String(), proxy.String()
	}
	choice := proxyChoice(config.ProxyFunc())
	c.proxy.Store(&choice)
	c.startAfresh()
	return nil
}

func (c *Client) proxyFor(r *http.Request) (*url.URL, error) { return (*c.proxy.Load())(r.URL) }

func parseProxy(address string) (*url.URL, error) {
	full := address
	if !strings.Contains(address, "://") {
		full = "http://" + address
	}
	proxy, err := url.Parse(full)
	if err == nil && proxy.Hostname() != "" && slices.Contains([]string{"http", "https", "socks5", "socks5h"}, proxy.Scheme) {
		return proxy, nil
	}
	withoutPassword := address[strings.LastIndex(address, "@")+1:]
	return nil, i18n.Err("transport.bad_proxy", i18n.Str("Address", withoutPassword))
}
