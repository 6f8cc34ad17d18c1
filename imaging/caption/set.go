package caption

import (
	"image"
	"image/draw"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/di"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
)

// Line is one line of type, dark on white.
type Line struct {
	Image *image.Gray
	Text  string // as its characters stand from left to right, whichever way they are read
	// Left and Right bound the type within the image, and Baseline is counted from its top.
	Left, Right, Baseline int
}

// Set wraps text in any script to images that are width pixels wide, with a margin of one em on either side.
func Set(text string, em, width int) ([]Line, error) {
	fonts, err := loadFonts()
	if err != nil {
		return nil, err
	}
	fonts.Lock()
	defer fonts.Unlock()
	fonts.chooseFor(text)
	var lines []Line
	for paragraph := range strings.Lines(norm.NFC.String(text)) {
		paragraph = strings.Join(strings.FieldsFunc(paragraph, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
		runes := []rune(" " + paragraph) // setting puts a mark of direction first
		for _, l := range setLines(paragraph, fonts, em, width-2*em) {
			lines = append(lines, l.alone(runes, em, width))
		}
	}
	return lines, nil
}

func (l line) alone(paragraph []rune, em, width int) Line {
	above, below := l.extent(em)
	band := image.NewRGBA(image.Rect(0, 0, width, above+below))
	draw.Draw(band, band.Rect, image.White, image.Point{}, draw.Src)
	l.draw(band, em, above)
	set := Line{Image: image.NewGray(band.Rect), Baseline: above}
	for i := range set.Image.Pix {
		set.Image.Pix[i] = band.Pix[4*i+1]
	}
	var advance fixed.Int26_6
	var shown []rune
	for _, run := range l.runs {
		advance += run.Advance
		start, end := len(shown), min(run.Runes.Offset+run.Runes.Count, len(paragraph))
		if shown = append(shown, paragraph[min(run.Runes.Offset, end):end]...); run.Direction == di.DirectionRTL {
			slices.Reverse(shown[start:])
		}
	}
	set.Text = strings.TrimSpace(string(shown))
	if set.Left = em; l.rightToLeft {
		set.Left = width - em - advance.Ceil()
	}
	set.Right = set.Left + advance.Ceil()
	return set
}
