package pictures

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/beasts"
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
)

// ridge is a skyline that wanders by relief about the height y.
type ridge struct {
	y, relief, span float64
	roughness       int
}

func (r ridge) at(x float64) float64 { return r.y + r.relief*canvas.Clouds(x/r.span, r.y, r.roughness) }

// down is the land from the skyline to the height bottom.
func (r ridge) down(bottom float64) canvas.Path {
	line := canvas.Trace(400, func(t float64) canvas.Point { return canvas.Pt(1620*t-10, min(r.at(1620*t-10), bottom)) })
	return canvas.Path{append(line[0], canvas.Pt(1610, bottom), canvas.Pt(-10, bottom))}
}

func clouded(sky canvas.Shader, cloud canvas.Color) canvas.Shader {
	return func(p canvas.Point) canvas.Color {
		return sky(p).Mix(cloud, 1.3*canvas.Clouds(p.X/520, p.Y/75, 4)-0.1)
	}
}

func orb(c canvas.Canvas, x, y, radius float64, light canvas.Color) {
	c.Dot(x, y, radius*8, canvas.Radial(x, y, radius*8, light.Alpha(0.7), light.Alpha(0.3), light.Alpha(0.12), light.Alpha(0.04), light.Alpha(0)))
	c.Dot(x, y, radius, light.Lighter(0.6))
}

func fir(x, y, height float64, dice canvas.Dice) canvas.Path {
	tiers := 6 + int(height/24)
	outline := make([]canvas.Point, 4*tiers+1)
	outline[2*tiers] = canvas.Pt(x, y-height)
	for i := 1; i <= 2*tiers; i++ {
		t := float64((i+1)/2) / float64(tiers)
		reach, drop := height*0.22*t, t
		if i%2 == 0 {
			reach, drop = reach*0.42, t-0.25/float64(tiers)
		}
		outline[2*tiers+i] = canvas.Pt(x+reach*dice.In(0.75, 1.15), y-height*(1-drop))
		outline[2*tiers-i] = canvas.Pt(x-reach*dice.In(0.75, 1.15), y-height*(1-drop))
	}
	return canvas.Path{outline}
}

func flock(c canvas.Canvas, dice canvas.Dice, colour canvas.Color) {
	for i := range 7 {
		bird := c.At(float64(i)*44+dice.In(-20, 20), dice.In(-50, 50)).Turn(dice.In(-0.3, 0.3)).Scale(dice.In(0.6, 1.1))
		bird.Fill(canvas.Curve("0,0 -8,-7 -19,-6 | 0,0 8,-8 19,-8").Taper(3.4), colour)
	}
}

func dawn(c canvas.Canvas) {
	dice, mist, near := canvas.NewDice(1), canvas.Hex(0xf7dfc0), canvas.Hex(0x172a2c)
	c.Flood(clouded(canvas.Vertical(0, 560, canvas.Hex(0x8fb0b8), canvas.Hex(0xe6d5bf), canvas.Hex(0xfbc98e)), canvas.Hex(0xfce9d2)))
	orb(c, 1040, 400, 56, canvas.Hex(0xfff0c4))
	for i := range 5 {
		depth := float64(i)
		hill := ridge{490 + 88*depth, 130 - 10*depth, 430, 6 - i/2}
		tone := canvas.Ramp(depth/4, canvas.Hex(0xc4b3ae), canvas.Hex(0x7f979b), canvas.Hex(0x3d6165))
		paint := canvas.Vertical(hill.y-40, hill.y+230, tone, tone.Mix(mist, 0.75))
		for x := 0.0; i > 1 && x < 1600; x += dice.In(4, 8*depth) {
			c.Fill(fir(x, hill.at(x)+10, dice.In(12, 26)*depth, dice), paint)
		}
		c.Fill(hill.down(min(hill.y+260, 1100)), paint)
	}
	c.Fill(canvas.Curve("-10,880! 200,880 420,896 660,900 860,970 1200,1030 1610,990! 1610,1110! -10,1110! z"), near)
	beasts.StagShadow(c.At(540, 904).Scale(0.74), near)
	for _, tree := range canvas.Polyline("40,640 170,430 1450,380 1560,560")[0] {
		c.Fill(fir(tree.X, 920+tree.X/13, tree.Y, dice), near)
	}
	flock(c.At(1120, 240), dice, near.Alpha(0.6))
}

