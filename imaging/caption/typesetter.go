package caption

import (
	"image"
	"image/color"
	"image/draw"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/render"
	"github.com/go-text/typesetting/fontscan"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/bidi"
)

// Typesetter sets lines of any script, in reading order, for a screen. Any goroutine may use it.
type Typesetter struct {
	fonts    *fontSet
	medieval bool // a font for medievalists is installed
}

// NewTypesetter sets text in a TrueType font, and what that lacks in the system's.
func NewTypesetter(ttf []byte) (*Typesetter, error) {
	const family = "deerdesk text"
	fonts, err := newFontSet(ttf, family)
	if err != nil {
		return nil, err
	}
	fonts.SetQuery(fontscan.Query{Families: slices.Concat(
		[]string{family, "Noto Sans", "Noto Naskh Arabic", "Noto Sans Hebrew"}, medievalFamilies, []string{fontscan.SansSerif})})
	return &Typesetter{fonts, slices.ContainsFunc(medievalFamilies, func(name string) bool {
		_, installed := fonts.FindSystemFont(name)
		return installed
	})}, nil
}

// Stretch is a part of a text, in bytes.
type Stretch struct{ Start, End int }

// Setting says how a line is to be set.
type Setting struct {
	Em, Width int // in pixels
	// AmongRightToLeft makes the line run that way too, unless all its letters run the other.
	AmongRightToLeft bool
	Marked           []Stretch
}

// Row is as much of a line as fits the width.
type Row struct {
	Size        image.Point
	RightToLeft bool

	line     line
	fonts    *fontSet
	em       int
	baseline int
	marked   []bool // by rune
}

// RightToLeft reports whether most of a text's letters run that way.
func RightToLeft(text string) bool { return mostlyRightToLeft(text) }

// Intricate reports whether a text has right-to-left letters or medievalists' private signs,
// which simpler ways of drawing get wrong.
func Intricate(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r >= 0x590 && runsRightToLeft(r) || standIns[r] != "" })
}

func runsRightToLeft(r rune) bool { c := class(r); return c == bidi.R || c == bidi.AL }

// Set shapes and wraps a line. There is always a row, also for a blank one.
func (t *Typesetter) Set(text string, s Setting) []Row {
	runes, marked := t.spell(text, s.Marked)
	rightToLeft := mostlyRightToLeft(text) || s.AmongRightToLeft &&
		(strings.ContainsFunc(text, runsRightToLeft) || !strings.ContainsFunc(text, unicode.IsLetter))
	t.fonts.Lock()
	lines := setParagraph(string(runes), rightToLeft, t.fonts, s.Em, max(s.Width-2*overhang(s.Em), s.Em))
	t.fonts.Unlock()
	if len(lines) == 0 {
		lines = []line{{rightToLeft: rightToLeft}}
	}
	rows := make([]Row, len(lines))
	for i, l := range lines {
		var width fixed.Int26_6
		for _, run := range l.runs {
			width += run.Advance
		}
		above, below := l.extent(s.Em)
		rows[i] = Row{image.Pt(width.Ceil()+2*overhang(s.Em), above+below), rightToLeft, l, t.fonts, s.Em, above, marked}
	}
	return rows
}

// overhang is the room at a row's ends for strokes that reach beyond their letter.
func overhang(em int) int { return em / 5 }

// spell gives the runes to draw, and which are marked, counting the direction mark before them.
func (t *Typesetter) spell(text string, marks []Stretch) (runes []rune, marked []bool) {
	marked = []bool{false}
	for at, r := range text {
		switch {
		case unicode.IsSpace(r), unicode.IsControl(r):
			runes = append(runes, ' ')
		case !t.medieval && standIns[r] != "":
			runes = append(runes, []rune(standIns[r])...)
		default:
			runes = append(runes, r)
		}
		within := slices.ContainsFunc(marks, func(m Stretch) bool { return m.Start <= at && at < m.End })
		for len(marked) <= len(runes) {
			marked = append(marked, within)
		}
	}
	return runes, marked
}

// Draw paints the row on a transparent ground, with the marker behind its marked stretches.
func (r Row) Draw(ink, marker color.Color) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: r.Size})
	for _, span := range r.markedSpans() {
		draw.Draw(img, image.Rect(span.Start, 0, span.End, r.Size.Y), image.NewUniform(marker), image.Point{}, draw.Src)
	}
	r.fonts.Lock()
	defer r.fonts.Unlock()
	pen, x := render.Renderer{FontSize: float32(r.em), Color: ink}, fixed.I(overhang(r.em))
	for _, run := range r.line.runs {
		pen.DrawShapedRunAt(run, img, x.Round(), r.baseline)
		x += run.Advance
	}
	return img
}

// markedSpans gives the pixels, from left to right, of each marked glyph.
func (r Row) markedSpans() (spans []Stretch) {
	x := fixed.I(overhang(r.em))
	for _, run := range r.line.runs {
		for _, g := range run.Glyphs {
			if slices.Contains(r.marked[g.ClusterIndex:min(g.ClusterIndex+g.RuneCount, len(r.marked))], true) {
				spans = append(spans, Stretch{x.Floor(), (x + g.XAdvance).Ceil()})
			}
			x += g.XAdvance
		}
	}
	return spans
}
