package diagram

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// bend is how a leaf turns into the fold, in rows. Folds that nest turn about the same
// centres, each a level further out, so that they never touch.
type bend struct {
	level  float64 // 0 for a leaf that has no fold to follow
	centre float64 // the row at which it has turned fully
	end    float64 // the row at which it meets its conjoint, or ends
}

// layout is the geometry of a whole model, so that any parts of it fit together.
type layout struct {
	leaves []collation.Leaf
	index  map[collation.LeafID]int
	mates  []int               // the index of each leaf's conjoint, or -1
	quires []collation.QuireID // each leaf's outermost
	bends  []bend
	depths []float64 // the highest level in each leaf's block
	blocks []span
}

// span is the rows from..to-1.
type span struct{ from, to int }

// nest is a sheet with all that lies in it or is hooked around it.
type nest struct {
	first, last int // the sheet's leaves
	level       float64
}

func newLayout(m collation.Model) *layout {
	n := len(m.Leaves)
	l := &layout{
		leaves: m.Leaves, index: make(map[collation.LeafID]int, n),
		mates: slices.Repeat([]int{-1}, n), quires: make([]collation.QuireID, n), bends: make([]bend, n), depths: make([]float64, n),
	}
	parents := make(map[collation.QuireID]collation.QuireID, len(m.Quires))
	for _, q := range m.Quires {
		parents[q.ID] = q.Parent
	}
	for i := range m.Leaves {
		l.index[m.Leaves[i].ID], l.quires[i] = i, m.Leaves[i].Quire
		for steps := 0; parents[l.quires[i]] != 0 && steps < len(parents); steps++ {
			l.quires[i] = parents[l.quires[i]]
		}
	}
	for i := range m.Leaves {
		if j, ok := l.index[m.Leaves[i].Conjoint]; ok && j > i && l.mates[i] < 0 && l.mates[j] < 0 {
			l.mates[i], l.mates[j] = j, i
		}
	}
	nested, strays := l.untangle()
	l.fold(span{0, n}, nested)
	for _, i := range strays {
		l.bridge(i, l.mates[i])
	}
	l.divide()
	return l
}

// untangle parts the sheets that nest from the first leaves of those that cross them.
// Sheets within one quire have the right of way, and then short ones.
func (l *layout) untangle() (nested []bool, strays []int) {
	var firsts []int
	for i, j := range l.mates {
		if j > i {
			firsts = append(firsts, i)
		}
	}
	rank := func(i int) int {
		if l.quires[i] != l.quires[l.mates[i]] {
			return len(l.mates) + l.mates[i] - i
		}
		return l.mates[i] - i
	}
	slices.SortStableFunc(firsts, func(a, b int) int { return cmp.Compare(rank(a), rank(b)) })
	nested = make([]bool, len(l.mates))
	for _, i := range firsts {
		k, j := i+1, l.mates[i]
		for k < j && (!nested[k] || l.mates[k] > k && l.mates[k] < j) {
			if nested[k] {
				k = l.mates[k]
			}
			k++
		}
		if nested[i], nested[j] = k == j, k == j; k < j {
			strays = append(strays, i)
		}
	}
	return nested, strays
}

// fold bends the leaves of some rows, from the inside out, and gives the nests that lie side by side there.
func (l *layout) fold(rows span, nested []bool) []nest {
	var nests []nest
	var singles []int
	for i := rows.from; i < rows.to; i++ {
		if !nested[i] {
			if l.mates[i] < 0 && l.quires[i] != 0 {
				singles = append(singles, i)
			}
			continue
		}
		j := l.mates[i]
		middle := float64(i+j) / 2
		level, top, bottom := 1.0, middle, middle
		if inner := l.fold(span{i + 1, j}, nested); len(inner) > 0 {
			level += slices.MaxFunc(inner, func(a, b nest) int { return cmp.Compare(a.level, b.level) }).level
			top, bottom = l.bends[inner[0].first].centre, l.bends[inner[len(inner)-1].last].centre
		} else if j > i+1 {
			level += 0.5 // room for the hooks of the singletons in the middle
		}
		middle = (top + bottom) / 2
		l.bends[i], l.bends[j] = bend{level, top, middle}, bend{level, bottom, middle}
		nests = append(nests, nest{i, j, level})
		i = j
	}
	l.hook(singles, nests)
	return nests
}

// hook lays each singleton around the neighbouring nest of its quire, the nearest innermost.
func (l *layout) hook(singles []int, nests []nest) {
	type hooked struct{ leaf, nest, beside int }
	var all []hooked
	for _, i := range singles {
		next, _ := slices.BinarySearchFunc(nests, i, func(n nest, i int) int { return cmp.Compare(n.first, i) })
		fits := func(n int) bool { return n >= 0 && n < len(nests) && l.quires[nests[n].first] == l.quires[i] }
		own := func(n int) bool { return fits(n) && l.leaves[nests[n].first].Quire == l.leaves[i].Quire }
		switch {
		case own(next), fits(next) && !own(next-1):
			all = append(all, hooked{i, next, nests[next].first})
		case fits(next - 1):
			all = append(all, hooked{i, next - 1, nests[next-1].last})
		}
	}
	distance := func(h hooked) int { return max(h.leaf-h.beside, h.beside-h.leaf) }
	slices.SortStableFunc(all, func(a, b hooked) int { return cmp.Compare(distance(a), distance(b)) })
	for _, h := range all {
		nests[h.nest].level++
		centre := l.bends[h.beside].centre
		l.bends[h.leaf] = bend{nests[h.nest].level, centre, centre}
	}
}

// bridge leads a sheet that cannot nest around everything between its leaves, half a level further out.
func (l *layout) bridge(i, j int) {
	level := 1.0
	for _, b := range l.bends[i:j] {
		level = max(level, b.level+0.5)
	}
	middle := float64(i+j) / 2
	turn := min(middle-float64(i), level)
	l.bends[i], l.bends[j] = bend{level, float64(i) + turn, middle}, bend{level, float64(j) - turn, middle}
}

// divide finds the blocks: quires that sheets tie together, or leaves in no quire.
func (l *layout) divide() {
	from, reach, depth := 0, 0, 0.0
	for i := range l.leaves {
		reach, depth = max(reach, l.mates[i]), max(depth, l.bends[i].level)
		next := i + 1
		for l.quires[i] != 0 && next < len(l.leaves) && l.leaves[next].Extra {
			next++
		}
		if next < len(l.leaves) && l.quires[i] != 0 && l.quires[next] == l.quires[i] {
			reach = max(reach, next)
		}
		if reach > i {
			continue
		}
		for k := from; k <= i; k++ {
			l.depths[k] = depth
		}
		l.blocks = append(l.blocks, span{from, i + 1})
		from, depth = i+1, 0
	}
}
