package collation

import (
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// Check finds the faults that make a model unusable. What is merely odd is left to Warnings.
func (m Model) Check() error {
	t := m.tree()
	if len(t) != len(m.Quires) {
		return i18n.Err("collation.fault.quire_id")
	}
	for n, q := range m.Quires {
		_, hasParent := t[q.Parent]
		switch {
		case q.ID <= 0:
			return i18n.Err("collation.fault.quire_id")
		case q.Parent != 0 && !hasParent, len(t.path(q.ID)) > maxDepth:
			return i18n.Err("collation.fault.parent", i18n.Int("Number", n+1))
		case !q.Certainty.valid():
			return i18n.Err("collation.fault.quire_certainty", i18n.Str("Quire", m.QuireName(q.ID)))
		}
	}
	at := m.positions()
	for i, l := range m.Leaves {
		if l.ID <= 0 || at[l.ID] != i {
			return i18n.Err("collation.fault.leaf_id", i18n.Int("Number", i+1))
		}
		if err := m.checkLeaf(l, at, t); err != nil {
			return err
		}
	}
	return m.checkPages()
}

func (m Model) checkPages() error {
	seen := make(map[string]bool, 2*len(m.Leaves))
	for _, side := range m.Sides() {
		if seen[side.Direct] && side.Direct != "" {
			return i18n.Err("collation.fault.page_twice", i18n.Str("Page", side.Direct), m.nameArg(side.Leaf))
		}
		seen[side.Direct] = true
	}
	return nil
}

func (m Model) checkLeaf(l Leaf, at map[LeafID]int, t tree) error {
	if _, ok := t[l.Quire]; l.Quire != 0 && !ok {
		return i18n.Err("collation.fault.quire", m.nameArg(l.ID))
	}
	if j, ok := at[l.Conjoint]; l.Conjoint != 0 && (!ok || l.Conjoint == l.ID || m.Leaves[j].Conjoint != l.ID) {
		return i18n.Err("collation.fault.conjoint", m.nameArg(l.ID))
	}
	c := l.Certainty
	known := slices.Contains([]Mode{Original, Added, Replaced, Missing}, l.Mode) && l.Recto.Texture.valid() && l.Verso.Texture.valid() &&
		c.Label.valid() && c.Mode.valid() && c.Quire.valid() && c.Conjoint.valid()
	for _, a := range l.Attachments {
		if _, ok := at[a.To]; a.To != 0 && !ok {
			return i18n.Err("collation.fault.attachment", m.nameArg(l.ID))
		}
		known = known && a.Certainty.valid() && slices.Contains([]Method{Sewn, Pasted, Tipped, Drummed, Stitched, Tacketed, Other}, a.Method)
	}
	if !known {
		return i18n.Err("collation.fault.value", m.nameArg(l.ID))
	}
	return nil
}

func (c Certainty) valid() bool { return c >= 0 && c <= Uncertain }
func (t Texture) valid() bool   { return t == "" || t.opposite() != "" }

// unlessFaulty gives the changed model, or m as it was.
func (m Model) unlessFaulty(changed Model) (Model, error) {
	if err := changed.Check(); err != nil {
		return m, err
	}
	return changed, nil
}
