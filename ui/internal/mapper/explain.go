package mapper

import (
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// explain asks for a field's label and help, in any number of languages.
func (m *screen) explain(field string) {
	host, widths := m.session.Host, []float32{0.14, 0.34, 0.52}
	rows := widgets.Column(6)
	scroll := container.NewVScroll(rows)
	var entries [][3]*widgets.Entry
	var dialog *widgets.Dialog
	save := func() {
		var wordings []workshop.Wording
		for _, e := range entries {
			wordings = append(wordings, workshop.Wording{Language: e[0].Text, Label: e[1].Text, Help: e[2].Text})
		}
		explained, err := workshop.Explained(field, wordings)
		if dialog.Finish(err); err == nil {
			m.edit(func(m *mapping.Mapping) { workshop.Explain(m, explained) })
		}
	}
	add := func(w workshop.Wording) [3]*widgets.Entry {
		e := [3]*widgets.Entry{widgets.NewEntry(host, w.Language, ""), widgets.NewEntry(host, w.Label, ""), widgets.NewEntry(host, w.Help, "")}
		for _, entry := range e {
			entry.OnSubmitted = func(string) { save() }
		}
		entries = append(entries, e)
		rows.Add(portions(6, widths, e[0], e[1], e[2]))
		return e
	}
	for _, w := range workshop.Wordings(m.work.Mapping, field) {
		add(w)
	}
	if len(entries) == 0 {
		add(workshop.Wording{Language: i18n.Current()})
	}
	heads := portions(6, widths, widgets.Caption.Line(i18n.T("mapper.language")), widgets.Caption.Line(i18n.T("mapper.label")), widgets.Caption.Line(i18n.T("mapper.help")))
	more := widgets.Button(i18n.T("mapper.add_language"), icons.Add, func() {
		add(workshop.Wording{})[0].Take()
		scroll.Refresh()
		scroll.ScrollToBottom()
	})
	dialog = host.ShowDialog(i18n.T("mapper.explain_title", i18n.Str("Field", m.lists.fieldName(field))), 720,
		widgets.Column(4, widgets.Quiet.Paragraph(i18n.T("mapper.explain_help")), widgets.Gap(4), heads, widgets.Sized(0, 190, scroll)),
		more, host.CancelButton(), widgets.Primary(i18n.T("mapper.ok"), "", save))
	entries[0][1].Take()
}
