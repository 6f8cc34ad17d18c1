// Package viewport shows tiled pictures through a camera, without any toolkit: the geometry,
// the loading of tiles, and the painting of frames away from the UI thread.
package viewport

import (
	"image"
	"math"
)

// Vec is a point or a displacement.
type Vec struct{ X, Y float64 }

// VecOf converts a point.
func VecOf(p image.Point) Vec { return Vec{float64(p.X), float64(p.Y)} }

// Add is v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Sub is v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Mul is v times k.
func (v Vec) Mul(k float64) Vec { return Vec{v.X * k, v.Y * k} }

// Rect is an upright rectangle.
type Rect struct{ Min, Max Vec }

// Span is the rectangle with these opposite corners.
func Span(a, b Vec) Rect {
	return Rect{Vec{min(a.X, b.X), min(a.Y, b.Y)}, Vec{max(a.X, b.X), max(a.Y, b.Y)}}
}

// Size is its width and height.
func (r Rect) Size() Vec { return r.Max.Sub(r.Min) }

// Centre is its middle.
func (r Rect) Centre() Vec { return r.Min.Add(r.Max).Mul(0.5) }

// Contains reports whether p lies in r or on its edge.
func (r Rect) Contains(p Vec) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// Union is the smallest rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{Span(r.Min, s.Min).Min, Span(r.Max, s.Max).Max}
}

// Place is where a region of a picture of this size lies when the picture fills r.
func (r Rect) Place(region image.Rectangle, size image.Point) Rect {
	at := func(p image.Point) Vec {
		return r.Min.Add(Vec{float64(p.X) / float64(size.X) * r.Size().X, float64(p.Y) / float64(size.Y) * r.Size().Y})
	}
	return Rect{at(region.Min), at(region.Max)}
}

// Pixels undoes Place, keeping to the picture.
func (r Rect) Pixels(part Rect, size image.Point) image.Rectangle {
	at := func(v Vec) image.Point {
		v = v.Sub(r.Min)
		return round(Vec{v.X / r.Size().X * float64(size.X), v.Y / r.Size().Y * float64(size.Y)})
	}
	return image.Rectangle{at(part.Min), at(part.Max)}.Intersect(image.Rectangle{Max: size})
}

func round(v Vec) image.Point { return image.Pt(int(math.Round(v.X)), int(math.Round(v.Y))) }

// Row lays pictures of these sizes edge to edge at a height of 1, or, if vertical, one below
// the other at a width of 1. An unknown size counts as that of a common page.
func Row(sizes []image.Point, vertical bool) []Rect {
	places := make([]Rect, len(sizes))
	along := 0.0
	for i, size := range sizes {
		aspect := 0.7
		if size.X > 0 && size.Y > 0 {
			aspect = float64(size.X) / float64(size.Y)
		}
		if vertical {
			places[i] = Rect{Vec{0, along}, Vec{1, along + 1/aspect}}
			along = places[i].Max.Y
		} else {
			places[i] = Rect{Vec{along, 0}, Vec{along + aspect, 1}}
			along = places[i].Max.X
		}
	}
	return places
}
