package collation

import (
	"slices"
	"sort"
)

// Comparison is a concordance of two models. Its rows follow the second; a leaf that only
// the first has comes after the unmoved leaf that it follows there.
type Comparison struct{ Rows []Row }

// Row is one leaf in both models. An id of 0 says that it is absent.
type Row struct {
	A, B                        LeafID
	Moved, Reversed, Relabelled bool
}

// Compare matches leaves by their pictures, or failing those by id and label. As few as can be are Moved.
func Compare(a, b Model) Comparison {
	partners, taken := match(a, b)
	still := longestRise(partners)
	var rows []Row
	onlyInA := func(from int) {
		for i := from; i < len(a.Leaves) && !still[i]; i++ {
			if !taken[i] {
				rows = append(rows, Row{A: a.Leaves[i].ID})
			}
		}
	}
	onlyInA(0)
	for j, i := range partners {
		is := b.Leaves[j]
		if i < 0 {
			rows = append(rows, Row{B: is.ID})
			continue
		}
		was := a.Leaves[i]
		row := Row{A: was.ID, B: is.ID, Moved: !still[i], Reversed: turned(was, is)}
		if row.Reversed {
			was.Recto, was.Verso = was.Verso, was.Recto
		}
		row.Relabelled = was.Label != is.Label || renamed(was.Recto, is.Recto) || renamed(was.Verso, is.Verso)
		if rows = append(rows, row); still[i] {
			onlyInA(i + 1)
		}
	}
	return Comparison{rows}
}

func renamed(was, is Side) bool {
	return was.Direct != "" && was.Direct == is.Direct && was.Label != is.Label
}

func turned(was, is Leaf) bool {
	if !was.pictured() {
		return was.Reversed != is.Reversed
	}
	return was.Recto.Direct != "" && was.Recto.Direct == is.Verso.Direct || was.Verso.Direct != "" && was.Verso.Direct == is.Recto.Direct
}

// likeness is something by which a leaf is known again.
type likeness struct {
	direct, label string
	id            LeafID
	stub, lost    bool
}

// match gives for each leaf of b its index in a, or -1, and which of a's have a partner.
func match(a, b Model) (partners []int, taken []bool) {
	partners, taken = slices.Repeat([]int{-1}, len(b.Leaves)), make([]bool, len(a.Leaves))
	blank := func(like func(Leaf) likeness) func(Leaf) []likeness {
		return func(l Leaf) []likeness {
			if l.pictured() {
				return nil
			}
			return []likeness{like(l)}
		}
	}
	for _, likenesses := range []func(Leaf) []likeness{
		func(l Leaf) []likeness { return []likeness{{direct: l.Recto.Direct}, {direct: l.Verso.Direct}} },
		blank(func(l Leaf) likeness { return likeness{id: l.ID, label: l.Label} }),
		blank(func(l Leaf) likeness { return likeness{label: l.Label} }),
		blank(func(l Leaf) likeness { return likeness{id: l.ID, stub: l.Stub, lost: l.Mode == Missing} }),
	} {
		free := map[likeness]int{}
		for i, l := range slices.Backward(a.Leaves) {
			for _, like := range likenesses(l) {
				if !taken[i] && like != (likeness{}) {
					free[like] = i
				}
			}
		}
		for j, l := range b.Leaves {
			for _, like := range likenesses(l) {
				if i, ok := free[like]; ok && !taken[i] && partners[j] < 0 {
					partners[j], taken[i] = i, true
				}
			}
		}
	}
	return partners, taken
}

// longestRise gives the values of a longest rising subsequence, leaving out those below 0.
func longestRise(values []int) map[int]bool {
	var ends []int
	before := map[int]int{}
	for _, v := range values {
		if v < 0 {
			continue
		}
		n := sort.SearchInts(ends, v)
		if before[v] = -1; n > 0 {
			before[v] = ends[n-1]
		}
		if n == len(ends) {
			ends = append(ends, v)
		}
		ends[n] = v
	}
	rise := map[int]bool{}
	if len(ends) > 0 {
		for v := ends[len(ends)-1]; v >= 0; v = before[v] {
			rise[v] = true
		}
	}
	return rise
}
