package tasks

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// editable lists, row by row, the fields that a citation is made of.
var editable = [][]string{
	{property.Title},
	{property.Place, property.Library, property.Shelfmark},
	{property.Creator, property.Date},
	{property.Attribution, property.Rights},
}

// valueSeparator stands between the values of a field that has several.
const valueSeparator = " | "

// Describe lets a person correct an object's record.
func Describe(s *shell.Session, id string) {
	shell.Load(s.Context(), s, func(ctx context.Context) (object.Object, error) { return object.Get(ctx, s.Desk.Catalog, id) },
		func(o object.Object) { describe(s, o) })
}

func describe(s *shell.Session, o object.Object) {
	var dialog *widgets.Dialog
	entries := map[string]*widgets.Entry{}
	shown := func(name string) string {
		return strings.Join(strings.Fields(strings.Join(o.Values(name), valueSeparator)), " ")
	}
	var names []string
	for _, direction := range draft.Directions() {
		names = append(names, direction.Name())
	}
	direction := widget.NewSelect(names, nil)
	direction.Selected = o.Direction.Name()
	save := func() {
		var d object.Description
		for _, name := range slices.Concat(editable...) {
			if text := entries[name].Text; text != shown(name) {
				for value := range strings.SplitSeq(text, valueSeparator) {
					d.Values = append(d.Values, draft.Statement{Property: name, Value: value})
				}
			}
		}
		if chosen := draft.Directions()[direction.SelectedIndex()]; chosen != o.Direction {
			d.Direction = chosen
		}
		s.Edit(func(ctx context.Context) error { return object.Describe(ctx, s.Desk.Catalog, o.ID, d) }, dialog.Finish)
	}
	form := widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("describe.help")))
	for _, row := range editable {
		var fields []fyne.CanvasObject
		for _, name := range row {
			entries[name] = widgets.NewEntry(s.Host, shown(name), "")
			entries[name].OnSubmitted = func(string) { save() }
			fields = append(fields, widgets.Field(property.Label(name), entries[name]))
		}
		form.Add(widgets.Columns(10, fields...))
	}
	if o.Kind == draft.Codex {
		form.Add(widgets.Columns(10, widgets.Field(i18n.T("field.direction"), widgets.Outlined(0, direction)), widgets.Gap(0)))
	}
	dialog = s.ShowDialog(i18n.T("describe.title"), 620, form, s.CancelButton(), widgets.Primary(i18n.T("button.save"), "", save))
	entries[property.Title].Take()
}

// Remove takes objects out of the library. That can be undone, so it does not ask.
func Remove(s *shell.Session, ids []string) {
	s.Edit(func(ctx context.Context) error { return object.Remove(ctx, s.Desk.Catalog, ids...) },
		s.Announce(i18n.T("library.removed", i18n.Count(len(ids)))))
}
