// Package pigment is the illuminator's palette and way of laying colour.
package pigment

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
)

// The palette.
var (
	Ink       = canvas.Hex(0x2c1c14)
	White     = canvas.Hex(0xf8f2e2)
	Vermilion = canvas.Hex(0xc23d24)
	Blue      = canvas.Hex(0x27478f)
	Rose      = canvas.Hex(0xb25a5a)
	Green     = canvas.Hex(0x477a52)
	Ochre     = canvas.Hex(0xd39a48)
	Russet    = canvas.Hex(0xa9582f)
)

// Gold is burnished leaf, catching the light unevenly.
var Gold = canvas.Shader(func(p canvas.Point) canvas.Color {
	light := 0.57 + 0.36*math.Sin((p.X+0.7*p.Y)/105)*canvas.Noise(p.X/400+3.5, p.Y/400) + 0.2*canvas.Clouds(p.X/40, p.Y/40, 4)
	return canvas.Ramp(light, canvas.Hex(0x9c6c24), canvas.Hex(0xd4a846), canvas.Hex(0xf8e6a2))
})

// Wash is a colour as a brush leaves it, a little uneven.
func Wash(colour canvas.Color) canvas.Shader {
	dark, light := colour.Darker(0.13), colour.Lighter(0.11)
	return func(p canvas.Point) canvas.Color {
		return dark.Mix(light, 0.5+0.7*canvas.Clouds(p.X/22, p.Y/22, 2))
	}
}

// Outlined fills a shape and draws round it in ink.
func Outlined(c canvas.Canvas, shape canvas.Path, paint canvas.Paint) {
	c.Fill(shape, paint)
	c.Stroke(shape, 2.2, Ink)
}

// Modelled paints a shape that darkens towards its inked edge, as if round,
// and returns the canvas confined to it.
func Modelled(c canvas.Canvas, shape canvas.Path, colour canvas.Color) canvas.Canvas {
	inside := c.Within(shape)
	c.Fill(shape, Wash(colour))
	for _, width := range []float64{30, 19, 10} {
		inside.At(-width/9, -width/6).Stroke(shape, width, colour.Darker(0.65).Alpha(0.13))
	}
	c.Stroke(shape, 3, Ink)
	return inside
}

// Wear flakes the paint in box here and there, down to the ground beneath.
func Wear(c canvas.Canvas, box canvas.Box, ground canvas.Color) {
	c.Fill(box.Path(), canvas.Shader(func(p canvas.Point) canvas.Color {
		rubbed := canvas.Noise(p.X/90, p.Y/130)
		flake := canvas.Clamp(7 * (canvas.Clouds(p.X/5, p.Y/6, 2) + 0.2*rubbed - 0.66))
		return ground.Alpha(0.04 + 0.03*rubbed + 0.5*flake)
	}))
}

// Merged paints overlapping shapes with one ink line round them all.
func Merged(c canvas.Canvas, shapes canvas.Path, paint canvas.Paint) {
	c.Stroke(shapes, 4.6, Ink)
	c.Fill(shapes, paint)
}
