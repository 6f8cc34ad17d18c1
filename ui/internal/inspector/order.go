package inspector

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
)

// inBoundOrder sorts the sections of each level by where they begin. Each keeps those beneath it,
// and one without a page in this binding goes last.
func inBoundOrder(sections []binding.Section) []binding.Section {
	var branches [][]binding.Section
	for len(sections) > 0 {
		end := 1
		for end < len(sections) && sections[end].Depth > sections[0].Depth {
			end++
		}
		branches, sections = append(branches, slices.Concat(sections[:1], inBoundOrder(sections[1:end]))), sections[end:]
	}
	start := func(branch []binding.Section) uint {
		if at := slices.IndexFunc(branch, func(s binding.Section) bool { return s.Page != draft.NoPage }); at >= 0 {
			return uint(branch[at].Page)
		}
		return ^uint(0)
	}
	slices.SortStableFunc(branches, func(a, b []binding.Section) int { return cmp.Compare(start(a), start(b)) })
	return slices.Concat(branches...)
}