func evening(c canvas.Canvas) {
	const shore = 600
	dice, dusk := canvas.NewDice(2), canvas.Hex(0x2d2140)
	c.Fill(canvas.Rect(0, 0, 1600, shore).Path(), clouded(canvas.Vertical(0, 520, canvas.Hex(0x463f78), canvas.Hex(0xc8626a), canvas.Hex(0xfdb65c)), canvas.Hex(0xf6a078)))
	orb(c, 440, 392, 48, canvas.Hex(0xffe2a0))
	for i, hill := range []ridge{{470, 190, 330, 6}, {535, 150, 420, 6}, {590, 60, 300, 5}} {
		tone := canvas.Hex(0xa55a72).Mix(dusk, float64(i)/2.2)
		c.Fill(hill.down(shore), canvas.Vertical(350, 700, tone, tone.Mix(canvas.Hex(0xf09a6c), 0.35)))
	}
	above := c.Image()
	c.Fill(canvas.Rect(0, shore, 1600, 400).Path(), canvas.Shader(func(p canvas.Point) canvas.Color {
		out := p.Y - shore
		ripple := canvas.Noise(p.X/(40+out/3), 26*math.Log(out+30)*2)
		seen := above.RGBAAt(max(0, min(1599, int(p.X+ripple*out/14))), max(0, min(shore-1, int(shore-out*1.2+ripple*(3+out/9)))))
		water := canvas.Color{R: float64(seen.R), G: float64(seen.G), B: float64(seen.B), A: 1}.Mix(dusk, 0.14+out/900)
		return water.Mix(canvas.Hex(0xffdf9c), 1.6*(ripple-0.1-math.Abs(p.X-440)/(50+out/2)))
	}))
	for _, at := range canvas.Polyline("1090,800 230,668")[0] {
		boat := c.At(at.X, at.Y).Scale((at.Y - shore) / 170)
		shape := canvas.Curve("-90,-18! 96,-24! 66,4! -70,4! z | 0,-26! 0,-250! 44,-130 92,-34! z | -8,-226! -8,-30! -84,-28! -56,-120 z")
		boat.Stretch(1, -0.6).Fill(shape, canvas.Vertical(0, -250, dusk.Alpha(0.55), dusk.Alpha(0)))
		boat.Fill(shape, canvas.Vertical(-250, 0, canvas.Hex(0x6b3448), dusk))
	}
	for range 70 {
		reed := c.At(dice.In(-20, 260), 1010).Turn(dice.In(-0.15, 0.25)).Scale(dice.In(0.4, 1.1))
		reed.Fill(canvas.Curve("0,0 4,-120 26,-230").Taper(5), dusk.Darker(0.5))
	}
	flock(c.At(900, 210), dice, dusk)
}

