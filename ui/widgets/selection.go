package widgets

import (
	"iter"
	"slices"
	"sort"

	"fyne.io/fyne/v2"
)

// Span is the items from First up to End.
type Span struct{ First, End int }

// Spans is a set of items, in order. However many it holds, a stretch of them costs as much as one.
// A grid never changes a set that it has given out.
type Spans []Span

// Len is the number of items.
func (s Spans) Len() (n int) {
	for _, span := range s {
		n += span.End - span.First
	}
	return n
}

// All gives the items in order.
func (s Spans) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, span := range s {
			for i := span.First; i < span.End; i++ {
				if !yield(i) {
					return
				}
			}
		}
	}
}

// Append adds an item that lies beyond all the others.
func (s Spans) Append(index int) Spans {
	if last := len(s) - 1; last >= 0 && s[last].End == index {
		s[last].End++
		return s
	}
	return append(s, Span{index, index + 1})
}

// reaching is the position of the first span that ends after an item.
func (s Spans) reaching(index int) int {
	return sort.Search(len(s), func(i int) bool { return s[i].End > index })
}

func (s Spans) has(index int) bool {
	at := s.reaching(index)
	return at < len(s) && s[at].First <= index
}

func (s Spans) toggle(index int) Spans {
	at := s.reaching(index)
	if !s.has(index) {
		return slices.Concat(s[:at], Spans{{index, index + 1}}, s[at:])
	}
	rest := slices.DeleteFunc(Spans{{s[at].First, index}, {index + 1, s[at].End}}, func(s Span) bool { return s.First == s.End })
	return slices.Concat(s[:at], rest, s[at+1:])
}

func (s Spans) below(count int) Spans {
	at := s.reaching(count)
	if at < len(s) && s[at].First < count {
		return append(s[:at:at], Span{s[at].First, count})
	}
	return s[:at]
}

// selection is the chosen items of a grid.
type selection struct {
	chosen Spans
	// A range runs from the anchor to the cursor.
	anchor, cursor int
}

func (s *selection) trim(count int) {
	s.chosen = s.chosen.below(count)
	s.anchor, s.cursor = max(min(s.anchor, count-1), 0), max(min(s.cursor, count-1), 0)
}

// Selected lists the chosen items in order.
func (g *Grid) Selected() []int { return slices.Collect(g.chosen.All()) }

// SelectedSpans is Selected for a list that may be long.
func (g *Grid) SelectedSpans() Spans { return g.chosen }

// Select chooses these items, without calling OnSelected.
func (g *Grid) Select(indexes ...int) {
	var chosen Spans
	for _, index := range slices.Compact(slices.Sorted(slices.Values(indexes))) {
		if index >= 0 {
			chosen = chosen.Append(index)
		}
	}
	g.SelectSpans(chosen)
}

// SelectSpans is Select for a list that may be long.
func (g *Grid) SelectSpans(chosen Spans) {
	if g.chosen = chosen.below(g.count); len(g.chosen) > 0 && !g.chosen.has(g.cursor) {
		g.anchor, g.cursor = g.chosen[0].First, g.chosen[len(g.chosen)-1].End-1
	}
	g.paintSlots()
}

// SelectAll chooses every item.
func (g *Grid) SelectAll() {
	if g.count > 0 {
		g.anchor = 0
		g.choose(g.count-1, fyne.KeyModifierShift)
	}
}

// choose follows a click: Shift extends the choice, and Ctrl adds or takes away one item.
func (g *Grid) choose(index int, held fyne.KeyModifier) {
	switch {
	case g.Multiple && held&fyne.KeyModifierShift != 0:
		g.chosen = Spans{{min(g.anchor, index), max(g.anchor, index) + 1}}
	case g.Multiple && held&fyne.KeyModifierShortcutDefault != 0:
		g.chosen, g.anchor = g.chosen.toggle(index), index
	default:
		g.chosen, g.anchor = Spans{{index, index + 1}}, index
	}
	g.cursor = index
	g.paintSlots()
	if g.OnSelected != nil {
		g.OnSelected()
	}
}

func (g *Grid) paintSlots() {
	for _, s := range g.slots {
		s.paint()
	}
}
