package search

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/i18n"
)

// term is a phrase that was looked for, with what it found.
type term struct {
	phrase   index.Phrase
	scope    index.Scope
	anywhere bool
	found    index.Set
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

// literal is a term without its escapes.
func literal(term string) string {
	return strings.NewReplacer(`\\`, `\`, `\*`, "*", `\?`, "?", `\^`, "^").Replace(term)
}

func (s *searcher) clause(c cql.Clause, prefixes []cql.Prefix, wanted bool) (index.Set, error) {
	name := plainName(c.Index, prefixes)
	if c.Bare {
		name = anywhere
	}
	relation, term, err := relationOf(c)
	if err != nil {
		return nil, err
	}
	switch name {
	case allRecords:
		return s.Live, nil
	case resultSet:
		return s.resultSet(c.Term, c.At)
	case collection, inList, ofKind:
		return s.belonging(name, relation, c)
	}
	scope, err := s.scope(name, c.Index, c.At)
	if err != nil {
		return nil, err
	}
	m := matcher{s, scope, name == anywhere, wanted}
	switch relation {
	case "=":
		return m.equal(term)
	case "adj", "scr", "contains":
		return m.phrase(index.ParsePhrase(term))
	case "==", "exact":
		return m.exact(term)
	case "<>":
		m.wanted = false
		same, err := m.exact(term)
		if err != nil {
			return nil, err
		}
		return s.Having(scope.Slots).Without(same), nil
	case "all", "any":
		return m.each(term, relation == "all")
	case "<", "<=", ">", ">=", "within", "encloses":
		return s.compare(scope, relation, literal(term), c.At)
	}
	return nil, unknownRelation(c)
}

func unknownRelation(c cql.Clause) error {
	return refuse(c.At, i18n.Err("search.unknown_relation", i18n.Str("Relation", c.Relation), i18n.Str("Index", c.Index)))
}

func unknownModifier(at int, m cql.Modifier) error {
	return refuse(at, i18n.Err("search.unknown_modifier", i18n.Str("Modifier", m.Name+m.Comparison+m.Value)))
}

func modifierName(m cql.Modifier) string { return m.Name[strings.LastIndex(m.Name, ".")+1:] }

// relationOf gives a clause's relation and term as its modifiers make them.
func relationOf(c cql.Clause) (relation, term string, err error) {
	relation, term = strings.TrimPrefix(strings.ToLower(c.Relation), "cql."), c.Term
	for _, m := range c.Modifiers {
		switch modifierName(m) {
		case "relevant", "word", "masked", "ignorecase", "ignoreaccents", "number", "isodate", "uri", "locale":
		case "string":
			if relation == "=" {
				relation = "=="
			}
		case "unmasked":
			term = strings.NewReplacer(`\`, `\\`, "*", `\*`, "?", `\?`, "^", `\^`).Replace(literal(term))
		default:
			return "", "", unknownModifier(c.At, m)
		}
	}
	return relation, term, nil
}

// belonging answers the indexes that name a collection, a list or a kind.
func (s *searcher) belonging(name, relation string, c cql.Clause) (set index.Set, err error) {
	switch value := literal(c.Term); name {
	case collection:
		var row int32
		row, err = s.collectionRow(value)
		set = s.Live.Where(func(doc int32) bool { return s.Collection(doc) == row })
	case inList:
		var rows []int32
		rows, err = s.listRows(value)
		set = s.SetOf(rows)
	default:
		set = s.Live.Where(func(doc int32) bool { return strings.EqualFold(string(s.Kind(doc)), value) })
	}
	switch relation {
	case "=", "==", "exact":
		return set, err
	case "<>":
		return s.Live.Without(set), err
	}
	return nil, unknownRelation(c)
}

// matcher looks for words in one scope.
type matcher struct {
	*searcher
	scope            index.Scope
	anywhere, wanted bool
}

func (m matcher) phrase(p index.Phrase) (index.Set, error) {
	found, err := m.Find(m.tx, m.scope, p)
	if err == nil && m.wanted && !p.IsAnything() {
		m.terms = append(m.terms, term{p, m.scope, m.anywhere, found})
	}
	return found, err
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
		return m.Live.Without(m.Having(m.scope.Slots)), nil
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
