package pictures

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

var paper = canvas.Shader(func(p canvas.Point) canvas.Color {
	return canvas.Hex(0xf4ebd4).Mix(canvas.Hex(0xdcc596), 0.25+0.4*canvas.Clouds(p.X/240, p.Y/240, 3))
})

// caption centres text on x.
func caption(c canvas.Canvas, x, y, size float64, ink canvas.Color, text string) {
	hand := script.Hand{Size: size, Spread: 1.05, Ink: ink, Dice: canvas.NewDice(len(text))}
	hand.Write(c, x-hand.Width(text)/2, y, text)
}

// foliage is a veined leaf, 130 long, growing along the x axis.
func foliage(c canvas.Canvas, green canvas.Color) {
	blade := canvas.Curve("0,0! 26,-29 72,-32 130,0! 76,29 28,27 z")
	c.Fill(blade, canvas.Vertical(-30, 30, green.Lighter(0.25), green, green.Darker(0.35)))
	c.Stroke(blade, 1.5, green.Darker(0.65))
	c.Line(0, 0, 122, 0, 1.8, green.Darker(0.55))
	for x := 10.0; x < 96; x += 15 {
		c.At(x, 0).Scale(1-x/190).Stroke(canvas.Curve("32,-27 14,-16 0,0! 14,15 32,25"), 1.3, green.Darker(0.6).Alpha(0.7))
	}
}

// fruit is a pitted globe lit from the upper left.
func fruit(c canvas.Canvas, x, y, radius float64, colour canvas.Color) {
	shade := colour.Darker(0.88)
	c.At(x+radius*0.5, y+radius*0.92).Stretch(1, 0.2).Dot(0, 0, radius*1.5, canvas.Radial(0, 0, radius*1.5, shade.Alpha(0.9), shade.Alpha(0.6), shade.Alpha(0)))
	c.Dot(x, y, radius, canvas.Shader(func(p canvas.Point) canvas.Color {
		away := p.Sub(canvas.Pt(x-radius*0.38, y-radius*0.42)).Len()/radius/1.55 + 0.025*canvas.Noise(p.X/2.6, p.Y/2.6)
		return canvas.Ramp(away, colour.Lighter(0.7), colour.Lighter(0.1), colour, colour.Darker(0.28), colour.Darker(0.6), colour.Darker(0.78), colour.Darker(0.66))
	}))
}

func jug(c canvas.Canvas) {
	glaze := canvas.Hex(0xe9e4d4)
	c.At(130, 0).Stretch(1, 0.14).Dot(0, 0, 300, canvas.Radial(0, 0, 300, pigment.Ink, pigment.Ink.Alpha(0)))
	c.Stroke(canvas.Curve("70,-500 170,-510 236,-420 170,-280"), 32, canvas.Radial(120, -540, 260, glaze.Darker(0.3), glaze.Darker(0.75)))
	body := c.Within(canvas.Curve("-124,-586! -20,-570 88,-574! 72,-490 104,-410 184,-300 180,-160 108,-30! 118,0! 0,12 -118,0! -108,-30! -180,-160 -184,-300 -104,-410 -74,-490 z"))
	body.Flood(glaze)
	for _, y := range []float64{-530, -514, -392, -376, -96, -80} {
		body.At(0, y).Stroke(canvas.Curve("-200,-14 0,10 200,-14"), 7, pigment.Blue)
	}
	for i := -2.0; i <= 2; i++ {
		bloom := body.At(182*math.Sin(i*0.72), -228-5*i*i).Stretch(math.Cos(i*0.72), 1)
		for petal := range 10 {
			bloom.Turn(float64(petal)*math.Pi/5).Fill(canvas.Curve("14,0 36,4 60,0").Swell(17), pigment.Wash(pigment.Blue))
		}
		bloom.Stroke(canvas.Curve("-60,-80 -20,-110 0,-76! 20,-110 60,-80 | -60,80 -20,110 0,76! 20,110 60,80"), 5, pigment.Blue)
	}
	dark := canvas.Hex(0x1a120c)
	body.Flood(canvas.Shader(func(p canvas.Point) canvas.Color {
		across := p.X/(88+104*math.Exp(-math.Pow((p.Y+230)/190, 4))) + 0.4
		return dark.Alpha(canvas.Clamp(0.46*across*across+0.3*canvas.Clamp((p.Y+220)/220)) * 0.9)
	}))
	body.Dot(-84, -330, 34, canvas.Radial(-84, -330, 34, pigment.White, pigment.White.Alpha(0)))
}

