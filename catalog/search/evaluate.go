package search

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/i18n"
)

// term is a phrase that was looked for, with what it found.
type term struct {
	phrase    index.Phrase
	scope     index.Scope
	anywhere  bool
	found     index.Set
	rarity    float32
	inRecords index.Set // the part of found that needs no passage
	passages  index.Passages
	sieve     index.Sieve // passes all that it found
}

// evaluate gives the documents that satisfy a node. Where wanted, its words count for ranking and highlighting.
func (s *searcher) evaluate(node cql.Node, prefixes []cql.Prefix, wanted bool) (index.Set, error) {
	switch n := node.(type) {
	case cql.Clause:
		return s.clause(n, slices.Concat(prefixes, n.Prefixes), wanted)
	case cql.Boolean:
		return s.boolean(n, slices.Concat(prefixes, n.Prefixes), wanted)
	case cql.ResultSet:
		return s.resultSet(n.ID, n.At)
	case cql.ImageClause:
		return nil, refuse(n.At, i18n.Err("search.no_images"))
	}
	return s.None(), nil
}

func (s *searcher) boolean(b cql.Boolean, prefixes []cql.Prefix, wanted bool) (index.Set, error) {
	if b.Operator == "prox" {
		return s.proximity(b, prefixes, wanted)
	}
	left, err := s.evaluate(b.Left, prefixes, wanted)
	if err != nil {
		return nil, err
	}
	if outer := s.within; b.Operator != "or" && !isWordless(b.Left) {
		s.within = s.narrowest(left)
		defer func() { s.within = outer }()
	}
	right, err := s.evaluate(b.Right, prefixes, wanted != (b.Operator == "not"))
	switch {
	case err != nil:
		return nil, err
	case b.Operator == "or":
		return left.Or(right), nil
	case b.Operator == "not":
		return left.Without(right), nil
	case isWordless(b.Left): // such as a dash between plain words
		return right, nil
	case isWordless(b.Right):
		return left, nil
	}
	return left.And(right), nil
}

// narrowing is a superset of the documents that still matter.
type narrowing struct {
	sieve index.Sieve
	set   index.Set
}

// narrowest is the rarest term so far that all these documents have, if it is rare enough to help.
func (s *searcher) narrowest(docs index.Set) narrowing {
	best, size := s.within, min(s.within.set.Count(), s.Live.Count()/4)
	for _, t := range s.terms[max(0, len(s.terms)-8):] {
		if count := t.found.Count(); t.sieve != (index.Sieve{}) && count < size && docs.Without(t.found).Count() == 0 {
			best, size = narrowing{t.sieve, t.found}, count
		}
	}
	return best
}

func isWordless(node cql.Node) bool {
	c, ok := node.(cql.Clause)
	return ok && c.Bare && len(index.ParsePhrase(c.Term).Masks) == 0
}

func (s *searcher) resultSet(id string, at int) (index.Set, error) {
	number, _ := strconv.ParseInt(id, 10, 64) // no run has the number 0
	rows, err := runRows(s.tx, number)
	if i18n.Is(err, "search.unknown_run") {
		return nil, refuse(at, unknownRun(id))
	}
	return s.SetOf(rows), err
}
