package iiif

import (
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
)

const imageProtocol = "http://iiif.io/api/image"

var (
	versionMark = regexp.MustCompile(`(?i)(?:ImageService|iiif\.io/api/image/)([123])|stanford\.edu/iiif/image-api`)
	levelMark   = regexp.MustCompile(`level([012])`)
)

// imageService picks a resource's image service from among those for login, search and scale.
func imageService(resource jsontree.Value) jsontree.Value {
	var undescribed jsontree.Value
	for _, service := range slices.Concat(resource.Get("service").List(), resource.Get("services").List()) {
		switch {
		case idOf(service) == "":
		case imageAPIVersion(service) > 0, service.Get("protocol").Text() == imageProtocol,
			levelMark.MatchString(service.Get("profile").Text()), strings.HasPrefix(typeOf(service), "imageservice"):
			return service
		case !undescribed.Exists() && !service.Get("@context", "profile", "type", "@type").Exists():
			undescribed = service
		}
	}
	return undescribed
}

// isReduction reports whether size is that of the reduced copy at address, and so says nothing
// of the image that the service has. Other manifests give the full size beside such an address.
func isReduction(address string, size image.Point) bool {
	request, ok := weburl.ParseImageRequest(address)
	if !ok {
		return false
	}
	if percent, scaled := strings.CutPrefix(request.Size, "pct:"); scaled {
		return percent != "100"
	}
	width, height, _ := strings.Cut(strings.TrimLeft(request.Size, "^!"), ",")
	return width == strconv.Itoa(size.X) || height == strconv.Itoa(size.Y)
}

// imageAPIVersion is the major version that a service claims, or 0.
func imageAPIVersion(service jsontree.Value) int {
	for _, key := range []string{"type", "@type", "@context", "profile", "dcterms:conformsTo"} {
		for _, claim := range service.Get(key).Texts() {
			switch match := versionMark.FindStringSubmatch(claim); {
			case match == nil:
			case match[1] == "":
				return 1
			default:
				return int(match[1][0] - '0')
			}
		}
	}
	return 0
}
