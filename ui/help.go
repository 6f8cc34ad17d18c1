package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (f *frame) showShortcuts() {
	type shortcut struct{ what, how string }
	all := []shortcut{
		{i18n.T("help.turn"), i18n.T("help.turn_keys")}, {i18n.T("help.ends"), i18n.T("help.ends_keys")},
		{i18n.T("help.zoom"), i18n.T("help.zoom_keys")}, {i18n.T("help.pan"), i18n.T("help.pan_keys")},
		{i18n.T("help.select"), i18n.T("help.select_keys")}, {i18n.T("help.paste"), i18n.T("help.paste_keys")},
		{i18n.T("mapper.help_move"), i18n.T("mapper.help_move_keys")},
	}
	for c := range shell.Commands {
		if c != shell.Separator && c.Keys() != "" {
			all = append(all, shortcut{strings.TrimSuffix(c.Label(), "…"), c.Keys()})
		}
	}
	const columns = 3
	perColumn := (len(all) + columns - 1) / columns
	var parts []fyne.CanvasObject
	for chunk := range slices.Chunk(all, perColumn) {
		column := widgets.Column(5)
		for _, s := range chunk {
			column.Add(widgets.Edges(nil, nil, nil, widgets.Quiet.Text(s.how), widgets.Body.Line(s.what)))
		}
		parts = append(parts, column)
	}
	f.host.ShowDialog(shell.Shortcuts.Label(), 1040, widgets.Columns(32, parts...), f.host.CloseButton())
}

func (f *frame) showAbout() {
	c := f.session.Desk.Catalog
	f.host.ShowDialog(i18n.T("help.about_title", i18n.Str("Version", f.options.Version)), 520, widgets.Column(10,
		widgets.Body.Paragraph(i18n.T("help.about")),
		widgets.Field(i18n.T("help.catalogue"), widgets.Selectable(c.Path())),
		widgets.Field(i18n.T("help.kept"), widgets.Selectable(catalog.KeptDir(c))),
		widgets.Field(i18n.T("help.cache"), widgets.Selectable(catalog.CacheDir(c))),
	), f.host.CloseButton())
}
