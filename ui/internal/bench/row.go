package bench

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// standing is how a row relates to the selection and the pointer.
type standing int

const (
	plain standing = iota
	hovered
	conjoint // of a selected leaf
	selected
)

var sideBox = fyne.NewSize(34, pitch-8)

// row shows a leaf: its two sides, its label and what is notable.
type row struct {
	bench        *Screen
	content      *fyne.Container
	surface      *canvas.Rectangle
	recto, verso *widgets.Thumbnail
	label, note  *widgets.Line
	warning      *widgets.Icon
	noted        bool
}

func newRow(b *Screen) *row {
	r := &row{
		bench: b, surface: widgets.Fill(theme.ColorNameHover, 6), recto: b.session.Thumbnails.New(sideBox), verso: b.session.Thumbnails.New(sideBox),
		label: widgets.Strong.Line(""), note: widgets.Caption.Line(""), warning: widgets.NewIcon("", theme.ColorNameWarning, 14),
	}
	r.surface.StrokeWidth = 1
	r.content = container.New(&widgets.Layout{Arrange: r.arrange}, r.surface, r.recto, r.verso, r.label, r.note, r.warning)
	return r
}

func (r *row) arrange(_ []fyne.CanvasObject, size fyne.Size) {
	widgets.Put(r.surface, 4, 1, size.Width-8, pitch-2)
	widgets.Put(r.recto, foldsWidth+4, 4, sideBox.Width, sideBox.Height)
	widgets.Put(r.verso, foldsWidth+8+sideBox.Width, 4, sideBox.Width, sideBox.Height)
	left, top := foldsWidth+16+2*sideBox.Width, float32(pitch-18)/2
	if r.noted {
		top -= 8
	}
	widgets.Put(r.label, left, top, size.Width-left-24, 18)
	widgets.Put(r.warning, size.Width-24, top, 14, 18)
	widgets.Put(r.note, left, top+17, size.Width-left-8, 16)
}

func (r *row) set(leaf collation.Leaf, s standing) {
	b := r.bench
	b.showSide(r.recto, leaf, leaf.Recto)
	b.showSide(r.verso, leaf, leaf.Verso)
	note := widgets.Dotted(append(b.notable(leaf), texturesOf(leaf))...)
	r.label.SetText(labelOf(b.model, leaf))
	r.note.SetText(note)
	if r.noted != (note != "") {
		r.noted = !r.noted
		widgets.Relayout(r.content)
	}
	ink, noteInk, warning := theme.ColorNameForeground, look.Muted, icons.Name("")
	if leaf.Mode == collation.Missing || leaf.Stub || leaf.Extra {
		ink = look.Muted
	}
	if b.holder(leaf) != "" {
		noteInk = theme.ColorNamePrimary
	}
	if b.warnings.about[leaf.ID] {
		warning = icons.Warning
	}
	r.label.SetColour(ink)
	r.note.SetColour(noteInk)
	r.warning.Set(warning, theme.ColorNameWarning)

	var fill, edge color.Color = color.Transparent, color.Transparent
	switch s {
	case hovered:
		fill = theme.Color(theme.ColorNameHover)
	case conjoint:
		edge = theme.Color(theme.ColorNamePrimary)
	case selected:
		fill = theme.Color(theme.ColorNameSelection)
	case plain:
	}
	paint(r.surface, fill, edge)
}

func (r *row) release() {
	r.recto.Set(widgets.Picture{}, "")
	r.verso.Set(widgets.Picture{}, "")
}
