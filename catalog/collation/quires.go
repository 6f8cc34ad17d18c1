package collation

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/i18n"
)

// maxDepth bounds the nesting of subquires.
const maxDepth = 32

// tree gives each quire's parent.
type tree map[QuireID]QuireID

func (m Model) tree() tree {
	t := make(tree, len(m.Quires))
	for _, q := range m.Quires {
		t[q.ID] = q.Parent
	}
	return t
}

// path is a quire and those around it, from the inside out.
func (t tree) path(q QuireID) []QuireID {
	var path []QuireID
	for ; q != 0 && len(path) <= maxDepth; q = t[q] {
		path = append(path, q)
	}
	return path
}

// within reports whether q is outer or lies in it. Everything lies within no quire.
func (t tree) within(q, outer QuireID) bool { return outer == 0 || slices.Contains(t.path(q), outer) }

func (t tree) top(q QuireID) QuireID {
	for depth := 0; t[q] != 0 && depth < maxDepth; depth++ {
		q = t[q]
	}
	return q
}

// common is the innermost quire that holds both, or none.
func (t tree) common(a, b QuireID) QuireID {
	for _, q := range t.path(a) {
		if t.within(b, q) {
			return q
		}
	}
	return 0
}

func (m Model) quireIndex(id QuireID) int {
	return slices.IndexFunc(m.Quires, func(q Quire) bool { return q.ID == id })
}

func (m Model) nextQuireID() QuireID {
	var highest QuireID
	for _, q := range m.Quires {
		highest = max(highest, q.ID)
	}
	return highest + 1
}

func errQuireGone() error { return i18n.Err("collation.quire_gone") }

// LeavesOf is the leaves of a quire and of its subquires, in order.
func (m Model) LeavesOf(id QuireID) []LeafID {
	var leaves []LeafID
	t := m.tree()
	for i := range m.Leaves {
		if l := &m.Leaves[i]; l.Quire == id || id != 0 && t[l.Quire] != 0 && t.within(l.Quire, id) {
			leaves = append(leaves, l.ID)
		}
	}
	return leaves
}

// QuireName is a quire's label, or else its number in the book: "3", and "3.1" for a subquire.
func (m Model) QuireName(id QuireID) string { return m.quireNames()[id] }

func (m Model) quireNames() map[QuireID]string {
	t, names, children := m.tree(), make(map[QuireID]string, len(m.Quires)), map[QuireID]int{}
	labels := make(map[QuireID]string, len(m.Quires))
	for _, q := range m.Quires {
		labels[q.ID] = q.Label
	}
	for i := range m.Leaves {
		if names[m.Leaves[i].Quire] != "" {
			continue
		}
		for _, q := range slices.Backward(t.path(m.Leaves[i].Quire)) {
			if names[q] != "" {
				continue
			}
			children[t[q]]++
			name := strconv.Itoa(children[t[q]])
			if t[q] != 0 {
				name = names[t[q]] + "." + name
			}
			names[q] = cmp.Or(labels[q], name)
		}
	}
	return names
}

// run is the indexes of neighbours that lie in one outermost quire, or in none. Extras are passed over.
type run struct {
	quire  QuireID
	leaves []int
}

func (m Model) runs() []run {
	var runs []run
	t := m.tree()
	for i := range m.Leaves {
		if m.Leaves[i].Extra {
			continue
		}
		if top := t.top(m.Leaves[i].Quire); len(runs) == 0 || runs[len(runs)-1].quire != top {
			runs = append(runs, run{quire: top})
		}
		last := &runs[len(runs)-1]
		last.leaves = append(last.leaves, i)
	}
	return runs
}

// Gather makes a quire of neighbouring leaves, or a subquire where they lie inside another. Quires that
// lie wholly among them become its subquires. Unless some have conjoints they are conjoined regularly.
func (m Model) Gather(leaves []LeafID) (Model, error) {
	at, err := m.indexes(leaves)
	if err != nil {
		return m, err
	}
	first := m.Leaves[at[0]].ID
	if at = slices.DeleteFunc(at, func(i int) bool { return m.Leaves[i].Extra }); len(at) == 0 {
		return m, i18n.Err("collation.no_leaf", m.nameArg(first))
	}
	t, parent := m.tree(), m.Leaves[at[0]].Quire
	for i := at[0]; i <= at[len(at)-1]; i++ {
		if _, chosen := slices.BinarySearch(at, i); chosen {
			parent = t.common(parent, m.Leaves[i].Quire)
		} else if !m.Leaves[i].Extra {
			return m, i18n.Err("collation.not_neighbours", m.nameArg(m.Leaves[i].ID))
		}
	}
	out := m.clone()
	out.Stated = 0
	if parent == 0 || len(m.LeavesOf(parent)) != len(at) {
		quire := Quire{ID: m.nextQuireID(), Parent: parent}
		out.Quires = append(out.Quires, quire)
		out.enter(at, quire.ID, m.wholeQuires(at, 2))
	}
	if !slices.ContainsFunc(at, func(i int) bool { return m.Leaves[i].Conjoint != 0 }) {
		for n := range len(at) / 2 {
			join(&out.Leaves[at[n]], &out.Leaves[at[len(at)-1-n]])
		}
	}
	return m.unlessFaulty(out.tidy())
}

func join(a, b *Leaf) { a.Conjoint, b.Conjoint = b.ID, a.ID }

// wholeQuires is the quires, of at least so many leaves, that have none but those at these indexes.
func (m Model) wholeQuires(at []int, least int) map[QuireID]bool {
	t, sizes, broken := m.tree(), map[QuireID]int{}, map[QuireID]bool{}
	for i := range m.Leaves {
		_, chosen := slices.BinarySearch(at, i)
		for _, q := range t.path(m.Leaves[i].Quire) {
			sizes[q]++
			broken[q] = broken[q] || !chosen
		}
	}
	whole := map[QuireID]bool{}
	for q, size := range sizes {
		if !broken[q] && size >= least {
			whole[q] = true
		}
	}
	return whole
}

// enter puts leaves of a clone into a quire. Those of whole quires stay in them, and take them along.
func (m Model) enter(at []int, quire QuireID, whole map[QuireID]bool) {
	t := m.tree()
	for _, i := range at {
		l := &m.Leaves[i]
		path := t.path(l.Quire)
		if kept := slices.IndexFunc(path, func(q QuireID) bool { return whole[q] }); kept < 0 && !l.Extra {
			l.Quire = quire
		}
	}
	for i, q := range m.Quires {
		if whole[q.ID] && !whole[q.Parent] {
			m.Quires[i].Parent = quire
		}
	}
}

// Dissolve undoes a quire. Its leaves stay, in the quire around it if there is one, and so do their conjoints.
func (m Model) Dissolve(id QuireID) (Model, error) {
	at := m.quireIndex(id)
	if at < 0 {
		return m, errQuireGone()
	}
	m = m.clone()
	m.Stated = 0
	parent := m.Quires[at].Parent
	for i := range m.Leaves {
		if m.Leaves[i].Quire == id {
			m.Leaves[i].Quire = parent
		}
	}
	for i := range m.Quires {
		if m.Quires[i].Parent == id {
			m.Quires[i].Parent = parent
		}
	}
	return m.tidy(), nil
}

// UpdateQuire takes over a quire's label, signature and certainty.
func (m Model) UpdateQuire(q Quire) (Model, error) {
	i := m.quireIndex(q.ID)
	if i < 0 {
		return m, errQuireGone()
	}
	out := m.clone()
	q.Parent = m.Quires[i].Parent
	out.Quires[i] = q
	return m.unlessFaulty(out)
}
