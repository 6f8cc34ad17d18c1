package mapper

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// assign asks what a field is to fill.
func (m *screen) assign(field string) {
	if !m.settled() {
		return
	}
	host, sample, reaching := m.session.Host, m.sample, m.sample.Reaching(m.outline, field)
	targets, fallbacks := m.outline.Targets(field)
	present := slices.Concat(targets, fallbacks)
	special := []target{{"", i18n.T("mapper.keep_own")}}
	if sample.Format.Standard() {
		special = []target{{property.Local(field), i18n.T("mapper.keep_own")}, {"", i18n.T("mapper.unmapped")}}
	}
	if len(present) == 0 {
		present = []string{""}
	}
	chooser := newTargetChooser(host, special, present, func(to string) {
		if len(fallbacks) == 0 && slices.Equal(targets, []string{to}) {
			return
		}
		if slices.Contains(reaching, to) {
			to = "" // a second rule would double the values
		}
		m.edit(func(m *mapping.Mapping) { sample.Assign(m, field, to) })
	})
	profile, _ := sample.Field(field)
	body := widgets.Column(10, widgets.Quiet.Line(widgets.Dotted(profile.Samples...)), chooser.content, widgets.Rule(), m.keyCheck(field))
	if len(reaching) > 0 {
		body.Add(m.toRules(field))
	}
	leaving := func(next func(string)) func() {
		return func() {
			host.CloseDialog()
			next(field)
		}
	}
	host.ShowDialog(i18n.T("mapper.assign_title", i18n.Str("Field", m.lists.fieldName(field))), 720, body,
		widgets.Button(i18n.T("mapper.explain"), icons.Note, leaving(m.explain)),
		widgets.Button(i18n.T("mapper.another_rule"), icons.Add, leaving(m.newRule)), host.CancelButton())
	host.Window.Canvas().Focus(chooser.filter)
}

func (m *screen) keyCheck(field string) fyne.CanvasObject {
	check := widget.NewCheck(i18n.T("mapper.key_check"), func(on bool) {
		m.session.CloseDialog()
		m.edit(func(m *mapping.Mapping) {
			if m.Identifier = ""; on {
				m.Identifier = field
			}
		})
	})
	check.Checked = m.work.Mapping.Identifier == field
	return check
}

// toRules leads to the rules that choosing a target leaves alone.
func (m *screen) toRules(field string) fyne.CanvasObject {
	return before(widgets.Button(i18n.T("mapper.edit_rules"), icons.Edit, func() {
		m.session.CloseDialog()
		m.refine(field)
	}), portions(0, []float32{1}, widgets.Quiet.Paragraph(i18n.T("mapper.reached"))))
}

// refine opens the rule that reads a field, asking which if there are several.
func (m *screen) refine(field string) {
	if !m.settled() {
		return
	}
	switch rules := m.outline.Rules[field]; len(rules) {
	case 0:
		m.newRule(field)
	case 1:
		m.editRule(rules[0])
	default:
		var options []option
		for _, at := range rules {
			r := m.work.Mapping.Rules[at]
			options = append(options, option{targetName(r.Target()), widgets.Dotted(stepsOf(r), sourceOf(r))})
		}
		pick(m.session.Host, i18n.T("mapper.choose_rule"), options, func(at int) { m.editRule(rules[at]) })
	}
}
