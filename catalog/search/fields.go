package search

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Field is an index that has values.
type Field struct {
	Index       string // its name in a query, which may need cql.Quote
	Label, Help string
	// Property is set where statements have it, so that it can be a table's column or be edited.
	Property string
	Own      bool // a source's own field
	Ordered  bool // it has dates or numbers, which can be compared
}

// Fields lists the indexes that all these collections have values in, or with none named those
// of the whole library. Ours come first.
func Fields(ctx context.Context, c *catalog.Catalog, collections ...string) ([]Field, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (shared []Field, err error) {
		s, err := newSearcher(tx)
		if err != nil {
			return nil, err
		}
		if len(collections) == 0 {
			collections = []string{""}
		}
		for i, name := range collections {
			set, _, err := s.shelf(Request{Collection: name})
			if err != nil {
				return nil, err
			}
			passages, err := s.passageFields(set)
			if err != nil {
				return nil, err
			}
			fields := s.fieldsOf(set)
			ours := len(slices.DeleteFunc(slices.Clone(fields), func(f Field) bool { return f.Own }))
			fields = slices.Insert(fields, ours, passages...)
			if i == 0 {
				shared = fields
			}
			shared = slices.DeleteFunc(shared, func(f Field) bool {
				return !slices.ContainsFunc(fields, func(other Field) bool { return strings.EqualFold(other.Index, f.Index) })
			})
		}
		return shared, s.explain(shared, collections[0])
	})
}

func (s *searcher) fieldsOf(set index.Set) (fields []Field) {
	spans, position := make([]int, len(s.Slots)), map[string]int{}
	for doc := range set.All() {
		for _, span := range s.Spans(doc) {
			spans[span.Slot]++
		}
	}
	for number, filled := range s.Filled(set) {
		if filled == 0 {
			continue
		}
		for _, f := range fieldsOfSlot(s.Slots[number]) {
			if _, known := position[f.Index]; !known {
				position[f.Index], fields = len(fields), append(fields, f)
			}
			known := &fields[position[f.Index]]
			known.Property, known.Ordered = cmp.Or(known.Property, f.Property), known.Ordered || 2*spans[number] > filled
		}
	}
	order := property.All()
	rank := func(f Field) int {
		if i := slices.Index(order, strings.Replace(f.Index, ".", ":", 1)); i >= 0 {
			return i
		}
		if f.Own {
			return len(order) + 1
		}
		return len(order)
	}
	slices.SortStableFunc(fields, func(a, b Field) int { return rank(a) - rank(b) })
	return fields
}

// passageFields has no properties, since statements do not hold transcriptions and notes.
func (s *searcher) passageFields(set index.Set) (fields []Field, err error) {
	for _, f := range []Field{{Index: "deer.transcription", Label: i18n.T("search.transcription")}, {Index: "deer.note", Label: i18n.T("search.note")}} {
		scope := s.Scope(func(slot index.Slot) bool { return slot.Property == strings.Replace(f.Index, ".", ":", 1) })
		filled, err := matcher{searcher: s, scope: scope}.filled()
		if err != nil {
			return nil, err
		}
		if filled.And(set).Count() > 0 {
			fields = append(fields, f)
		}
	}
	return fields, nil
}

func fieldsOfSlot(slot index.Slot) (fields []Field) {
	ours := func(name string) Field {
		return Field{Index: strings.Replace(name, ":", ".", 1), Label: property.Label(name)}
	}
	own := func(name string) Field { return Field{Index: "local." + name, Label: name, Own: true} }
	if name, local := property.LocalName(slot.Property); local {
		f := own(name)
		f.Property = slot.Property
		return []Field{f}
	}
	if !slices.Contains([]string{index.ID, index.Unmapped, index.Superseded}, slot.Property) {
		f := ours(slot.Property)
		f.Property = slot.Property
		fields = append(fields, f, ours(property.Element(slot.Property)))
	}
	if slot.Field != "" {
		fields = append(fields, own(slot.Field))
	}
	return fields
}

// explain gives sources' own fields the labels and help of their mappings.
func (s *searcher) explain(fields []Field, collection string) error {
	// One dataset of each mapping will do: a thousand files may share a crosswalk.
	all, err := datasets.Load(s.tx, `dataset.id IN (SELECT max(d.id) FROM dataset d JOIN collection c ON c.id = d.collection
		WHERE ?1 IN ('', c.name) GROUP BY format, mapping)`, collection)
	for i, f := range fields {
		name := f.Label
		for _, d := range all {
			if f.Own && slices.Contains(d.Columns, name) {
				fields[i].Label, fields[i].Help = d.Mapping.Label(name), d.Mapping.Help(name)
			}
		}
	}
	return err
}
