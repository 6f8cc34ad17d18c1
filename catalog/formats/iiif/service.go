package iiif

import (
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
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
