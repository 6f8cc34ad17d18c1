package binding

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

type storedSection struct {
	Section
	page int64
}

// loadContents takes the position of each bound page, and the canonical places of the object's own.
func (book *Book) loadContents(tx *store.Tx, positions map[int64]int, canonical map[int64]Home) error {
	rows, err := store.Rows(tx, func(r *storedSection) []any { return []any{&r.Label, &r.Depth, &r.page} },
		"SELECT label, depth, coalesce(page, 0) FROM section WHERE object = (SELECT id FROM object WHERE name = ?) ORDER BY id", book.Object.ID)
	for i, r := range rows {
		position, bound := positions[r.page]
		if r.Page = position; !bound {
			r.Page = remainder(rows[i:], positions, canonical)
		}
		book.Contents = append(book.Contents, r.Section)
	}
	if book.Binding != Canonical {
		book.Contents = inPageOrder(book.Contents)
	}
	return err
}

// remainder is where the first of the sections begins now that its first page is out of the binding.
func remainder(sections []storedSection, positions map[int64]int, canonical map[int64]Home) int {
	start, end, found := canonical[sections[0].page].Position, len(canonical)+1, draft.NoPage
	if start == 0 {
		return found
	}
	for _, s := range sections[1:] {
		if next := canonical[s.page].Position; s.Depth <= sections[0].Depth && next > start {
			end = min(end, next)
		}
	}
	for row, home := range canonical {
		if position, bound := positions[row]; bound && start < home.Position && home.Position < end {
			end, found = home.Position, position
		}
	}
	return found
}

// inPageOrder sorts the sections of each level, and takes their subsections along. One without
// any page stays behind the one that it follows.
func inPageOrder(sections []Section) []Section {
	type branch struct {
		sections []Section
		page     int
	}
	var branches []branch
	for page := draft.NoPage; len(sections) > 0; {
		end := 1
		for end < len(sections) && sections[end].Depth > sections[0].Depth {
			end++
		}
		own := append([]Section{sections[0]}, inPageOrder(sections[1:end])...)
		if i := slices.IndexFunc(own, func(s Section) bool { return s.Page != draft.NoPage }); i >= 0 {
			page = own[i].Page
		}
		branches, sections = append(branches, branch{own, page}), sections[end:]
	}
	slices.SortStableFunc(branches, func(a, b branch) int { return cmp.Compare(a.page, b.page) })
	var sorted []Section
	for _, b := range branches {
		sorted = append(sorted, b.sections...)
	}
	return sorted
}
