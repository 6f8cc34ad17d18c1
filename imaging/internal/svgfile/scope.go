package svgfile

import (
	"cmp"
	"math"

	"github.com/srwiley/rasterx"
)

// scope is what an element inherits from those that it is drawn within.
type scope struct {
	element  *element
	parent   *scope
	depth    int
	matrix   rasterx.Matrix2D // to the canvas
	viewport box
	opacity  float64
}

func (s scope) enter(e *element) scope {
	return scope{
		element: e, parent: &s, depth: s.depth + 1, viewport: s.viewport,
		matrix:  transformed(s.matrix, e.values["transform"]),
		opacity: s.opacity * share(e.values["opacity"]),
	}
}

// fit shows the view box of e, if it has one, in frame.
func (s scope) fit(e *element, frame box) scope {
	view, ok := viewBox(e)
	if !ok {
		view = box{width: frame.width, height: frame.height}
	}
	s.matrix, s.viewport = s.matrix.Mult(placed(view, frame, e.values["preserveAspectRatio"])), view
	return s
}

func (s scope) inherited(property, fallback string) string {
	for at := &s; at != nil && at.element != nil; at = at.parent {
		if value := at.element.values[property]; value != "" && value != "inherit" {
			return value
		}
	}
	return fallback
}

// horizontal and vertical read a length among the element's own attributes.
func (s scope) horizontal(name string) float64 {
	return length(s.element.values[name], s.viewport.width)
}

func (s scope) vertical(name string) float64 {
	return length(s.element.values[name], s.viewport.height)
}

func (s scope) diagonal() float64 {
	return math.Hypot(s.viewport.width, s.viewport.height) / math.Sqrt2
}

// frame is the element's x, y, width and height, with a default for the last two.
func (s scope) frame(size box) box {
	return box{s.horizontal("x"), s.vertical("y"), cmp.Or(s.horizontal("width"), size.width), cmp.Or(s.vertical("height"), size.height)}
}

// share reads an opacity, which is full if absent.
func share(text string) float64 { return min(max(length(cmp.Or(text, "1"), 1), 0), 1) }