func stillLife(c canvas.Canvas) {
	dice, stone := canvas.NewDice(6), canvas.Hex(0x8b7355)
	c.Flood(canvas.Shader(func(p canvas.Point) canvas.Color {
		return canvas.Hex(0x5a4e34).Mix(canvas.Hex(0x14110d), p.Sub(canvas.Pt(980, 440)).Len()/900+0.14*canvas.Clouds(p.X/150, p.Y/150, 3))
	}))
	c.Fill(canvas.Rect(0, 740, 1400, 190).Path(), canvas.Radial(500, 940, 1000, stone.Lighter(0.2), stone.Darker(0.65)))
	c.Fill(canvas.Rect(0, 930, 1400, 170).Path(), canvas.Vertical(930, 1080, stone.Darker(0.45), stone.Darker(0.92)))
	cloth := canvas.Curve("660,790! 1180,790! 1240,930! 1226,1034! 1080,1012 920,1042 720,1020! 700,930! z")
	c.Fill(cloth, canvas.Shader(func(p canvas.Point) canvas.Color {
		hang := canvas.Clamp((p.Y - 922) / 16)
		return canvas.Hex(0x9c2c24).Darker(0.2 + 0.25*hang + (0.12+0.22*hang)*canvas.Noise(p.X/34-p.Y/170, p.Y/300))
	}))
	jug(c.At(480, 820))
	foliage(c.At(930, 650).Turn(-0.6).Scale(1.4), pigment.Green.Darker(0.2))
	foliage(c.At(920, 640).Turn(-2).Scale(1.2), pigment.Green.Darker(0.1))
	for _, at := range canvas.Polyline("920,690 1010,770 820,780 1110,828")[0] {
		fruit(c, at.X, at.Y, dice.In(82, 92), canvas.Hex(0xe8861e))
	}
	foliage(c.At(290, 840).Turn(-2.6).Scale(1.3), pigment.Green)
	for i := range 34 {
		along := dice.In(0, 1)
		fruit(c, 230+along*250, 800+float64(i)*2.6+along*14*(1-float64(i)/34)*4, dice.In(21, 26), canvas.Hex(0x6c3460).Mix(pigment.Rose, dice.In(0, 0.5)))
	}
	fruit(c, 640, 884, 26, canvas.Hex(0x7c3a60))
}

func rose(c canvas.Canvas, dice canvas.Dice) {
	petal := canvas.Curve("0,0! 44,-50 96,-56 120,-26 112,0! 120,26 96,56 44,50 z")
	for i := range 5 {
		turned := c.Turn(float64(i)*2*math.Pi/5 + dice.In(-0.06, 0.06))
		turned.Fill(petal, canvas.Radial(0, 0, 125, canvas.Hex(0xf6e6a8), canvas.Hex(0xfaeae0), canvas.Hex(0xeaa4a8), canvas.Hex(0xcf6680)))
		turned.Stroke(petal, 1.6, pigment.Rose.Darker(0.4))
		for vein := -4.0; vein <= 4; vein++ {
			turned.Turn(vein*0.1).Line(44, 0, dice.In(76, 104), 0, 0.9, pigment.Rose.Alpha(0.45))
		}
	}
	for range 46 {
		tip := canvas.Polar(dice.In(22, 42), dice.In(0, 2*math.Pi))
		c.Line(0, 0, tip.X, tip.Y, 1, pigment.Ochre)
		c.Dot(tip.X, tip.Y, 3, pigment.Ochre.Darker(dice.In(0, 0.3)))
	}
	c.Dot(0, 0, 12, canvas.Hex(0x9aa548))
}

func botanicalPlate(c canvas.Canvas) {
	dice, green := canvas.NewDice(7), canvas.Hex(0x5c8448)
	c.Flood(paper)
	plate := canvas.Rect(70, 70, 960, 1350)
	c.Stroke(append(plate.Path(), plate.Inset(9).Path()...), 1.6, pigment.Ink.Alpha(0.7))
	stems := canvas.Curve("500,1240 540,1000 520,720 570,480 590,290 | 534,900 420,760 310,590 | 524,780 680,700 790,590 | 532,1080 680,1030 800,1050")
	pigment.Merged(c, stems.Taper(12), green.Mix(pigment.Russet, 0.4))
	for _, sprig := range canvas.Polyline("520,1130 400,1060 | 538,960 660,880 | 460,812 350,850 | 540,590 440,470 | 566,490 690,400") {
		stalk := c.Along(sprig[0], sprig[1])
		stalk.Line(0, 0, 170, 0, 4, green.Darker(0.4))
		for i, angle := range []float64{-1, 1, -0.8, 0.8, 0} {
			foliage(stalk.At(70+float64(i/2)*52, 0).Turn(angle+dice.In(-0.1, 0.1)).Scale(0.6+0.12*float64(i/2)), green.Lighter(dice.In(0, 0.2)))
		}
	}
	for i, at := range canvas.Polyline("585,280 300,570 800,600")[0] {
		rose(c.At(at.X, at.Y).Turn(float64(i)).Stretch(1.1-0.08*float64(i), 1.05-0.12*float64(i)), dice)
	}
	for _, angle := range []float64{-0.3, 0.6, 1.4} {
		hip := c.At(796, 1049).Turn(angle)
		hip.Stroke(canvas.Curve("0,0 100,0 124,-14 | 100,0 128,2 | 100,0 120,16"), 3.4, green.Darker(0.4))
		pigment.Outlined(hip, canvas.Ellipse(74, 0, 31, 21), canvas.Radial(68, -8, 40, pigment.Vermilion.Lighter(0.55), pigment.Vermilion, pigment.Vermilion.Darker(0.4)))
	}
	caption(c, 550, 1345, 34, pigment.Ink, "rosa cervina")
}
