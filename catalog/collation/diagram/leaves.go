package diagram

import (
	"image/color"
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

const (
	lineWidth = 1.8
	foldShare = 0.56   // of the width
	kappa     = 0.5523 // makes a cubic curve a quarter of an ellipse
	// usualDepth is that of a quire of eight. Thinner ones are drawn to its scale.
	usualDepth = 4
)

// figure draws some rows of a layout. Its x runs from the spine to the fore-edge.
type figure struct {
	*canvas
	*layout
	Options
	rows      span
	left, top float64
	mirrored  bool
}

func (f figure) x(x float64) float64 {
	if f.mirrored {
		return f.left + f.Width - x
	}
	return f.left + x
}

func (f figure) y(row float64) float64 { return f.top + (row-float64(f.rows.from)+0.5)*f.Pitch }

// gutter is where the folds end and the leaves run straight.
func (f figure) gutter() float64 { return f.Width * foldShare }

// along is the x at a share of the straight part.
func (f figure) along(share float64) float64 { return f.x(f.gutter() + share*(f.Width-f.gutter())) }

// step is the distance between nested folds.
func (f figure) step(i int) float64 {
	return min(f.Pitch, max(f.gutter()-5, 1)/(max(f.depths[i], usualDepth)-0.4))
}

func (f figure) reach(i int) float64 { return (f.bends[i].level - 0.4) * f.step(i) }

func (f figure) shows(a, b float64) bool {
	return max(a, b)+0.5 >= float64(f.rows.from) && min(a, b)+0.5 <= float64(f.rows.to)
}

func (f figure) drawAll() {
	for i := range f.leaves {
		end := float64(i)
		if f.bends[i].level > 0 {
			end = f.bends[i].end
		}
		if f.shows(float64(i), end) {
			f.drawLeaf(i)
		}
		for _, a := range f.leaves[i].Attachments {
			f.drawAttachment(i, a)
		}
	}
	for i := f.rows.from; i < f.rows.to; i++ {
		f.drawMarks(i)
	}
}

func (f figure) drawLeaf(i int) {
	leaf, y := f.leaves[i], f.y(float64(i))
	colour, width := f.Ink, lineWidth
	if leaf.Mode == collation.Missing && !leaf.Stub || leaf.Extra {
		colour = f.Muted
	}
	if slices.Contains(f.Marked, leaf.ID) {
		colour, width = f.Accent, lineWidth*1.6
	}
	if leaf.Extra {
		f.draw(line(f.along(0), y, f.along(1), y), stroke{colour, width, 0.8, "1.5,2.5"})
		return
	}
	edge, mode := f.along(1), leaf.Mode
	if leaf.Stub {
		edge = f.along(0.2)
	}
	if leaf.Stub && mode == collation.Missing { // the stub is there, and the rest is not
		f.draw(line(f.along(1), y, edge, y), stroke{f.Muted, lineWidth * 0.8, 1, "5,4"})
		mode = collation.Original
	}
	solid := stroke{colour, width, 1, ""}
	if leaf.Certainty.Conjoint < collation.FairlyCertain || f.mates[i] < 0 {
		f.trace(mode, solid, func(shift float64) path { return f.turn(path{}.with('M', edge, y+shift), i, shift) })
		return
	}
	f.trace(mode, solid, func(shift float64) path { return line(edge, y+shift, f.along(0), y+shift) })
	solid.opacity = 0.35
	f.trace(mode, solid, func(shift float64) path { return f.turn(path{}.with('M', f.along(0), y+shift), i, shift) })
}

// trace draws a course in the manner of a mode. The course can be shifted sideways.
func (f figure) trace(mode collation.Mode, s stroke, course func(shift float64) path) {
	switch mode {
	case collation.Missing:
		s.width, s.dashes = s.width*0.8, "5,4"
	case collation.Added:
		s.width *= 0.55
		f.draw(course(-1.4), s)
		f.draw(course(1.4), s)
		return
	case collation.Replaced:
		f.draw(course(0), stroke{s.colour, 5.5, 0.25 * s.opacity, ""})
		s.width *= 0.55
	case collation.Original:
	}
	f.draw(course(0), s)
}

// turn continues a leaf's line to the gutter and around its half of the fold.
func (f figure) turn(p path, i int, shift float64) path {
	b, gutter, y := f.bends[i], f.gutter(), f.y(float64(i))+shift
	p = p.with('L', f.x(gutter), y)
	curl := min(f.Pitch*0.3, f.step(i)*0.3, 6)
	if b.level == 0 {
		if f.quires[i] == 0 {
			return p
		}
		curl = max(curl-shift, 0.5)
		return p.with('C', f.x(gutter-curl*1.33), y, f.x(gutter-curl*1.33), y+curl*1.4, f.x(gutter), y+curl*1.4)
	}
	centre := f.y(b.centre)
	down := math.Copysign(1, b.centre-float64(i))
	spine := gutter - f.reach(i) + shift*down
	p = p.with('C', f.x(gutter+(spine-gutter)*kappa), y, f.x(spine), centre+(y-centre)*kappa, f.x(spine), centre)
	switch {
	case f.mates[i] < 0: // a singleton hooks round the fold
		past := min(f.Pitch*0.6, 16) * down
		return p.with('C', f.x(spine), centre+past*0.5, f.x(spine+curl*0.3), centre+past*0.85, f.x(spine+curl*1.3), centre+past)
	case b.end != b.centre:
		return p.with('L', f.x(spine), f.y(b.end))
	}
	return p
}

func orDefault(c, fallback color.Color) color.Color {
	if c == nil {
		return fallback
	}
	return c
}
