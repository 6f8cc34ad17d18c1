package ornament

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

// PaintedInitial fills the square box with a blue letter on gold and rose, ivy curling inside it.
func PaintedInitial(c canvas.Canvas, box canvas.Box, letter rune) {
	c = c.At(box.X, box.Y).Scale(box.W / 260)
	field := canvas.Rect(0, 0, 260, 260)
	pigment.Outlined(c, field.Path(), pigment.Gold)
	pigment.Outlined(c, field.Inset(10).Path(), pigment.Wash(pigment.Rose))
	c.Stroke(field.Inset(16).Path(), 1.3, pigment.White)
	for _, corner := range field.Inset(33).Path()[0][:4] {
		Flower(c.At(corner.X, corner.Y).Scale(0.9), 4, pigment.White)
	}
	pigment.Outlined(c, canvas.Ellipse(134, 130, 84, 94), pigment.Gold)
	for i, side := range []float64{1, -1} {
		scroll := c.At(136, 130).Scale(side)
		tendril := spiral(40, 1.05)
		pigment.Merged(scroll, tendril.Stroke(4), pigment.White)
		leaf(scroll.At(4, -26).Turn(-1.8).Scale(0.85), 3+2*i)
	}
	shape := script.Capital(letter).Map(func(p canvas.Point) canvas.Point { return p.Mul(2.14).Add(canvas.Pt(23, 23)) })
	pigment.Merged(c, shape, pigment.Wash(pigment.Blue))
	inside := c.Within(shape)
	for y := 74.0; y < 190; y += 16 {
		inside.Stroke(canvas.Circle(50+(y-130)*(y-130)/260, y, 4.6), 1.5, pigment.White)
	}
}

// FlourishedInitial fills the square box with a letter in red or blue, and
// surrounds it with penwork in the other colour that runs down the margin.
func FlourishedInitial(c canvas.Canvas, box canvas.Box, letter rune, blue bool) {
	body, pen := pigment.Vermilion, pigment.Blue.Lighter(0.12).Alpha(0.85)
	if blue {
		body, pen = pigment.Blue, pigment.Vermilion.Alpha(0.85)
	}
	c = c.At(box.X, box.Y).Scale(box.W / 200)
	field := canvas.Rect(2, 2, 196, 196)
	c.Stroke(append(field.Path(), field.Inset(5).Path()...), 1.3, pen)
	for row := range 5 {
		for column := range 5 {
			curl := c.At(26+37*float64(column), 26+37*float64(row)).Turn(float64(row+2*column) * math.Pi / 2)
			curl.At(0, 18).Stroke(spiral(18, 2.3), 1.25, pen)
			curl.Dot(0, 0, 2.6, pen)
		}
	}
	for along := 8.0; along < 196; along += 9 {
		c.Stroke(canvas.Circle(-2.5, along, 3.8), 1.1, pen)
	}
	c.Stroke(canvas.Curve("-8,196 -14,290 -9,400 -16,500 -36,540 -52,520 -40,504 -32,516 | -14,120 -21,280 -16,390 -26,452 -44,462 -46,444 |"+
		"-8,4 -13,-50 -10,-110 -26,-146 -44,-132 -33,-118 | -14,90 -20,0 -19,-60 -34,-84 -46,-70 -37,-62"), 1.35, pen)
	for i := range 8 {
		barb := c.At(-19, 96+float64(i)*38).Turn(math.Pi/2).Stretch(1, -1)
		barb.Stroke(spiral(13-float64(i), 1.6), 1.25, pen)
		barb.Fill(canvas.Curve("16,0! 24,-12! 30,-3 44,0! z"), []canvas.Color{body, pen}[i%2])
	}
	shape := script.Capital(letter).Map(func(p canvas.Point) canvas.Point { return p.Mul(1.76).Add(canvas.Pt(12, 12)) })
	c.Stroke(shape, 8, canvas.Hex(0xf0e4c6))
	c.Fill(shape, pigment.Wash(body))
}
