package courier

import (
	"github.com/deerdesk/deerdesk/catalog/collation"
)

// keepTheRest adds the pictured leaves that the model does not mention, and gives the labels of
// their pages. It does not count boards and the like, which no model mentions.
func (a *attachment) keepTheRest() (labels []string) {
	pictured := map[string]bool{}
	for _, page := range a.book.Pages {
		pictured[page.Direct] = hasPicture(page)
	}
	all := a.model.Leaves
	after := make([][]collation.Leaf, len(all)+1) // by the count of the model's leaves before them
	id, gap := collation.LeafID(len(all)), 0
	if len(a.at) == 0 {
		gap = len(all)
	}
	for _, own := range a.book.Model.Leaves {
		if i, found := a.place(own); found {
			gap = i + 1
		}
		own, kept := a.remainder(own, pictured)
		if len(kept) == 0 {
			continue
		}
		if !own.Extra {
			labels = append(labels, kept...)
		}
		id++
		own.ID = id
		at := a.pastLosses(gap)
		if !own.Extra && at > 0 && at < len(all) {
			own.Quire = sharedQuire(a.model, all[at-1].Quire, all[at].Quire)
		}
		after[at] = append(after[at], own)
	}
	a.model.Leaves = after[0]
	for i, leaf := range all {
		a.model.Leaves = append(append(a.model.Leaves, leaf), after[i+1]...)
	}
	return labels
}

// remainder is a leaf without the pages that the model has, and the labels of its pictures.
func (a *attachment) remainder(own collation.Leaf, pictured map[string]bool) (rest collation.Leaf, labels []string) {
	rest = withPages(collation.Model{Leaves: []collation.Leaf{own}}, func(direct string) string {
		if _, taken := a.at[direct]; taken {
			return ""
		}
		return direct
	}).Leaves[0]
	for _, side := range sidesOf(rest) {
		if pictured[side.Direct] {
			labels = append(labels, side.Label)
		}
	}
	return rest, labels
}

// pastLosses moves a gap to the end of its quire where only pictureless leaves are left of that.
func (a *attachment) pastLosses(gap int) int {
	all, end := a.model.Leaves, gap
	for ; end > 0 && end < len(all) && sharedQuire(a.model, all[end-1].Quire, all[end].Quire) != 0; end++ {
		if !isBare(all[end]) {
			return gap
		}
	}
	return end
}

// sharedQuire is the innermost that holds both, or none.
func sharedQuire(m collation.Model, one, other collation.QuireID) collation.QuireID {
	parents := map[collation.QuireID]collation.QuireID{}
	for _, q := range m.Quires {
		parents[q.ID] = q.Parent
	}
	for ; one != 0; one = parents[one] {
		for q := other; q != 0; q = parents[q] {
			if q == one {
				return q
			}
		}
	}
	return 0
}
