// Package iiif plans requests to services of the IIIF Image API 1.0, 1.1, 2 and 3. It is
// pure: it says what to ask for and how to spell it, and leaves the asking to others.
package iiif

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strings"

	formats "github.com/deerdesk/deerdesk/catalog/formats/iiif"
)

// Service is an image service and what its info.json says.
type Service struct {
	// Base is the address that the catalogue has. The id in an info.json is never used:
	// generators leave example.com or localhost there, and a copied file names another image.
	Base string
	// Moved is the base that the info.json was redirected to, if any.
	Moved string
	Info  formats.ImageInfo
}

// Cut is one image request: a region in full-size pixels, scaled to a size.
type Cut struct {
	Region image.Rectangle
	Size   image.Point
}

const infoName = "/info.json"

// Base is a service's address without a trailing slash or "/info.json".
func Base(address string) string {
	return strings.TrimSuffix(strings.TrimRight(strings.TrimSpace(address), "/"), infoName)
}

// InfoURL is the address of a service's info.json.
func InfoURL(service string) string { return Base(service) + infoName }

// Static reports whether only listed tiles and sizes can be had. Level 0 with tiles is
// static whatever features it claims, because go-iiif's tile sets claim many.
func (s Service) Static() bool {
	cuts := slices.Contains(s.Info.Features, "regionByPx") && slices.Contains(s.Info.Features, "sizeByW")
	return s.Info.Level == 0 && (len(s.Info.Tiles) > 0 || !cuts)
}

// Whole is the request for all of the image at a size.
func (s Service) Whole(size image.Point) Cut { return Cut{s.bounds(), size} }

// Listed reports whether the info.json names this size.
func (s Service) Listed(size image.Point) bool { return slices.Contains(s.Info.Sizes, size) }

// Allows reports whether an image of this size is within the service's limits.
func (s Service) Allows(size image.Point) bool {
	width, height, area := s.limits()
	return size.X <= width && size.Y <= height && int64(size.X)*int64(size.Y) <= area
}

// Scaled is the request for a region with a long side of at most box, never enlarged, and
// within the service's limits.
func (s Service) Scaled(region image.Rectangle, box int) Cut {
	width, height, area := s.limits()
	w, h := float64(region.Dx()), float64(region.Dy())
	scale := min(1, float64(box)/max(w, h), float64(width)/w, float64(height)/h, math.Sqrt(float64(area)/(w*h)))
	// The width is rounded down and the height follows it, as it does on a server.
	for x := int(w*scale + 1e-6); x >= 1; x-- {
		if size := image.Pt(x, max(1, heightFor(region, x))); s.Allows(size) {
			return Cut{region, size}
		}
	}
	return Cut{region, image.Pt(1, max(1, int(h*scale)))}
}

// maxSize is what "max" stands for: the largest size within the limits.
func (s Service) maxSize() image.Point { return s.Scaled(s.bounds(), longSide(s.Info.Size)).Size }

func (s Service) bounds() image.Rectangle { return image.Rectangle{Max: s.Info.Size} }

func (s Service) limits() (width, height int, area int64) {
	width = cmp.Or(max(0, s.Info.MaxWidth), math.MaxInt32)
	// The specification lets maxWidth stand for a missing maxHeight.
	return width, cmp.Or(max(0, s.Info.MaxHeight), width), cmp.Or(max(0, s.Info.MaxArea), math.MaxInt64)
}

func heightFor(region image.Rectangle, width int) int {
	return int(math.Round(float64(region.Dy()) * float64(width) / float64(region.Dx())))
}

func longSide(size image.Point) int { return max(size.X, size.Y) }
