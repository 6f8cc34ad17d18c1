package viewport

import (
	"image"
	"image/color"
	"math"
	"slices"
)

// A pin's measures, in widths of its pen.
const pinHeight, pinRadius = 8, 3.5

// Mark is a shape that is painted over the pages, whatever their tone.
type Mark struct {
	// Outline is a polygon on the plane. A single point is a pin, which stays upright and keeps its size.
	Outline      []Vec
	Fill, Stroke color.NRGBA
	Pen          float64 // the stroke's width, in screen pixels
}

func (m Mark) equal(n Mark) bool {
	return m.Fill == n.Fill && m.Stroke == n.Stroke && m.Pen == n.Pen && slices.Equal(m.Outline, n.Outline)
}

// Bounds is the smallest rectangle of the plane that holds the mark's points.
func (m Mark) Bounds() Rect { return boundsOf(m.Outline) }

func boundsOf(points []Vec) (bounds Rect) {
	for i, p := range points {
		if i == 0 {
			bounds = Rect{p, p}
		}
		bounds = bounds.Union(Rect{p, p})
	}
	return bounds
}

// Covers reports whether a point of the screen lies on the mark.
func (m Mark) Covers(camera Camera, at Vec) bool {
	if len(m.Outline) == 1 {
		foot := camera.ToScreen(m.Outline[0])
		return distance(at, foot, m.head(foot)) <= (pinRadius+1)*m.Pen
	}
	p := camera.ToPlane(at)
	passed, _ := slices.BinarySearch(crossings(nil, m.Outline, p.Y), p.X)
	return passed%2 == 1
}

func (m Mark) head(foot Vec) Vec { return foot.Sub(Vec{0, pinHeight * m.Pen}) }

// crossings gives, in order, the x at which a polygon's edges cross a horizontal line. It reuses xs.
func crossings(xs []float64, polygon []Vec, y float64) []float64 {
	xs = xs[:0]
	for i, a := range polygon {
		if b := polygon[(i+1)%len(polygon)]; (a.Y <= y) != (b.Y <= y) {
			xs = append(xs, a.X+(y-a.Y)/(b.Y-a.Y)*(b.X-a.X))
		}
	}
	slices.Sort(xs)
	return xs
}

// distance is that from p to the segment between a and b.
func distance(p, a, b Vec) float64 {
	along, away := b.Sub(a), p.Sub(a)
	if length := along.X*along.X + along.Y*along.Y; length > 0 {
		away = away.Sub(along.Mul(min(max((away.X*along.X+away.Y*along.Y)/length, 0), 1)))
	}
	return math.Sqrt(away.X*away.X + away.Y*away.Y)
}

func (m Mark) paint(dst *image.RGBA, camera Camera) {
	points := make([]Vec, len(m.Outline))
	for i, p := range m.Outline {
		points[i] = camera.ToScreen(p)
	}
	if len(points) == 1 {
		foot, head, rim := points[0], m.head(points[0]), color.NRGBA{0xff, 0xff, 0xff, 0xff}
		stroke(dst, foot, head, m.Pen, rim)
		stroke(dst, head, head, (pinRadius+0.75)*m.Pen, rim)
		stroke(dst, foot, head, m.Pen/2, m.Stroke)
		stroke(dst, head, head, pinRadius*m.Pen, m.Stroke)
		return
	}
	fill(dst, points, m.Fill)
	for i, p := range points {
		stroke(dst, p, points[(i+1)%len(points)], m.Pen/2, m.Stroke)
	}
}

// around gives the pixels of dst that lie within reach of r.
func around(dst *image.RGBA, r Rect, reach float64) image.Rectangle {
	size := VecOf(dst.Rect.Size())
	within := func(v Vec) image.Point { return round(Vec{min(max(v.X, 0), size.X), min(max(v.Y, 0), size.Y)}) }
	return image.Rectangle{within(r.Min.Sub(Vec{reach, reach})), within(r.Max.Add(Vec{reach, reach}))}
}

func fill(dst *image.RGBA, polygon []Vec, ink color.NRGBA) {
	area := around(dst, boundsOf(polygon), 0)
	if ink.A == 0 || area.Empty() {
		return
	}
	var xs []float64
	for y := area.Min.Y; y < area.Max.Y; y++ {
		xs = crossings(xs, polygon, float64(y)+0.5)
		for i := 0; i+1 < len(xs); i += 2 {
			span := around(dst, Rect{Vec{X: xs[i]}, Vec{X: xs[i+1]}}, 0)
			for x := span.Min.X; x < span.Max.X; x++ {
				blend(dst, x, y, ink, 1)
			}
		}
	}
}

// stroke paints all that lies within a radius of a segment, with a soft edge.
func stroke(dst *image.RGBA, a, b Vec, radius float64, ink color.NRGBA) {
	area := around(dst, Span(a, b), radius+1)
	if ink.A == 0 || area.Empty() {
		return
	}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			cover := radius + 0.5 - distance(Vec{float64(x) + 0.5, float64(y) + 0.5}, a, b)
			if cover > 0 {
				blend(dst, x, y, ink, min(cover, 1))
			} else {
				x += max(int(-cover)-1, 0) // nothing nearer than that can be covered
			}
		}
	}
}

func blend(dst *image.RGBA, x, y int, ink color.NRGBA, cover float64) {
	weight, pix := uint32(float64(ink.A)*cover), dst.Pix[dst.PixOffset(x, y):]
	for i, level := range [3]uint8{ink.R, ink.G, ink.B} {
		pix[i] = uint8((uint32(level)*weight + uint32(pix[i])*(0xff-weight)) / 0xff)
	}
}
