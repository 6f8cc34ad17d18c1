// Package beasts paints the animals of the bestiary and the scenes they live
// in. Each animal stands on the origin, faces right, and is up to 600 high.
package beasts

import (
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

// sheet moves to the square of 600 in which an animal's points are given.
func sheet(c canvas.Canvas) canvas.Canvas { return c.At(-300, -600) }

func part(c canvas.Canvas, colour canvas.Color, outline string) canvas.Canvas {
	return pigment.Modelled(c, canvas.Curve(outline), colour)
}

func inked(c canvas.Canvas, lines string) {
	c.Fill(canvas.Curve(lines).Swell(3.4), pigment.Ink.Alpha(0.85))
}

func heightened(c canvas.Canvas, lines string) {
	c.Fill(canvas.Curve(lines).Swell(4), pigment.White.Alpha(0.7))
}

// pale lightens a belly or a throat with a soft edge.
func pale(c canvas.Canvas, line string, width float64) {
	for _, share := range []float64{1, 0.8, 0.6, 0.4} {
		c.Fill(canvas.Curve(line).Swell(width*share), pigment.White.Alpha(0.26))
	}
}

func eye(c canvas.Canvas, x, y, size float64) {
	c = c.At(x, y).Scale(size)
	pigment.Outlined(c, canvas.Curve("-13,-1! -1,-8 12,3! -1,7 z"), pigment.White)
	c.Dot(1, -0.5, 5.6, pigment.Ink)
	c.Dot(2.6, -2.4, 1.5, pigment.White)
	inked(c, "-15,-8 -2,-15 13,-7")
}

// fur scatters short strokes over box.
func fur(c canvas.Canvas, box canvas.Box, colour canvas.Color) {
	dice, hair := canvas.NewDice(int(box.W)), canvas.Curve("0,0 -5,6 -13,10").Swell(1.8)
	for range int(box.W * box.H / 330) {
		c.At(box.X+dice.In(0, box.W), box.Y+dice.In(0, box.H)).Turn(dice.In(-0.3, 0.2)).Fill(hair, colour)
	}
}

// locks hangs a curl of hair from each point of the line, last first.
func locks(c canvas.Canvas, roots string, angle, size float64, colour canvas.Color) {
	line := canvas.Polyline(roots)[0]
	for i := len(line) - 1; i >= 0; i-- {
		lock := c.At(line[i].X, line[i].Y).Turn(angle + 0.2*canvas.Noise(line[i].X, line[i].Y)).Scale(size)
		pigment.Outlined(lock, canvas.Curve("-13,0 -15,24 -7,46 -16,68! 9,52 15,26 12,0 0,-8 z"), colour.Darker(0.12*float64(i%2)))
		lock.Fill(canvas.Curve("-5,4 -5,24 0,42 -5,56").Swell(1.8), pigment.Ink.Alpha(0.6))
		heightened(lock, "4,4 7,24 5,44")
	}
}
