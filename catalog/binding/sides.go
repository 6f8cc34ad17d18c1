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

// slots gives the place of each page.
func slots(m collation.Model) []slot {
	var all []slot
	leaf := 0
	for _, side := range m.Sides() {
		for m.Leaves[leaf].ID != side.Leaf {
			leaf++
		}
		all = append(all, slot{leaf, side.Verso})
	}
	return all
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
		for i, s := range slots(m)[first : first+len(labels)] {
			if label := clean(labels[i]); label != s.in(m).Label {
				s.in(m).Label = label
				nameAfterSides(&m.Leaves[s.leaf])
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
		at := slices.Index(run, slots(m)[position])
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
	if over.Direct == "" {
		return m, nil
	}
	leaf := collation.Leaf{Recto: over}
	nameAfterSides(&leaf)
	return m.Insert([]collation.Leaf{leaf}, collation.Place{After: m.Leaves[run[len(run)-1].leaf].ID})
}

// slide passes each picture, with its label, to the next slot, and gives the one left over.
func slide(m collation.Model, run []slot) (carried collation.Side) {
	for _, s := range run {
		side := s.in(m)
		side.Direct, carried.Direct = carried.Direct, side.Direct
		side.Label, carried.Label = carried.Label, side.Label
		nameAfterSides(&m.Leaves[s.leaf])
	}
	return carried
}
