package collation

import (
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

// Place is where leaves go. Between two leaves of one quire they always enter it.
type Place struct {
	After LeafID  // 0 is the very start
	Quire QuireID // 0 is none
}

// Infer stands in a Place for the quire that the neighbours suggest.
const Infer QuireID = -1

// gap is a place among the leaves that stay.
type gap struct {
	rest          []Leaf
	at            int     // the index in rest of the leaf that will follow
	before, after QuireID // those of the neighbours
	tree          tree
}

// gapAt takes out the leaves at these indexes. A place after one of them is where that one was.
func (m Model) gapAt(taken []int, after LeafID) (gap, error) {
	anchor := m.Index(after)
	if anchor < 0 && after != 0 {
		return gap{}, errGone()
	}
	g := gap{tree: m.tree(), rest: make([]Leaf, 0, len(m.Leaves))}
	for i := range m.Leaves {
		if _, out := slices.BinarySearch(taken, i); !out {
			if g.rest = append(g.rest, m.Leaves[i]); i <= anchor {
				g.at++
			}
		}
	}
	return g.movedTo(g.at), nil
}

func (g gap) movedTo(at int) gap {
	g.at, g.before, g.after = at, 0, 0
	for i := at - 1; i >= 0; i-- {
		if !g.rest[i].Extra {
			g.before = g.rest[i].Quire
			break
		}
	}
	if i := slices.IndexFunc(g.rest[at:], func(l Leaf) bool { return !l.Extra }); i >= 0 {
		g.after = g.rest[at+i].Quire
	}
	return g
}

// around is the innermost quire that the gap lies inside of.
func (g gap) around() QuireID { return g.tree.common(g.before, g.after) }

func (g gap) touches(q QuireID) bool { return g.tree.within(g.before, q) || g.tree.within(g.after, q) }

// infer prefers the quire that a leaf is in already, then that of its conjoint, then the neighbour's.
func (g gap) infer(l Leaf, neighbour QuireID) QuireID {
	liked := g.tree.path(l.Quire)
	if i := slices.IndexFunc(g.rest, func(other Leaf) bool { return other.ID == l.Conjoint }); i >= 0 {
		liked = append(liked, g.rest[i].Quire)
	}
	for _, q := range liked {
		if q != 0 && g.touches(q) && g.tree.within(q, g.around()) {
			return q
		}
	}
	if g.around() != 0 || l.Flyleaf {
		return g.around()
	}
	return g.tree.top(neighbour)
}

// admit gives the quire that leaves enter at the gap when this one is asked for.
func (m Model) admit(g gap, quire QuireID) (QuireID, error) {
	switch {
	case quire != 0 && m.quireIndex(quire) < 0:
		return 0, errQuireGone()
	case !g.touches(quire):
		return 0, i18n.Err("collation.quire_elsewhere", i18n.Str("Quire", m.QuireName(quire)))
	case !g.tree.within(quire, g.around()):
		return g.around(), nil
	}
	return quire, nil
}

// Move puts leaves elsewhere as a block, in the order that they have. They keep their conjoints.
// A quire whose leaves all move goes with them.
func (m Model) Move(leaves []LeafID, to Place) (Model, error) {
	at, err := m.indexes(leaves)
	if err != nil {
		return m, err
	}
	g, err := m.gapAt(at, to.After)
	if err != nil {
		return m, err
	}
	whole := m.wholeQuires(at, 1)
	quire := to.Quire
	switch {
	case whole[quire], quire == Infer && len(whole) > 0:
		quire = g.infer(Leaf{Quire: m.Leaves[at[0]].Quire}, 0)
	case quire == Infer:
		quire = g.infer(m.Leaves[at[0]], g.before)
	default:
		if quire, err = m.admit(g, quire); err != nil {
			return m, err
		}
	}
	if quire != 0 {
		whole = m.wholeQuires(at, 2) // one leaf makes no subquire
	}
	out := m.clone()
	out.enter(at, quire, whole)
	block := make([]Leaf, len(at))
	for n, i := range at {
		block[n] = out.Leaves[i]
	}
	out.Leaves = slices.Insert(g.rest, g.at, block...)
	return m.unlessFaulty(out.tidy())
}

// MoveQuire moves a quire, with the extras among its leaves. Inside another it becomes a subquire.
func (m Model) MoveQuire(id QuireID, after LeafID) (Model, error) {
	leaves := m.LeavesOf(id)
	if id == 0 || len(leaves) == 0 {
		return m, errQuireGone()
	}
	for _, l := range m.Leaves[m.Index(leaves[0]):m.Index(leaves[len(leaves)-1])] {
		if l.Extra {
			leaves = append(leaves, l.ID)
		}
	}
	return m.Move(leaves, Place{after, Infer})
}

// MoveBifolium moves a leaf and its conjoint so that they nest. The first goes to the place and the
// second to the one that matches it; past the middle of a quire it is the other way round, which keeps the fold.
func (m Model) MoveBifolium(id LeafID, to Place) (Model, error) {
	pair := m.Bifolium(id)
	if len(pair) < 2 {
		return m.Move([]LeafID{id}, to)
	}
	at := []int{m.Index(pair[0]), m.Index(pair[1])}
	g, err := m.gapAt(at, to.After)
	if err != nil {
		return m, err
	}
	first, second := m.Leaves[at[0]], m.Leaves[at[1]]
	quire, whole := to.Quire, m.wholeQuires(at, 2)
	switch {
	case whole[quire], quire == Infer && len(whole) > 0 && g.around() == 0:
		return m.Move(pair, to)
	case quire == Infer:
		quire = g.infer(first, g.after)
	default:
		if quire, err = m.admit(g, quire); err != nil {
			return m, err
		}
	}
	if quire == 0 {
		return m.Move(pair, Place{After: to.After})
	}
	first.Quire, second.Quire = quire, quire
	mirror := g.mirror(quire)
	out := m.clone()
	out.Leaves = slices.Insert(slices.Insert(g.rest, max(g.at, mirror), second), min(g.at, mirror), first)
	return out.tidy(), nil
}

// mirror is the place across the quire's fold that matches the gap.
func (g gap) mirror(quire QuireID) int {
	var sheets [][2]int
	low, high := -1, len(g.rest) // the innermost sheet around the gap
	for i, j := range (Model{Leaves: g.rest}).conjoints() {
		if j > i && g.rest[i].Quire == quire && g.rest[j].Quire == quire {
			if sheets = append(sheets, [2]int{i, j}); i < g.at && j >= g.at {
				low, high = i, j
			}
		}
	}
	back, ahead := g.at, g.at
	for _, s := range sheets {
		if s[0] > low && s[1] < high {
			back, ahead = min(back, s[0]), max(ahead, s[1]+1)
		}
	}
	if ahead > g.at {
		return ahead
	}
	return back
}

// Refold folds a bifolium the other way, so that its leaves change places.
func (m Model) Refold(id LeafID) (Model, error) {
	pair := m.Bifolium(id)
	switch len(pair) {
	case 0:
		return m, errGone()
	case 1:
		return m, i18n.Err("collation.singleton", m.nameArg(id))
	}
	m = m.clone()
	a, b := &m.Leaves[m.Index(pair[0])], &m.Leaves[m.Index(pair[1])]
	*a, *b = *b, *a
	a.Quire, b.Quire = b.Quire, a.Quire
	return m, nil
}
