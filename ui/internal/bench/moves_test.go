package bench

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/collation"
)

func collated(t rapid.TB, leaves int, formula string) collation.Model {
	var pages []collation.Page
	for i := range 2 * leaves {
		label := fmt.Sprintf("%d%c", i/2+1, "rv"[i%2])
		pages = append(pages, collation.Page{Direct: "book_" + label, Label: label})
	}
	m, err := collation.FromPages(pages).WithFormula(formula)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// spelled shows the cards: those of quires in brackets.
func spelled(m collation.Model) string {
	var cards []string
	for _, c := range cardsOf(m) {
		var labels []string
		for _, leaf := range m.Leaves[c.from:c.to] {
			labels = append(labels, leaf.Label)
		}
		text := strings.Join(labels, " ")
		if c.quire != 0 {
			text = "[" + text + "]"
		}
		cards = append(cards, text)
	}
	return strings.Join(cards, " ")
}

func TestKeysTakeLeavesBifoliaAndQuiresThroughTheBookAndBack(t *testing.T) {
	start := collated(t, 8, "1-2(4)")
	leaf := func(index int) collation.LeafID { return start.Leaves[index].ID }
	for _, c := range []struct {
		chosen selection
		way    []string
	}{
		{selectionOf(leaf(2)), []string{"[1 2 4 3] [5 6 7 8]", "[1 2 4] 3 [5 6 7 8]", "[1 2 4] [3 5 6 7 8]", "[1 2 4] [5 3 6 7 8]"}},
		{selectionOf(leaf(0), leaf(3)), []string{"[2 1 4 3] [5 6 7 8]", "[2 3] [1 5 6 7 8 4]", "[2 3] [5 1 6 7 4 8]", "[2 3] [5 6 1 4 7 8]"}},
		{quireSelection(start, start.Leaves[0].Quire), []string{"[5 6 7 8] [1 2 3 4]"}},
	} {
		m := start
		press := func(next func(selection, collation.Model) (collation.Place, bool), want string) {
			to, possible := next(c.chosen, m)
			moved, err := c.chosen.move(m, to).change(m)
			if !possible || err != nil || spelled(moved) != want {
				t.Fatalf("%s becomes %s (%v, %v), want %s", spelled(m), spelled(moved), possible, err, want)
			}
			m = moved
		}
		for _, want := range c.way {
			press(selection.later, want)
		}
		for _, want := range slices.Backward(append([]string{spelled(start)}, c.way[:len(c.way)-1]...)) {
			press(selection.earlier, want)
		}
	}
}

func TestAnyDropOrKeyIsAMoveThatKeepsEveryLeafInSight(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := collated(t, 20, "1(8), 2(2), 3(6)")
		m.Leaves[19].Extra = true
		for range 12 {
			p := newPlan(m, float32(rapid.IntRange(200, 1400).Draw(t, "width")))
			chosen := selectionOf(rapid.SampledFrom(m.Leaves).Draw(t, "leaf").ID)
			for range rapid.IntRange(0, 2).Draw(t, "spaces") {
				chosen = chosen.widened(m)
			}
			at := fyne.NewPos(float32(rapid.IntRange(0, 1400).Draw(t, "x")), float32(rapid.IntRange(0, int(p.height)).Draw(t, "y")))
			to, possible := p.spotAt(at, chosen.quire != 0).place(m, chosen), true
			switch rapid.IntRange(0, 2).Draw(t, "means") {
			case 1:
				to, possible = chosen.earlier(m)
			case 2:
				to, possible = chosen.later(m)
			}
			if !possible {
				continue
			}
			moved, err := chosen.move(m, to).change(m)
			if err != nil {
				t.Fatalf("%s of %s to %v: %v", chosen.name(m), spelled(m), to, err)
			}
			m, p = moved, newPlan(moved, 900)
			for index := range 20 {
				c := p.cardOf(index)
				if under, on := p.nearest(fyne.NewPos(c.at.X+9, c.rowTop(index)+9)); !on || under != c || c.rowAt(c.rowTop(index)+9) != index {
					t.Fatalf("leaf %d of %s lies under another card", index, spelled(m))
				}
			}
		}
	})
}
