package library

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	rowHeight = 28
	// A search's rows have a second line, for where its words are.
	hitHeight   = 42
	tableMargin = 4
	cellPadding = 8
	barHeight   = 12

	narrowest, widest = 48, 2000
)

// table shows one object a row. It scrolls sideways by itself, so that the grid's own bar stays in sight.
type table struct {
	screen  *Screen
	columns []prefs.Column
	// edges are the columns' left edges and the last one's right, before scrolling.
	edges []float32

	grid     *widgets.Grid
	header   *header
	sideways *container.Scroll
	content  *fyne.Container
}

func newTable(l *Screen, columns []prefs.Column) *table {
	t := &table{screen: l, columns: slices.Clone(columns), edges: make([]float32, len(columns)+1)}
	t.grid = widgets.NewGrid(l.session.Host, widgets.List, fyne.NewSize(0, rowHeight), tableMargin, t.newRow)
	t.header = newHeader(t)
	t.sideways = container.NewHScroll(container.New(&widgets.Layout{
		Arrange: func([]fyne.CanvasObject, fyne.Size) {},
		Least:   func([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(t.width(), 0) },
	}))
	t.sideways.OnScrolled = func(fyne.Position) { t.moveCells() }
	t.grid.OnSideways = func(by float32) { t.scrollTo(t.sideways.Offset.X + by) }
	top := widgets.On(look.Panel, widgets.Edges(nil, widgets.Rule(), nil, nil, container.NewClip(t.header.content)))
	t.content = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		t.measure(size.Width)
		var bar float32
		if t.width() > size.Width {
			bar = barHeight
		}
		widgets.Put(top, 0, 0, size.Width, rowHeight)
		widgets.Put(t.grid, 0, rowHeight, size.Width, size.Height-rowHeight-bar)
		widgets.Put(t.sideways, 0, size.Height-bar, size.Width, bar)
		widgets.SetVisible(t.sideways, bar > 0)
		t.sideways.Refresh()
		t.scrollTo(t.sideways.Offset.X)
	}}, t.grid, top, t.sideways)
	t.update()
	return t
}

func (t *table) width() float32 { return t.edges[len(t.columns)] + 2*tableMargin }

// measure shares what room is left among the columns that were never dragged.
func (t *table) measure(room float32) {
	least := func(c prefs.Column) float32 {
		switch {
		case c.Property == property.Title:
			return 240
		case property.IsDate(c.Property):
			return 90
		}
		return 150
	}
	var flexible float32
	room -= 2 * tableMargin
	for _, c := range t.columns {
		if room -= c.Width; c.Width == 0 {
			flexible += least(c)
		}
	}
	for i, c := range t.columns {
		width := cmp.Or(c.Width, least(c)*max(room/max(flexible, 1), 1))
		t.edges[i+1] = t.edges[i] + float32(int(min(max(width, narrowest), widest)))
	}
}

// span is where a column lies in a row.
func (t *table) span(column int) (left, width float32) {
	return t.edges[column] - t.sideways.Offset.X, t.edges[column+1] - t.edges[column]
}

func (t *table) scrollTo(left float32) {
	t.sideways.ScrollToOffset(fyne.NewPos(max(min(left, t.width()-t.sideways.Size().Width), 0), 0))
	t.moveCells()
}

func (t *table) moveCells() {
	widgets.Relayout(t.header.content)
	t.grid.Rebind()
}

// widen moves a column's right edge. Those before it stay as they are, so that the edge follows the pointer.
func (t *table) widen(column int, by float32) {
	for i := range column + 1 {
		_, t.columns[i].Width = t.span(i)
	}
	t.columns[column].Width = min(max(t.columns[column].Width+by, narrowest), widest)
	t.screen.remember(func(v *prefs.View) { v.Columns = slices.Clone(t.columns) })
	widgets.Relayout(t.content)
}

// update follows new results.
func (t *table) update() {
	height := float32(rowHeight)
	if results := t.screen.results; results != nil {
		if t.header.update(results.Request); results.Request.Query != "" {
			height = hitHeight
		}
	}
	t.grid.SetCellSize(fyne.NewSize(0, height))
}
