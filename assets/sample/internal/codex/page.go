package codex

import (
	"image"
	"image/color"

	"github.com/deerdesk/deerdesk/assets/sample/internal/beasts"
	"github.com/deerdesk/deerdesk/assets/sample/internal/canvas"
	"github.com/deerdesk/deerdesk/assets/sample/internal/ornament"
	"github.com/deerdesk/deerdesk/assets/sample/internal/parchment"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pigment"
	"github.com/deerdesk/deerdesk/assets/sample/internal/script"
)

const (
	pageWidth, pageHeight = 1500, 2100
	innerMargin           = 190.0
	topMargin             = 250.0
	foot                  = topMargin + linesPerPage*lineHeight
)

// Draw paints the page, the same every time.
func (p Page) Draw() *image.RGBA {
	c := canvas.New(pageWidth, pageHeight, 0.02)
	mirrored := c.At(pageWidth, 0).Stretch(-1, 1)
	fromGutter := c
	if p.Verso {
		fromGutter = mirrored
	}
	leaf := parchment.Leaf{Width: pageWidth, Height: pageHeight, Seed: p.written/2 + 1}
	// Flesh faces flesh and hair faces hair, as long as the leaves are in order.
	leaf.Lay(fromGutter, parchment.Side((p.written+1)/2%2))
	Page{p.Folio, !p.Verso, p.written ^ 1}.showThrough(mirrored)
	leaf.Rule(fromGutter, canvas.Rect(innerMargin, topMargin, columnWidth, linesPerPage*lineHeight), linesPerPage)
	p.write(c, pigment.Ink.Alpha(0.96))
	p.rubricate(c)
	p.border(fromGutter)
	if scene := p.content().scene; scene != nil {
		scene.Miniature(c, p.miniatureBox())
		pigment.Wear(c, p.miniatureBox(), canvas.Hex(0xecdcb8))
	}
	p.annotate(c)
	leaf.Gutter(fromGutter)
	script.Disclaim(c.Image(), int(p.left()+columnWidth/2), pageHeight-48, color.NRGBA{R: 84, G: 66, B: 46, A: 190})
	return c.Image()
}

// Miniature is where the page's picture is, with a little parchment round it.
func (p Page) Miniature() image.Rectangle {
	box := p.miniatureBox().Inset(-14)
	return image.Rect(int(box.X), int(box.Y), int(box.X+box.W), int(box.Y+box.H))
}

func (p Page) miniatureBox() canvas.Box {
	return canvas.Rect(p.left(), topMargin, columnWidth, float64(p.content().pictureRows())*lineHeight-4)
}

func (p Page) left() float64 {
	if p.Verso {
		return pageWidth - innerMargin - columnWidth
	}
	return innerMargin
}

// baseline floats above the ruled line, as it does in gothic books.
func baseline(row int) float64 { return topMargin + float64(row+1)*lineHeight - 17 }

func (p Page) hand(size float64, ink canvas.Color) script.Hand {
	return script.Hand{Size: size, Spread: p.content().spread, Ink: ink, Dice: canvas.NewDice(p.written)}
}

// showThrough is the ghost of the page as seen from the other side of the leaf.
func (p Page) showThrough(c canvas.Canvas) {
	p.write(c, pigment.Ink.Alpha(0.04))
	if p.content().scene != nil {
		c.Fill(p.miniatureBox().Path(), pigment.Green.Darker(0.4).Alpha(0.035))
	}
}

func (p Page) write(c canvas.Canvas, ink canvas.Color) {
	for _, l := range p.content().lines {
		hand := p.hand(letterHeight, ink)
		hand.Dice = canvas.NewDice(p.written*linesPerPage + l.row)
		if room, width := columnWidth-l.indent, hand.Width(l.text); !l.closing || width > room {
			hand.Spread *= min(room/width, 1.14)
		}
		hand.Write(c, p.left()+l.indent, baseline(l.row), l.text)
	}
}

