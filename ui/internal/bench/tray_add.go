package bench

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

func (t *tray) updateButton() {
	if t.source == "" {
		return
	}
	label := i18n.T("bench.tray.add_at_end")
	if _, found := t.lost(); found {
		label = i18n.T("bench.tray.replace")
	} else if b := t.bench; len(b.chosen.leaves) > 0 {
		label = i18n.T("bench.tray.add_after", i18n.Str("Leaf", b.model.Name(b.behindChosen().After)))
	}
	if t.add.SetText(label); len(t.chosen) == 0 || t.bench.past != nil {
		t.add.Disable()
	} else {
		t.add.Enable()
	}
}

func (t *tray) chosenLeaves() (leaves []collation.Leaf, name string) {
	for _, index := range t.chosen {
		leaves = append(leaves, t.offered[index])
	}
	if len(leaves) == 1 && leaves[0].Label != "" {
		return leaves, i18n.T("bench.the_leaf", i18n.Str("Leaf", leaves[0].Label))
	}
	return leaves, i18n.T("bench.leaves", i18n.Count(len(leaves)))
}

func (t *tray) insert(to collation.Place) step {
	leaves, name := t.chosenLeaves()
	return step{i18n.M("bench.step.add", i18n.Str("What", name), i18n.Str("Title", cmp.Or(t.bench.titles[t.source], t.source))),
		func(m collation.Model) (collation.Model, error) { return m.Insert(leaves, to) }}
}

// lost is the lost leaf that is selected on the board, if one leaf of the tray could take its place.
func (t *tray) lost() (leaf collation.Leaf, found bool) {
	if chosen := t.bench.chosen.leaves; len(chosen) == 1 && len(t.chosen) <= 1 {
		leaf, _ = t.bench.model.Leaf(chosen[0])
	}
	return leaf, leaf.Mode == collation.Missing
}

// replacing has a leaf that is inserted behind a lost one take over its place, label and conjoint.
func replacing(lost collation.Leaf, insert change) change {
	return func(m collation.Model) (collation.Model, error) {
		m, err := insert(m)
		if err != nil {
			return m, err
		}
		found := m.Leaves[m.Index(lost.ID)+1].ID
		if m, err = m.Remove(lost.ID); err == nil && lost.Conjoint != 0 {
			m, err = m.Conjoin(found, lost.Conjoint)
		}
		if err == nil && lost.Label != "" {
			m, err = m.SetLabel(found, lost.Label)
		}
		return m, err
	}
}

func (t *tray) addChosen() {
	if len(t.chosen) == 0 || t.bench.past != nil {
		return
	}
	add := t.insert(t.bench.behindChosen())
	if lost, found := t.lost(); found {
		add.change = replacing(lost, add.change)
	}
	t.bench.do(add)
}
