package canvas

// Paint gives the colour at a point, in the coordinates of the canvas it is used on.
type Paint interface {
	At(p Point) Color
}

// Color has red, green and blue from 0 to 255, and an opacity from 0 to 1.
type Color struct{ R, G, B, A float64 }

// Hex is the opaque colour 0xRRGGBB.
func Hex(rgb uint32) Color {
	return Color{float64(rgb >> 16), float64(rgb >> 8 & 0xff), float64(rgb & 0xff), 1}
}

// At makes a colour a Paint.
func (c Color) At(Point) Color { return c }

// Alpha returns c with the opacity a.
func (c Color) Alpha(a float64) Color { return Color{c.R, c.G, c.B, a} }

// Mix goes from c to d as t goes from 0 to 1, and no further.
func (c Color) Mix(d Color, t float64) Color {
	t = Clamp(t)
	return Color{c.R + (d.R-c.R)*t, c.G + (d.G-c.G)*t, c.B + (d.B-c.B)*t, c.A + (d.A-c.A)*t}
}

// Darker mixes in a warm black.
func (c Color) Darker(t float64) Color { return c.Mix(Color{28, 14, 16, c.A}, t) }

// Lighter mixes in a warm white.
func (c Color) Lighter(t float64) Color { return c.Mix(Color{255, 250, 236, c.A}, t) }

// Clamp limits t to the range from 0 to 1.
func Clamp(t float64) float64 {
	if t < 0 {
		return 0
	}
	if t > 1 {
		return 1
	}
	return t
}

// Shader is a Paint computed point by point.
type Shader func(p Point) Color

// At calls the shader.
func (s Shader) At(p Point) Color { return s(p) }

// Ramp picks the colour at t among two or more stops spread from 0 to 1.
func Ramp(t float64, stops ...Color) Color {
	t = Clamp(t) * float64(len(stops)-1)
	i := min(int(t), len(stops)-2)
	return stops[i].Mix(stops[i+1], t-float64(i))
}

// Vertical is a gradient between two heights.
func Vertical(top, bottom float64, stops ...Color) Shader {
	return func(p Point) Color { return Ramp((p.Y-top)/(bottom-top), stops...) }
}

// Radial is a gradient from x, y outwards.
func Radial(x, y, radius float64, stops ...Color) Shader {
	return func(p Point) Color { return Ramp(p.Sub(Point{x, y}).Len()/radius, stops...) }
}
