package collation

import (
	"bytes"
	"encoding/json"
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// Placed is a side, or a further picture of it, with the leaf that it lies on.
type Placed struct {
	Side
	Leaf  LeafID
	Verso bool
}

// Sides is what a reader shows, in order. It has the pictureless sides of leaves, but not those of stubs and extras.
func (m Model) Sides() []Placed {
	sides := make([]Placed, 0, 2*len(m.Leaves))
	for _, l := range m.Leaves {
		sides = l.appendSides(sides)
	}
	return sides
}

func (l Leaf) appendSides(sides []Placed) []Placed {
	for _, side := range [2]Placed{l.recto(), l.verso()} {
		if side.Direct != "" || !l.Stub && !l.Extra {
			sides = append(sides, side)
		}
		for _, p := range l.Further {
			if p.Verso == side.Verso {
				sides = append(sides, Placed{Side{Direct: p.Direct, Label: p.Label}, l.ID, p.Verso})
			}
		}
	}
	return sides
}

func (l Leaf) recto() Placed { return Placed{l.Recto, l.ID, false} }
func (l Leaf) verso() Placed { return Placed{l.Verso, l.ID, true} }

func (l Leaf) pictured() bool {
	return l.Recto.Direct != "" || l.Verso.Direct != "" || len(l.Further) > 0
}

// bareStub tells a stub that never was a leaf from what is left of a missing one.
func (l Leaf) bareStub() bool { return l.Stub && l.Mode != Missing }

// present reports whether it is a leaf that can be turned today.
func (l Leaf) present() bool { return !l.Extra && !l.Stub && l.Mode != Missing }

// Index is a leaf's place in Leaves, or -1.
func (m Model) Index(id LeafID) int {
	for i := range m.Leaves {
		if m.Leaves[i].ID == id {
			return i
		}
	}
	return -1
}

// Leaf is the leaf with this id.
func (m Model) Leaf(id LeafID) (Leaf, bool) {
	if i := m.Index(id); i >= 0 {
		return m.Leaves[i], true
	}
	return Leaf{}, false
}

// Bifolium is a leaf and its conjoint in the book's order, or a singleton alone.
func (m Model) Bifolium(id LeafID) []LeafID {
	i := m.Index(id)
	if i < 0 {
		return nil
	}
	switch j := m.Index(m.Leaves[i].Conjoint); {
	case j < 0 || j == i:
		return []LeafID{id}
	case j < i:
		return []LeafID{m.Leaves[j].ID, id}
	default:
		return []LeafID{id, m.Leaves[j].ID}
	}
}

func (m Model) positions() map[LeafID]int {
	at := make(map[LeafID]int, len(m.Leaves))
	for i := range m.Leaves {
		at[m.Leaves[i].ID] = i
	}
	return at
}

// conjoints gives for each leaf the index of its conjoint, or -1.
func (m Model) conjoints() []int {
	at, mates := m.positions(), make([]int, len(m.Leaves))
	for i := range m.Leaves {
		mates[i] = -1
		if j, ok := at[m.Leaves[i].Conjoint]; ok && j != i && m.Leaves[j].Conjoint == m.Leaves[i].ID {
			mates[i] = j
		}
	}
	return mates
}

// indexes gives the places of at least one leaf, rising and each once.
func (m Model) indexes(leaves []LeafID) ([]int, error) {
	if len(leaves) == 0 {
		return nil, i18n.Err("collation.none_chosen")
	}
	at, found := m.positions(), make([]int, len(leaves))
	for n, id := range leaves {
		i, ok := at[id]
		if !ok {
			return nil, errGone()
		}
		found[n] = i
	}
	slices.Sort(found)
	return slices.Compact(found), nil
}

func errGone() error { return i18n.Err("collation.leaf_gone") }

func (m Model) nameArg(id LeafID) i18n.Arg { return i18n.Str("Leaf", m.Name(id)) }

func (m Model) nextLeafID() LeafID {
	var highest LeafID
	for i := range m.Leaves {
		highest = max(highest, m.Leaves[i].ID)
	}
	return highest + 1
}

// clone may be changed, except inside the slices that its leaves and notes hold.
func (m Model) clone() Model {
	m.Leaves, m.Quires, m.Notes = slices.Clone(m.Leaves), slices.Clone(m.Quires), slices.Clone(m.Notes)
	return m
}

// Equal compares two models as they are stored, so that an empty list is as none.
func (m Model) Equal(other Model) bool {
	first, _ := json.Marshal(m) // a model holds only text and numbers
	second, _ := json.Marshal(other)
	return bytes.Equal(first, second)
}

// tidy rids a clone of empty quires, and of what points at leaves that are gone.
func (m Model) tidy() Model {
	at, tree, used := m.positions(), m.tree(), map[QuireID]bool{}
	gone := func(id LeafID) bool { _, ok := at[id]; return !ok }
	dangling := func(a Attachment) bool { return a.To != 0 && gone(a.To) }
	for i, mate := range m.conjoints() {
		l := &m.Leaves[i]
		if mate < 0 && l.Conjoint != 0 {
			l.Conjoint, l.Certainty.Conjoint = 0, 0
		}
		if slices.ContainsFunc(l.Attachments, dangling) {
			l.Attachments = slices.DeleteFunc(slices.Clone(l.Attachments), dangling)
		}
		for q := l.Quire; q != 0 && !used[q]; q = tree[q] {
			used[q] = true
		}
	}
	m.Quires = slices.DeleteFunc(m.Quires, func(q Quire) bool { return !used[q.ID] })
	for i, note := range m.Notes {
		if slices.ContainsFunc(note.Leaves, gone) {
			m.Notes[i].Leaves = slices.DeleteFunc(slices.Clone(note.Leaves), gone)
		}
	}
	return m
}
