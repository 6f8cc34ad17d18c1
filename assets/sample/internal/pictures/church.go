package pictures

import (
	"math"

	"github.com/deerdesk/deerdesk/assets/sample/internal/beasts"
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/ornament"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
)

var (
	lead     = canvas.Hex(0x15120f)
	sapphire = canvas.Hex(0x2456c8)
	ruby     = canvas.Hex(0xd42a30)
	amber    = canvas.Hex(0xf5bd3c)
	emerald  = canvas.Hex(0x2f9e62)
)

// glaze fills shape with small leaded quarries, no two of quite the same tint.
func glaze(c canvas.Canvas, shape canvas.Path, colour canvas.Color) {
	c.Fill(shape, canvas.Shader(func(p canvas.Point) canvas.Color {
		u, v := (p.X+p.Y)/34, (p.X-p.Y)/34
		tint := canvas.Noise(math.Floor(u), math.Floor(v))
		came := 2 - 26*min(math.Abs(u-math.Round(u)), math.Abs(v-math.Round(v)))
		return colour.Lighter(0.3*tint).Darker(-0.4*tint).Mix(lead, came)
	}))
	c.Stroke(shape, 9, lead)
}

func medallion(c canvas.Canvas, petals int, ground, petal canvas.Color) {
	pane := func(c canvas.Canvas, shape canvas.Path, colour canvas.Color) {
		c.Fill(shape, canvas.Radial(0, 0, 70, colour.Lighter(0.45), colour, colour.Darker(0.25)))
		c.Stroke(shape, 3.4, lead)
	}
	pane(c, canvas.Circle(0, 0, 58), pigment.White)
	pane(c, canvas.Circle(0, 0, 50), ground)
	for i := range petals {
		pane(c.Turn(2*math.Pi*float64(i)/float64(petals)), canvas.Curve("6,0! 30,-13 49,0! 30,13 z"), petal)
	}
	pane(c, canvas.Circle(0, 0, 11), ruby)
}

func roseWindow(c canvas.Canvas) {
	stone := canvas.Hex(0x595046)
	c.Flood(canvas.Radial(650, 640, 900, stone, stone.Darker(0.5), stone.Darker(0.85)))
	c = c.At(650, 640)
	for i, radius := range []float64{606, 594, 580} {
		pigment.Outlined(c, canvas.Circle(0, 0, radius), stone.Darker(0.25*float64(i)))
	}
	for i := range 12 {
		light, between := c.Turn(float64(i)*math.Pi/6), c.Turn((float64(i)+0.5)*math.Pi/6)
		lancet := canvas.Curve("170,-30! 400,-90! 490,-72 562,0! 490,72 400,90! 170,30! z")
		light.Stroke(lancet, 24, stone)
		glaze(light, lancet, []canvas.Color{sapphire, ruby}[i%2])
		medallion(light.At(424, 0).Scale(1.12), 6, []canvas.Color{ruby, sapphire}[i%2], amber)
		medallion(light.At(290, 0).Scale(0.72), 4, emerald, pigment.White)
		medallion(light.At(208, 0).Scale(0.4), 4, amber, amber)
		medallion(between.At(528, 0).Scale(0.68), 3, sapphire, []canvas.Color{emerald, amber}[i%2])
	}
	c.Dot(0, 0, 160, stone)
	glaze(c, canvas.Circle(0, 0, 146), ruby)
	medallion(c.Scale(1.9), 8, sapphire, amber)
}

// panel paints a gilded, pointed panel, 600 by 1000, that stands on the origin.
func panel(c canvas.Canvas, subject func(canvas.Canvas)) {
	arch := canvas.Curve("-300,0! -300,-600! -262,-750 -150,-892 0,-1000! 150,-892 262,-750 300,-600! 300,0! z")
	c.At(10, 10).Stroke(arch, 70, lead.Alpha(0.35))
	inside := c.Within(arch)
	ornament.Gild(inside, canvas.Rect(-300, -1000, 600, 1000))
	subject(inside.At(0, -90))
	wood := canvas.Hex(0x6d4218)
	c.Stroke(arch, 60, wood)
	c.Stroke(arch, 54, pigment.Gold)
	c.Stroke(arch, 30, wood)
	c.Stroke(arch, 24, pigment.Wash(pigment.Blue))
	line, travelled := arch[0], 0.0
	for i := 1; i < len(line); i++ {
		span := line[i].Sub(line[i-1])
		for ; travelled < span.Len(); travelled += 46 {
			c.Along(line[i-1], line[i]).At(travelled, 0).Fill(star(9, 6), amber.Lighter(0.3))
		}
		travelled -= span.Len()
	}
	ornament.Knot(c, canvas.Pt(0, -1010))
}

func plinth(c canvas.Canvas, width float64, motto string) {
	base := canvas.Rect(-width/2, 10, width, 96)
	pigment.Outlined(c, base.Path(), pigment.Gold)
	pigment.Outlined(c, base.Inset(12).Path(), pigment.Wash(pigment.Vermilion.Darker(0.35)))
	caption(c, 0, 74, 30, amber.Lighter(0.5), motto)
}

func archedPanel(c canvas.Canvas) {
	c.Flood(canvas.Radial(500, 600, 1000, canvas.Hex(0x4b5a5c), canvas.Hex(0x1e2628)))
	c = c.At(500, 1316).Scale(1.2)
	panel(c, func(c canvas.Canvas) {
		beasts.Tree(c.At(0, -30).Scale(1.42), pigment.Green, pigment.Vermilion)
		beasts.Meadow(c)
		beasts.Owl(c.At(0, 16).Scale(0.86))
		beasts.Songbird(c.At(-190, 20).Scale(0.9), pigment.Vermilion)
		beasts.Songbird(c.At(190, 20).Stretch(-0.9, 0.9), pigment.Blue)
	})
	plinth(c, 700, "dum dormitis vigilo")
}

func triptych(c canvas.Canvas) {
	c.Flood(canvas.Radial(850, 500, 1100, canvas.Hex(0x6a2e2a), canvas.Hex(0x261312)))
	c = c.At(850, 990)
	for i, beast := range []func(canvas.Canvas){beasts.Stag, beasts.Unicorn} {
		panel(c.Stretch(float64(1-2*i), 1).At(-535, 0).Scale(0.72), func(c canvas.Canvas) {
			beasts.Tree(c.At(-70, -40).Scale(1.25), pigment.Green, pigment.Vermilion)
			beasts.Meadow(c)
			beast(c.At(0, 16).Scale(0.94))
		})
	}
	panel(c.Scale(0.9), func(c canvas.Canvas) {
		beasts.Tree(c.At(0, -40).Scale(1.4), pigment.Blue.Lighter(0.15), pigment.White)
		beasts.Meadow(c)
		beasts.Peacock(c.At(0, 16).Scale(0.76))
	})
	plinth(c, 1580, "in uno horto omnes bestiae pacem habent")
}
