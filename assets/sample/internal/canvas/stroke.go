package canvas

import (
	"math"
	"slices"
)

// Brush is the outline of a stroke along p whose width varies as t goes from
// 0 to 1 along each line. Ends and corners are round.
func (p Path) Brush(width func(t float64) float64) Path {
	var outline Path
	for _, line := range p {
		radii := make([]float64, len(line))
		for i := 1; i < len(line); i++ {
			radii[i] = radii[i-1] + line[i].Sub(line[i-1]).Len()
		}
		length := max(radii[len(line)-1], 1e-9)
		for i, travelled := range radii {
			radii[i] = width(travelled/length) / 2
		}
		start := 0
		for i := 1; i < len(line); i++ {
			if i == len(line)-1 || isSharp(line[i-1], line[i], line[i+1]) {
				outline = append(outline, ribbon(line[start:i+1], radii[start:i+1]))
				start = i
			}
		}
	}
	return outline
}

func isSharp(a, b, c Point) bool {
	in, out := unit(b.Sub(a)), unit(c.Sub(b))
	return in.X*out.X+in.Y*out.Y < 0.8
}

// ribbon goes out along one side of a line without corners and back along the other.
func ribbon(line []Point, radii []float64) []Point {
	const capSteps = 6
	last := len(line) - 1
	var out, back []Point
	for i, p := range line {
		along := unit(unit(line[min(i+1, last)].Sub(p)).Add(unit(p.Sub(line[max(i-1, 0)]))))
		aside := Point{along.Y, -along.X}.Mul(radii[i])
		for step := 1; i == 0 && step < capSteps; step++ {
			out = append(out, p.Add(Polar(radii[i], aside.Angle()+math.Pi+math.Pi*float64(step)/capSteps)))
		}
		out, back = append(out, p.Add(aside)), append(back, p.Sub(aside))
		for step := 1; i == last && step < capSteps; step++ {
			out = append(out, p.Add(Polar(radii[i], aside.Angle()+math.Pi*float64(step)/capSteps)))
		}
	}
	slices.Reverse(back)
	return append(out, back...)
}

// Stroke is the outline of a stroke of even width.
func (p Path) Stroke(width float64) Path {
	return p.Brush(func(float64) float64 { return width })
}

// Taper is the outline of a stroke that narrows to a point.
func (p Path) Taper(width float64) Path {
	return p.Brush(func(t float64) float64 { return width * (1 - 0.88*t*t) })
}

// Swell is the outline of a stroke that is widest in the middle.
func (p Path) Swell(width float64) Path {
	return p.Brush(func(t float64) float64 { return width * (0.12 + 0.88*math.Sin(math.Pi*t)) })
}

// Sweep is the trail of a broad nib, held at a constant angle, whose corners
// lie at plus and minus edge from the line.
func (p Path) Sweep(edge Point) Path {
	var trail Path
	for _, line := range p {
		for i := 1; i < len(line); i++ {
			a, b, e := line[i-1], line[i], edge
			// Pieces wound against each other would cancel where they overlap.
			if d := b.Sub(a); d.X*e.Y-d.Y*e.X > 0 {
				e = e.Mul(-1)
			}
			trail = append(trail, []Point{a.Add(e), b.Add(e), b.Sub(e), a.Sub(e)})
		}
	}
	return trail
}
