package search

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func (r Request) sortKeys(query cql.Query) []cql.SortKey {
	if r.Sort == "" {
		return query.Sort
	}
	key := cql.SortKey{Index: r.Sort}
	if r.Descending {
		key.Modifiers = []cql.Modifier{{Name: "descending"}}
	}
	return []cql.SortKey{key}
}

// order sorts by the keys, then by relevance if there were words, and else as the shelf does or by title.
func (s *searcher) order(r *Results, keys []cql.SortKey, ownOrder []int32) (err error) {
	var scores []float32
	switch {
	case len(r.terms) > 0:
		if scores, err = s.score(r.terms, r.found); err != nil {
			return err
		}
		r.docs = s.byScore(r.found, scores)
	case ownOrder != nil:
		r.docs = among(ownOrder, r.found)
	default:
		all, err := s.ByTitle(s.tx)
		if err != nil {
			return err
		}
		r.docs = among(all, r.found)
	}
	for _, key := range slices.Backward(keys) {
		if err := s.sortBy(r, key); err != nil {
			return err
		}
	}
	if scores != nil {
		r.scores = make([]float32, len(r.docs))
		for i, doc := range r.docs {
			r.scores[i] = scores[doc]
		}
	}
	return nil
}

func among(order []int32, set index.Set) []int32 {
	docs := make([]int32, 0, set.Count())
	for _, doc := range order {
		if set.Has(doc) {
			docs = append(docs, doc)
		}
	}
	return docs
}

// byScore puts equals in the order of their import, which an edit does not disturb.
func (s *searcher) byScore(set index.Set, scores []float32) []int32 {
	keys := make([]uint64, 0, set.Count())
	for doc := range set.All() { // the bits of a positive float sort as it does
		keys = append(keys, uint64(^math.Float32bits(scores[doc]))<<32|uint64(s.Row(doc)))
	}
	slices.Sort(keys)
	rows := make([]int32, len(keys))
	for i, key := range keys {
		rows[i] = int32(uint32(key))
	}
	return s.DocsOf(rows)
}

// sortable is a document with its value for one key: a number or date, or else text.
type sortable struct {
	doc, before int32
	class       int8
	low, high   float64
	text        string
}

// Numbers and dates come first, and objects without a value last, in either direction.
const (
	numeric int8 = iota
	textual
	missing
)

func (s *searcher) sortBy(r *Results, key cql.SortKey) error {
	at, sign := max(0, strings.Index(strings.ToLower(r.Request.Query), "sortby")), 1
	for _, m := range key.Modifiers {
		switch modifierName(m) {
		case "descending":
			sign = -1
		case "ascending", "ignorecase", "ignoreaccents", "missinghigh", "locale", "number":
		default:
			return unknownModifier(at, m)
		}
	}
	all, err := s.sortables(r, plainName(key.Index, nil), key.Index, at)
	if err != nil {
		return err
	}
	slices.SortFunc(all, func(a, b sortable) int {
		if a.class != b.class {
			return int(a.class - b.class)
		}
		return cmp.Or(sign*cmp.Or(cmp.Compare(a.low, b.low), cmp.Compare(a.high, b.high), strings.Compare(a.text, b.text)), int(a.before-b.before))
	})
	for i, entry := range all {
		r.docs[i] = entry.doc
	}
	return nil
}

func (s *searcher) sortables(r *Results, name, written string, at int) ([]sortable, error) {
	all := make([]sortable, len(r.docs))
	for i, doc := range r.docs {
		all[i] = sortable{doc: doc, before: int32(i), class: missing}
	}
	switch name {
	case "dc.title", "title":
		return all, s.withTitleRanks(all)
	case "deer.id", "id":
		for i := range all {
			all[i].class, all[i].text = textual, statements.SortKey(s.ID(all[i].doc))
		}
		return all, nil
	}
	scope, err := s.scope(name, written, at)
	if err != nil && r.Request.Sort == "" {
		return nil, err
	}
	covered, having := slotFlags(s.Snapshot, scope), s.Having(scope.Slots)
	var worded []*sortable
	for i := range all {
		spans := s.Spans(all[i].doc)
		if first := slices.IndexFunc(spans, func(span index.Span) bool { return covered[span.Slot] }); first >= 0 {
			all[i].class, all[i].low, all[i].high = numeric, spans[first].Low, spans[first].High
		} else if having.Has(all[i].doc) {
			worded = append(worded, &all[i])
		}
	}
	return all, s.withTexts(worded, scope)
}

func (s *searcher) withTitleRanks(all []sortable) error {
	order, err := s.ByTitle(s.tx)
	rank := make([]int32, s.Size())
	for i, doc := range order {
		rank[doc] = int32(i)
	}
	for i := range all {
		all[i].class, all[i].low = numeric, float64(rank[all[i].doc])
	}
	return err
}

// withTexts reads each object's first value in the scope. SQLite picks it out of the JSON, which is
// several times faster than decoding that.
func (s *searcher) withTexts(all []*sortable, scope index.Scope) error {
	const mostAlternatives = 50
	var picks []string
	var args []any
	for _, number := range scope.Slots {
		slot := s.Slots[number]
		pick, arg := "statements -> ? -> 0 ->> 'value'", slot.Property
		if _, local := property.LocalName(slot.Property); !local && !scope.Covers(index.Slot{Property: slot.Property}) {
			pick, arg = "(SELECT value ->> 1 FROM source, json_each(fields) WHERE object = subject.id AND value ->> 0 = ?)", slot.Field
		}
		if !slices.Contains(args, any(arg)) && len(picks) < mostAlternatives {
			picks, args = append(picks, pick), append(args, arg)
		}
	}
	slices.SortFunc(all, func(a, b *sortable) int { return int(s.Row(a.doc) - s.Row(b.doc)) })
	keys := map[string]string{}
	for some := range slices.Chunk(all, 5000) {
		rows := make([]int32, len(some))
		for i, entry := range some {
			rows[i] = s.Row(entry.doc)
		}
		texts, err := store.Values[string](s.tx, "SELECT substr(coalesce("+strings.Join(picks, ", ")+`, ''), 1, 80)
			FROM json_each(?) AS wanted LEFT JOIN subject ON subject.id = wanted.value`, append(args, store.List(rows))...)
		if err != nil {
			return err
		}
		for i, text := range texts {
			if _, known := keys[text]; !known {
				keys[text] = statements.SortKey(text)
			}
			some[i].class, some[i].text = textual, keys[text]
		}
	}
	return nil
}