func winter(c canvas.Canvas) {
	dice, snow, night := canvas.NewDice(3), canvas.Hex(0xdbe6f2), canvas.Hex(0x101c38)
	c.Flood(canvas.Vertical(0, 850, night, canvas.Hex(0x24447a), canvas.Hex(0x6f9cb8)))
	for range 320 {
		c.Dot(dice.In(0, 1100), dice.In(0, 750), dice.In(0.7, 2.2), snow.Alpha(dice.In(0.3, 1)))
	}
	orb(c, 760, 290, 54, canvas.Hex(0xdfeaf0))
	c.Fill(ridge{700, 260, 480, 5}.down(1100), canvas.Vertical(560, 950, snow.Mix(night, 0.22), canvas.Hex(0x41638f)))
	for i, hill := range []ridge{{900, 70, 500, 2}, {1040, 60, 600, 2}, {1220, 90, 600, 2}} {
		for x := 0.0; i < 2 && x < 1100; x += dice.In(8, 30+40*float64(i)) {
			c.Fill(fir(x, hill.at(x)+8, dice.In(50, 100)*float64(1+i), dice), night.Mix(canvas.Hex(0x3b5c86), 0.7-0.45*float64(i)))
		}
		c.Fill(hill.down(1400), canvas.Vertical(hill.y-40, hill.y+220, snow.Mix(night, 0.2-0.08*float64(i)), canvas.Hex(0x7794bf)))
	}
	cottage, lamp := c.At(640, 1120), canvas.Hex(0xffc65c)
	cottage.Stretch(1, 0.3).Dot(0, 90, 230, canvas.Radial(0, 90, 230, lamp.Alpha(0.6), lamp.Alpha(0)))
	cottage.Fill(canvas.Curve("50,-190 64,-250 40,-310 90,-400").Swell(20), snow.Alpha(0.3))
	cottage.Fill(canvas.Polyline("-120,0 -120,-84 -70,-150 38,-150 38,-188 62,-188 62,-150 120,-84 120,0 z"), canvas.Hex(0x3a2c38))
	cottage.Fill(canvas.Curve("-74,-160! 84,-158! 140,-80! 60,-74 -22,-80! -72,-142! -128,-74! -140,-82! z"), snow)
	for _, x := range []float64{-84, 6, 62} {
		cottage.Fill(canvas.Rect(x, -58, 28, 32).Path(), lamp)
		cottage.At(x, -58).Stroke(canvas.Polyline("14,0 14,32 | 0,16 28,16"), 2.5, night)
	}
	for _, tree := range canvas.Polyline("110,760 270,480 1030,560")[0] {
		shape := fir(tree.X, 1420, tree.Y+90, dice)
		c.At(3, -7).Fill(shape, snow)
		c.Fill(shape, night)
	}
}

func woodcut(c canvas.Canvas) {
	dice, sheet, black, red := canvas.NewDice(4), canvas.Hex(0xf0e5cc), canvas.Hex(0x211c1a), canvas.Hex(0xc4472b)
	c.Flood(sheet)
	block := canvas.Rect(80, 80, 940, 1220).Path()
	cut := c.Within(block)
	for i := range 72 {
		ray := canvas.Trace(24, func(t float64) canvas.Point { return canvas.Pt(190+t*650, 5*canvas.Noise(t*6, float64(i))) })
		cut.At(620, 560).Turn(float64(i)*math.Pi/36).Fill(ray.Swell(dice.In(5, 9)+9*float64(i%2)), []canvas.Color{black, red}[i%2])
	}
	cut.Dot(620, 560, 165, red)
	for i := range 5 {
		hill := ridge{690 + 128*float64(i), 150, 420, 2}
		ground, line := sheet, black
		if i%2 == 0 {
			ground, line = black, sheet
		}
		land := hill.down(min(hill.y+330, 1320))
		cut.Stroke(land, 14, line)
		cut.Fill(land, ground)
		for furrow := 1.0; furrow < 14; furrow++ {
			for x := dice.In(-100, 60); x < 1020; {
				length := dice.In(120, 380)
				gouge := canvas.Trace(20, func(t float64) canvas.Point { return canvas.Pt(x+t*length, hill.at(x+t*length)+furrow*19) })
				cut.Fill(gouge.Swell(dice.In(4, 11)), line)
				x += length + dice.In(0, 24)
			}
		}
	}
	for _, tree := range canvas.Polyline("210,800 370,480 920,420")[0] {
		shape := fir(tree.X, 1270, tree.Y, dice)
		cut.Stroke(shape, 14, sheet)
		cut.Fill(shape, black)
		for y := 70.0; y < tree.Y-30; y += 26 {
			cut.At(tree.X, 1270-tree.Y+y).Scale(y/400).Fill(canvas.Curve("-6,0 -22,18 -48,30 | 6,0 22,18 48,30").Swell(6), sheet)
		}
	}
	c.Stroke(block, 16, black)
}
