package library

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// The first cell makes room for the icon of its object's kind.
const iconSide, indent = 15, 22

// tableRow is the cells of one object.
type tableRow struct {
	table   *table
	shown   row
	kind    *widgets.Icon
	cells   []*widgets.Line
	match   *script.Label
	content *fyne.Container
}

func (t *table) newRow() widgets.Cell {
	r := &tableRow{table: t, kind: widgets.NewIcon("", look.Muted, iconSide), match: script.NewLine(t.screen.session.Host, widgets.Caption)}
	r.content = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { r.arrange(size) }}, r.kind)
	style := widgets.Body
	for i := range t.columns {
		r.cells, style = append(r.cells, style.Line("")), widgets.Quiet
		r.content.Objects = append(r.content.Objects, r.cells[i])
	}
	r.content.Objects = append(r.content.Objects, r.match.Content)
	return widgets.Cell{Content: r.content, Hint: r.hint, Bind: r.bind}
}

func (r *tableRow) bind(index int) {
	if index < 0 {
		return
	}
	r.shown = r.table.screen.rows.get(index)
	switch widgets.SetVisible(r.kind, r.shown.ID != ""); {
	case r.shown.ID == "":
	case IsRecordOnly(r.shown.Summary):
		r.kind.Set(icons.File, look.Muted)
	default:
		r.kind.Set(kindIcons[r.shown.Kind], look.Muted)
	}
	r.arrange(r.content.Size())
}

func (r *tableRow) hint(int) string {
	var values []string
	for _, c := range r.table.columns {
		if value := r.shown.values[c.Property].Value; value != "" {
			values = append(values, value)
		}
	}
	return strings.Join(values, " · ")
}

// needsMatch reports whether the row has a match that none of its cells shows.
func (r *tableRow) needsMatch() bool {
	return r.shown.match != nil && !slices.ContainsFunc(r.table.columns, func(c prefs.Column) bool {
		value := r.shown.values[c.Property]
		return len(value.Marks) > 0 && strings.Contains(value.Value, r.shown.match.Value)
	})
}

func (r *tableRow) arrange(size fyne.Size) {
	height := size.Height
	if height >= hitHeight && r.needsMatch() {
		height = 26
		widgets.Put(r.match.Content, cellPadding+indent, 21, size.Width-2*cellPadding-indent, 18)
		showMatch(r.match, *r.shown.match, r.match.Content.Size().Width)
	} else {
		r.match.SetText("")
	}
	for i, cell := range r.cells {
		left, width := r.table.span(i)
		if left, width = left+cellPadding, width-2*cellPadding; i == 0 {
			widgets.Put(r.kind, left, 0, iconSide, height)
			left, width = left+indent, width-indent
		}
		if widgets.SetVisible(cell, left+width > 0 && left < size.Width); cell.Visible() {
			show(cell, r.shown.values[r.table.columns[i].Property], width)
			widgets.Put(cell, left, 0, width, height)
		}
	}
}
