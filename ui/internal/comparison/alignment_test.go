package comparison

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

func modelOf(numbers []int) (m collation.Model) {
	for _, n := range numbers {
		label := strconv.Itoa(n)
		m.Leaves = append(m.Leaves, collation.Leaf{ID: collation.LeafID(n), Label: label, Recto: collation.Side{Direct: label}})
	}
	return m
}

func TestEachColumnKeepsItsOrderAndMovedLeavesAreJoined(t *testing.T) {
	order := rapid.SliceOfNDistinct(rapid.IntRange(1, 12), 0, 12, rapid.ID)
	rapid.Check(t, func(t *rapid.T) {
		want := [2][]int{order.Draw(t, "left"), order.Draw(t, "right")}
		al := align(modelOf(want[left]), modelOf(want[right]))
		var got [2][]int
		for i, l := range al.lines {
			for column, leaf := range l.leaves {
				if leaf != 0 {
					got[column] = append(got[column], int(leaf))
				}
			}
			if a, b := l.leaves[left], l.leaves[right]; a != 0 && b != 0 && a != b {
				t.Fatalf("line %d sets %d beside %d", i, a, b)
			}
			if al.rows[l.row].Moved && (l.thread == 0 || i < al.threads[l.thread-1].top || i > al.threads[l.thread-1].bottom) {
				t.Fatalf("line %d is on no thread", i)
			}
		}
		if !slices.Equal(got[left], want[left]) || !slices.Equal(got[right], want[right]) {
			t.Fatalf("the columns are %v", got)
		}
		if same := slices.Equal(want[left], want[right]); same != (al.nextDifference(-1, 1) < 0) {
			t.Fatalf("the first difference is %d", al.nextDifference(-1, 1))
		}
	})
}

func TestLeavesThatMoveTogetherAreOneDifference(t *testing.T) {
	al := align(modelOf([]int{1, 2, 3, 4, 5, 6}), modelOf([]int{1, 4, 5, 6, 2, 3}))
	stops := []int{al.nextDifference(-1, 1), al.nextDifference(1, 1), al.nextDifference(6, 1), al.nextDifference(1, -1)}
	if !slices.Equal(al.threads, []thread{{top: 1, bottom: 7}}) || !slices.Equal(stops, []int{1, 6, 1, 6}) {
		t.Errorf("threads %v, stops %v", al.threads, stops)
	}
}

func BenchmarkAlign600Leaves(b *testing.B) {
	var plain, shuffled []int
	for i := range 600 {
		plain, shuffled = append(plain, i+1), append(shuffled, i*7%600+1)
	}
	one, other := modelOf(plain), modelOf(shuffled)
	for b.Loop() {
		align(one, other)
	}
}

func TestALabelStaysTextInTheConcordance(t *testing.T) {
	var c compared
	for column := range c.volumes {
		c.volumes[column].Model = modelOf([]int{1})
	}
	c.volumes[right].Binding, c.volumes[right].Model.Leaves[0].Label = "A\tB", "=1+1"
	c.alignment = align(c.volumes[left].Model, c.volumes[right].Model)
	if got, want := c.concordance(), "Canonical binding\tA B\tDifference\n1\t'=1+1\tRelabelled\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
