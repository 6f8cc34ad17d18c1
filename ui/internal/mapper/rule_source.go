package mapper

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// entry is a line of the form that keeps a text of the rule up to date.
func (e *ruleEditor) entry(text, placeholder string, set func(string)) *widgets.Entry {
	entry := widgets.NewEntry(e.session.Host, text, placeholder)
	entry.OnSubmitted = func(string) { e.confirm() }
	entry.OnChanged = func(text string) {
		set(text)
		e.try()
	}
	e.first = append(e.first, entry)
	return entry
}

func (e *ruleEditor) text(into *string, placeholder string) *widgets.Entry {
	return e.entry(*into, placeholder, func(text string) { *into = text })
}

// field takes a field's name, typed or picked, or an expression.
func (e *ruleEditor) field(into *string) fyne.CanvasObject {
	placeholder := i18n.T("mapper.field_or_xpath")
	if e.sample.IsFlat() {
		placeholder = i18n.T("mapper.field_name")
	} else if workshop.IsMARC(e.sample.Format) {
		placeholder = i18n.T("mapper.field_or_selector")
	}
	entry := e.text(into, placeholder)
	return before(widgets.Button(i18n.T("mapper.choose"), "", func() {
		var options []option
		for _, f := range e.sample.Fields {
			options = append(options, option{f.Name, widgets.Dotted(f.Samples...)})
		}
		pick(e.session.Host, i18n.T("mapper.choose_field"), options, func(at int) { entry.SetText(options[at].name) })
	}), entry)
}

// head has the rule's target, and the kind of its source.
func (e *ruleEditor) head() fyne.CanvasObject {
	host := e.session.Host
	to := widgets.Button(targetName(e.rule.Target()), icons.ChevronDown, func() {
		chooser := newTargetChooser(host, nil, []string{e.rule.Target()}, func(to string) {
			e.rule = workshop.Retarget(e.rule, to)
			for i, s := range steps() {
				e.open[i] = s.used(e.rule)
			}
			e.build(-1)
		})
		host.ShowDialog(i18n.T("mapper.choose_target"), 720, chooser.content, host.CancelButton())
		host.Window.Canvas().Focus(chooser.filter)
	})
	to.Alignment, to.IconPlacement, to.Importance = widget.ButtonAlignLeading, widget.ButtonIconTrailingText, widget.LowImportance
	kinds := map[bool]string{false: i18n.T("mapper.from_fields"), true: i18n.T("mapper.from_constant")}
	kind := choice([]bool{false, true}, e.fixed, func(fixed bool) string { return kinds[fixed] }, func(fixed bool) {
		e.fixed = fixed
		e.build(-1)
	})
	return portions(10, []float32{0.5, 0.5}, widgets.Field(i18n.T("mapper.to"), widgets.Outlined(0, shrinking(to))), widgets.Field(i18n.T("mapper.from"), kind))
}

func (e *ruleEditor) sources() fyne.CanvasObject {
	if e.fixed {
		return e.text(&e.rule.Constant, i18n.T("mapper.constant_placeholder"))
	}
	if len(e.rule.From) == 0 {
		e.rule.From = []string{""}
	}
	column := widgets.Column(4)
	for i := range e.rule.From {
		tool := widgets.NewTool(e.session.Host, icons.Close, i18n.T("mapper.remove_field"), func() {
			e.rule.From = slices.Delete(e.rule.From, i, i+1)
			e.build(-1)
		})
		column.Add(before(tool, e.field(&e.rule.From[i])))
	}
	column.Add(widgets.Row(0, widgets.Button(i18n.T("mapper.add_field"), icons.Add, func() {
		e.rule.From = append(e.rule.From, "")
		e.build(-1)
	})))
	return column
}
