package ingest

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/i18n"
)

// canonicalBinding is an object's pages as an import finds them.
type canonicalBinding struct {
	placements.Binding
	placed []placements.Placement
	stood  map[int64]placements.Placement // by page, also for those that have left
	pages  []pages.Page                   // those in the binding first, in its order
}

func (s *session) loadBinding(o known) (b canonicalBinding, err error) {
	if b.Binding, err = placements.Find(s.Tx, o.id, ""); err != nil {
		return b, err
	}
	if b.placed, err = b.Load(s.Tx); err != nil {
		return b, err
	}
	former, err := b.Former(s.Tx)
	if err != nil {
		return b, err
	}
	b.stood = map[int64]placements.Placement{}
	rank := map[int64]int{}
	for i, p := range slices.Concat(b.placed, former) {
		b.stood[p.Page], rank[p.Page] = p, i
	}
	b.pages, err = pages.Load(s.Tx, "page.object = ? AND page.id NOT IN (SELECT page FROM placeholder)", o.row)
	slices.SortStableFunc(b.pages, func(p, q pages.Page) int { return rank[p.Row] - rank[q.Row] })
	return b, err
}

// bind puts the pages with these rows into the binding. What a person has set stays with its
// page, and passes to a new scan that takes the page's place.
func (s *session) bind(b canonicalBinding, next []draft.Page, rows []int64) error {
	dropped := make(map[int64]bool, len(b.placed))
	for _, p := range b.placed {
		dropped[p.Page] = true
	}
	arrived := make([]bool, len(rows))
	for i, row := range rows {
		arrived[i] = !dropped[row]
		delete(dropped, row)
	}
	if len(dropped) > 0 {
		s.result.Warnings = append(s.result.Warnings, i18n.Err("ingest.pages_dropped", i18n.Count(len(dropped)), i18n.Str("ID", b.Object)))
	}
	predecessor := b.predecessors(next, rows, dropped)
	placed := make([]placements.Placement, len(rows))
	successors := map[int64]int64{}
	for i, row := range rows {
		placed[i] = b.stood[row]
		if arrived[i] && predecessor[i] != 0 {
			placed[i], successors[predecessor[i]] = b.stood[predecessor[i]], row
		}
		if placed[i].Page = row; !placed[i].Relabelled {
			placed[i].SetLabel(next[i].Label)
		}
	}
	if err := b.Replace(s.Tx, placed); err != nil {
		return err
	}
	return placements.Succeed(s.Edit, successors)
}

// predecessors gives for each page the one that has left its file name or canvas to it, or
// else its position in a book of the same length; or 0.
func (b canonicalBinding) predecessors(next []draft.Page, rows []int64, dropped map[int64]bool) []int64 {
	stays := make(map[int64]bool, len(rows))
	for _, row := range rows {
		stays[row] = true
	}
	vacant := map[string]int64{}
	for _, p := range slices.Backward(b.pages) {
		if !stays[p.Row] && place(p.Page) != "" {
			vacant[place(p.Page)] = p.Row
		}
	}
	found, inherited := make([]int64, len(next)), map[int64]bool{}
	for i, page := range next {
		// A page that comes back has its own past, unless another has stood in for it.
		if _, known := b.stood[rows[i]]; !known || dropped[vacant[place(page)]] {
			found[i] = vacant[place(page)]
			inherited[found[i]] = true
			delete(vacant, place(page))
		}
	}
	for i, p := range b.placed {
		if len(b.placed) == len(next) && found[i] == 0 && dropped[p.Page] && !inherited[p.Page] {
			found[i] = p.Page
		}
	}
	return found
}
