package canvas

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Point is a position or a direction; y grows downwards.
type Point struct{ X, Y float64 }

// Pt is shorthand for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar is the point at a radius and a clockwise angle from the x axis.
func Polar(radius, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{radius * cos, radius * sin}
}

// Add returns p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Len is the distance from the origin.
func (p Point) Len() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Angle is the direction of p, as Polar takes it.
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) }

// Path is a set of polylines. Filling closes each of them.
type Path [][]Point

// Curve reads a smooth line through points written as "x,y x,y …". A point
// marked "!" is a corner, a final "z" closes the line, and "|" begins another.
// The notation is for literals, so a mistake in it panics.
func Curve(notation string) Path { return parse(notation, false) }

// Polyline reads the notation of Curve with every point a corner, save those
// marked "~".
func Polyline(notation string) Path { return parse(notation, true) }

type knot struct {
	Point
	corner bool
}

func parse(notation string, corners bool) Path {
	var path Path
	for line := range strings.SplitSeq(notation, "|") {
		line, closed := strings.CutSuffix(strings.TrimSpace(line), "z")
		var knots []knot
		for field := range strings.FieldsSeq(line) {
			pair := strings.TrimRight(field, "!~")
			xs, ys, _ := strings.Cut(pair, ",")
			x, errX := strconv.ParseFloat(xs, 64)
			y, errY := strconv.ParseFloat(ys, 64)
			if errX != nil || errY != nil {
				panic(fmt.Sprintf("%q in %q is not a point", field, notation))
			}
			knots = append(knots, knot{Point{x, y}, corners == (pair == field)})
		}
		path = append(path, spline(knots, closed))
	}
	return path
}

// spline joins the knots with cubic arcs whose handles shrink with the arc, so
// that a short one next to a long one does not loop.
func spline(knots []knot, closed bool) []Point {
	n := len(knots)
	handle := func(i int, chord Point) Point {
		if knots[i].corner || !closed && (i == 0 || i == n-1) {
			return chord.Mul(1.0 / 3)
		}
		before, after := knots[i].Sub(knots[(i+n-1)%n].Point), knots[(i+1)%n].Sub(knots[i].Point)
		return unit(unit(before).Add(unit(after))).Mul(chord.Len() * 0.36)
	}
	line := []Point{knots[0].Point}
	for i, from := range knots {
		if i == n-1 && !closed {
			break
		}
		to := knots[(i+1)%n]
		if !from.corner || !to.corner {
			chord := to.Sub(from.Point)
			a, b := from.Add(handle(i, chord)), to.Sub(handle((i+1)%n, chord))
			steps := 5 + min(int(chord.Len()/8), 20)
			for step := 1; step < steps; step++ {
				t := float64(step) / float64(steps)
				u := 1 - t
				line = append(line, from.Mul(u*u*u).Add(a.Mul(3*u*u*t)).Add(b.Mul(3*u*t*t)).Add(to.Mul(t*t*t)))
			}
		}
		line = append(line, to.Point)
	}
	return line
}

func unit(p Point) Point { return p.Mul(1 / max(p.Len(), 1e-9)) }

// Trace samples f from 0 to 1 in the given number of steps.
func Trace(steps int, f func(t float64) Point) Path {
	line := make([]Point, steps+1)
	for i := range line {
		line[i] = f(float64(i) / float64(steps))
	}
	return Path{line}
}

// Ellipse is centred on x, y.
func Ellipse(x, y, rx, ry float64) Path {
	return Trace(min(14+int(max(rx, ry)), 160), func(t float64) Point {
		p := Polar(1, 2*math.Pi*t)
		return Point{x + rx*p.X, y + ry*p.Y}
	})
}

// Circle is centred on x, y.
func Circle(x, y, r float64) Path { return Ellipse(x, y, r, r) }

// Box is an upright rectangle.
type Box struct{ X, Y, W, H float64 }

// Rect is shorthand for Box{x, y, w, h}.
func Rect(x, y, w, h float64) Box { return Box{x, y, w, h} }

// Inset shrinks the box by d on every side.
func (b Box) Inset(d float64) Box { return Box{b.X + d, b.Y + d, b.W - 2*d, b.H - 2*d} }

// Path runs clockwise from the top left corner and back to it.
func (b Box) Path() Path {
	return Path{{{b.X, b.Y}, {b.X + b.W, b.Y}, {b.X + b.W, b.Y + b.H}, {b.X, b.Y + b.H}, {b.X, b.Y}}}
}

// Map returns the path with f applied to every point.
func (p Path) Map(f func(Point) Point) Path {
	mapped := make(Path, len(p))
	for i, line := range p {
		mapped[i] = make([]Point, len(line))
		for j, point := range line {
			mapped[i][j] = f(point)
		}
	}
	return mapped
}
