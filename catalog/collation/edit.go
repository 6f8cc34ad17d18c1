package collation

import (
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// Reverse turns a leaf over. Its pages keep their labels.
func (m Model) Reverse(id LeafID) (Model, error) {
	i := m.Index(id)
	if i < 0 {
		return m, errGone()
	}
	m = m.clone()
	l := &m.Leaves[i]
	l.Recto, l.Verso, l.Reversed = l.Verso, l.Recto, !l.Reversed
	l.Further = slices.Clone(l.Further)
	for n := range l.Further {
		l.Further[n].Verso = !l.Further[n].Verso
	}
	return m, nil
}

// Conjoin makes two leaves one sheet. Their former conjoints become singletons.
func (m Model) Conjoin(a, b LeafID) (Model, error) {
	at, err := m.indexes([]LeafID{a, b})
	if err != nil {
		return m, err
	}
	if a == b {
		return m, i18n.Err("collation.own_conjoint", m.nameArg(a))
	}
	for _, i := range at {
		if m.Leaves[i].Extra {
			return m, i18n.Err("collation.no_leaf", m.nameArg(m.Leaves[i].ID))
		}
	}
	m = m.clone()
	join(&m.Leaves[at[0]], &m.Leaves[at[1]])
	return m.tidy(), nil
}

// Separate makes singletons of a leaf and its conjoint.
func (m Model) Separate(id LeafID) (Model, error) {
	i := m.Index(id)
	if i < 0 {
		return m, errGone()
	}
	if m.Leaves[i].Conjoint == 0 {
		return m, i18n.Err("collation.singleton", m.nameArg(id))
	}
	m = m.clone()
	m.Leaves[i].Conjoint, m.Leaves[i].Certainty.Conjoint = 0, 0
	return m.tidy(), nil
}

// Remove takes leaves out of the binding.
func (m Model) Remove(leaves ...LeafID) (Model, error) {
	at, err := m.indexes(leaves)
	if err != nil {
		return m, err
	}
	g, err := m.gapAt(at, 0)
	if err != nil {
		return m, err
	}
	m = m.clone()
	m.Leaves = g.rest
	return m.tidy(), nil
}

// Insert adds leaves under fresh ids. Conjoints and attachments among them are kept.
func (m Model) Insert(leaves []Leaf, to Place) (Model, error) {
	if len(leaves) == 0 {
		return m, i18n.Err("collation.none_chosen")
	}
	if err := m.lacksPagesOf(leaves); err != nil {
		return m, err
	}
	g, err := m.gapAt(nil, to.After)
	if err != nil {
		return m, err
	}
	quire := g.infer(Leaf{}, g.before)
	if to.Quire != Infer {
		if quire, err = m.admit(g, to.Quire); err != nil {
			return m, err
		}
	}
	out := m.clone()
	out.Leaves = slices.Insert(g.rest, g.at, renumbered(leaves, m.nextLeafID(), quire)...)
	return m.unlessFaulty(out.tidy())
}

func (m Model) lacksPagesOf(leaves []Leaf) error {
	holders := map[string]LeafID{}
	for _, side := range m.Sides() {
		holders[side.Direct] = side.Leaf
	}
	for _, side := range (Model{Leaves: leaves}).Sides() {
		if holder, ok := holders[side.Direct]; ok && side.Direct != "" {
			return i18n.Err("collation.already_bound", i18n.Str("Page", side.Direct), m.nameArg(holder))
		}
	}
	return nil
}

func renumbered(leaves []Leaf, first LeafID, quire QuireID) []Leaf {
	fresh := map[LeafID]LeafID{}
	for n, l := range leaves {
		fresh[l.ID] = first + LeafID(n)
	}
	delete(fresh, 0)
	leaves = slices.Clone(leaves)
	for n := range leaves {
		l := &leaves[n]
		l.ID, l.Conjoint, l.Quire, l.Further = first+LeafID(n), fresh[l.Conjoint], quire, slices.Clone(l.Further)
		if l.Extra {
			l.Quire, l.Conjoint = 0, 0
		}
		var kept []Attachment
		for _, a := range l.Attachments {
			if a.To == 0 || fresh[a.To] != 0 {
				a.To = fresh[a.To]
				kept = append(kept, a)
			}
		}
		l.Attachments = kept
	}
	return leaves
}

// InsertLost adds a placeholder for a missing leaf.
func (m Model) InsertLost(to Place, label string) (Model, error) {
	lost := Leaf{Mode: Missing}
	lost.setLabel(label)
	return m.Insert([]Leaf{lost}, to)
}

// Update takes over what describes a leaf: its mode, textures, attachments and certainties, and whether
// it is a stub, a flyleaf or an extra. An extra leaves its quire and its conjoint.
func (m Model) Update(leaf Leaf) (Model, error) {
	i := m.Index(leaf.ID)
	if i < 0 {
		return m, errGone()
	}
	out := m.clone()
	l := &out.Leaves[i]
	l.Mode, l.Stub, l.Flyleaf, l.Certainty = leaf.Mode, leaf.Stub, leaf.Flyleaf, leaf.Certainty
	l.Recto.Texture, l.Verso.Texture, l.Attachments = leaf.Recto.Texture, leaf.Verso.Texture, slices.Clone(leaf.Attachments)
	if leaf.Extra {
		l.Quire, l.Conjoint = 0, 0
	} else if l.Extra {
		g, err := m.gapAt([]int{i}, l.ID)
		if err != nil {
			return m, err
		}
		l.Quire = g.around()
	}
	l.Extra = leaf.Extra
	if err := out.checkLeaf(*l, m.positions(), m.tree()); err != nil {
		return m, err
	}
	return out.tidy(), nil
}
