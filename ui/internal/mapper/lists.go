package mapper

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/mapper/internal/workshop"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const rowHeight = 46

// lists shows the mapping by field or by rule.
type lists struct {
	*screen
	content             fyne.CanvasObject
	body                *fyne.Container
	fieldsTab, rulesTab *widgets.Press
	filter              *filterEntry
	fieldGrid, ruleGrid *widgets.Grid

	// What the rows show, which outlasts a source that can no longer be read.
	shown   *workshop.Sample
	labels  map[string]string
	fields  []mapping.FieldProfile // those that pass the filter
	rules   []int
	follows int // the rule to select once it is listed, or -1
}

func newLists(m *screen) *lists {
	host := m.session.Host
	l := &lists{screen: m, body: container.NewStack(), follows: -1}
	l.fieldGrid = widgets.NewGrid(host, widgets.List, fyne.NewSize(0, rowHeight), 6, l.newFieldRow)
	l.ruleGrid = widgets.NewGrid(host, widgets.List, fyne.NewSize(0, rowHeight), 6, l.newRuleRow)
	l.fieldGrid.OnOpen = func(at int) { m.assign(l.fields[at].Name) }
	l.ruleGrid.OnOpen = func(at int) { m.editRule(l.rules[at]) }
	for _, grid := range []*widgets.Grid{l.fieldGrid, l.ruleGrid} {
		grid.OnSelected = func() {
			if host.Window.Canvas().Focused() != fyne.Focusable(l.filter) {
				host.Window.Canvas().Unfocus()
			}
			m.session.Frame.ScreenChanged()
		}
		grid.OnMenu = func(at fyne.Position) { m.session.Frame.ShowMenu(at, shell.Open, shell.Delete) }
	}
	tab := func(name string, rules bool) *widgets.Press {
		return widgets.NewPress(host, widgets.Pad(6, 12, widgets.Strong.Text(name)), func() { l.turnTo(rules) })
	}
	l.fieldsTab, l.rulesTab = tab(i18n.T("mapper.fields"), false), tab(i18n.T("mapper.rules"), true)
	l.filter = newFilter(host, m.work.filter, i18n.T("mapper.filter"), func(key fyne.KeyName) { l.grid().Key(key) })
	l.filter.OnChanged = func(text string) {
		m.work.filter = text
		l.fieldGrid.Select()
		l.ruleGrid.Select()
		l.show(l.shown)
		l.grid().Reveal(0)
	}
	add := widgets.Button(i18n.T("mapper.new_rule"), icons.Add, func() { m.newRule(l.selectedField()) })
	bar := widgets.Edges(nil, nil, widgets.Row(2, l.fieldsTab, l.rulesTab, widgets.Gap(8)), widgets.Row(0, widgets.Gap(8), add), l.filter)
	l.content = widgets.Edges(widgets.Column(0, widgets.Pad(8, 14, bar), widgets.Rule()), nil, nil, nil, l.body)
	return l
}

func (l *lists) turnTo(rules bool) {
	l.work.onRules = rules
	l.show(l.shown)
}

func (l *lists) grid() *widgets.Grid {
	if l.work.onRules {
		return l.ruleGrid
	}
	return l.fieldGrid
}

func (l *lists) show(sample *workshop.Sample) {
	m, filter := l.outline.Mapping, l.work.filter
	l.shown, l.fields, l.rules, l.labels = sample, nil, nil, map[string]string{}
	for _, f := range m.Fields {
		l.labels[f.Name] = mapping.Mapping{Fields: []mapping.Field{f}}.Label(f.Name)
	}
	var byValue []mapping.FieldProfile
	for _, f := range sample.Fields {
		if filter == "" || matches(filter, append(l.targetNames(f.Name), f.Name, l.labels[f.Name])...) {
			l.fields = append(l.fields, f)
		} else if matches(filter, f.Samples...) {
			byValue = append(byValue, f)
		}
	}
	l.fields = append(l.fields, byValue...)
	for i, r := range m.Rules {
		if filter == "" || matches(filter, targetName(r.Target()), r.Target(), sourceOf(r), stepsOf(r)) {
			l.rules = append(l.rules, i)
		}
	}
	l.fieldGrid.SetCount(len(l.fields))
	l.ruleGrid.SetCount(len(l.rules))
	if at := slices.Index(l.rules, l.follows); at >= 0 {
		l.ruleGrid.Select(at)
		l.ruleGrid.Reveal(at)
	}
	l.follows = -1
	l.fieldsTab.SetState(!l.work.onRules, true)
	l.rulesTab.SetState(l.work.onRules, true)
	widgets.SetContent(l.body, l.listOrEmpty())
	l.session.Frame.ScreenChanged()
}

func (l *lists) listOrEmpty() fyne.CanvasObject {
	switch {
	case l.work.onRules && len(l.rules) > 0, !l.work.onRules && len(l.fields) > 0:
		return l.grid()
	case l.work.filter != "":
		return widgets.Empty(icons.Search, i18n.T("mapper.no_match"), i18n.T("mapper.no_match_help"),
			widgets.Button(i18n.T("mapper.clear_filter"), "", func() { l.filter.SetText("") }))
	}
	return widgets.Empty(icons.Mapping, i18n.T("mapper.no_rules"), i18n.T("mapper.no_rules_help"),
		widgets.Button(i18n.T("mapper.new_rule"), icons.Add, func() { l.newRule("") }))
}

func (l *lists) selectedField() string {
	if chosen := l.fieldGrid.Selected(); len(chosen) > 0 && !l.work.onRules {
		return l.fields[chosen[0]].Name
	}
	return ""
}

func (l *lists) offer(h shell.Handlers) {
	if l.shown == nil {
		return
	}
	h[shell.NextTab] = func() { l.turnTo(!l.work.onRules) }
	h[shell.Search] = func() { l.session.Window.Canvas().Focus(l.filter) }
	h[shell.NewRule] = func() { l.newRule(l.selectedField()) }
	chosen := l.grid().Selected()
	if len(chosen) == 0 {
		return
	}
	if l.work.onRules {
		h[shell.MoveRuleUp], h[shell.MoveRuleDown] = func() { l.move(chosen[0], -1) }, func() { l.move(chosen[0], 1) }
	}
	h[shell.Open] = func() { l.grid().OnOpen(chosen[0]) }
	h[shell.Delete] = func() {
		if field := l.selectedField(); field != "" {
			l.edit(func(m *mapping.Mapping) { l.sample.Assign(m, field, "") })
		} else {
			l.removeRule(l.rules[chosen[0]])
		}
	}
}

func (m *screen) removeRule(at int) {
	if m.settled() {
		m.edit(func(m *mapping.Mapping) { m.Rules = slices.Delete(m.Rules, at, at+1) })
	}
}

// move exchanges the rule in this row with the one listed before or after it.
func (l *lists) move(row, by int) {
	if to := row + by; to >= 0 && to < len(l.rules) && l.settled() {
		l.follows = l.rules[to]
		l.edit(func(m *mapping.Mapping) { workshop.Swap(m, l.rules[row], l.rules[to]) })
	}
}

// key moves in the list. Shift with an arrow moves the selected rule itself.
func (l *lists) key(key fyne.KeyName) {
	by := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1}[key]
	if chosen := l.ruleGrid.Selected(); by != 0 && l.work.onRules && len(chosen) > 0 && widgets.HeldModifiers() == fyne.KeyModifierShift {
		l.move(chosen[0], by)
		return
	}
	l.grid().Key(key)
}
