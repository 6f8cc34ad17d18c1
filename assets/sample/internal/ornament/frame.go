package ornament

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

// FrameWidth is how far a Frame reaches into its box.
const FrameWidth = 34

func alternate(i int) canvas.Color {
	if i%2 == 0 {
		return pigment.Blue
	}
	return pigment.Rose
}

// band is a strip of colour along the x axis, worked with a white wave and dots.
func band(c canvas.Canvas, length, width float64, colour canvas.Color) {
	pigment.Outlined(c, canvas.Rect(0, -width/2, length, width).Path(), pigment.Wash(colour))
	crests := max(1, math.Round((length-12)/width/1.05))
	c.Stroke(canvas.Trace(int(crests)*8, func(t float64) canvas.Point {
		return canvas.Pt(6+t*(length-12), width*0.24*math.Sin(t*crests*math.Pi))
	}), 1.5, pigment.White.Alpha(0.9))
	for i := range int(crests) {
		c.Dot(6+(float64(i)+0.5)/crests*(length-12), width*0.16*float64(i%2*2-1), width*0.085, pigment.White)
	}
}

// Frame borders a miniature, inside box.
func Frame(c canvas.Canvas, box canvas.Box) {
	edge := box.Inset(6).Path()[0]
	for i := range 4 {
		side, length := c.Along(edge[i], edge[i+1]), edge[i+1].Sub(edge[i]).Len()
		pigment.Outlined(side, canvas.Rect(-6, -6, length+12, 12).Path(), pigment.Gold)
		band(side.At(6, 17), length/2-6, 22, alternate(0))
		band(side.At(length/2, 17), length/2-6, 22, alternate(1))
	}
	for _, corner := range box.Inset(18).Path()[0][:4] {
		boss := c.At(corner.X, corner.Y)
		pigment.Outlined(boss, canvas.Rect(-22, -22, 44, 44).Path(), pigment.Gold)
		Flower(boss.Scale(1.5), 4, pigment.Vermilion)
	}
}

// Flower is a rosette of about 12 units' radius.
func Flower(c canvas.Canvas, petals int, colour canvas.Color) {
	for i := range petals {
		petal, shape := c.Turn(2*math.Pi*(float64(i)+0.5)/float64(petals)), canvas.Ellipse(6.5, 0, 5.5, 4.4)
		petal.Fill(shape, colour)
		petal.Stroke(shape, 0.9, pigment.Ink.Alpha(0.8))
	}
	c.Dot(0, 0, 3, pigment.Ochre.Lighter(0.4))
}

// Gild covers box with gold, tooled with lozenges and punched dots.
func Gild(c canvas.Canvas, box canvas.Box) {
	const pitch = 56
	c.Fill(box.Path(), canvas.Shader(func(p canvas.Point) canvas.Color {
		u, v := (p.X+p.Y)/pitch, (p.X-p.Y)/pitch
		u, v = u-math.Round(u), v-math.Round(v)
		groove := canvas.Clamp(1.3 - 36*min(math.Abs(u), math.Abs(v)))
		glint := canvas.Clamp(1.2 - 40*min(math.Abs(u-0.05), math.Abs(v+0.05)))
		punch := canvas.Clamp(3 - 34*canvas.Pt(0.5-math.Abs(u), 0.5-math.Abs(v)).Len())
		return pigment.Gold(p).Lighter(0.3*glint).Mix(canvas.Hex(0x7c5014), 0.3*groove+0.42*punch)
	}))
}

// Diaper covers box with a small chequer of blue, rose and gold.
func Diaper(c canvas.Canvas, box canvas.Box) {
	const side = 31
	c.Fill(box.Path(), pigment.Gold)
	for row := range int(box.H/side) + 1 {
		for column := row % 2; column <= int(box.W/side); column += 2 {
			square := c.At(box.X+float64(column)*side, box.Y+float64(row)*side)
			pigment.Outlined(square, canvas.Rect(0, 0, side, side).Path(), alternate(row))
			square.Stroke(canvas.Polyline("15.5,7 15.5,24 | 7,15.5 24,15.5"), 1.3, pigment.White.Alpha(0.85))
			square.Dot(side/2.0, side/2.0, 3, pigment.White)
		}
	}
}

// Filler closes a line of writing from x to end, centred on the height y.
func Filler(c canvas.Canvas, x, end, y float64, turn int) {
	pieces := math.Ceil((end - x) / 190)
	for i := range int(pieces) {
		length := (end - x) / pieces
		piece := c.At(x+float64(i)*length, y)
		band(piece, length, 25, alternate(turn+i))
		if i > 0 {
			pigment.Outlined(piece, canvas.Circle(0, 0, 14), pigment.Gold)
		}
	}
}
