// Package weburl handles the web addresses that sources give.
package weburl

import (
	"net/url"
	"regexp"
	"strings"
)

var absolute = regexp.MustCompile(`(?i)^https?://[^/?#\s]`)

// Is reports whether address is an absolute http or https address.
func Is(address string) bool { return absolute.MatchString(address) }

// Resolve makes ref an absolute http(s) address, or gives "" if it cannot be one. An absolute
// address keeps its spelling, because image servers tell "%2F" from "/".
func Resolve(ref, base string) string {
	ref = strings.ReplaceAll(strings.TrimSpace(ref), " ", "%20")
	switch {
	case ref == "" || Is(ref):
		return ref
	case !Is(base) && strings.HasPrefix(ref, "//"):
		base = "https:"
	case !Is(base):
		return ""
	}
	from, err := url.Parse(base)
	if err != nil {
		return ""
	}
	to, err := from.Parse(ref)
	if err != nil || !Is(to.String()) {
		return ""
	}
	return to.String()
}

var imageRequest = regexp.MustCompile(
	`^(.+)/(full|square|(?:pct:)?[\d.]+(?:,[\d.]+){3})/(\^?(?:full|max|pct:[\d.]+|!?\d*,\d*))/!?0/(?:default|native|color)(?:\.\w+)?$`)

// ImageRequest is an address in the form of the IIIF Image API.
type ImageRequest struct {
	Service, Region, Size string
}

// ParseImageRequest takes apart the address of an upright IIIF image.
func ParseImageRequest(address string) (ImageRequest, bool) {
	match := imageRequest.FindStringSubmatch(address)
	if match == nil {
		return ImageRequest{}, false
	}
	return ImageRequest{Service: match[1], Region: match[2], Size: match[3]}, true
}

// Service is the base address of an image service that may be given by its info.json.
func Service(address string) string {
	return strings.TrimRight(strings.TrimSuffix(address, "/info.json"), "/")
}
