package mapper

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// targetNames says what a field fills.
func (l *lists) targetNames(field string) (names []string) {
	targets, fallbacks := l.outline.Targets(field)
	for _, target := range targets {
		if l.outline.Bounds(field, target) {
			names = append(names, i18n.T("mapper.as_range", i18n.Str("Target", targetName(target))))
		} else {
			names = append(names, targetName(target))
		}
	}
	for _, target := range fallbacks {
		names = append(names, i18n.T("mapper.as_fallback", i18n.Str("Target", targetName(target))))
	}
	if l.outline.Mapping.Identifier == field {
		names = append(names, i18n.T("mapper.key"))
	}
	return names
}

// restName says what becomes of a field that no rule reads.
func (l *lists) restName() string {
	if l.shown.Format.Standard() {
		return i18n.T("mapper.unmapped")
	}
	return i18n.T("mapper.own")
}

func (l *lists) newFieldRow() widgets.Cell {
	host, field := l.session.Host, ""
	name, samples, percent, target := widgets.Strong.Line(""), widgets.Caption.Line(""), widgets.Caption.Centred().Line(""), widgets.Body.Line("")
	track, filled, portion := widgets.Fill(theme.ColorNamePressed, 2), widgets.Fill(look.Muted, 2), float32(0)
	bar := container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		widgets.Put(track, 0, 0, size.Width, 4)
		widgets.Put(filled, 0, 0, size.Width*portion, 4)
	}}, track, filled)
	arrow := widgets.NewIcon("", theme.ColorNamePrimary, 16)
	chooser := widgets.NewPress(host, widgets.Outlined(0, widgets.Pad(6, 8, before(widgets.NewIcon(icons.ChevronDown, look.Muted, 14), target))), func() { l.assign(field) })
	refine := widgets.NewTool(host, icons.Edit, i18n.T("mapper.refine"), func() { l.refine(field) })
	fill := portions(0, []float32{1}, widgets.Column(2, percent, widgets.Sized(0, 4, bar)))
	source := widgets.Edges(nil, nil, nil, widgets.Row(8, widgets.Gap(2), widgets.Sized(44, 0, fill), arrow), widgets.Column(0, name, samples))
	return widgets.Cell{
		Content: widgets.Pad(0, 8, portions(8, []float32{0.64, 0.36}, source, before(refine, chooser))),
		Hint: func(index int) string {
			f := l.fields[index]
			return widgets.Dotted(f.Name, l.outline.Mapping.Help(f.Name), i18n.T("mapper.filled", i18n.Int("Filled", f.Filled), i18n.Count(l.shown.Survey.Records())))
		},
		Bind: func(index int) {
			if index < 0 || index >= len(l.fields) {
				return
			}
			f := l.fields[index]
			field = f.Name
			name.SetText(l.fieldName(field))
			samples.SetText(widgets.Dotted(f.Samples...))
			share := f.Percent(l.shown.Survey.Records())
			percent.SetText(i18n.T("mapper.percent", i18n.Int("Percent", share)))
			portion = float32(share) / 100
			widgets.Relayout(bar)
			text, ink, icon := l.restName(), look.Muted, icons.Name("")
			if names := l.targetNames(field); len(names) > 0 {
				text, ink, icon = strings.Join(names, ", "), theme.ColorNameForeground, icons.ArrowRight
			}
			target.SetText(text)
			target.SetColour(ink)
			arrow.Set(icon, theme.ColorNamePrimary)
			chooser.Hint = widgets.Dotted(text, l.stepsFor(field))
		},
	}
}

// fieldName is a field's name, with its label if that says more.
func (l *lists) fieldName(field string) string {
	name := l.shown.Brief(field)
	switch label := l.labels[field]; {
	case matches(label, field):
		return name
	case strings.Contains(field, "/"): // the path would push it out of sight
		return widgets.Dotted(label, name)
	default:
		return widgets.Dotted(name, label)
	}
}

func (l *lists) stepsFor(field string) string {
	var all []string
	for _, at := range l.outline.Rules[field] {
		all = append(all, stepsOf(l.outline.Mapping.Rules[at]))
	}
	return widgets.Dotted(all...)
}

func (l *lists) newRuleRow() widgets.Cell {
	host, row := l.session.Host, 0
	number, source, detail, target := widgets.Caption.Line(""), widgets.Body.Line(""), widgets.Caption.Line(""), widgets.Strong.Line("")
	up := widgets.NewTool(host, icons.ChevronUp, i18n.T("mapper.move_up"), func() { l.move(row, -1) })
	down := widgets.NewTool(host, icons.ChevronDown, i18n.T("mapper.move_down"), func() { l.move(row, 1) })
	tools := widgets.Row(0, up, down,
		widgets.NewTool(host, icons.Edit, i18n.T("mapper.edit_rule"), func() { l.editRule(l.rules[row]) }),
		widgets.NewTool(host, icons.Delete, i18n.T("mapper.remove_rule"), func() { l.removeRule(l.rules[row]) }))
	lines := widgets.Column(0, source, detail)
	text := portions(8, []float32{0.66, 0.04, 0.3}, lines, widgets.NewIcon(icons.ArrowRight, theme.ColorNamePrimary, 16), target)
	return widgets.Cell{
		Content: widgets.Pad(0, 8, widgets.Edges(nil, nil, widgets.Sized(26, 0, number), widgets.Pad(8, 0, tools), text)),
		Hint:    func(index int) string { return sourceOf(l.outline.Mapping.Rules[l.rules[index]]) },
		Bind: func(index int) {
			if index < 0 || index >= len(l.rules) {
				return
			}
			row = index
			r := l.outline.Mapping.Rules[l.rules[row]]
			number.SetText(i18n.Number(l.rules[row] + 1))
			brief := r
			brief.From = nil
			for _, name := range r.From {
				brief.From = append(brief.From, l.shown.Brief(name))
			}
			source.SetText(sourceOf(brief))
			detail.SetText(stepsOf(r))
			widgets.SetVisible(detail, stepsOf(r) != "")
			widgets.Relayout(text, lines)
			target.SetText(targetName(r.Target()))
			up.SetState(false, row > 0)
			down.SetState(false, row < len(l.rules)-1)
		},
	}
}
