package bench

import (
	"bytes"
	"context"
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/collation/diagram"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// head is a card's surface and title.
type head struct {
	content       *fyne.Container
	surface, band *canvas.Rectangle
	title, detail *widgets.Line
}

func newHead() *head {
	h := &head{surface: widgets.Fill(look.Card, 8), band: widgets.Fill(theme.ColorNameSelection, 6), title: widgets.Strong.Line("")}
	detail := widgets.Caption
	detail.Align = fyne.TextAlignTrailing
	h.detail = detail.Line("")
	h.surface.StrokeWidth = 1
	h.content = container.NewWithoutLayout(h.surface, h.band, h.title, h.detail)
	return h
}

func (h *head) set(b *Screen, c card, width float32) {
	title, detail := i18n.T("bench.no_quire"), i18n.T("bench.leaves", i18n.Count(c.to-c.from))
	ink, fill, edge := look.Muted, theme.ColorNameBackground, theme.ColorNameSeparator
	if c.quire != 0 {
		quire := quireOf(b.model, c.quire)
		title, detail = i18n.T("bench.quire", i18n.Str("Quire", b.model.QuireName(c.quire))), widgets.Dotted(signatureOf(quire), detail)
		ink, fill, edge = theme.ColorNameForeground, look.Card, theme.ColorNameInputBorder
		if quire.Certainty == collation.Uncertain {
			title = i18n.T("bench.uncertain_mark", i18n.Str("What", title))
		}
	}
	chosen := c.quire != 0 && b.chosen.quire == c.quire
	if chosen {
		ink, edge = theme.ColorNamePrimary, theme.ColorNamePrimary
	}
	paint(h.surface, theme.Color(fill), theme.Color(edge))
	widgets.SetVisible(h.band, chosen)
	h.title.SetColour(ink)
	h.title.SetText(title)
	h.detail.SetText(detail)
	split := min(fyne.MeasureText(title, theme.TextSize(), fyne.TextStyle{Bold: true}).Width+4, width*0.6)
	widgets.Put(h.content, c.at.X, c.at.Y, width, c.height())
	h.surface.Resize(h.content.Size())
	widgets.Put(h.band, 4, 4, width-8, headHeight-5)
	widgets.Put(h.title, 12, 2, split, headHeight-2)
	widgets.Put(h.detail, 16+split, 2, width-split-28, headHeight-2)
}

func paint(r *canvas.Rectangle, fill, edge color.Color) {
	if r.FillColor != fill || r.StrokeColor != edge {
		r.FillColor, r.StrokeColor = fill, edge
		r.Refresh()
	}
}

const (
	stripRows = 16 // so that a huge quire needs no huge picture
	foldsLeft = 8
)

// strip is a stretch of the diagram.
type strip struct {
	image *canvas.Image
	svg   []byte
	size  image.Point
}

func newStrip() *strip { return &strip{image: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}} }

// set draws on the UI thread, so that lines and rows never disagree. A strip takes about a millisecond.
func (s *strip) set(b *Screen, from, to int, at fyne.Position) {
	const width = foldsWidth - foldsLeft
	svg := diagram.Part(b.model, from, to, diagram.Options{
		Pitch: pitch, Width: width, Marked: b.chosen.leaves,
		Ink: theme.Color(theme.ColorNameForeground), Muted: theme.Color(look.Muted), Accent: theme.Color(theme.ColorNamePrimary),
	})
	height, scale := float32(to-from)*pitch, b.session.PixelsPerUnit()
	widgets.Put(s.image, at.X, at.Y, width, height)
	size := image.Pt(int(width*scale+0.5), int(height*scale+0.5))
	if size == s.size && bytes.Equal(svg, s.svg) {
		return
	}
	s.svg, s.size, s.image.Image = svg, size, nil
	if drawn, err := imaging.DrawSVG(context.WithoutCancel(b.session.Context()), svg, size); err != nil {
		b.session.Fail(err)
	} else {
		s.image.Image = drawn
	}
	s.image.Refresh()
}
