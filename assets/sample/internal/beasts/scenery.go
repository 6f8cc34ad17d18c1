package beasts

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/ornament"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

// Tree is an illuminator's tree, 560 high, with three crowns of a few large leaves.
func Tree(c canvas.Canvas, foliage, fruit canvas.Color) {
	wood := canvas.Curve("0,10 8,-110 -8,-240 4,-350 0,-460").Taper(30)
	wood = append(wood, canvas.Curve("-4,-190 -40,-250 -62,-330 | -4,-230 40,-280 62,-350").Taper(16)...)
	pigment.Merged(c, wood, pigment.Wash(canvas.Hex(0x7c6a3c)))
	heightened(c, "-4,-10 3,-100 -8,-190")
	leaf := canvas.Curve("0,0! 15,-11 38,0! 15,11 z")
	for i, at := range canvas.Polyline("-64,-340 64,-362 0,-474")[0] {
		crown := c.At(at.X, at.Y).Scale(0.78 + 0.11*float64(i))
		pigment.Outlined(crown, canvas.Circle(0, 0, 76), foliage.Darker(0.62))
		for ring, count := range []int{14, 6} {
			for j := range count {
				ray := crown.Turn(2 * math.Pi * float64(j) / float64(count))
				blade := ray.At(46-38*float64(ring), 0).Turn(0.25)
				pigment.Outlined(blade, leaf, foliage.Lighter(0.1+0.2*float64(ring)+0.1*float64(j%2)))
				blade.Line(6, 0, 28, 0, 1.3, pigment.White.Alpha(0.7))
				if ring == 1 {
					pigment.Outlined(ray.Turn(0.7), canvas.Circle(39, 0, 7), fruit)
				}
			}
		}
	}
}

// Meadow is flowering ground that rises a little above the origin.
func Meadow(c canvas.Canvas) {
	dice := canvas.NewDice(5)
	tuft := canvas.Curve("0,0 -3,-9 -10,-16 | 0,0 0,-10 1,-21 | 0,0 4,-8 11,-14").Taper(2.6)
	for row, green := range []canvas.Color{pigment.Green.Darker(0.3), pigment.Green} {
		top := -62 + 46*float64(row)
		bank := canvas.Trace(160, func(t float64) canvas.Point {
			return canvas.Pt(1300*t-650, top-24*math.Abs(math.Sin(t*22+float64(row)*1.4)))
		})
		bank[0] = append(bank[0], canvas.Pt(650, 200), canvas.Pt(-650, 200))
		turf := pigment.Modelled(c, bank, green)
		for x := -640.0; x < 640; x += 31 {
			plant := turf.At(x+dice.In(-8, 8), top+dice.In(14, 30+44*float64(row)))
			plant.Fill(tuft, green.Lighter(0.45))
			if dice.IntN(5) < 2 {
				ornament.Flower(plant.At(0, -18).Scale(0.75), 5, []canvas.Color{pigment.White, pigment.Vermilion}[dice.IntN(2)])
			}
		}
	}
}

// sea is rolling water from the height top downwards.
func sea(c canvas.Canvas, top float64) {
	for row := 0.0; top+row*26 < 90; row++ {
		crest := canvas.Trace(200, func(t float64) canvas.Point {
			return canvas.Pt(1300*t-650, top+row*26+11*math.Sin(t*70+row*0.7))
		})
		water := canvas.Path{append(crest[0], canvas.Pt(650, top+row*26+60), canvas.Pt(-650, top+row*26+60))}
		pigment.Outlined(c, water, canvas.Hex(0x2f7580).Mix(pigment.Blue, row/7).Lighter(0.2*math.Mod(row, 2)))
		c.At(0, 7).Stroke(crest, 2, pigment.White.Alpha(0.75))
	}
}

func ship(c canvas.Canvas) {
	pigment.Merged(c, canvas.Polyline("0,-30 0,-250 | -76,-214 76,-214").Stroke(6), pigment.Russet)
	sail := part(c, pigment.White, "-70,-210! 70,-210! 88,-146 68,-84! 0,-94 -66,-84! -54,-146 z")
	sail.Stroke(canvas.Curve("-38,-208 -24,-146 -36,-88 | 4,-208 18,-146 6,-92 | 46,-208 60,-146 46,-88"), 17, pigment.Vermilion.Alpha(0.9))
	pigment.Outlined(c, canvas.Curve("2,-252! 30,-254 66,-240! 30,-236 2,-230! z"), pigment.Blue)
	hull := part(c, pigment.Russet, "-124,-100! -92,-58 0,-44 92,-58 124,-100! 108,-24 56,14 -56,14 -108,-24 z")
	inked(hull, "-116,-62 -70,-30 0,-24 70,-30 116,-62 | -104,-30 -60,-8 0,-4 60,-8 104,-30")
}
