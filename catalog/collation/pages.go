package collation

import (
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/opening"
)

// Page is what pairing into leaves needs to know of a page.
type Page struct {
	Direct, Label string
	Behaviour     draft.Behaviour
	Shifted       bool
}

// The words by which libraries label what is no leaf, and flyleaves. Both lists are model-written.
var (
	extraWords = regexp.MustCompile(`(?i)(?:^|\PL)(?:covers?|boards?|binding\pL*|spine|(?:fore-?)?edge|paste-?down|clasps?|flap|` +
		`colou?r ?(?:chart|checker|card|target|bar)|ruler|(?:vorder|hinter|rück|buch)?(?:deckel|spiegel)|\pL*einband|umschlag|(?:buch)?rücken|` +
		`(?:kopf|fuß|fuss|vorder|buch)?schnitt|farbkeil|farbkarte|maßstab|(?:contre-?)?plat|reliure|couverture|tranche|gouttière|` +
		`(?:contro)?piatto|dorso|taglio|legatura|coperta|cubierta|lomo|encuadernación|(?:voor|achter)plat|rug|snede)(?:$|\PL)|^(?:head|tail|dos)$|表紙`)
	flyleafWords = regexp.MustCompile(`(?i)fly ?-?lea[fv]|end ?-?(?:lea[fv]|paper)|vorsatz|nachsatz|\bgarde\b|\bguardi?a\b|schutblad`)
)

// maxRomanFlyleaves tells flyleaves from preliminaries, which are numbered alike but lie in quires.
const maxRomanFlyleaves = 6

// sided is a page with its place on a leaf.
type sided struct {
	Side
	verso, extra bool
	loose        bool // a foldout or the like, which may belong to the leaf around it
	number       number
}

// FromPages pairs a book's pages into leaves, in order and without quires.
// A page lies on the side on which the reader shows it.
func FromPages(pages []Page) Model {
	var m Model
	for rest := sidesOf(pages); len(rest) > 0; {
		leaf, used := firstLeaf(rest)
		leaf.ID = LeafID(len(m.Leaves) + 1)
		m.Leaves, rest = append(m.Leaves, leaf), rest[used:]
	}
	markFlyleaves(m.Leaves)
	return m
}

func sidesOf(pages []Page) []sided {
	labels, paired := make([]string, len(pages)), make([]opening.Page, len(pages))
	for i, p := range pages {
		labels[i], paired[i] = p.Label, opening.Page{Label: p.Label, Behaviour: p.Behaviour, Shifted: p.Shifted}
	}
	sides, lettered := make([]sided, len(pages)), foliation.Lettered(labels)
	for i, p := range pages {
		n := numberOf(p.Label, lettered)
		if i > 0 && n.Roman && n.Side == "" && backsNumeral(sides[i-1], p.Label) {
			n = sides[i-1].number
			n.Side = foliation.Verso
		}
		sides[i] = sided{Side: Side{Direct: p.Direct, Label: p.Label}, number: n, loose: p.Behaviour == draft.NonPaged}
		sides[i].extra = !n.known && extraWords.MatchString(p.Label) && !flyleafWords.MatchString(p.Label)
	}
	for _, o := range opening.Pair(paired, draft.Paged) {
		if o.Alone {
			sides[o.Recto].extra = true
		} else if o.Verso != opening.None {
			sides[o.Verso].verso = true
		}
	}
	return sides
}

// backsNumeral tells the "iv" that follows "ir" from four.
func backsNumeral(before sided, label string) bool {
	stem, isRecto := strings.CutSuffix(before.Label, "r")
	return isRecto && before.number.Roman && label == stem+"v"
}

// firstLeaf makes a leaf of the first pages, and says how many it took.
func firstLeaf(pages []sided) (Leaf, int) {
	first := pages[0]
	if first.extra {
		leaf := Leaf{Recto: first.Side, Extra: true}
		if foliation.Key(first.Label) != "" {
			leaf.Label = first.Label
		}
		return leaf, 1
	}
	var leaf Leaf
	var recto, verso sided
	used := 0
	if !first.verso {
		recto = first
		used = leaf.takeRepeats(pages, 0)
	}
	next := used
	for next < len(pages) && pages[next].loose {
		next++
	}
	if first.verso || next < len(pages) && backs(recto, pages[next]) {
		for _, foldout := range pages[used:next] {
			leaf.Further = append(leaf.Further, Picture{Direct: foldout.Direct, Label: foldout.Label})
		}
		verso = pages[next]
		used = leaf.takeRepeats(pages, next)
	}
	leaf.Recto, leaf.Verso, leaf.Label = recto.Side, verso.Side, leafLabel(recto, verso)
	return leaf, used
}

// takeRepeats keeps the pages after pages[at] that show the same side again, and gives the index after them.
func (l *Leaf) takeRepeats(pages []sided, at int) int {
	side, next := pages[at], at+1
	for ; next < len(pages) && side.number.Side != "" && pages[next].number == side.number; next++ {
		l.Further = append(l.Further, Picture{pages[next].Direct, pages[next].Label, side.verso})
	}
	return next
}

// backs reports whether a page is the back of a recto, and not that of a later leaf.
func backs(recto, page sided) bool {
	a, b := recto.number, page.number
	switch {
	case !page.verso || page.extra:
		return false
	case !a.known || !b.known, a.Side == foliation.Verso: // the last, where a person has shifted the pages
		return true
	case a.Side != "" || b.Side != "":
		return a.sideless() == b.sideless()
	}
	return a.Roman != b.Roman || b.Number == a.Number+1 || b.Number == a.Number
}

// markFlyleaves finds them by name, or as a few roman numbers at either end of arabic ones.
func markFlyleaves(leaves []Leaf) {
	first, last := -1, -1
	roman := make([]bool, len(leaves))
	for i, l := range leaves {
		n := numberOf(l.Recto.Label, false)
		if !n.known {
			n = numberOf(l.Verso.Label, false)
		}
		roman[i] = n.Roman
		leaves[i].Flyleaf = !l.Extra && flyleafWords.MatchString(l.Recto.Label+" "+l.Verso.Label)
		if n.known && !n.Roman && !l.Extra && !leaves[i].Flyleaf {
			if last = i; first < 0 {
				first = i
			}
		}
	}
	if first < 0 {
		return
	}
	for _, end := range [][2]int{{0, first}, {last + 1, len(leaves)}} {
		var found []int
		for i := end[0]; i < end[1]; i++ {
			if roman[i] && !leaves[i].Extra {
				found = append(found, i)
			}
		}
		for _, i := range found {
			leaves[i].Flyleaf = leaves[i].Flyleaf || len(found) <= maxRomanFlyleaves
		}
	}
}
