package search

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// nearness is what "prox" asks of two terms within one value. Neighbours are 1 apart.
type nearness struct {
	comparison string
	distance   int
	ordered    bool
}

func nearnessOf(b cql.Boolean) (nearness, error) {
	n := nearness{comparison: "<=", distance: 1}
	for _, m := range b.Modifiers {
		distance, err := strconv.Atoi(m.Value)
		switch name := modifierName(m); {
		case name == "distance" && err == nil:
			n.comparison, n.distance = m.Comparison, distance
		case name == "ordered", name == "unordered":
			n.ordered = name == "ordered"
		case name == "unit" && m.Value == "word":
		case name == "unit" && m.Value == "element": // anywhere in one value
			n.comparison, n.distance = ">=", 1
		default:
			return n, unknownModifier(b.At, m)
		}
	}
	return n, nil
}

// stretch is a run of a value's words, from first to last.
type stretch struct{ first, last int }

func (n nearness) holds(left, right stretch) bool {
	apart := right.first - left.last
	if apart < 1 && !n.ordered {
		apart = left.first - right.last
	}
	if apart < 1 {
		return false
	}
	switch n.comparison {
	case "<":
		return apart < n.distance
	case "<=":
		return apart <= n.distance
	case ">":
		return apart > n.distance
	case ">=":
		return apart >= n.distance
	case "<>":
		return apart != n.distance
	}
	return apart == n.distance
}

// operand is one side of "prox": the documents that may satisfy it, and where in a value it does.
type operand struct {
	candidates index.Set
	passages   index.Passages // likewise
	scope      index.Scope
	in         func(value []words.Word) []stretch
}

// proximity reads the records that have all the terms, since FTS4's NEAR knows neither order nor the ends of values.
func (s *searcher) proximity(b cql.Boolean, prefixes []cql.Prefix, wanted bool) (index.Set, error) {
	first := len(s.terms)
	o, err := s.operand(b, prefixes, wanted, b.At)
	if err != nil {
		return nil, err
	}
	holds := func(value []words.Word) bool { return len(o.in(value)) > 0 }
	inRecords, err := s.Verify(s.tx, o.candidates, o.scope, holds)
	if err != nil {
		return nil, err
	}
	passages, err := o.passages.Verify(s.tx, holds)
	if err != nil {
		return nil, err
	}
	for i := first; i < len(s.terms); i++ {
		t := &s.terms[i]
		t.inRecords, t.passages = t.inRecords.And(inRecords), t.passages.And(passages)
	}
	holding, err := s.Holding(s.tx, passages)
	return inRecords.Or(holding), err
}

func (s *searcher) operand(node cql.Node, prefixes []cql.Prefix, wanted bool, at int) (operand, error) {
	switch n := node.(type) {
	case cql.Clause:
		if slices.Contains([]string{"=", "adj", "scr", "contains"}, n.Relation) {
			return s.termOperand(n, slices.Concat(prefixes, n.Prefixes), wanted)
		}
	case cql.Boolean:
		if n.Operator == "prox" || n.Operator == "or" {
			return s.pairOperand(n, slices.Concat(prefixes, n.Prefixes), wanted)
		}
	}
	return operand{}, refuse(at, i18n.Err("search.prox_operands"))
}

func (s *searcher) termOperand(c cql.Clause, prefixes []cql.Prefix, wanted bool) (o operand, err error) {
	name := plainName(c.Index, prefixes)
	if c.Bare {
		name = anywhere
	}
	if o.scope, err = s.scope(name, c.Index, c.At); err != nil {
		return o, err
	}
	p := index.ParsePhrase(c.Term)
	o.in = func(value []words.Word) (found []stretch) {
		for _, start := range p.In(value) {
			found = append(found, stretch{start, start + len(p.Masks) - 1})
		}
		return found
	}
	t, err := matcher{s, o.scope, name == anywhere, wanted}.look(p)
	o.candidates, o.passages = t.inRecords, t.passages
	return o, err
}

func (s *searcher) pairOperand(b cql.Boolean, prefixes []cql.Prefix, wanted bool) (operand, error) {
	left, err := s.operand(b.Left, prefixes, wanted, b.At)
	if err != nil {
		return left, err
	}
	right, err := s.operand(b.Right, prefixes, wanted, b.At)
	if err != nil {
		return right, err
	}
	var pair operand
	pair.scope = s.Scope(func(slot index.Slot) bool { return left.scope.Covers(slot) && right.scope.Covers(slot) })
	if b.Operator == "or" {
		pair.candidates, pair.passages = left.candidates.Or(right.candidates), left.passages.Or(right.passages)
		pair.in = func(value []words.Word) []stretch { return append(left.in(value), right.in(value)...) }
		return pair, nil
	}
	near, err := nearnessOf(b)
	pair.candidates, pair.passages = left.candidates.And(right.candidates), left.passages.And(right.passages)
	pair.in = func(value []words.Word) (found []stretch) {
		const enough = 1000 // a chain of "prox" would multiply them
		rights := right.in(value)
		for _, l := range left.in(value) {
			for _, r := range rights {
				if len(found) < enough && near.holds(l, r) {
					found = append(found, stretch{min(l.first, r.first), max(l.last, r.last)})
				}
			}
		}
		return found
	}
	return pair, err
}
