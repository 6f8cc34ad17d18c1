package beasts

import (
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/ornament"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

// Scene paints the subject of a miniature on a stage whose origin is in the
// middle of the ground, with 670 units of sky above and 60 of earth below.
type Scene func(c canvas.Canvas)

var (
	stage = canvas.Rect(-620, -680, 1240, 750)
	olive = canvas.Hex(0x7d8f3c)
)

// Miniature paints the scene, framed, in box.
func (s Scene) Miniature(c canvas.Canvas, box canvas.Box) {
	window := box.Inset(ornament.FrameWidth - 2)
	scale := window.H / 730
	s(c.Within(window.Path()).At(window.X+window.W/2, window.Y+670*scale).Scale(scale))
	ornament.Frame(c, box)
}

// arcade roofs a scene with a cusped arch between blue spandrels.
func arcade(c canvas.Canvas) {
	for _, side := range []float64{1, -1} {
		half := c.Stretch(side, 1)
		arch := canvas.Curve("110,-690! 220,-664 286,-596! 370,-584 424,-520 440,-450!")
		spandrel := canvas.Path{append(arch[0], canvas.Pt(440, -690))}
		ornament.Diaper(half.Within(spandrel), canvas.Rect(100, -690, 350, 250))
		pigment.Merged(half, arch.Stroke(13), pigment.Rose)
		half.Stroke(arch, 2, pigment.White)
	}
}

// StagInForest opens the book.
func StagInForest(c canvas.Canvas) {
	ornament.Gild(c, stage)
	arcade(c)
	Tree(c.At(-296, -50).Scale(0.88), pigment.Green, pigment.Vermilion)
	Tree(c.At(322, -50).Scale(0.66), pigment.Blue.Lighter(0.12), pigment.White)
	Meadow(c)
	Stag(c.At(-14, 14).Scale(1.06))
}

// StagsSwimming shows deer crossing water, each behind the one before.
func StagsSwimming(c canvas.Canvas) {
	ornament.Gild(c, stage)
	for _, x := range []float64{250, -40, -330} {
		Stag(c.At(x, 60+x/14).Scale(0.98))
	}
	sea(c, -128)
}

// LionAmongTrees is on a blue hanging, since a tawny coat is lost on gold.
func LionAmongTrees(c canvas.Canvas) {
	ornament.Gild(c, stage)
	panel := canvas.Rect(-340, -690, 680, 700)
	c.Fill(panel.Path(), pigment.Wash(pigment.Blue))
	for row := range 13 {
		for x := -308 + 28*float64(row%2); x < 320; x += 56 {
			ornament.Flower(c.At(x, -650+50*float64(row)).Scale(0.75), 4, pigment.Ochre.Lighter(0.35))
		}
	}
	pigment.Merged(c, panel.Path().Stroke(10), pigment.Rose)
	Tree(c.At(-450, -50).Scale(0.85), pigment.Green, pigment.Vermilion)
	Tree(c.At(450, -50).Stretch(-0.85, 0.85), olive, pigment.White)
	Meadow(c)
	Lion(c.At(-10, 16).Scale(1.2))
}

// UnicornInGarden faces the peacock across the opening.
func UnicornInGarden(c canvas.Canvas) {
	ornament.Gild(c, stage)
	arcade(c)
	Tree(c.At(-130, -50).Scale(1.02), pigment.Green, pigment.Vermilion)
	Tree(c.At(326, -50).Scale(0.62), pigment.Rose, pigment.White)
	Meadow(c)
	Songbird(c.At(-310, 30).Scale(0.85), pigment.Vermilion)
	Unicorn(c.At(-16, 14).Scale(1.02))
}

// PeacockInPride shows the bird with its tail spread.
func PeacockInPride(c canvas.Canvas) {
	ornament.Gild(c, stage)
	arcade(c)
	Meadow(c)
	Peacock(c.At(0, 22).Stretch(-1.1, 1.16))
}

// FoxAndBirds has the birds keep to the treetops.
func FoxAndBirds(c canvas.Canvas) {
	ornament.Gild(c, stage)
	Tree(c.At(-90, -50).Scale(0.92), olive, pigment.Vermilion)
	Tree(c.At(440, -50).Scale(0.86), pigment.Green, pigment.White)
	Songbird(c.At(-90, -556), pigment.Blue)
	Songbird(c.At(440, -524).Stretch(-1, 1), pigment.Rose)
	Meadow(c)
	Fox(c.At(-50, 16).Scale(1.2))
}

// OwlMobbed shows the owl scolded by the birds of the day.
func OwlMobbed(c canvas.Canvas) {
	ornament.Gild(c, stage)
	for i, side := range []float64{1, -1} {
		half := c.Stretch(side, 1)
		Tree(half.At(-390, -50).Scale(0.84), []canvas.Color{pigment.Green, olive}[i], pigment.Vermilion)
		Songbird(half.At(-380, -510).Scale(1.3), []canvas.Color{pigment.Blue, pigment.Vermilion}[i])
	}
	Meadow(c)
	Songbird(c.At(-240, 10).Scale(1.3), pigment.Rose)
	Songbird(c.At(250, 10).Stretch(-1.3, 1.3), pigment.Blue)
	Owl(c.At(0, 10).Scale(1.32))
}

// WhaleAndShip shows a ship run aground on the whale's back.
func WhaleAndShip(c canvas.Canvas) {
	ornament.Gild(c, stage)
	sea(c, -200)
	ship(c.At(110, -340).Turn(-0.06).Scale(1.15))
	Whale(c.At(10, -60).Scale(1.22))
	sea(c, -50)
}

// HedgehogInOrchard closes the book.
func HedgehogInOrchard(c canvas.Canvas) {
	ornament.Gild(c, stage)
	Tree(c.At(-390, -50).Scale(1.04), pigment.Green, pigment.Vermilion)
	Tree(c.At(390, -50).Stretch(-1.04, 1.04), olive, pigment.Vermilion)
	Meadow(c)
	Hedgehog(c.At(-20, 16).Scale(1.3))
}
