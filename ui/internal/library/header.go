package library

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// header names a table's columns. A click sorts by one, and a drag of its edge widens it.
type header struct {
	table   *table
	arrows  []*widgets.Icon
	content *fyne.Container
}

func newHeader(t *table) *header {
	h, s := &header{table: t}, t.screen.session
	style := widgets.Caption
	style.Bold = true
	var names, grips []fyne.CanvasObject
	for i, c := range t.columns {
		label, arrow := property.Label(c.Property), widgets.NewIcon("", theme.ColorNamePrimary, 14)
		name := widgets.NewPress(s.Host, widgets.Pad(0, cellPadding, widgets.Edges(nil, nil, nil, arrow, style.Line(label))), func() {
			t.screen.change(func(r *search.Request) { nextOrder(r, c.Property) })
		})
		name.Hint = i18n.T("library.sort_hint", i18n.Str("Field", label))
		name.OnMenu = func(at fyne.Position) { s.Frame.ShowMenu(at, shell.ChooseColumns) }
		h.arrows, names, grips = append(h.arrows, arrow), append(names, name), append(grips, newGrip(func(by float32) { t.widen(i, by) }))
	}
	h.content = container.New(&widgets.Layout{Arrange: func([]fyne.CanvasObject, fyne.Size) {
		for i := range names {
			left, width := t.span(i)
			widgets.Put(names[i], tableMargin+left, 1, width, rowHeight-3)
			widgets.Put(grips[i], tableMargin+left+width-gripWidth/2, 0, gripWidth, rowHeight-1)
		}
	}}, append(names[:len(names):len(names)], grips...)...)
	return h
}

// nextOrder goes from ascending to descending, and from there back to the list's own order.
func nextOrder(r *search.Request, by string) {
	switch {
	case r.Sort != by:
		r.Sort, r.Descending = by, false
	case r.Descending:
		r.Sort, r.Descending = "", false
	default:
		r.Descending = true
	}
}

func (h *header) update(r search.Request) {
	for i, c := range h.table.columns {
		var arrow icons.Name
		if r.Sort == c.Property {
			arrow = sortIcon(r)
		}
		h.arrows[i].Set(arrow, theme.ColorNamePrimary)
	}
}

func sortIcon(r search.Request) icons.Name {
	if r.Descending {
		return icons.SortDown
	}
	return icons.SortUp
}

const gripWidth = 9

// grip is the edge between two columns.
type grip struct {
	widget.BaseWidget
	dragged func(by float32)
}

func newGrip(dragged func(by float32)) *grip {
	g := &grip{dragged: dragged}
	g.ExtendBaseWidget(g)
	return g
}

func (g *grip) Dragged(e *fyne.DragEvent) { g.dragged(e.Dragged.DX) }

func (g *grip) DragEnd() {}

func (g *grip) Cursor() desktop.Cursor { return desktop.HResizeCursor }

func (g *grip) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(widgets.Pad(6, gripWidth/2, widgets.Fill(theme.ColorNameInputBorder, 0)))
}
