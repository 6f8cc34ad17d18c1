// Package script shows text that Fyne would get wrong: right-to-left and mixed lines, and
// medievalists' signs. It cannot be edited.
package script

import (
	"image"
	"math"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/imaging/caption"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var typesetter = sync.OnceValues(func() (*caption.Typesetter, error) {
	return caption.NewTypesetter(theme.DefaultTextFont().Content())
})

func stretches(marks []search.Mark) []caption.Stretch {
	all := make([]caption.Stretch, len(marks))
	for i, m := range marks {
		all[i] = caption.Stretch(m)
	}
	return all
}

func pixels(units, scale float32) int { return int(math.Round(float64(units * scale))) }

func picture(img *image.RGBA, scale float32) *canvas.Image {
	p := &canvas.Image{Image: img, ScaleMode: canvas.ImageScaleFastest}
	p.Resize(fyne.NewSize(float32(img.Rect.Dx())/scale, float32(img.Rect.Dy())/scale))
	return p
}

// Label is a short text. Fyne draws it wherever Fyne can.
type Label struct {
	Content *fyne.Container

	host  *widgets.Host
	style widgets.Style
	rows  int
	plain fyne.CanvasObject
	set   func(string, ...search.Mark)

	text   string // if it is intricate
	marks  []search.Mark
	drawn  fyne.Size // the size for which it was
	height float32   // of the rows drawn
}

// NewLine makes a label of one line, which is cut where it would not fit.
func NewLine(host *widgets.Host, style widgets.Style) *Label {
	line := style.Line("")
	return newLabel(&Label{host: host, style: style, rows: 1, plain: line, set: line.SetMarked})
}

// NewParagraph makes a label that wraps. It knows its height once it has a width.
func NewParagraph(host *widgets.Host, style widgets.Style) *Label {
	paragraph := style.Paragraph("")
	return newLabel(&Label{host: host, style: style, rows: 12, plain: paragraph, set: func(text string, _ ...search.Mark) { paragraph.SetText(text) }})
}

func newLabel(l *Label) *Label {
	l.Content = container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			if l.plain.Resize(size); l.text != "" && size != l.drawn {
				l.draw(size)
			}
		},
		Least: func([]fyne.CanvasObject) fyne.Size {
			if l.text != "" && l.rows > 1 {
				return fyne.NewSize(0, l.height)
			}
			return l.plain.MinSize()
		},
	}, l.plain)
	return l
}

// SetText replaces the text.
func (l *Label) SetText(text string) { l.SetMarked(text) }

// SetMarked replaces the text, and highlights these stretches of it.
func (l *Label) SetMarked(text string, marks ...search.Mark) {
	const longest = 1200 // bytes: more than shows, and quick to shape
	short := text[:min(len(text), longest)]
	switch {
	case !caption.Intricate(short):
		l.text, l.Content.Objects = "", []fyne.CanvasObject{l.plain}
		l.set(text, marks...)
	case short != l.text || !slices.Equal(marks, l.marks):
		l.text, l.marks = short, marks
		l.draw(l.Content.Size())
	}
	canvas.Refresh(l.Content)
}

func (l *Label) draw(size fyne.Size) {
	l.drawn, l.height, l.Content.Objects = size, 0, nil
	setter, err := typesetter()
	if err != nil || size.Width <= 0 {
		return
	}
	scale := l.host.PixelsPerUnit()
	rows := setter.Set(l.text, caption.Setting{Em: pixels(theme.Size(l.style.Size), scale), Width: pixels(size.Width, scale), Marked: stretches(l.marks)})
	for _, row := range rows[:min(len(rows), l.rows)] {
		p := picture(row.Draw(theme.Color(l.style.Colour), theme.Color(look.Marker)), scale)
		own, x, y := p.Size(), float32(0), l.height
		if l.rows == 1 {
			y = (size.Height - own.Height) / 2
		} else if row.RightToLeft {
			x = size.Width - own.Width
		}
		if l.style.Align == fyne.TextAlignCenter {
			x = (size.Width - own.Width) / 2
		}
		widgets.Put(p, x, y, own.Width, own.Height)
		l.Content.Objects, l.height = append(l.Content.Objects, p), l.height+own.Height
	}
}
