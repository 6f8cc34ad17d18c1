package comparison

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

// The columns.
const (
	left = iota
	right
)

// lanes is how many lines run side by side between the columns. Further ones share them.
const lanes = 7

// line is a row of the two columns. A leaf that has not moved fills both; a moved one has a line in each.
type line struct {
	leaves [2]collation.LeafID
	row    int // of the concordance
	thread int // that starts or ends here, from 1
}

// thread joins where a run of leaves was to where it is.
type thread struct{ top, bottom, lane int }

// alignment sets two models side by side, each in its own order.
type alignment struct {
	rows    []collation.Row
	lines   []line
	threads []thread
	lineOf  [][2]int // for each row and column; that of the other column where the leaf is absent
}

func differs(r collation.Row) bool {
	return r.A == 0 || r.B == 0 || r.Moved || r.Reversed || r.Relabelled
}

func align(a, b collation.Model) alignment {
	al := alignment{rows: collation.Compare(a, b).Rows}
	al.lineOf = make([][2]int, len(al.rows))
	inA, inB := map[collation.LeafID]int{}, map[collation.LeafID]int{}
	for i, r := range al.rows {
		inA[r.A], inB[r.B] = i, i
	}
	alone := func(row int) bool { r := al.rows[row]; return r.Moved || r.A == 0 || r.B == 0 }
	for as, bs := a.Leaves, b.Leaves; len(as)+len(bs) > 0; {
		var l line
		onlyA := len(as) > 0 && (len(bs) == 0 || alone(inA[as[0].ID]))
		onlyB := !onlyA && (len(as) == 0 || alone(inB[bs[0].ID]))
		if !onlyB {
			l.leaves[left], l.row, as = as[0].ID, inA[as[0].ID], as[1:]
		}
		if !onlyA {
			l.leaves[right], l.row, bs = bs[0].ID, inB[bs[0].ID], bs[1:]
		}
		for column, leaf := range l.leaves {
			if leaf != 0 || !al.rows[l.row].Moved {
				al.lineOf[l.row][column] = len(al.lines)
			}
		}
		al.lines = append(al.lines, l)
	}
	al.spin()
	return al
}

// spin gives leaves that have moved together one thread, and each thread a free lane.
func (al *alignment) spin() {
	for i, r := range al.rows {
		if !r.Moved {
			continue
		}
		at := al.lineOf[i]
		top, bottom := min(at[left], at[right]), max(at[left], at[right])
		if i == 0 || !al.rows[i-1].Moved || al.lineOf[i-1] != [2]int{at[left] - 1, at[right] - 1} {
			al.threads = append(al.threads, thread{top: top})
		}
		al.threads[len(al.threads)-1].bottom = bottom
		al.lines[top].thread, al.lines[bottom].thread = len(al.threads), len(al.threads)
	}
	busyUntil := slices.Repeat([]int{-1}, lanes)
	for i, l := range al.lines {
		if l.thread == 0 || al.threads[l.thread-1].top != i {
			continue
		}
		t := &al.threads[l.thread-1]
		if t.lane = slices.IndexFunc(busyUntil, func(end int) bool { return end < i }); t.lane < 0 {
			t.lane = slices.Index(busyUntil, slices.Min(busyUntil))
		}
		busyUntil[t.lane] = max(busyUntil[t.lane], t.bottom)
	}
}

// nextDifference is the first line of the next stretch of like differences, going round; or below 0.
func (al alignment) nextDifference(from, step int) int {
	n := len(al.lines)
	if from < 0 && step < 0 {
		from = 0
	}
	for by := 1; by <= n; by++ {
		if i := ((from+by*step)%n + n) % n; differs(al.rows[al.lines[i].row]) && (i == 0 || al.kind(i) != al.kind(i-1)) {
			return i
		}
	}
	return -1
}

type lineKind struct {
	filled               [2]bool
	thread               int
	reversed, relabelled bool
}

func (al alignment) kind(i int) lineKind {
	l := al.lines[i]
	return lineKind{[2]bool{l.leaves[left] != 0, l.leaves[right] != 0}, l.thread, al.rows[l.row].Reversed, al.rows[l.row].Relabelled}
}
