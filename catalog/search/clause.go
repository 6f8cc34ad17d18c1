package search

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/i18n"
)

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
		filled, err := m.filled()
		if err != nil {
			return nil, err
		}
		return filled.Without(same), nil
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
