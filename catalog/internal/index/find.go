package index

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// atOnce is how many alternatives go into one query, since FTS4 steps through all for each hit.
// Up to this many slots, asking for each is twice as fast as asking for any suffix.
const atOnce = 16

// Find gives the documents that have a phrase in the scope. It may leave out those that fail the sieve.
func (s *Snapshot) Find(tx *store.Tx, scope Scope, p Phrase, sieve Sieve) (Set, error) {
	found, anchored := finding{s, tx, sieve, s.None()}, p.First || p.Last
	plain := !slices.ContainsFunc(p.Masks, func(m Mask) bool { return !m.isPlain() })
	tied := anchored || slices.ContainsFunc(p.Masks, Mask.isLiteral) // to its slot, by a suffix
	var err error
	switch {
	case len(p.Masks) == 0 || len(scope.Slots) == 0:
	case p.IsAnything() && !anchored:
		return s.Having(scope.Slots), nil
	case plain && !anchored && scope.column != nil && (!tied || len(scope.Slots) > atOnce):
		err = found.match(*scope.column, p.spell("", slotMark+"*"))
	case plain && tied:
		queries := make([]string, len(scope.Slots))
		for i, slot := range scope.Slots {
			queries[i] = p.spell(s.Slots[slot].lead(), suffix(slot))
		}
		err = found.match(AnyColumn, queries...)
	case len(p.Masks) == 1 && !anchored:
		err = found.expand(scope, p.Masks[0])
	default:
		return s.findByReading(tx, scope, p)
	}
	return found.set.And(s.Live), err
}

// spell is the phrase in FTS4's syntax. Its words hold nothing that has a meaning there.
func (p Phrase) spell(lead, ending string) string {
	var tokens []string
	if p.First {
		tokens = append(tokens, ending)
	}
	for _, m := range p.Masks {
		if m.isLiteral() {
			m += Mask(ending)
		}
		tokens = append(tokens, lead+string(m))
	}
	if p.Last {
		tokens = append(tokens, ending)
	}
	return `"` + strings.Join(tokens, " ") + `"`
}

type finding struct {
	*Snapshot
	tx    *store.Tx
	sieve Sieve
	set   Set
}

// match adds the documents that any of the queries finds.
func (f finding) match(column Column, queries ...string) error {
	together := atOnce
	if f.sieve == (Sieve{}) && len(queries) <= atOnce {
		together = 1 // so that each can be remembered, also for a search of fewer slots
	}
	for some := range slices.Chunk(queries, together) {
		if err := f.ask(f.sieve.apply(column, strings.Join(some, " OR "))); err != nil {
			return err
		}
	}
	return nil
}

// ask runs one query. It remembers the answer if that is a tenth of the library or more: those
// take the time, and a person who types asks them again with every key.
func (f finding) ask(column Column, query string) error {
	name := "index_words"
	if column != AnyColumn {
		name = columnNames[column]
	}
	if known, ok := f.common.get(name + query); ok {
		copy(f.set, f.set.Or(known))
		return nil
	}
	docs, err := store.Numbers(f.tx, "SELECT docid AS n FROM index_words WHERE "+name+" MATCH ?", query)
	for _, doc := range docs {
		f.set.Add(doc)
	}
	if err != nil || len(docs) < f.Size()/10 {
		return err
	}
	whole, err := f.isSeenBy(f.tx)
	if whole {
		f.common.put(name+query, f.setOf(docs))
	}
	return err
}

// expand looks for each word of the index that fits the mask.
func (f finding) expand(scope Scope, m Mask) error {
	f.sieve = Sieve{} // it would be read again for every few words
	var queries []string
	for _, lead := range []string{"", supersededMark} {
		slots := slices.DeleteFunc(slices.Clone(scope.Slots), func(slot int32) bool { return f.Slots[slot].lead() != lead })
		if len(slots) == 0 {
			continue
		}
		terms, err := store.Values[string](f.tx, "SELECT term FROM index_terms WHERE col = '*' AND term >= ? AND term <= ? AND term GLOB ?",
			lead+m.stem(), lead+m.stem()+string(utf8.MaxRune), lead+string(m)+slotMark+"*")
		if err != nil {
			return err
		}
		for _, term := range terms {
			word, number, _ := strings.Cut(strings.TrimPrefix(term, lead), slotMark)
			if slot, _ := strconv.Atoi(number); word != "" && slices.Contains(slots, int32(slot)) && m.Matches(word) {
				queries = append(queries, `"`+term+`"`)
			}
		}
	}
	return f.match(AnyColumn, queries...)
}

// findByReading is for the phrases that FTS4 cannot express: it reads the records that have all their words.
func (s *Snapshot) findByReading(tx *store.Tx, scope Scope, p Phrase) (Set, error) {
	candidates := s.Live
	for _, m := range p.Masks {
		having, err := s.Find(tx, scope, Phrase{Masks: []Mask{m}}, Sieve{})
		if err != nil {
			return nil, err
		}
		candidates = candidates.And(having)
	}
	return s.Verify(tx, candidates, scope, func(value []words.Word) bool { return len(p.In(value)) > 0 })
}

// Verify gives the candidates of which some value in the scope passes a test.
func (s *Snapshot) Verify(tx *store.Tx, candidates Set, scope Scope, passes func(value []words.Word) bool) (Set, error) {
	var rows []int32
	for some := range slices.Chunk(s.Rows(slices.Collect(candidates.All())), 500) {
		records, err := LoadRecords(tx, "object.id IN (SELECT value FROM json_each(?))", store.List(some))
		if err != nil {
			return nil, err
		}
		for _, r := range records {
			for value := range r.Values() {
				if scope.Covers(Slot{value.Property, value.Field}) && passes(slices.Collect(words.All(value.Value))) {
					rows = append(rows, int32(r.Row))
					break
				}
			}
		}
	}
	return s.SetOf(rows), nil
}
