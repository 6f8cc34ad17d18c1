// Package annotation reads and writes W3C Web Annotations on images. It also reads their
// forerunner, the Open Annotations of IIIF 2.
package annotation

import (
	"image"
	"math"
	"time"
)

// Annotation is a remark on one or more places.
type Annotation struct {
	ID                string
	Text              string // plain, whatever the body was
	Tags              []string
	Creator           string
	Created, Modified time.Time // zero where not stated
	Targets           []Target
}

// Target is a place on a canvas or an image.
type Target struct {
	ID       string // of the place itself
	Source   string // the canvas or image, without a fragment that selects
	Canvas   bool   // the source is said to be one
	Manifest string
	Size     image.Point // of the source, where stated
	Area     Area
}

// Shape is the kind of an area.
type Shape int

// The shapes.
const (
	Whole Shape = iota
	Point
	Box
	Unreadable // its selector is faulty, or not one for images
)

// Area is a part of a source, in its coordinates or in percent of them.
type Area struct {
	Shape               Shape
	X, Y, Width, Height float64
	Percent             bool
}

// farthest keeps coordinates within what an int holds everywhere.
const farthest = 1 << 30

// Scaled carries the area from a source of one size to the whole pixels of another. A point is
// one pixel, and nothing is smaller. It is not scaled along a side that either size leaves unknown.
func (a Area) Scaled(from, to image.Point) image.Rectangle {
	if a.Percent {
		from = image.Pt(100, 100)
	}
	along := func(start, length float64, from, to int) (int, int) {
		scale, last := 1.0, float64(farthest)
		if from > 0 && to > 0 {
			if scale = float64(to) / float64(from); start <= float64(from) {
				last = float64(to - 1) // rounding must not push it over the edge
			}
		}
		low := min(max(math.Round(start*scale), -farthest), last)
		return int(low), int(min(max(math.Round((start+length)*scale), low+1), farthest+1))
	}
	var r image.Rectangle
	r.Min.X, r.Max.X = along(a.X, a.Width, from.X, to.X)
	r.Min.Y, r.Max.Y = along(a.Y, a.Height, from.Y, to.Y)
	return r
}
