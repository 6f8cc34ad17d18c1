package editor

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/cluster"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// methods are in the order of their names. The choice after them lists all values as one group.
var methods = []cluster.Method{cluster.Fingerprint, cluster.Spelling}

type merger struct {
	*survey
	property string
	method   int
	groups   []*group
	current  *group

	list, values *widgets.Grid
	into         *entry
	apply        *widget.Button
}

func mergeValues(s *shell.Session, state shell.State) {
	shell.Load(s.Context(), s, func(ctx context.Context) ([]namedProperty, error) { return properties(ctx, s.Desk.Catalog, nil) }, func(inUse []namedProperty) {
		switch {
		case len(inUse) == 0:
			s.Say(i18n.T("merge.no_records"))
		case !s.InDialog():
			new(merger).show(s, state, inUse)
		}
	})
}

func (m *merger) show(s *shell.Session, state shell.State, fields []namedProperty) {
	var scopes fyne.CanvasObject
	m.survey, scopes = newSurvey(s, state, m.find)
	first := max(slices.IndexFunc(fields, func(p namedProperty) bool { return p.name == property.Creator }), 0)
	m.property = fields[first].name
	likenesses := []string{i18n.T("merge.by_form"), i18n.T("merge.by_spelling"), i18n.T("merge.all_values")}
	top := widgets.Column(0, widgets.Columns(12,
		labelled(i18n.T("revise.field"), choice(labelsOf(fields), first, func(index int) { m.property = fields[index].name; m.find() })),
		labelled(i18n.T("merge.likeness"), choice(likenesses, 0, func(index int) { m.method = index; m.find() })), scopes), widgets.Gap(12))
	m.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 46), 4, m.newGroupCell)
	m.list.OnSelected, m.list.OnOpen = func() { m.pick(m.groups[m.list.Selected()[0]]) }, m.toggleGroup
	m.values = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 32), 0, m.newValueCell)
	m.values.OnOpen = func(index int) { m.into.put(m.current.values[index].Text) }
	m.into = m.newEntry("", "")
	m.into.onTyped = func(text string) { m.current.into = text; m.sumUp() }
	m.submit, m.onKey = s.Window.Canvas().Unfocus, m.key
	m.unsaved = func() bool { return slices.ContainsFunc(m.groups, (*group).chosen) }
	m.apply = widgets.Primary(i18n.T("merge.apply"), icons.Merge, m.merge)
	m.open(i18n.T("merge.title"), widgets.Edges(top, widgets.Column(0, widgets.Gap(8), m.status), nil, nil, widgets.Card(m.results)), m.apply)
	m.find()
}

func (m *merger) key(key fyne.KeyName) {
	if m.method < len(methods) {
		listKey(m.list, key, m.toggleGroup)
	} else {
		listKey(m.values, key, m.toggleValue)
	}
}

func (m *merger) find() {
	m.list.Release()
	m.values.Release()
	m.groups = nil
	m.apply.Disable()
	m.Post(m.Window.Canvas().Unfocus) // once a drop-down list has closed, the keys are for the results
	widgets.SetContent(m.results, widgets.Gap(0))
	name, method := m.property, m.method
	lookThrough(m.survey, func(ctx context.Context, ids []string, progress shell.Progress) (groups []*group, err error) {
		values, err := revise.Values(ctx, m.Desk.Catalog, ids, name, progress)
		if err != nil || len(values) == 0 {
			return nil, err
		}
		if method >= len(methods) {
			return []*group{groupOf(values)}, nil
		}
		clusters, err := cluster.Find(ctx, values, methods[method])
		for _, c := range clusters {
			groups = append(groups, groupOf(c.Values))
		}
		return groups, err
	}, m.present)
}

func (m *merger) present(groups []*group) {
	if m.groups = groups; len(groups) == 0 {
		m.instead(icons.Merge, i18n.T("merge.none"), i18n.T("merge.none_help"))
		return
	}
	detail := widgets.Pad(10, 12, widgets.Edges(
		widgets.Column(4, widgets.Field(i18n.T("merge.into"), m.into), widgets.Caption.Line(i18n.T("merge.values_help")), widgets.Gap(0)), nil, nil, nil, m.values))
	if m.method < len(methods) {
		all := widgets.Pad(4, 4, widgets.Row(4,
			widgets.NewLink(m.Host, i18n.T("merge.tick_all"), func() { m.tickAll(true) }), widgets.NewLink(m.Host, i18n.T("merge.tick_none"), func() { m.tickAll(false) })))
		detail = widgets.Columns(0, widgets.Edges(widgets.Column(0, all, widgets.Rule()), nil, nil, widgets.Rule(), m.list), detail)
		m.list.SetCount(len(groups))
		m.list.Select(0)
	}
	widgets.SetContent(m.results, detail)
	m.pick(groups[0])
}

func (m *merger) pick(g *group) {
	m.values.Release()
	m.current = g
	m.values.SetCount(len(g.values))
	m.into.put(g.into)
	m.sumUp()
}

func (m *merger) tickAll(on bool) {
	for _, g := range m.groups {
		g.tickAll(on)
	}
	m.sumUp()
}

func (m *merger) toggleGroup(index int) {
	g := m.groups[index]
	g.tickAll(!g.chosen())
	m.list.Select(index)
	m.pick(g)
}

func (m *merger) toggleValue(index int) {
	m.current.ticked[index] = !m.current.ticked[index]
	m.sumUp()
}

func (m *merger) sumUp() {
	m.list.Rebind()
	m.values.Rebind()
	found := i18n.T("revise.clusters", i18n.Count(len(m.groups)))
	if m.method >= len(methods) {
		found = i18n.T("merge.distinct", i18n.Count(len(m.current.values)))
	}
	_, going := mergersOf(m.groups)
	m.status.SetText(found + " · " + i18n.T("merge.going", i18n.Count(going)))
	enable(m.apply, going > 0)
}

func (m *merger) merge() {
	s, among, name := m.Session, m.scope, m.property
	mergers, _ := mergersOf(m.groups)
	m.leave()
	shell.RunJob(s, i18n.T("merge.job"), func(ctx context.Context, progress shell.Progress) (revise.Outcome, error) {
		ids, err := among.ids(ctx, s.Desk.Catalog)
		if err != nil {
			return revise.Outcome{}, err
		}
		return revise.Merge(ctx, s.Desk.Catalog, ids, name, mergers, progress)
	}, func(o revise.Outcome) { announce(s, o.String(), o.Objects, nil) })
}
