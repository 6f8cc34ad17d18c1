package collation

import (
	"cmp"

	"github.com/deerdesk/deerdesk/i18n"
)

func (t Texture) opposite() Texture {
	switch t {
	case Hair:
		return Flesh
	case Flesh:
		return Hair
	case Felt:
		return Wire
	case Wire:
		return Felt
	}
	return ""
}

func (t Texture) skin() bool { return t == Hair || t == Flesh }

// front and back take an unknown side from the known one.
func (l Leaf) front() Texture { return cmp.Or(l.Recto.Texture, l.Verso.Texture.opposite()) }
func (l Leaf) back() Texture  { return cmp.Or(l.Verso.Texture, l.Recto.Texture.opposite()) }

// FillTextures starts with first on the first recto and lets like face like, as far as the two
// halves of each sheet allow. The zero Texture clears them.
func (m Model) FillTextures(leaves []LeafID, first Texture) (Model, error) {
	at, err := m.indexes(leaves)
	if err != nil {
		return m, err
	}
	if !first.valid() {
		return m, i18n.Err("collation.fault.value", m.nameArg(m.Leaves[at[0]].ID))
	}
	m = m.clone()
	mates, filled, next := m.conjoints(), map[int]bool{}, first
	paint := func(i int, front Texture) {
		m.Leaves[i].Recto.Texture, m.Leaves[i].Verso.Texture, filled[i] = front, front.opposite(), true
	}
	for _, i := range at {
		if l := m.Leaves[i]; l.Extra || l.bareStub() {
			continue
		}
		if filled[mates[i]] {
			next = m.Leaves[mates[i]].back()
		}
		paint(i, next)
		next = next.opposite()
	}
	for _, i := range at {
		if m.Leaves[i].bareStub() && filled[mates[i]] {
			paint(i, m.Leaves[mates[i]].back())
		} else if m.Leaves[i].bareStub() {
			paint(i, "")
		}
	}
	return m, nil
}

// gregory finds hair that faces flesh, and skins that cannot be as they are described.
func (m Model) gregory(mates []int) []Warning {
	var found []Warning
	last, expected := -1, Texture("")
	for i, l := range m.Leaves {
		if l.Recto.Texture.skin() && l.Recto.Texture == l.Verso.Texture {
			found = append(found, Warning{KindGregory, []LeafID{l.ID}, i18n.M("collation.warning.same_sides", m.nameArg(l.ID))})
		}
		if j := mates[i]; j > i && l.front().skin() && l.front() == m.Leaves[j].back().opposite() {
			found = append(found, Warning{KindGregory, m.ids(i, j), i18n.M("collation.warning.sheet", m.nameArg(l.ID), m.otherArg(j))})
		}
		switch {
		case l.Extra || l.bareStub():
		case l.Mode == Missing && l.front() == "":
			expected = expected.opposite()
		default:
			if expected.skin() && l.front() == expected.opposite() {
				found = append(found, Warning{KindGregory, m.ids(last, i), i18n.M("collation.warning.gregory", m.nameArg(m.Leaves[last].ID), m.otherArg(i))})
			}
			last, expected = i, l.back()
		}
	}
	return found
}
