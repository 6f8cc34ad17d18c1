package index

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Counted is a facet's value with the number of documents that have it.
type Counted struct {
	Value string
	Count int
}

func (s *Snapshot) facetsOf(doc int32) []int32 {
	return s.facets[s.docs[doc-1].facetEnd:s.docs[doc].facetEnd]
}

// With is the documents that have a facet's value.
func (s *Snapshot) With(tx *store.Tx, v FacetValue) (Set, error) {
	row, err := store.Value[int32](tx, "SELECT number FROM index_facet WHERE facet = ? AND value = ?", v.Facet, v.Value)
	number := row*facetKinds + int32(v.Facet)
	return s.Live.Where(func(doc int32) bool { return slices.Contains(s.facetsOf(doc), number) }), err
}

// Commonest gives each facet's commonest values in a set, at most limit of them, and how many it has in all.
func (s *Snapshot) Commonest(tx *store.Tx, set Set, limit int) (values [facetKinds][]Counted, distinct [facetKinds]int, err error) {
	var counts []int32
	var seen [facetKinds][]int32
	for doc := range set.All() {
		for _, number := range s.facetsOf(doc) {
			row := int(number / facetKinds)
			if row >= len(counts) {
				counts = append(counts, make([]int32, row+1-len(counts))...)
			}
			if counts[row]++; counts[row] == 1 {
				seen[number%facetKinds] = append(seen[number%facetKinds], int32(row))
			}
		}
	}
	for facet, rows := range seen {
		distinct[facet] = len(rows)
		slices.SortFunc(rows, func(a, b int32) int { return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b)) })
		for _, row := range rows[:min(len(rows), limit)] {
			value, err := store.Value[string](tx, "SELECT value FROM index_facet WHERE number = ?", row)
			if err != nil {
				return values, distinct, err
			}
			values[facet] = append(values[facet], Counted{value, int(counts[row])})
		}
		slices.SortStableFunc(values[facet], func(a, b Counted) int { return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(a.Value, b.Value)) })
	}
	return values, distinct, nil
}
