package search

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// Results are the objects that a request found, in order. They do not follow later changes, and
// their methods without a context do not touch the catalogue.
type Results struct {
	Request Request

	catalog  *catalog.Catalog
	snapshot *index.Snapshot
	docs     []int32
	scores   []float32 // beside docs; nil where there were no words to rank by
	found    index.Set
	anyTime  index.Set // found, but for the request's years
	terms    []term
}

// searcher is one search under way.
type searcher struct {
	*index.Snapshot
	tx     *store.Tx
	terms  []term // the words that count for a hit, as opposed to those after "not"
	within narrowing
}

// Run searches. A query that cannot be read or answered gives a *cql.SyntaxError, which says where.
func Run(ctx context.Context, c *catalog.Catalog, r Request) (*Results, error) {
	query, err := r.parse()
	if err != nil {
		return nil, err
	}
	return store.Read(ctx, c, func(tx *store.Tx) (*Results, error) {
		s, err := newSearcher(tx)
		if err != nil {
			return nil, err
		}
		results := &Results{Request: r, catalog: c, snapshot: s.Snapshot}
		ownOrder, err := s.find(results, query)
		if err != nil {
			return nil, err
		}
		return results, s.order(results, r.sortKeys(query), ownOrder)
	})
}

// Count is the number of objects that each request finds.
func Count(ctx context.Context, c *catalog.Catalog, requests ...Request) ([]int, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]int, error) {
		s, err := newSearcher(tx)
		counts := make([]int, len(requests))
		for i := 0; i < len(requests) && err == nil; i++ {
			results := &Results{Request: requests[i]}
			var query cql.Query
			if query, err = requests[i].parse(); err == nil {
				_, err = s.find(results, query)
			}
			counts[i] = results.found.Count()
		}
		return counts, err
	})
}

func newSearcher(tx *store.Tx) (*searcher, error) {
	snapshot, err := index.Current(tx)
	return &searcher{Snapshot: snapshot, tx: tx}, err
}

func (r Request) parse() (cql.Query, error) {
	if r.Strict {
		return cql.Parse(r.Query)
	}
	query, err := cql.ParseInput(r.Query)
	last, _ := utf8.DecodeLastRuneInString(r.Query)
	if err == nil && r.Typing && query.Plain && (unicode.IsLetter(last) || unicode.IsDigit(last)) {
		query.Root = stillTyped(query.Root)
	}
	return query, err
}

// stillTyped truncates the last word, unless it is a single letter, which would find nearly everything.
func stillTyped(node cql.Node) cql.Node {
	switch n := node.(type) {
	case cql.Boolean:
		if n.Operator != "not" {
			n.Right = stillTyped(n.Right)
		}
		return n
	case cql.Clause:
		if all := words.Split(n.Term); len(all) > 0 && utf8.RuneCountInString(all[len(all)-1]) > 1 && !strings.HasSuffix(n.Term, "*") {
			n.Term += "*"
		}
		return n
	}
	return node
}

// find fills the results' sets, and gives the order that the request's shelf has, if any.
func (s *searcher) find(results *Results, query cql.Query) (ownOrder []int32, err error) {
	r := results.Request
	found, ownOrder, err := s.shelf(r)
	if err != nil {
		return nil, err
	}
	if s.terms, s.within = nil, (narrowing{set: s.Live}); query.Root != nil {
		hits, err := s.evaluate(query.Root, nil, true)
		if err != nil {
			return nil, err
		}
		found = found.And(hits)
	}
	for _, choice := range r.Chosen.All() {
		having, err := s.With(s.tx, index.FacetValue{Facet: facetNumbers[choice.Facet], Value: choice.Value})
		if err != nil {
			return nil, err
		}
		found = found.And(having)
	}
	results.anyTime, results.found, results.terms = found, s.during(found, r.Years), s.terms
	return ownOrder, nil
}

// Len is the number of objects found.
func (r *Results) Len() int { return len(r.docs) }

// ID is the id of the object at a position, from 0.
func (r *Results) ID(position int) string { return r.snapshot.ID(r.docs[position]) }

// IDs lists the ids of all.
func (r *Results) IDs() []string {
	ids := make([]string, len(r.docs))
	for i := range ids {
		ids[i] = r.ID(i)
	}
	return ids
}
