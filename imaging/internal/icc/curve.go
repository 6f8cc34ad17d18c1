package icc

import "math"

// curve maps 0 to 1 onto the same range.
type curve func(float64) float64

// unit limits v to that range; NaN becomes 0.
func unit(v float64) float64 {
	if v > 0 {
		return min(v, 1)
	}
	return 0
}

// readCurve also gives the curve's length in bytes. It gives nil for a broken one.
func readCurve(b block) (curve, int) {
	const head = 12
	switch count := b.u32(8); {
	case len(b) < head:
		return nil, 0
	case b.kind() == "para":
		return readParametric(b)
	case b.kind() != "curv":
		return nil, 0
	case count == 0:
		return unit, head
	case count == 1:
		gamma := float64(b.u16(head)) / 256
		return func(x float64) float64 { return math.Pow(unit(x), gamma) }, head + 2
	default:
		return tabulated(b.from(head).fractions(count, 2)), head + 2*count
	}
}

func tabulated(table []float64) curve {
	if len(table) < 2 {
		return nil
	}
	return func(x float64) float64 {
		position := unit(x) * float64(len(table)-1)
		i := min(int(position), len(table)-2)
		return table[i] + (table[i+1]-table[i])*(position-float64(i))
	}
}

// readParametric brings all five kinds to the last: (ax+b)^g + e from d on, and cx + f below.
func readParametric(data block) (curve, int) {
	counts := []int{1, 3, 4, 5, 7}
	kind := data.u16(8)
	if kind >= len(counts) {
		return nil, 0
	}
	p := [7]float64{1, 1}
	for i := range counts[kind] {
		p[i] = data.fixed(12 + 4*i)
	}
	g, a, b, c, d, e, f := p[0], p[1], p[2], p[3], p[4], p[5], p[6]
	if kind == 1 || kind == 2 {
		c, d, e, f = 0, -b/a, c, c
	}
	return func(x float64) float64 {
		if x = unit(x); x < d {
			return unit(c*x + f)
		}
		return unit(math.Pow(a*x+b, g) + e)
	}, 12 + 4*counts[kind]
}
