package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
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

// Selectable is a paragraph of body text that a person can copy from.
func Selectable(text string) fyne.CanvasObject {
	label := widget.NewLabel(text)
	label.Wrapping, label.Selectable = fyne.TextWrapWord, true
	return Pad(-theme.InnerPadding(), -theme.InnerPadding(), label)
}
