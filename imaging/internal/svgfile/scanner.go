package svgfile

import (
	"image"
	"math"
	"slices"

	"github.com/srwiley/rasterx"
	"golang.org/x/image/math/fixed"
)

// scanner fills the polygons that rasterx makes. rasterx's own scanner goes over the whole canvas
// for every shape, and lacks the even-odd rule.
type scanner struct {
	rasterx.Scanner // for the methods that only its own painting calls

	toCanvas rasterx.Matrix2D
	pen      point
	edges    []edge
	extent   fixed.Rectangle26_6 // before toCanvas
	changes  []float32           // of coverage, from each pixel to the next
}

type point struct{ x, y float64 }

type edge struct{ from, to point }

func (s *scanner) begin(toCanvas rasterx.Matrix2D) {
	s.toCanvas, s.edges = toCanvas, s.edges[:0]
	s.extent = fixed.Rectangle26_6{Min: fixed.P(farthest, farthest), Max: fixed.P(-farthest, -farthest)}
}

func (s *scanner) SetBounds(int, int) {}
func (s *scanner) SetWinding(bool)    {}
func (s *scanner) Clear()             {}

func (s *scanner) Start(p fixed.Point26_6) {
	s.extent.Min = fixed.Point26_6{X: min(s.extent.Min.X, p.X), Y: min(s.extent.Min.Y, p.Y)}
	s.extent.Max = fixed.Point26_6{X: max(s.extent.Max.X, p.X), Y: max(s.extent.Max.Y, p.Y)}
	x, y := s.toCanvas.Transform(float64(p.X)/64, float64(p.Y)/64)
	s.pen = point{min(max(x, -farthest), farthest), min(max(y, -farthest), farthest)}
}

func (s *scanner) Line(p fixed.Point26_6) {
	from := s.pen
	if s.Start(p); from.y != s.pen.y && !math.IsNaN(from.x+from.y+s.pen.x+s.pen.y) {
		s.edges = append(s.edges, edge{from, s.pen})
	}
}

// bounds is in the units of the shape, which was magnified by zoom.
func (s *scanner) bounds(zoom float64) box {
	unit, size := 64*zoom, s.extent.Max.Sub(s.extent.Min)
	return box{float64(s.extent.Min.X) / unit, float64(s.extent.Min.Y) / unit, float64(size.X) / unit, float64(size.Y) / unit}
}

func (s *scanner) fill(canvas *image.RGBA, paint paint, evenOdd bool) {
	var area image.Rectangle
	for _, e := range s.edges {
		area = area.Union(image.Rect(int(e.from.x), int(e.from.y), int(e.to.x), int(e.to.y)).Inset(-1))
	}
	area = area.Intersect(canvas.Rect)
	stride := area.Dx() + 2
	s.changes = slices.Grow(s.changes[:0], stride*area.Dy())[:stride*area.Dy()]
	clear(s.changes)
	for _, e := range s.edges {
		s.addEdge(e, area, stride)
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		var winding float32
		for x, change := range s.changes[(y-area.Min.Y)*stride:][:area.Dx()] {
			winding += change
			cover := max(winding, -winding)
			if evenOdd && cover > 1 {
				cover -= float32(int(cover+1) / 2 * 2)
				cover = max(cover, -cover)
			}
			if cover > 1.0/512 {
				paint(area.Min.X+x, y).blend(canvas.Pix[canvas.PixOffset(area.Min.X+x, y):], min(cover, 1))
			}
		}
	}
}

// addEdge follows an edge in steps of a pixel at most, and shares each step's height between
// the two pixels beside its middle.
func (s *scanner) addEdge(e edge, area image.Rectangle, stride int) {
	direction := 1.0
	if e.from.y > e.to.y {
		e, direction = edge{e.to, e.from}, -1
	}
	slope, width := (e.to.x-e.from.x)/(e.to.y-e.from.y), float64(area.Dx())
	for y := max(int(e.from.y), area.Min.Y); y < area.Max.Y && float64(y) < e.to.y; y++ {
		top, bottom := max(float64(y), e.from.y), min(float64(y+1), e.to.y)
		start, run := e.from.x+(top-e.from.y)*slope-float64(area.Min.X), (bottom-top)*slope
		steps := math.Floor(min(math.Abs(run), width)) + 1
		height, row := direction*(bottom-top)/steps, s.changes[(y-area.Min.Y)*stride:]
		for step := 0.5; step < steps; step++ {
			x, beyond := math.Modf(min(max(start+run*step/steps, 0), width))
			row[int(x)] += float32(height * (1 - beyond))
			row[int(x)+1] += float32(height * beyond)
		}
	}
}
