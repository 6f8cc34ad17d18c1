package search

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/index"
)

// matcher looks for words in one scope.
type matcher struct {
	*searcher
	scope            index.Scope
	anywhere, wanted bool
}

func (m matcher) phrase(p index.Phrase) (index.Set, error) {
	t, err := m.look(p)
	return t.found, err
}

// look finds a phrase in the records, and in the transcriptions and notes.
func (m matcher) look(p index.Phrase) (t term, err error) {
	t = term{phrase: p, scope: m.scope, anywhere: m.anywhere, sieve: m.scope.Sieve(p)}
	if t.inRecords, err = m.Find(m.tx, m.scope, p, m.within.sieve); err != nil {
		return t, err
	}
	if t.passages, err = m.FindPassages(m.tx, m.scope, p); err != nil {
		return t, err
	}
	if t.found = t.inRecords; len(t.passages) > 0 {
		holding, err := m.Holding(m.tx, t.passages)
		if err != nil {
			return t, err
		}
		t.found, t.sieve = t.found.Or(holding), index.Sieve{} // a sieve knows only the records' words
	}
	if m.wanted && !p.IsAnything() {
		t.rarity = rarity(t.found, m.within.set)
		m.terms = append(m.terms, t)
	}
	return t, nil
}

// filled is the documents that have any value in the scope.
func (m matcher) filled() (index.Set, error) {
	return m.phrase(index.ParsePhrase("*"))
}

// equal matches a phrase, and in a field of dates or numbers also what covers the term: 1805 finds "1803–6".
func (m matcher) equal(text string) (index.Set, error) {
	if text == "" {
		return m.exact(text)
	}
	found, err := m.phrase(index.ParsePhrase(text))
	if err != nil || m.anywhere || !strings.ContainsAny(text, "0123456789") || strings.ContainsAny(text, "*?") {
		return found, err
	}
	if b, ok := boundsOf(literal(text)); ok {
		found = found.Or(m.spanning(m.scope, b, overlaps))
	}
	return found, nil
}

// exact matches a whole value. The empty one is that of the objects that have none.
func (m matcher) exact(text string) (index.Set, error) {
	if text == "" {
		filled, err := m.filled()
		if err != nil {
			return nil, err
		}
		return m.Live.Without(filled), nil
	}
	p := index.ParsePhrase(text)
	p.First, p.Last = !strings.HasPrefix(text, "*"), !strings.HasSuffix(text, "*") || strings.HasSuffix(text, `\*`)
	if len(p.Masks) > 1 && !p.Last && p.Masks[len(p.Masks)-1] == "*" {
		p.Masks = p.Masks[:len(p.Masks)-1]
	}
	return m.phrase(p)
}

// each looks for the term's words one by one. What has no space in it, as in Chinese, stays together.
func (m matcher) each(text string, all bool) (set index.Set, err error) {
	for word := range strings.FieldsSeq(text) {
		p := index.ParsePhrase(word)
		if len(p.Masks) == 0 {
			continue
		}
		found, err := m.phrase(p)
		switch {
		case err != nil:
			return nil, err
		case set == nil:
			set = found
		case all:
			set = set.And(found)
		default:
			set = set.Or(found)
		}
	}
	if set == nil {
		return m.None(), nil
	}
	return set, nil
}
