package comparison

import (
	"image/color"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	lineHeight  = 64
	laneWidth   = 9
	gutterWidth = (lanes + 1) * laneWidth
	doubleClick = 400 * time.Millisecond
)

// leafCard is a leaf in one column: its two sides, its label, and what has become of it.
type leafCard struct {
	widget.BaseWidget
	screen        *bindings
	column, index int
	pressed       time.Time

	surface      *canvas.Rectangle
	recto, verso *widgets.Thumbnail
	name, change *widgets.Line
}

func (b *bindings) newCard(column int) *leafCard {
	box := fyne.NewSize(38, 48)
	c := &leafCard{
		screen: b, column: column, surface: widgets.Fill(look.Card, theme.Size(theme.SizeNameInputRadius)),
		recto: b.session.Thumbnails.New(box), verso: b.session.Thumbnails.New(box), name: widgets.Strong.Line(""), change: widgets.Caption.Line(""),
	}
	c.ExtendBaseWidget(c)
	return c
}

func (c *leafCard) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(c.surface, widgets.Pad(4, 6,
		widgets.Edges(nil, nil, widgets.Row(4, c.recto, c.verso, widgets.Gap(4)), nil, widgets.Column(2, widgets.Gap(3), c.name, c.change)))))
}

// MouseDown takes the click from the list, which cannot tell its columns apart.
func (c *leafCard) MouseDown(*desktop.MouseEvent) {
	b, again := c.screen, time.Since(c.pressed) < doubleClick && c.screen.current() == c.index
	b.column, c.pressed = c.column, time.Now()
	if b.goTo(c.index); again {
		b.read()
	}
}

func (c *leafCard) MouseUp(*desktop.MouseEvent) {}

func (c *leafCard) bind(index int) {
	b := c.screen
	c.index = index
	if widgets.SetVisible(c, index >= 0 && b.lines[index].leaves[c.column] != 0); !c.Visible() {
		c.recto.Set(widgets.Picture{}, "")
		c.verso.Set(widgets.Picture{}, "")
		return
	}
	l, v := b.lines[index], b.volumes[c.column]
	leaf, row := v.leaf(l.leaves[c.column]), b.rows[l.row]
	first, second := leaf.Recto, leaf.Verso
	if v.Model.RightToLeft {
		first, second = second, first
	}
	v.fill(b.session, c.recto, first)
	v.fill(b.session, c.verso, second)
	c.name.SetText(v.Model.Name(leaf.ID))
	c.change.SetText(b.describe(row, c.column))
	c.change.SetColour(colourOf(row))
	edge, width := theme.Color(theme.ColorNameSeparator), float32(1)
	if differs(row) {
		edge = theme.Color(colourOf(row))
	}
	if at := b.current(); at >= 0 && b.lines[at].row == l.row && (row.Moved || c.column == b.column) {
		edge, width = theme.Color(colourOf(row)), 2.5
	}
	c.surface.StrokeColor, c.surface.StrokeWidth = edge, width
	c.surface.Refresh()
}

func colourOf(row collation.Row) fyne.ThemeColorName {
	switch {
	case row.A == 0:
		return theme.ColorNameSuccess
	case row.B == 0:
		return theme.ColorNameError
	case row.Moved, row.Reversed:
		return theme.ColorNamePrimary
	}
	return look.Muted
}

// describe says what has become of a leaf, and where it lies in this column's binding.
func (b *bindings) describe(row collation.Row, column int) string {
	v := b.volumes[column]
	leaf, parts := v.leaf([2]collation.LeafID{row.A, row.B}[column]), b.difference(row)
	if holder := v.pages[leaf.Recto.Direct].Object; holder != "" && holder != v.Object.ID {
		parts = append(parts, i18n.T("comparison.from", i18n.Str("Object", holder)))
	}
	if leaf.Quire != 0 {
		parts = append(parts, i18n.T("comparison.quire", i18n.Str("Name", v.Model.QuireName(leaf.Quire))))
	}
	return strings.Join(parts, " · ")
}

// newLine makes a row of both columns, with its piece of each thread that passes between them.
func (b *bindings) newLine() widgets.Cell {
	cards, index := [2]*leafCard{b.newCard(left), b.newCard(right)}, -1
	across := canvas.NewRectangle(color.Transparent)
	parts := []fyne.CanvasObject{across, cards[left], cards[right]}
	var down [lanes]*canvas.Rectangle
	for lane := range down {
		down[lane] = widgets.Fill(theme.ColorNamePrimary, 0)
		parts = append(parts, down[lane])
	}
	content := container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		const inset = 6
		width := (size.Width - gutterWidth - 2*inset) / 2
		widgets.Put(cards[left], inset, 3, width, size.Height-6)
		widgets.Put(cards[right], inset+width+gutterWidth, 3, width, size.Height-6)
		if index >= 0 && index < len(b.lines) {
			b.placeThreads(index, inset+width, size.Height, across, down)
		}
	}}, parts...)
	return widgets.Cell{Content: content, Bind: func(i int) {
		index = i
		cards[left].bind(i)
		cards[right].bind(i)
		widgets.Relayout(content)
	}}
}

func (b *bindings) placeThreads(index int, gutter, height float32, across *canvas.Rectangle, down [lanes]*canvas.Rectangle) {
	const thick = 2
	middle := height/2 - thick/2
	laneAt := func(lane int) float32 { return gutter + float32((lane+lanes/2)%lanes+1)*laneWidth }
	var above, below [lanes]bool
	for _, t := range b.threads {
		above[t.lane] = above[t.lane] || t.top < index && index <= t.bottom
		below[t.lane] = below[t.lane] || t.top <= index && index < t.bottom
	}
	for lane, piece := range down {
		top, bottom := middle, middle+thick
		if above[lane] {
			top = 0
		}
		if below[lane] {
			bottom = height
		}
		widgets.SetVisible(piece, above[lane] || below[lane])
		widgets.Put(piece, laneAt(lane), top, thick, bottom-top)
	}
	l := b.lines[index]
	from, to, colour := gutter, gutter+gutterWidth, theme.ColorNamePrimary
	switch {
	case l.thread == 0:
		colour = theme.ColorNameSeparator
	case l.leaves[left] != 0:
		to = laneAt(b.threads[l.thread-1].lane)
	default:
		from = laneAt(b.threads[l.thread-1].lane)
	}
	widgets.SetVisible(across, l.thread != 0 || l.leaves[left] != 0 && l.leaves[right] != 0)
	widgets.Put(across, from, middle, to-from, thick)
	across.FillColor = theme.Color(colour)
	across.Refresh()
}
