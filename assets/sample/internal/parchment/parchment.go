// Package parchment prepares the skin that is written on. It draws a recto,
// with the gutter at x=0; a verso is the same on a mirrored canvas.
package parchment

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
)

// Side is one of the two faces of a skin.
type Side int

// The flesh side is pale and smooth, the hair side yellower and speckled.
const (
	Flesh Side = iota
	Hair
)

// Leaf is a piece of parchment as photographed. Both of its sides take the
// same Seed, and so share their outline and their stains.
type Leaf struct {
	Width, Height float64
	Seed          int
}

var (
	grime   = canvas.Hex(0x8d6636)
	shadow  = canvas.Hex(0x3c2814)
	plummet = canvas.Hex(0x7c6750)
)

// Lay paints the leaf, lying on the rest of the book.
func (l Leaf) Lay(c canvas.Canvas, side Side) {
	c.Flood(canvas.Hex(0x2b2622))
	for depth := 3.0; depth > 0; depth-- {
		below := l.outline(26-6*depth, 17-2.5*depth, depth*31)
		c.Stroke(below, 15, canvas.Hex(0xd2bd92).Darker(0.1*depth))
		c.Stroke(l.outline(19-6*depth, 10-2.5*depth, depth*31), 1.6, shadow.Alpha(0.5))
	}
	skin := l.outline(22, 11, 0)
	c.Stroke(skin, 5, shadow.Alpha(0.35))
	c.Fill(skin, l.tone(side))
	l.blemish(c.Within(skin), side)
}

func (l Leaf) outline(foreEdge, head, variation float64) canvas.Path {
	const corner = 16
	seed := float64(l.Seed)*13 + variation
	right, bottom := l.Width-foreEdge, l.Height-head
	corners := []canvas.Point{
		canvas.Pt(-30, head), canvas.Pt(right-corner, head), canvas.Pt(right-4, head+4), canvas.Pt(right, head+corner),
		canvas.Pt(right, bottom-2*corner), canvas.Pt(right-8, bottom-8), canvas.Pt(right-2*corner, bottom), canvas.Pt(-30, bottom),
	}
	var edge []canvas.Point
	for i, to := range corners[1:] {
		span := to.Sub(corners[i])
		edge = append(edge, canvas.Trace(1+int(span.Len()/14), func(t float64) canvas.Point {
			p := corners[i].Add(span.Mul(t))
			return p.Add(canvas.Pt(canvas.Clouds(p.Y/260, seed, 4), canvas.Clouds(p.X/260, seed+p.Y/500, 4)).Mul(6))
		})[0][1:]...)
	}
	return canvas.Path{edge}
}

// tone works the mottling out on a coarse grid, which is most of the speed of a page.
func (l Leaf) tone(side Side) canvas.Shader {
	const cell = 5
	clean, mottling := canvas.Hex(0xf5ebd3), 0.1
	if side == Hair {
		clean, mottling = canvas.Hex(0xf0e1bf), 0.15
	}
	columns, rows := int(l.Width/cell)+2, int(l.Height/cell)+2
	dirt, seed := make([]float64, columns*rows), float64(l.Seed)*17
	for i := range dirt {
		x, y := float64(i%columns*cell), float64(i/columns*cell)
		cloud := canvas.Clouds(x/300+seed, y/340, 6)
		edges := math.Exp(-(l.Width-x)/75) + math.Exp(-y/60) + math.Exp(-(l.Height-y)/75)
		thumb := math.Exp(-canvas.Pt(l.Width-x-70, l.Height-y-170).Len() / 170)
		cockle := canvas.Noise(x/420+seed, y/95+cloud) * math.Exp(-x/330)
		dirt[i] = 0.06 + mottling*cloud + (0.36*edges+0.2*thumb)*(1+0.8*cloud) + 0.07*cockle + 0.022*canvas.Noise(x/9, y/8+seed)
	}
	gain := canvas.Color{R: grime.R - clean.R, G: grime.G - clean.G, B: grime.B - clean.B}
	return func(p canvas.Point) canvas.Color {
		x, y := p.X/cell, p.Y/cell
		i, u, v := int(y)*columns+int(x), x-float64(int(x)), y-float64(int(y))
		d := (dirt[i]*(1-u)+dirt[i+1]*u)*(1-v) + (dirt[i+columns]*(1-u)+dirt[i+columns+1]*u)*v
		return canvas.Color{R: clean.R + gain.R*d, G: clean.G + gain.G*d, B: clean.B + gain.B*d, A: 1}
	}
}

func (l Leaf) blemish(c canvas.Canvas, side Side) {
	dice := canvas.NewDice(l.Seed)
	for range 26 {
		x, y, r := dice.In(0, l.Width), dice.In(0, l.Height), dice.In(3, 15)
		c.Dot(x, y, r, canvas.Radial(x, y, r, grime.Alpha(dice.In(0.05, 0.28)), grime.Alpha(0)))
	}
	if side == Flesh {
		return
	}
	for range 9000 {
		x, y := dice.In(0, l.Width), dice.In(0, l.Height)
		if canvas.Noise(x/300, y/300+float64(l.Seed)*7) > dice.In(0, 0.8) {
			c.Fill(canvas.Ellipse(x, y, dice.In(0.7, 1.3), dice.In(1, 2)), shadow.Alpha(dice.In(0.08, 0.3)))
		}
	}
}

// Rule pricks the fore-edge and rules the written area for so many lines.
func (l Leaf) Rule(c canvas.Canvas, area canvas.Box, lines int) {
	dice := canvas.NewDice(l.Seed)
	lead := canvas.Shader(func(p canvas.Point) canvas.Color {
		return plummet.Alpha(0.24 + 0.16*canvas.Noise(p.X/70, p.Y/50))
	})
	for _, x := range []float64{area.X - 24, area.X - 4, area.X + area.W + 4, area.X + area.W + 24} {
		c.Line(x, 40, x+dice.In(-2, 2), l.Height-40, 1.4, lead)
	}
	for i := range lines + 1 {
		y, from, to := area.Y+area.H*float64(i)/float64(lines), area.X-24, area.X+area.W+dice.In(20, 40)
		if i == 0 || i == lines {
			from, to = 10, l.Width-60
		}
		c.Line(from, y, to, y+dice.In(-1, 1), 1.4, lead)
		prick := l.Width - 72 + dice.In(-2.5, 2.5)
		c.Fill(canvas.Ellipse(prick+1, y+1.5, 4, 2.4), canvas.Hex(0xfff8e6).Alpha(0.6))
		c.Fill(canvas.Ellipse(prick, y, 3.2, 1.6), shadow.Alpha(0.7))
	}
}

// Gutter shades the leaf, and whatever is on it, where it turns into the binding.
func (l Leaf) Gutter(c canvas.Canvas) {
	c.Fill(canvas.Rect(0, 0, 190, l.Height).Path(), canvas.Shader(func(p canvas.Point) canvas.Color {
		depth := 1 - p.X/190
		return shadow.Alpha(0.26*depth*depth*depth + 1.6*depth/(p.X+3.5))
	}))
}
