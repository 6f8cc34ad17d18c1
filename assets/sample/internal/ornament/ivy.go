// Package ornament paints the decoration of a page: borders, frames, initials
// and line fillers.
package ornament

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

var (
	ivyLeaf  = canvas.Curve("3,0! -2,-7 1,-16 11,-24! 16,-16 16,-7! 26,-10 42,0! 26,10 16,7! 16,16 11,24! 1,16 -2,7 z")
	ivyVeins = canvas.Polyline("4,0 28,0 | 9,-16 7,0 9,16")
)

// leaf grows along the x axis; its turn in the sequence decides its colour.
func leaf(c canvas.Canvas, turn int) {
	paints := []canvas.Paint{pigment.Gold, pigment.Blue, pigment.Gold, pigment.Vermilion, pigment.Gold, pigment.Green}
	c.Fill(ivyLeaf, paints[turn%len(paints)])
	c.Stroke(ivyLeaf, 1.8, pigment.Ink)
	if turn%2 == 1 {
		c.Stroke(ivyVeins, 1.3, pigment.White.Alpha(0.8))
	}
}

// bezant is a gold ball with a few hairs.
func bezant(c canvas.Canvas) {
	c.Stroke(canvas.Curve("0,-13 0,13 | -13,0 10,0 16,-4 20,1"), 1.1, pigment.Ink.Alpha(0.8))
	pigment.Outlined(c, canvas.Circle(0, 0, 6.5), pigment.Gold)
}

// spiral leaves the origin along the x axis and curls upwards.
func spiral(radius, turns float64) canvas.Path {
	return canvas.Trace(int(40*turns), func(t float64) canvas.Point {
		return canvas.Polar(radius*(1-0.68*t), math.Pi/2-2*math.Pi*turns*t).Sub(canvas.Pt(0, radius))
	})
}

// Vine grows ivy from one point to another, curling to either side and
// reaching about 85 units from its line.
func Vine(c canvas.Canvas, from, to canvas.Point, dice canvas.Dice) {
	const sway = 30
	length := to.Sub(from).Len()
	curls := math.Round(length / 118)
	pitch := length / curls
	c = c.Along(from, to)
	stem := canvas.Trace(int(length/6), func(t float64) canvas.Point {
		return canvas.Pt(t*length, sway*math.Sin(t*curls*math.Pi))
	})
	tendril := spiral(dice.In(43, 46), 1.02)
	wood := stem.Stroke(3.6)
	turn := dice.IntN(6)
	for i := range int(curls) {
		branch := c.At((float64(i)+0.5)*pitch, 0).Stretch(1, float64(1-i%2*2)).At(0, sway)
		branch.Stroke(tendril, 3, pigment.Ink)
		line := tendril[0]
		leaf(branch.Along(line[len(line)-1], line[len(line)-1].Add(canvas.Pt(-0.2, -1))).Scale(0.95), turn+i)
		for j, stalk := range []string{"30,-62 40,-74 52,-76", "-16,-68 -28,-80 -42,-80", "-24,-3 -12,12 4,18"} {
			way := canvas.Curve(stalk)
			branch.Stroke(way, 1.9, pigment.Ink)
			tip := way[0][len(way[0])-2:]
			leaf(branch.Along(tip[0], tip[1]).Turn(dice.In(-0.3, 0.3)).Scale(dice.In(0.72, 0.86)), turn+i+j+1)
		}
		bezant(branch.At(6, -98).Turn(dice.In(-2, -1)).Scale(0.85))
	}
	pigment.Merged(c, wood, pigment.Rose)
	end := stem[0][len(stem[0])-2:]
	leaf(c.Along(end[0], end[1]).Scale(1.15), 0)
}

// Bar is a staff of gold beside one of blue and rose by turns.
func Bar(c canvas.Canvas, from, to canvas.Point) {
	length := to.Sub(from).Len()
	c = c.Along(from, to)
	pigment.Outlined(c, canvas.Rect(0, -13, length, 26).Path(), pigment.Gold)
	lengths := math.Ceil(length / 260)
	for i := range int(lengths) {
		band(c.At(float64(i)*length/lengths, -5), length/lengths, 16, alternate(i))
	}
}

// Knot is the cusped gold boss where bars meet.
func Knot(c canvas.Canvas, at canvas.Point) {
	c = c.At(at.X, at.Y)
	pigment.Outlined(c, canvas.Curve("-34,-34! 0,-25 34,-34! 25,0 34,34! 0,25 -34,34! -25,0 z"), pigment.Gold)
	for i := range 4 {
		pigment.Outlined(c.Turn(math.Pi/4+float64(i)*math.Pi/2), canvas.Curve("0,0! 16,-9 32,0! 16,9 z"), alternate(i))
	}
	pigment.Outlined(c, canvas.Circle(0, 0, 6), pigment.White)
}
