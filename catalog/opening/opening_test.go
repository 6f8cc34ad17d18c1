package opening

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/draft"
)

// book reads labels, where a leading ! shifts, ? is non-paged and = is facing-pages.
func book(labels string) []Page {
	var pages []Page
	for _, word := range strings.Fields(labels) {
		behaviours := map[byte]draft.Behaviour{'?': draft.NonPaged, '=': draft.FacingPages}
		pages = append(pages, Page{strings.TrimLeft(word, "!?="), behaviours[word[0]], word[0] == '!'})
	}
	return pages
}

func draw(openings []Opening, direction draft.Direction) string {
	var spreads []string
	for _, o := range openings {
		left, right := o.Sides(direction)
		spreads = append(spreads, strings.ReplaceAll(fmt.Sprintf("%d|%d", left, right), "-1", ""))
	}
	return strings.Join(spreads, " ")
}

func TestPair(t *testing.T) {
	for _, c := range []struct {
		name, labels string
		layout       draft.Layout
		direction    draft.Direction
		want         string
	}{
		{"sides", "1r 1v 2r 2v", "", "", "|0 1|2 3|"},
		{"right to left with an odd count", "- - - - -", "", draft.RightToLeft, "0| 2|1 4|3"},
		{"a missing image does not spread", "1r 2r 2v 3r", "", "", "|0 |1 2|3"},
		{"a colour chart does not spread", "cover chart inside 1 2 3", "", "", "|0 1|2 |3 4|5"},
		{"a foldout", "- - ?- - -", "", "", "|0 1|3 |2 4|"},
		{"facing pages", "- =- - -", "", "", "|0 |1 2|3"},
		{"labels of whole openings", "1v-2r 2v-3r", "", "", "|0 |1"},
		{"labels of two pages", "1 pp.2-3 4 5", "", "", "|0 |1 2|3"},
		{"a and b for sides", "1b 2a 2b 3a", "", draft.RightToLeft, "1|0 3|2"},
		{"an inserted leaf is no side", "1 2 2a 2b 3 4 5 6 7", "", "", "|0 1|2 3|4 5|6 7|8"},
		{"a scroll", "1r 1v 2r", draft.Continuous, "", "|0 |1 |2"},
		{"individuals", "a1 b1 1v 2r", draft.Individuals, "", "|0 |1 2|3"},
		{"a shift", "!1 2 3 4", "", "", "0|1 2|3"},
		{"a shift ends at a named side", "!- - - 1r 1v 2r", "", "", "0|1 2|3 4|5"},
		{"a shift against named sides", "1r !1v 2r 2v", "", "", "|0 |1 2|3"},
	} {
		if got := draw(Pair(book(c.labels), c.layout), c.direction); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestEveryPageLiesInOneOpening(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pages := book(rapid.StringMatching(`([!?=]?(-|[1-9][rv]?) ){0,30}`).Draw(t, "book"))
		seen := make([]int, len(pages))
		for _, o := range Pair(pages, rapid.SampledFrom([]draft.Layout{"", draft.Individuals}).Draw(t, "layout")) {
			if o.Verso != None && o.Recto != None && o.Verso > o.Recto {
				t.Fatalf("%+v runs backwards", o)
			}
			for _, page := range []int{o.Verso, o.Recto} {
				if page != None {
					seen[page]++
				}
			}
		}
		for page, times := range seen {
			if times != 1 {
				t.Fatalf("page %d shows %d times", page, times)
			}
		}
	})
}
