package caption

import (
	"image"
	"image/draw"

	"github.com/go-text/render"
	"golang.org/x/image/math/fixed"
)

// drawStrip sets text at em pixels, on a strip of the given width with a hairline at its top.
func drawStrip(text string, width, em int) (*image.RGBA, error) {
	fonts, err := loadFonts()
	if err != nil {
		return nil, err
	}
	fonts.Lock()
	defer fonts.Unlock()
	fonts.chooseFor(text)
	lines := setLines(text, fonts, em, width-2*em)

	margin := em * 2 / 3
	height := 2 * margin
	for _, l := range lines {
		above, below := l.extent(em)
		height += above + below
	}
	strip := image.NewRGBA(image.Rect(0, 0, width, height))
	draw.Draw(strip, strip.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	draw.Draw(strip, image.Rect(0, 0, width, max(1, em/24)), image.NewUniform(rule), image.Point{}, draw.Src)

	top := margin
	for _, l := range lines {
		above, below := l.extent(em)
		// The renderer's work grows with the image that it is given, so it gets one line's worth.
		band := image.NewRGBA(image.Rect(0, 0, width, above+below))
		l.draw(band, em, above)
		draw.Draw(strip, band.Rect.Add(image.Pt(0, top)), band, image.Point{}, draw.Over)
		top += above + below
	}
	return strip, nil
}

// extent is the room that a line needs above and below its baseline; tall scripts get more.
func (l line) extent(em int) (above, below int) {
	above, below = em*21/20, em*7/20
	for _, run := range l.runs {
		for _, glyph := range run.Glyphs {
			top := glyph.YOffset + glyph.YBearing
			above, below = max(above, top.Ceil()+1), max(below, (-top-glyph.Height).Ceil()+1)
		}
	}
	return above, below
}

func (l line) draw(band *image.RGBA, em, baseline int) {
	x := fixed.I(em)
	if l.rightToLeft {
		x = fixed.I(band.Rect.Dx() - em)
		for _, run := range l.runs {
			x -= run.Advance
		}
	}
	pen := render.Renderer{FontSize: float32(em), Color: ink}
	for _, run := range l.runs {
		pen.DrawShapedRunAt(run, band, x.Round(), baseline)
		x += run.Advance
	}
}
