// Package pigment is the illuminator's palette and way of laying colour.
package pigment

import "github.com/deerdesk/deerdesk/assets/sample/internal/canvas"

// The palette.
var (
	Ink       = canvas.Hex(0x2c1c14)
	White     = canvas.Hex(0xf8f2e2)
	Vermilion = canvas.Hex(0xc23d24)
	Blue      = canvas.Hex(0x27478f)
	Rose      = canvas.Hex(0xb4565e)
	Green     = canvas.Hex(0x477a52)
	Ochre     = canvas.Hex(0xd39a48)
	Russet    = canvas.Hex(0xa9582f)
)

// Gold is burnished leaf, catching the light unevenly.
var Gold = canvas.Shader(func(p canvas.Point) canvas.Color {
	light := 0.55 + 0.3*canvas.Noise((p.X+p.Y)/260, (p.X-p.Y)/520) + 0.17*canvas.Clouds(p.X/34, p.Y/34, 3)
	return canvas.Ramp(light, canvas.Hex(0xa2701f), canvas.Hex(0xd6a73f), canvas.Hex(0xf6df8c))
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

// Merged paints overlapping shapes with one ink line round them all.
func Merged(c canvas.Canvas, shapes canvas.Path, paint canvas.Paint) {
	c.Stroke(shapes, 4.6, Ink)
	c.Fill(shapes, paint)
}
