package index

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// passageColumn is what to match for the passages in a scope, or "" if it covers none.
func (s Scope) passageColumn() string {
	switch texts, notes := s.Covers(Slot{Property: Transcription}), s.Covers(Slot{Property: Note}); {
	case texts && notes:
		return "index_passage_words"
	case texts:
		return "transcription"
	case notes:
		return "note"
	}
	return ""
}

func askPassages(tx *store.Tx, query string, args ...any) (Passages, error) {
	numbers, err := store.Numbers(tx, query, args...)
	found := make(Passages, len(numbers))
	for i, n := range numbers {
		found[i] = Passage(n)
	}
	return found.Or(nil), err
}

// FindPassages gives those in the scope that have a phrase.
func (s *Snapshot) FindPassages(tx *store.Tx, scope Scope, p Phrase) (Passages, error) {
	column := scope.passageColumn()
	if column == "" || len(p.Masks) == 0 {
		return nil, nil
	}
	if some, err := store.Value[bool](tx, "SELECT EXISTS (SELECT 1 FROM index_passage)"); err != nil || !some {
		return nil, err
	}
	if !slices.ContainsFunc(p.Masks, func(m Mask) bool { return !m.isPlain() }) {
		return matchPassages(tx, column, p.spellPassage())
	}
	found, err := askPassages(tx, "SELECT doc AS n FROM index_passage")
	if err != nil {
		return nil, err
	}
	found = slices.DeleteFunc(found, func(p Passage) bool { return !scope.Covers(p.Slot()) })
	for _, m := range slices.DeleteFunc(slices.Clone(p.Masks), func(m Mask) bool { return m == "*" }) {
		having, err := passagesWith(tx, column, m)
		if err != nil {
			return nil, err
		}
		found = found.And(having)
	}
	if len(p.Masks) == 1 && !p.First && !p.Last {
		return found, nil
	}
	return found.Verify(tx, func(value []words.Word) bool { return len(p.In(value)) > 0 })
}

func (p Phrase) spellPassage() string {
	var tokens []string
	if p.First {
		tokens = append(tokens, slotMark)
	}
	for _, m := range p.Masks {
		tokens = append(tokens, string(m))
	}
	if p.Last {
		tokens = append(tokens, slotMark)
	}
	return `"` + strings.Join(tokens, " ") + `"`
}

func matchPassages(tx *store.Tx, column, query string) (Passages, error) {
	return askPassages(tx, "SELECT docid AS n FROM index_passage_words WHERE "+column+" MATCH ?", query)
}

// passagesWith looks for each word of the index that fits the mask.
func passagesWith(tx *store.Tx, column string, m Mask) (found Passages, err error) {
	if m.isPlain() {
		return matchPassages(tx, column, `"`+string(m)+`"`)
	}
	terms, err := store.Values[string](tx, `SELECT '"' || term || '"' FROM index_passage_terms
		WHERE col = '*' AND term >= ? AND term <= ? AND term GLOB ? AND term <> ?`, m.stem(), m.stem()+string(utf8.MaxRune), string(m), slotMark)
	if err != nil {
		return nil, err
	}
	for some := range slices.Chunk(terms, atOnce) {
		more, err := matchPassages(tx, column, strings.Join(some, " OR "))
		if err != nil {
			return nil, err
		}
		found = append(found, more...)
	}
	return found.Or(nil), nil
}

// Holding is the documents of the objects that these passages are in.
func (s *Snapshot) Holding(tx *store.Tx, passages Passages) (Set, error) {
	if len(passages) == 0 {
		return s.None(), nil
	}
	numbers := make([]int32, len(passages))
	for i, p := range passages {
		numbers[i] = int32(p)
	}
	rows, err := store.Numbers(tx, "SELECT DISTINCT object AS n FROM json_each(?) JOIN index_passage ON doc = value", store.List(numbers))
	return s.SetOf(rows), err
}

// PassagesOf lists an object's passages in the order of its pages, a page's notes after its text.
func PassagesOf(tx *store.Tx, object int64) ([]Passage, error) {
	numbers, err := store.Numbers(tx, `SELECT doc AS n FROM index_passage i
		LEFT JOIN placement ON placement.page = i.page AND binding = (SELECT id FROM binding WHERE object = ?1 AND name = '')
		WHERE i.object = ?1 ORDER BY position NULLS LAST, i.page, doc & 1, doc`, object)
	all := make([]Passage, len(numbers))
	for i, n := range numbers {
		all[i] = Passage(n)
	}
	return all, err
}
