package bench

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
)

func quireOf(m collation.Model, id collation.QuireID) collation.Quire {
	if at := slices.IndexFunc(m.Quires, func(q collation.Quire) bool { return q.ID == id }); at >= 0 {
		return m.Quires[at]
	}
	return collation.Quire{}
}

// outermost is the quire that a subquire lies in, or else the quire itself.
func outermost(m collation.Model, id collation.QuireID) collation.QuireID {
	for range m.Quires {
		parent := quireOf(m, id).Parent
		if parent == 0 {
			break
		}
		id = parent
	}
	return id
}

// gatheringAt is the outermost quire of the leaf at an index. An extra, which has none, counts to the one round it.
func gatheringAt(m collation.Model, index int) collation.QuireID {
	before, after := index, index
	for before > 0 && m.Leaves[before].Extra {
		before--
	}
	for after < len(m.Leaves)-1 && m.Leaves[after].Extra {
		after++
	}
	if quire := outermost(m, m.Leaves[before].Quire); before == after || quire == outermost(m, m.Leaves[after].Quire) {
		return quire
	}
	return 0
}

// leafBefore is the last leaf before an index that is not selected, or 0.
func (s selection) leafBefore(m collation.Model, index int) collation.LeafID {
	moving := setOf(s.leaves)
	for _, leaf := range slices.Backward(m.Leaves[:index]) {
		if !moving[leaf.ID] {
			return leaf.ID
		}
	}
	return 0
}

// move is the step that takes the selection to a place, as the quire, bifolium or leaves that it is.
func (s selection) move(m collation.Model, to collation.Place) step {
	bifolium := s.bifolium(m)
	return step{i18n.M("bench.step.move", i18n.Str("What", s.name(m))), func(m collation.Model) (collation.Model, error) {
		switch {
		case s.quire != 0:
			return m.MoveQuire(s.quire, to.After)
		case bifolium:
			return m.MoveBifolium(s.leaves[0], to)
		}
		return m.Move(s.leaves, to)
	}}
}

// earlier is the next place towards the front. Leaves stop between two quires on their way,
// a bifolium goes outwards and then to the middle of the quire before, and a quire passes a whole quire.
func (s selection) earlier(m collation.Model) (to collation.Place, possible bool) {
	at := m.Index(s.leaves[0])
	own := gatheringAt(m, at)
	if at == 0 {
		return to, own != 0 && s.quire == 0 && !s.bifolium(m)
	}
	neighbour := m.Leaves[at-1]
	other := gatheringAt(m, at-1)
	switch {
	case other == own || other == 0 && (s.quire != 0 || s.bifolium(m)):
		return collation.Place{After: s.leafBefore(m, at-1), Quire: neighbour.Quire}, true
	case s.quire != 0:
		return collation.Place{After: s.leafBefore(m, m.Index(m.LeavesOf(other)[0]))}, true
	case s.bifolium(m):
		return collation.Place{After: s.leafBefore(m, m.Index(middleOf(m, other))+1), Quire: other}, true
	case own != 0:
		return collation.Place{After: neighbour.ID}, true
	case m.Leaves[at].Extra:
		return collation.Place{After: s.leafBefore(m, at-1)}, true
	}
	return collation.Place{After: neighbour.ID, Quire: other}, true
}

// middleOf is the first leaf of a quire's innermost bifolium, or else its middle leaf.
func middleOf(m collation.Model, id collation.QuireID) collation.LeafID {
	leaves := m.LeavesOf(id)
	for i, leafID := range slices.Backward(leaves) {
		if leaf, _ := m.Leaf(leafID); leaf.Quire == id && slices.Contains(leaves[i:], leaf.Conjoint) {
			return leafID
		}
	}
	return leaves[(len(leaves)-1)/2]
}

// later is the next place towards the back, the way that earlier came.
func (s selection) later(m collation.Model) (to collation.Place, possible bool) {
	if s.bifolium(m) {
		return s.inwards(m)
	}
	at := m.Index(s.leaves[len(s.leaves)-1])
	own, here := gatheringAt(m, at), s.leafBefore(m, at)
	if at == len(m.Leaves)-1 {
		return collation.Place{After: here}, own != 0 && s.quire == 0
	}
	neighbour := m.Leaves[at+1]
	other := gatheringAt(m, at+1)
	switch {
	case other == own || other == 0 && s.quire != 0:
		return collation.Place{After: neighbour.ID, Quire: neighbour.Quire}, true
	case s.quire != 0:
		leaves := m.LeavesOf(other)
		return collation.Place{After: leaves[len(leaves)-1]}, true
	case own != 0:
		return collation.Place{After: here}, true
	case m.Leaves[at].Extra:
		return collation.Place{After: neighbour.ID}, true
	}
	return collation.Place{After: here, Quire: other}, true
}

// inwards takes a bifolium towards the middle of its quire, and from there round the next quire.
func (s selection) inwards(m collation.Model) (to collation.Place, possible bool) {
	first, second := m.Index(s.leaves[0]), m.Index(s.leaves[1])
	for _, inner := range m.Leaves[first+1 : second] {
		if at := m.Index(inner.Conjoint); at > first && at < second {
			return collation.Place{After: inner.ID, Quire: inner.Quire}, true
		}
	}
	own := outermost(m, m.Leaves[second].Quire)
	for at := second + 1; at < len(m.Leaves); at++ {
		switch other := gatheringAt(m, at); other {
		case 0:
			return collation.Place{After: m.Leaves[at].ID}, true
		case own:
		default:
			return collation.Place{After: s.leafBefore(m, at), Quire: other}, true
		}
	}
	return to, false
}

func (b *Screen) nudge(next func(selection, collation.Model) (collation.Place, bool)) func() {
	return func() {
		if to, possible := next(b.chosen, b.model); possible {
			b.do(b.chosen.move(b.model, to))
		}
	}
}

// behindChosen is where new leaves go: after the selection, or else at the end.
func (b *Screen) behindChosen() collation.Place {
	leaves := b.chosen.leaves
	switch {
	case len(b.model.Leaves) == 0:
		return collation.Place{}
	case len(leaves) == 0:
		return collation.Place{After: b.model.Leaves[len(b.model.Leaves)-1].ID}
	case b.chosen.quire != 0:
		return collation.Place{After: leaves[len(leaves)-1], Quire: quireOf(b.model, b.chosen.quire).Parent}
	}
	last, _ := b.model.Leaf(leaves[len(leaves)-1])
	return collation.Place{After: last.ID, Quire: last.Quire}
}
