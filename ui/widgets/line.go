package widgets

import (
	"sort"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/ui/internal/look"
)

// Style is the role of a piece of text.
type Style struct {
	Size   fyne.ThemeSizeName
	Colour fyne.ThemeColorName
	Bold   bool
	Align  fyne.TextAlign
}

// The styles of text.
var (
	Body    = Style{Size: theme.SizeNameText, Colour: theme.ColorNameForeground}
	Strong  = Style{Size: theme.SizeNameText, Colour: theme.ColorNameForeground, Bold: true}
	Quiet   = Style{Size: theme.SizeNameText, Colour: look.Muted}
	Caption = Style{Size: theme.SizeNameCaptionText, Colour: look.Muted}
	Heading = Style{Size: theme.SizeNameSubHeadingText, Colour: theme.ColorNameForeground, Bold: true}
	Title   = Style{Size: theme.SizeNameHeadingText, Colour: theme.ColorNameForeground, Bold: true}
)

// Centred is the style with its text in the middle.
func (s Style) Centred() Style {
	s.Align = fyne.TextAlignCenter
	return s
}

// In is the style in another colour.
func (s Style) In(colour fyne.ThemeColorName) Style {
	s.Colour = colour
	return s
}

// Text is a short text that takes the room it needs.
func (s Style) Text(text string) *canvas.Text {
	t := canvas.NewText(text, theme.Color(s.Colour))
	t.TextSize, t.TextStyle.Bold, t.Alignment = theme.Size(s.Size), s.Bold, s.Align
	return t
}

// Paragraph is a text that wraps. Unlike Fyne's label it has no padding, so it lines up.
func (s Style) Paragraph(text string) *Paragraph {
	p := &Paragraph{segment: &widget.TextSegment{Text: text, Style: widget.RichTextStyle{
		SizeName: s.Size, ColorName: s.Colour, Alignment: s.Align, TextStyle: fyne.TextStyle{Bold: s.Bold},
	}}}
	p.text = widget.NewRichText(p.segment)
	p.text.Wrapping = fyne.TextWrapWord
	p.ExtendBaseWidget(p)
	return p
}

// Paragraph is a text that wraps.
type Paragraph struct {
	widget.BaseWidget
	text    *widget.RichText
	segment *widget.TextSegment
}

// SetText replaces the text.
func (p *Paragraph) SetText(text string) {
	p.segment.Text = text
	p.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (p *Paragraph) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(Pad(-theme.InnerPadding(), -theme.InnerPadding(), p.text))
}

// Line is one line of text, which ends in an ellipsis where it would not fit.
type Line struct {
	widget.BaseWidget
	full string
	text *canvas.Text
}

// Line makes a line in this style.
func (s Style) Line(text string) *Line {
	l := &Line{text: s.Text("")}
	l.ExtendBaseWidget(l)
	l.SetText(text)
	return l
}

// SetText replaces the text.
func (l *Line) SetText(text string) {
	const longest = 400 // more than any screen shows, and quick to measure
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if text = string(runes[:min(len(runes), longest)]); text != l.full {
		l.full = text
		l.fit(l.Size())
	}
}

// SetColour changes the colour.
func (l *Line) SetColour(colour fyne.ThemeColorName) {
	if c := theme.Color(colour); c != l.text.Color {
		l.text.Color = c
		l.text.Refresh()
	}
}

func (l *Line) width(text string) float32 {
	return fyne.MeasureText(text, l.text.TextSize, l.text.TextStyle).Width
}

func (l *Line) fit(size fyne.Size) {
	shown := l.full
	if size.Width <= 0 {
		shown = ""
	} else if l.width(shown) > size.Width {
		runes := []rune(l.full)
		cut := func(n int) string { return strings.TrimRight(string(runes[:n]), " ,;:") + "…" }
		shown = cut(sort.Search(len(runes)-1, func(n int) bool { return l.width(cut(n+1)) > size.Width }))
	}
	l.text.Resize(size)
	if shown != l.text.Text {
		l.text.Text = shown
		l.text.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (l *Line) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { l.fit(size) },
		Least:   func([]fyne.CanvasObject) fyne.Size { return fyne.MeasureText("…", l.text.TextSize, l.text.TextStyle) },
	}, l.text))
}

// Selectable is a paragraph of body text that a person can copy from.
func Selectable(text string) fyne.CanvasObject {
	label := widget.NewLabel(text)
	label.Wrapping, label.Selectable = fyne.TextWrapWord, true
	return Pad(-theme.InnerPadding(), -theme.InnerPadding(), label)
}
