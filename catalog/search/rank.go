package search

import (
	"math"

	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// boosts is what a word found anywhere earns for where it stands, beside 1 for being found.
var boosts = []struct {
	element string
	weight  float32
}{{property.Title, 4}, {property.Creator, 2}, {property.Subject, 1}}

// rarity is a term's inverse frequency among the documents that were looked at.
func rarity(found, among index.Set) float32 {
	count, all := float64(found.And(among).Count()), float64(among.Count())
	return float32(math.Log(2 + (all-count+0.5)/(count+0.5)))
}

// score ranks as BM25 does, but for counting a word once: rare words count for more, and so do
// short titles. It gives a score for each document's number.
func (s *searcher) score(terms []term, found index.Set) ([]float32, error) {
	scores, sieve := make([]float32, s.Size()), s.narrowest(found).sieve
	var run index.Phrase // the plain words, in case they are a title's
	for _, t := range terms {
		hits := t.found.And(found)
		s.credit(scores, hits, t.rarity, !t.anywhere && t.scope.Covers(index.Slot{Property: property.Title}))
		if t.anywhere && len(t.passages) > 0 { // a record that says so outranks a book that mentions it
			s.credit(scores, hits.Without(t.inRecords), -t.rarity/2, false)
		}
		if !t.anywhere || hits.Count() == 0 {
			continue
		}
		run.Masks = append(run.Masks, t.phrase.Masks...)
		for _, boost := range boosts {
			if err := s.boost(scores, hits, boost.element, t.phrase, sieve, t.rarity*boost.weight); err != nil {
				return nil, err
			}
		}
	}
	if len(terms) > 1 && len(run.Masks) > 1 {
		return scores, s.boost(scores, found, property.Title, run, sieve, 8)
	}
	return scores, nil
}

func (s *searcher) boost(scores []float32, hits index.Set, element string, p index.Phrase, sieve index.Sieve, weight float32) error {
	column, _ := index.ColumnOf(element)
	there, err := s.Find(s.tx, s.ColumnScope(column), p, sieve)
	if err == nil {
		s.credit(scores, there.And(hits), weight, element == property.Title)
	}
	return err
}

func (s *searcher) credit(scores []float32, docs index.Set, weight float32, inTitle bool) {
	const k, b, usualTitle = 1.2, 0.75, 6
	for doc := range docs.All() {
		if inTitle {
			scores[doc] += weight * (k + 1) / (1 + k*(1-b+b*float32(s.TitleWords(doc))/usualTitle))
		} else {
			scores[doc] += weight
		}
	}
}
