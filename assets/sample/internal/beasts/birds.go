package beasts

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

func legs(c canvas.Canvas, lines string) {
	pigment.Merged(c, canvas.Polyline(lines).Stroke(6), pigment.Ochre)
}

// plumage lays rows of small feathers over box.
func plumage(c canvas.Canvas, box canvas.Box, colour canvas.Color) {
	feather := canvas.Curve("-9,0 0,10 9,0").Swell(2.6)
	for row := range int(box.H / 16) {
		for x := box.X + float64(row%2)*10; x < box.X+box.W; x += 20 {
			c.At(x, box.Y+float64(row)*16).Fill(feather, colour)
		}
	}
}

// Peacock spreads its tail.
func Peacock(c canvas.Canvas) {
	c = sheet(c)
	teal := canvas.Hex(0x2f7d6c)
	for ring, count := range []int{17, 14, 11} {
		reach := 330 - 82*float64(ring)
		for i := range count {
			feather := c.At(300, 440).Turn(-math.Pi-0.16+(math.Pi+0.32)*float64(i)/float64(count-1)).At(reach, 0)
			pigment.Outlined(feather, canvas.Curve("-170,0! -80,-24 -20,-33 14,-20 28,0! 14,20 -20,33 -80,24 z"), teal.Mix(pigment.Green.Lighter(0.2), float64(ring)/2).Darker(0.18*float64(i%2)))
			for x := -110.0; x < -30; x += 11 {
				feather.At(x, 0).Stroke(canvas.Polyline("16,-18 0,0 16,18"), 1.2, pigment.Ochre.Lighter(0.4).Alpha(0.7))
			}
			pigment.Outlined(feather, canvas.Ellipse(-14, 0, 25, 20), pigment.Ochre.Lighter(0.2))
			feather.Fill(canvas.Ellipse(-17, 0, 16, 13), teal.Lighter(0.35))
			feather.Dot(-19, 0, 10, pigment.Blue.Darker(0.3))
		}
	}
	legs(c, "284,510 278,556 282,596 256,600 | 282,596 306,600 | 322,510 326,556 324,596 352,600 | 324,596 312,602")
	for _, tip := range canvas.Polyline("282,196 302,186 324,190")[0] {
		c.Line(314, 236, tip.X, tip.Y, 2.4, pigment.Ink)
		pigment.Outlined(c, canvas.Circle(tip.X, tip.Y, 7), pigment.White)
	}
	pigment.Outlined(c, canvas.Polyline("340,244 378,262 338,266 z"), pigment.Ochre.Lighter(0.4))
	body := part(c, pigment.Blue.Lighter(0.08), "318,228 344,246 334,276 330,320 362,390 372,460 340,518 290,530 236,500 226,440 270,386 290,330 288,260 z")
	plumage(body, canvas.Rect(220, 310, 160, 220), pigment.White.Alpha(0.45))
	wing := part(c, pigment.Russet.Lighter(0.15), "296,410 312,456 270,508 190,526! 214,460 250,414 z")
	heightened(wing, "288,440 260,486 214,514 | 270,432 244,474 212,500")
	eye(c, 320, 252, 0.75)
}

// Owl perches and stares.
func Owl(c canvas.Canvas) {
	c = sheet(c)
	brown := canvas.Hex(0x8a5c38)
	part(c, brown.Darker(0.2), "256,520 250,596! 300,610 350,596! 344,520 z")
	legs(c, "266,540 264,586 244,600 | 264,586 266,604 | 264,586 284,600 | 334,540 336,586 356,600 | 336,586 334,604 | 336,586 316,600")
	breast := part(c, canvas.Hex(0xe6cfa2), "300,270 390,310 408,420 370,524 300,560 230,524 192,420 210,310 z")
	plumage(breast, canvas.Rect(200, 330, 210, 230), brown)
	for _, side := range []float64{1, -1} {
		wing := part(c.At(300, 0).Stretch(side, 1), brown, "76,300 120,350 126,450 84,566! 66,470 58,380 z")
		plumage(wing, canvas.Rect(50, 320, 90, 110), pigment.White.Alpha(0.6))
		heightened(wing, "82,440 86,490 86,540 | 104,436 102,480 94,526")
	}
	head := part(c, brown, "300,176 352,172 404,138! 404,200 410,270 370,326 300,342 230,326 190,270 196,200 196,138! 248,172 z")
	plumage(head, canvas.Rect(220, 176, 170, 50), pigment.White.Alpha(0.5))
	for _, side := range []float64{1, -1} {
		disc := c.At(300+46*side, 256)
		pigment.Outlined(disc, canvas.Circle(0, 0, 48), canvas.Hex(0xf2e4c4))
		for i := range 22 {
			disc.Turn(float64(i)*math.Pi/11).Line(31, 0, 44, 0, 1.4, brown)
		}
		pigment.Outlined(disc, canvas.Circle(0, 0, 25), canvas.Hex(0xe8932c))
		disc.Dot(0, 0, 14, pigment.Ink)
		disc.Dot(5, -6, 4, pigment.White)
	}
	pigment.Outlined(c, canvas.Curve("300,262! 314,282 300,320! 286,282 z"), pigment.Ochre)
}

// Songbird is a small bird, 90 high, of the given colour.
func Songbird(c canvas.Canvas, colour canvas.Color) {
	c.Stroke(canvas.Polyline("-4,-22 -6,0 4,0 | 8,-22 10,0 20,0"), 2.4, pigment.Ink)
	pigment.Outlined(c, canvas.Polyline("40,-78 58,-71 40,-66 z"), pigment.Ochre)
	body := canvas.Curve("28,-88 43,-74 38,-48 16,-22 -22,-24 -76,-14! -70,-28! -30,-44 4,-64 12,-82 z")
	c.Fill(body, colour)
	pale(c.Within(body), "40,-64 26,-36 -14,-24", 26)
	c.Stroke(body, 2.2, pigment.Ink)
	pigment.Outlined(c, canvas.Curve("14,-58 10,-38 -16,-30 -46,-32! -14,-52 z"), colour.Darker(0.35))
	heightened(c, "6,-52 -8,-42 -30,-36")
	c.Dot(30, -75, 5, pigment.White)
	c.Dot(31, -75, 3, pigment.Ink)
}
