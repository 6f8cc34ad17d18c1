// Package script writes: a gothic book hand, Lombardic capitals, pencilled
// figures and modern type.
package script

import (
	"math"
	"unicode"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

const versalAdvance = 13.8

// Hand is a scribe with a pen.
type Hand struct {
	// Size is the height of a small letter.
	Size float64
	// Spread widens or narrows the letters; 1 is their natural width.
	Spread float64
	Ink    canvas.Color
	Dice   canvas.Dice
}

// Knows reports whether the hand can write r.
func Knows(r rune) bool {
	_, small := glyphs[r]
	_, large := capitals[r]
	return small || large
}

// spell uses the long s wherever the word goes on.
func spell(text string) []rune {
	letters := []rune(text)
	for i := 1; i < len(letters); i++ {
		if letters[i-1] == 's' && (unicode.IsLetter(letters[i]) || letters[i] == '-') {
			letters[i-1] = longS
		}
	}
	return letters
}

func (h Hand) advance(r rune) float64 {
	advance := glyphs[r].advance
	if unicode.IsUpper(r) {
		advance = versalAdvance - 2*versalSlack(r)
	}
	return advance * h.Size / 10 * h.Spread
}

// versalSlack is the room that a capital leaves on either side of its square.
func versalSlack(r rune) float64 {
	if r == 'I' {
		return 2.8
	}
	return 0
}

// Width is the room that text takes.
func (h Hand) Width(text string) float64 {
	width := 0.0
	for _, r := range spell(text) {
		width += h.advance(r)
	}
	return width
}

// Write writes text from x along the baseline y.
func (h Hand) Write(c canvas.Canvas, x, y float64, text string) {
	for _, r := range spell(text) {
		drift := canvas.Noise(x/170, y)*0.04 + h.Dice.In(-0.014, 0.014)
		at := c.At(x, y+h.Size*(drift-1)).Scale(h.Size / 10).Turn(h.Dice.In(-0.018, 0.022))
		if unicode.IsUpper(r) {
			h.versal(at, r)
		} else {
			// The ink pales as the pen runs dry, and darkens when it is dipped.
			dryness := 0.2 + 0.2*canvas.Noise(x/230, y/9) + h.Dice.In(0, 0.07)
			h.pen(at, glyphs[r], h.Ink.Mix(pigment.Russet.Alpha(h.Ink.A*0.9), dryness))
		}
		x += h.advance(r)
	}
}

func (h Hand) pen(c canvas.Canvas, g glyph, ink canvas.Color) {
	slip := h.Dice.In(0, 200)
	waver := func(p canvas.Point) canvas.Point {
		return canvas.Pt(p.X*h.Spread+0.9+0.13*canvas.Noise(p.Y/4, slip), p.Y+0.16*canvas.Noise(p.X/3, slip+9))
	}
	way := g.nib.Map(waver)
	marks := way.Sweep(canvas.Polar(h.Dice.In(1.2, 1.32), h.Dice.In(-0.72, -0.64)))
	marks = append(marks, append(way, g.hair.Map(waver)...).Stroke(0.34)...)
	pooled := ink.Mix(h.Ink, 0.8)
	c.Fill(marks, canvas.Shader(func(p canvas.Point) canvas.Color {
		return ink.Mix(pooled, (p.Y-3)/9+0.45*canvas.Noise(p.X*0.9+slip, p.Y*0.3))
	}))
}

// versal is the small coloured capital that begins a sentence.
func (h Hand) versal(c canvas.Canvas, r rune) {
	colour := pigment.Vermilion
	if h.Dice.IntN(2) == 0 {
		colour = pigment.Blue
	}
	c.At((0.8-versalSlack(r))*h.Spread, -3.4).Stretch(0.124*h.Spread, 0.138).Fill(Capital(r), colour.Alpha(h.Ink.A))
}

// Capital is the shape of a Lombardic capital in a square of 100.
func Capital(r rune) canvas.Path {
	parts := capitals[r]
	shape := canvas.Curve(parts.hairs).Stroke(4.4)
	if parts.bows != "" {
		shape = append(shape, canvas.Curve(parts.bows).Brush(func(t float64) float64 {
			return 4.4 + 18*math.Pow(math.Sin(math.Pi*t), 2)
		})...)
	}
	if parts.stems != "" {
		stem := canvas.Curve(parts.stems)[0]
		top, foot := stem[0], stem[len(stem)-1]
		side := func(from, to canvas.Point, sign float64) []canvas.Point {
			return canvas.Trace(16, func(t float64) canvas.Point {
				return from.Add(to.Sub(from).Mul(t)).Add(canvas.Pt(sign*(8.5+7*math.Pow(2*t-1, 6)), 0))
			})[0]
		}
		shape = append(shape, append(side(top, foot, 1), side(foot, top, -1)...))
	}
	return shape
}
