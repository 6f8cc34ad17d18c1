package index

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// The properties of the slots that passages stand in. No document has them.
const (
	Transcription = "deer:transcription"
	Note          = "deer:note"
)

// Passage is a page's transcription, or a note. Each is indexed by itself, so that typing a page
// costs no more in a long book, and so that a hit is placed without reading the book.
// Its number is twice the page's row, or twice the note's and one.
type Passage int32

// Note is the row of its note, or 0.
func (p Passage) Note() int64 { return int64(p&1) * int64(p>>1) }

// Slot is the one that it stands in.
func (p Passage) Slot() Slot {
	if p.Note() != 0 {
		return Slot{Property: Note}
	}
	return Slot{Property: Transcription}
}

// Values gives its text, or a note's text and then its tags.
func (p Passage) Values(tx *store.Tx) ([]string, error) {
	if p.Note() == 0 {
		return store.Values[string](tx, "SELECT text FROM page_text WHERE page = ? AND text <> ''", p>>1)
	}
	return store.Values[string](tx, `SELECT text FROM (SELECT 0 AS n, text FROM note WHERE id = ?1
		UNION ALL SELECT id, tag FROM note_tag WHERE note = ?1) ORDER BY n`, p.Note())
}

// Readings gives a value's words. Where lines end in hyphens there are two readings, since only
// a reader knows whether those divide one word or link two.
func Readings(value string) [][]words.Word {
	var apart, joined []words.Word
	divided, offset := false, 0
	for line := range strings.Lines(value) {
		first := len(apart)
		for word := range words.All(line) {
			word.Start, word.End = word.Start+offset, word.End+offset
			if last := len(joined) - 1; divided && len(apart) == first {
				joined[last].Text, joined[last].End = joined[last].Text+word.Text, word.End
			} else {
				joined = append(joined, word)
			}
			apart = append(apart, word)
		}
		offset += len(line)
		line = strings.TrimSpace(line)
		// A dash after a space divides nothing.
		divided = len(apart) > first && written.Hyphenated(line) && !strings.Contains(strings.TrimRight(value[apart[len(apart)-1].End:offset], " \r\n"), " ")
	}
	if len(joined) == len(apart) {
		return [][]words.Word{apart}
	}
	return [][]words.Word{joined, apart}
}

// Passages is a set of them, in the order of their numbers.
type Passages []Passage

// Has reports whether a passage is in the set.
func (s Passages) Has(p Passage) bool {
	_, found := slices.BinarySearch(s, p)
	return found
}

// And is the intersection.
func (s Passages) And(t Passages) Passages {
	return slices.DeleteFunc(slices.Clone(s), func(p Passage) bool { return !t.Has(p) })
}

// Or is the union.
func (s Passages) Or(t Passages) Passages {
	all := slices.Concat(s, t)
	slices.Sort(all)
	return slices.Compact(all)
}

// Verify is the subset of which some value passes a test.
func (s Passages) Verify(tx *store.Tx, passes func(value []words.Word) bool) (passed Passages, err error) {
	for _, p := range s {
		values, err := p.Values(tx)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(values, func(value string) bool { return slices.ContainsFunc(Readings(value), passes) }) {
			passed = append(passed, p)
		}
	}
	return passed, nil
}
