package library

import (
	"context"
	"slices"

	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (l *Screen) chooseColumns() {
	s := l.session
	var collections []string
	if name := l.request.Collection; name != "" {
		collections = []string{name}
	}
	shell.Load(l.rows.ctx, s, func(ctx context.Context) ([]search.Field, error) {
		return search.Fields(ctx, s.Desk.Catalog, collections...)
	}, l.showColumns)
}

// showColumns offers the fields that records have, and any columns on show that they no longer do.
func (l *Screen) showColumns(fields []search.Field) {
	const across, longest = 3, 26
	host, columns := l.session.Host, slices.Clone(l.appearance().columns)
	for _, c := range columns {
		if !slices.ContainsFunc(fields, func(f search.Field) bool { return f.Property == c.Property }) {
			fields = append(fields, search.Field{Property: c.Property, Label: property.Label(c.Property)})
		}
	}
	ours, own := container.NewGridWithColumns(across), container.NewGridWithColumns(across)
	for _, f := range fields {
		if f.Property == "" || f.Property == property.Title {
			continue
		}
		isThis := func(c prefs.Column) bool { return c.Property == f.Property }
		tick := widgets.NewTick(host, f.Label, longest, slices.ContainsFunc(columns, isThis), func(on bool) {
			if columns = slices.DeleteFunc(columns, isThis); on {
				columns = append(columns, prefs.Column{Property: f.Property})
			}
		})
		if f.Own {
			own.Objects = append(own.Objects, tick)
		} else {
			ours.Objects = append(ours.Objects, tick)
		}
	}
	all := widgets.Column(8, ours)
	if len(own.Objects) > 0 {
		all.Add(widgets.Field(i18n.T("library.own_fields"), own))
	}
	apply := func(chosen []prefs.Column) {
		host.CloseDialog()
		l.changeView(func(v *prefs.View) { v.Table, v.Columns = new(true), chosen })
	}
	list := widgets.Sized(0, min(all.MinSize().Height+20, 380), widgets.Card(container.NewVScroll(widgets.Pad(8, 8, all))))
	host.ShowDialog(i18n.T("library.columns"), 700, widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("library.columns_help")), list),
		widgets.Button(i18n.T("library.columns_reset"), "", func() { apply(nil) }), host.CancelButton(),
		widgets.Primary(i18n.T("library.columns_show"), "", func() { apply(columns) }))
}
