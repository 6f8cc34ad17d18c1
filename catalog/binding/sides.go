package binding

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// slot is the place of one side in a model.
type slot struct {
	leaf  int // an index
	verso bool
}

func (s slot) in(m collation.Model) *collation.Side {
	if s.verso {
		return &m.Leaves[s.leaf].Verso
	}
	return &m.Leaves[s.leaf].Recto
}

// slotOf is the place of a side, or of the side that it is a further picture of.
func slotOf(m collation.Model, side collation.Placed) slot {
	return slot{m.Index(side.Leaf), side.Verso}
}

// nameAfterSides gives a leaf the label that it would get in a new binding.
func nameAfterSides(leaf *collation.Leaf) {
	var sides []collation.Page
	for _, side := range []collation.Side{leaf.Recto, leaf.Verso} {
		if side.Label != "" {
			sides = append(sides, collation.Page{Direct: cmp.Or(side.Direct, side.Label), Label: side.Label})
		}
	}
	if leaf.Reversed {
		slices.Reverse(sides)
	}
	if leaf.Label = ""; len(sides) > 0 {
		leaf.Label = collation.FromPages(sides).Leaves[0].Label
	}
}

func relabelSides(e *store.Edit, b placements.Binding, first int, labels []string) error {
	return b.Revise(e, func(m collation.Model) (collation.Model, error) {
		for i, side := range m.Sides()[first : first+len(labels)] {
			s, label := slotOf(m, side), clean(labels[i])
			leaf := &m.Leaves[s.leaf]
			if n := slices.IndexFunc(leaf.Further, func(p collation.Picture) bool { return p.Direct == side.Direct }); n >= 0 {
				leaf.Further[n].Label = label
			} else if label != side.Label {
				s.in(m).Label = label
				nameAfterSides(leaf)
			}
		}
		return m, nil
	})
}

// shiftSides slides the pages from position on by one side: back into an empty side if there is
// one before them, and else forward. Lost and borrowed leaves, stubs and extras stay as they are.
func shiftSides(e *store.Edit, b placements.Binding, book Book, position int) error {
	fixed := map[collation.LeafID]bool{}
	for _, page := range book.Pages {
		fixed[page.Leaf] = fixed[page.Leaf] || page.Object != book.Object.ID
	}
	return b.Revise(e, func(m collation.Model) (collation.Model, error) {
		var run []slot
		for i, leaf := range m.Leaves {
			if !fixed[leaf.ID] && !leaf.Extra && !leaf.Stub && leaf.Mode != collation.Missing {
				run = append(run, slot{i, false}, slot{i, true})
			}
		}
		at := slices.Index(run, slotOf(m, m.Sides()[position]))
		if at < 0 || run[at].in(m).Direct == "" {
			return m, i18n.Err("binding.cannot_shift", i18n.Str("Label", book.Pages[position].Label))
		}
		if at > 0 && run[at-1].in(m).Direct == "" {
			return slideBack(m, run[at-1:])
		}
		return slideForward(m, run[at:])
	})
}

func slideBack(m collation.Model, run []slot) (collation.Model, error) {
	slices.Reverse(run)
	slide(m, run)
	if last := m.Leaves[run[0].leaf]; last.Recto.Direct == "" && last.Quire == 0 && last.Conjoint == 0 {
		return m.Remove(last.ID)
	}
	return m, nil
}

func slideForward(m collation.Model, run []slot) (collation.Model, error) {
	over := slide(m, run)
	if over.Recto.Direct == "" {
		return m, nil
	}
	nameAfterSides(&over)
	return m.Insert([]collation.Leaf{over}, collation.Place{After: m.Leaves[run[len(run)-1].leaf].ID})
}

// slide passes each slot's pictures, with their labels, to the next. It gives those left over as a recto.
func slide(m collation.Model, run []slot) (carried collation.Leaf) {
	for _, s := range run {
		side, leaf := s.in(m), &m.Leaves[s.leaf]
		side.Direct, carried.Recto.Direct = carried.Recto.Direct, side.Direct
		side.Label, carried.Recto.Label = carried.Recto.Label, side.Label
		var staying, leaving []collation.Picture
		for _, p := range leaf.Further {
			if p.Verso == s.verso {
				leaving = append(leaving, collation.Picture{Direct: p.Direct, Label: p.Label})
			} else {
				staying = append(staying, p)
			}
		}
		for _, p := range carried.Further {
			staying = append(staying, collation.Picture{Direct: p.Direct, Label: p.Label, Verso: s.verso})
		}
		leaf.Further, carried.Further = staying, leaving
		nameAfterSides(leaf)
	}
	return carried
}
