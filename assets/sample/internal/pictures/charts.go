package pictures

import (
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/assets/sample/internal/beasts"
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

func star(radius float64, rays int) canvas.Path {
	return canvas.Trace(2*rays, func(t float64) canvas.Point {
		return canvas.Polar(radius*(0.68+0.32*math.Cos(t*2*math.Pi*float64(rays))), 2*math.Pi*t-math.Pi/2)
	})
}

func starChart(c canvas.Canvas) {
	dice, gilt := canvas.NewDice(9), canvas.Hex(0xebcb7c)
	c.Flood(paper)
	c.Stroke(canvas.Rect(44, 44, 1212, 1206).Path(), 3, pigment.Ink)
	for _, corner := range canvas.Rect(140, 140, 1020, 1014).Path()[0][:4] {
		pigment.Outlined(c.At(corner.X, corner.Y), star(62, 12), pigment.Gold)
		pigment.Outlined(c, canvas.Circle(corner.X, corner.Y, 18), pigment.Vermilion)
	}
	c = c.At(650, 647)
	pigment.Outlined(c, canvas.Circle(0, 0, 584), pigment.Gold)
	pigment.Outlined(c, canvas.Circle(0, 0, 570), pigment.White)
	for degree := 0; degree < 360; degree += 2 {
		c.Turn(float64(degree)*math.Pi/180).Line(508, 0, 522, 0, 1.6, pigment.Ink)
	}
	for i, sign := range []string{"aries", "taurus", "gemini", "cancer", "leo", "virgo", "libra", "scorpius", "sagittarius", "capricornus", "aquarius", "pisces"} {
		house := c.Turn(float64(i) * math.Pi / 6)
		caption(house, 0, -534, 19, []canvas.Color{pigment.Ink, pigment.Vermilion}[i%2], sign)
		house.Turn(math.Pi/12).Line(508, 0, 570, 0, 2, pigment.Ink)
	}
	sky := c.Within(canvas.Circle(0, 0, 508))
	sky.Flood(canvas.Shader(func(p canvas.Point) canvas.Color {
		milkyWay := canvas.Clamp(1-math.Abs(p.X*0.7+p.Y*0.7+120)/170) * (0.2 + 0.3*canvas.Clouds(p.X/60, p.Y/60, 4))
		return canvas.Hex(0x213a72).Mix(canvas.Hex(0x111c40), p.Len()/520).Lighter(milkyWay)
	}))
	for i := range 6 {
		sky.Turn((float64(i)+0.5)*math.Pi/6).Line(-508, 0, 508, 0, 1, gilt.Alpha(0.35))
		sky.Stroke(canvas.Circle(0, 0, 85*float64(i+1)), 1, gilt.Alpha(0.35))
	}
	sky.Stroke(canvas.Circle(50, 60, 410), 3, pigment.Vermilion.Lighter(0.2))
	for range 520 {
		sky.At(dice.In(-508, 508), dice.In(-508, 508)).Fill(star(2+8*math.Pow(dice.Float64(), 5), 6), gilt)
	}
	figure := sky.At(-10, 330).Scale(1.16)
	beasts.StagShadow(figure, canvas.Hex(0x6f8cc4).Alpha(0.6))
	lines := canvas.Polyline("-210,-10 -206,-108 -170,-256 60,-240 150,-410 216,-388 | 60,-240 58,-10 | 60,-240 180,-178 156,-90 | -14,-578 84,-520 150,-410 200,-520 256,-566")
	figure.Stroke(lines, 2, gilt)
	for _, line := range lines {
		for _, p := range line {
			figure.At(p.X, p.Y).Fill(star(17, 8), gilt.Lighter(0.4))
		}
	}
	caption(sky, -190, -70, 30, gilt, "cervus")
}

// altitude is above zero on land.
func altitude(p canvas.Point) float64 {
	return 0.62 - canvas.Pt((p.X-720)/760, (p.Y-560)/540).Len() + 0.42*canvas.Clouds(p.X/250+3, p.Y/250, 5)
}

func landAndSea(p canvas.Point) canvas.Color {
	sheet, height := canvas.Hex(0xf0e3c2), altitude(p)
	colour := canvas.Hex(0xb2b56c).Mix(sheet, height*6)
	if height < 0 {
		colour = canvas.Hex(0x6fa5a4).Mix(canvas.Hex(0xcbdac6), -height*6)
		colour = colour.Darker(0.22 * canvas.Clamp(1+height*9) * canvas.Clamp(math.Sin(p.Y*1.1)))
	}
	if math.Abs(height) > 0.02 {
		return colour
	}
	// Dividing by the slope keeps the coastline as thin on flats as on cliffs.
	slope := canvas.Pt(altitude(p.Add(canvas.Pt(1, 0)))-height, altitude(p.Add(canvas.Pt(0, 1)))-height).Len()
	return colour.Mix(pigment.Ink, 1.6-math.Abs(height)/(slope+1e-9))
}

func compassRose(c canvas.Canvas) {
	pigment.Outlined(c, canvas.Circle(0, 0, 104), pigment.Gold)
	pigment.Outlined(c, canvas.Circle(0, 0, 92), pigment.White)
	for rank, colour := range []canvas.Color{pigment.Green, pigment.Blue, pigment.Vermilion} {
		for i := range 16 >> rank {
			point := c.Turn(float64(i<<rank) * math.Pi / 8).Scale(0.62 + 0.2*float64(rank))
			pigment.Outlined(point, canvas.Polyline("0,0 26,-22 140,0 z"), colour)
			pigment.Outlined(point, canvas.Polyline("0,0 26,22 140,0 z"), pigment.White)
		}
	}
}

func islandMap(c canvas.Canvas) {
	dice, sheet := canvas.NewDice(10), canvas.Rect(60, 60, 1480, 1070)
	c.Flood(canvas.Hex(0xefe2c2))
	chart := c.Within(sheet.Path())
	chart.Flood(canvas.Shader(landAndSea))
	for i := range 32 {
		chart.At(1340, 920).Turn(float64(i)*math.Pi/16).Line(0, 0, 1600, 0, 1.1, []canvas.Color{pigment.Ink, pigment.Vermilion}[i%2].Alpha(0.3))
	}
	names := []string{"nusquam", "portus pavonis", "vallis leonis", "fons cervi"}
	towns := canvas.Polyline("1010,560 650,800 330,380 960,310")[0]
	for y := 120.0; y < 1080; y += 30 {
		for x := 100 + dice.In(0, 50); x < 1500; x += dice.In(34, 80) {
			settled := slices.ContainsFunc(towns, func(town canvas.Point) bool { return math.Abs(town.X-x) < 115 && math.Abs(town.Y-y) < 74 })
			switch height, spot := altitude(canvas.Pt(x, y)), chart.At(x, y); {
			case settled:
			case height > 0.44:
				spot = spot.Scale(dice.In(0.8, 1.3))
				pigment.Outlined(spot, canvas.Curve("-34,0! -14,-26 0,-44! 14,-22 34,0!"), canvas.Hex(0xe2c690))
				spot.Fill(canvas.Curve("0,-44! 14,-22 34,0! 6,0! z"), pigment.Russet.Alpha(0.7))
			case height > 0.08 && canvas.Noise(x/110, y/110) > 0.15:
				spot.Line(0, 0, 0, -10, 2, pigment.Ink)
				pigment.Outlined(spot, canvas.Ellipse(0, -18, 8, 11), pigment.Green.Lighter(0.2))
			}
		}
	}
	for i, at := range towns {
		pigment.Outlined(chart.At(at.X, at.Y), canvas.Polyline("-24,0 -24,-30 -17,-42 -10,-30 -10,-18 -6,-18 -6,-40 2,-58 10,-40 10,-18 24,-18 24,0 z"), pigment.Vermilion)
		caption(chart, at.X, at.Y+28, 17, pigment.Ink, names[i])
	}
	compassRose(chart.At(1340, 920))
	beasts.Whale(chart.At(260, 1040).Scale(0.38))
	cartouche := canvas.Rect(1090, 100, 410, 110)
	pigment.Outlined(c, cartouche.Path(), pigment.Rose)
	pigment.Outlined(c, cartouche.Inset(12).Path(), pigment.White)
	caption(c, 1295, 170, 29, pigment.Ink, "insula cervorum")
	c.Stroke(sheet.Inset(-7).Path(), 14, pigment.Ochre)
	c.Stroke(append(sheet.Path(), sheet.Inset(-14).Path()...), 2.6, pigment.Ink)
}