// rubricate adds what the scribe left room for: headings, fillers and the initial.
func (p Page) rubricate(c canvas.Canvas) {
	page, red := p.content(), p.hand(letterHeight, pigment.Vermilion)
	fill := func(row int, used float64) {
		if used < columnWidth-60 {
			ornament.Filler(c, p.left()+used+14, p.left()+columnWidth, baseline(row)-letterHeight/2, row)
		}
	}
	for _, l := range page.lines {
		if l.closing {
			fill(l.row, l.indent+red.Width(l.text))
		}
	}
	if !page.showpiece {
		heading, small := "capitulum ."+page.chapter.numeral+".", p.hand(25, pigment.Vermilion)
		small.Write(c, p.left()+(columnWidth-small.Width(heading))/2, topMargin-84, heading)
	}
	if !page.opens {
		return
	}
	row := page.pictureRows()
	red.Write(c, p.left(), baseline(row), page.chapter.rubric)
	fill(row, red.Width(page.chapter.rubric))
	side := float64(page.initialRows())*lineHeight - 16
	box, letter := canvas.Rect(p.left(), topMargin+float64(row+1)*lineHeight+10, side, side), rune(page.chapter.text[0])
	if page.showpiece {
		ornament.PaintedInitial(c, box, letter)
	} else {
		ornament.FlourishedInitial(c, box, letter, page.number%2 == 1)
	}
}

// border is drawn as for a recto.
func (p Page) border(c canvas.Canvas) {
	const left, right, top, bottom = innerMargin - 46, innerMargin + columnWidth + 46, topMargin - 46, foot + 44
	page, dice := p.content(), canvas.NewDice(p.written)
	if !page.showpiece {
		if page.scene != nil {
			shoot(c.At(right-50, topMargin+10), "0,0 44,-26 96,-10 118,60")
			ornament.Vine(c.At(right+68, topMargin+70).Stretch(-0.8, 0.8), canvas.Pt(0, 0), canvas.Pt(0, 700), dice)
		}
		return
	}
	shoot(c.At(right, top), "0,0 50,-36 100,-14 126,44 | 0,0 6,-56 -12,-92 -44,-96")
	shoot(c.At(right, bottom), "0,0 14,60 0,112 -40,124 | 14,60 40,140 100,164 170,156")
	ornament.Vine(c.At(right+126, top+44).Stretch(-0.94, 0.94), canvas.Pt(0, 0), canvas.Pt(0, 1530), dice)
	ornament.Vine(c.At(right-40, bottom+124), canvas.Pt(0, 0), canvas.Pt(-1020, 0), dice)
	ornament.Vine(c.At(right-44, top-96).Scale(0.68), canvas.Pt(0, 0), canvas.Pt(-1480, 0), dice)
	corners := canvas.Rect(left, top, right-left, bottom-top).Path()[0]
	for i := range 4 {
		ornament.Bar(c, corners[i], corners[i+1])
	}
	for _, corner := range corners[:4] {
		ornament.Knot(c, corner)
	}
	beasts.Songbird(c.At(right+116, bottom+163).Stretch(-1.15, 1.15), []canvas.Color{pigment.Vermilion, pigment.Blue}[p.written%2])
}

// shoot joins a vine to what it grows from.
func shoot(c canvas.Canvas, way string) {
	pigment.Merged(c, canvas.Curve(way).Stroke(3.2), pigment.Rose)
}

// annotate adds the marks meant for the binder, and the librarian's foliation.
func (p Page) annotate(c canvas.Canvas) {
	small := p.hand(19, pigment.Ink.Mix(pigment.Russet, 0.3).Alpha(0.85))
	if !p.Verso {
		script.Pencil(c.At(pageWidth-118, 58).Scale(1.7), p.Folio)
		small.Write(c, pageWidth-300, pageHeight-92, p.signature())
	}
	if words := p.catchword(); words != "" {
		width := small.Width(words)
		x, y := p.left()+columnWidth-width-16, foot+200
		small.Write(c, x, y, words)
		c.Stroke(canvas.Rect(x-16, y-38, width+32, 56).Path(), 1.5, pigment.Vermilion.Alpha(0.75))
	}
}
