package collation

import (
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// Warning is something unlikely in a model. It never blocks a change.
type Warning struct {
	Kind    string
	Leaves  []LeafID
	Message i18n.Message
}

// The kinds of Warning.
const (
	KindNesting = "nesting"
	KindGregory = "gregory"
	KindSum     = "sum"
)

// Warnings lists conjoints that cannot nest, breaks of Gregory's rule, and quires that do not add up.
func (m Model) Warnings() []Warning {
	mates := m.conjoints()
	return slices.Concat(m.nesting(mates), m.gregory(mates), m.sums())
}

func (m Model) ids(indexes ...int) []LeafID {
	ids := make([]LeafID, len(indexes))
	for n, i := range indexes {
		ids[n] = m.Leaves[i].ID
	}
	return ids
}

func (m Model) otherArg(i int) i18n.Arg { return i18n.Str("Other", m.Name(m.Leaves[i].ID)) }

// nesting reports each sheet once at most, however many it crosses.
func (m Model) nesting(mates []int) []Warning {
	var found []Warning
	var open []int
	t, names := m.tree(), m.quireNames()
	for i, j := range mates {
		if j < 0 {
			continue
		}
		here, there := t.top(m.Leaves[i].Quire), t.top(m.Leaves[j].Quire)
		switch {
		case here != there && j < i:
		case here != there && (here == 0 || there == 0):
			found = append(found, Warning{KindNesting, m.ids(i, j), i18n.M("collation.warning.outside",
				m.nameArg(m.Leaves[i].ID), m.otherArg(j), i18n.Str("Quire", names[max(here, there)]))})
		case here != there:
			found = append(found, Warning{KindNesting, m.ids(i, j), i18n.M("collation.warning.apart",
				m.nameArg(m.Leaves[i].ID), m.otherArg(j), i18n.Str("Quire", names[here]), i18n.Str("OtherQuire", names[there]))})
		case j > i:
			open = append(open, i)
		default:
			if inner := open[len(open)-1]; inner != j {
				found = append(found, Warning{KindNesting, m.ids(j, i, inner, mates[inner]), i18n.M("collation.warning.crossing",
					m.nameArg(m.Leaves[j].ID), m.otherArg(i),
					i18n.Str("Third", m.Name(m.Leaves[inner].ID)), i18n.Str("Fourth", m.Name(m.Leaves[inner].Conjoint)))})
			}
			open = slices.DeleteFunc(open, func(first int) bool { return first == j })
		}
	}
	return found
}

func (m Model) sums() []Warning {
	if len(m.Quires) == 0 && m.Stated == 0 {
		return nil
	}
	var found []Warning
	var loose []LeafID
	present, seen := 0, map[QuireID]int{}
	for _, r := range m.runs() {
		if seen[r.quire]++; r.quire != 0 && seen[r.quire] == 2 {
			found = append(found, Warning{KindNesting, m.ids(r.leaves...), i18n.M("collation.warning.scattered",
				i18n.Str("Quire", m.QuireName(r.quire)), m.nameArg(m.Leaves[r.leaves[0]].ID))})
		}
		for _, i := range r.leaves {
			if l := m.Leaves[i]; l.present() {
				if present++; r.quire == 0 && !l.Flyleaf {
					loose = append(loose, l.ID)
				}
			}
		}
	}
	if len(loose) > 0 {
		found = append(found, Warning{KindSum, loose, i18n.M("collation.warning.loose", i18n.Count(len(loose)), m.nameArg(loose[0]), i18n.Int("Total", present))})
	}
	if m.Stated > present {
		found = append(found, Warning{KindSum, nil, i18n.M("collation.warning.short", i18n.Int("Stated", m.Stated), i18n.Int("Total", present))})
	}
	return found
}
