package cql

import (
	"regexp"
	"strings"
)

// ParseInput reads what was typed into a search box. Text that shows the syntax of a query goes
// to Parse. All else is plain words and never fails: each word or quoted phrase is a bare
// clause, all of which must match; "or" joins its two neighbours; and "not" or a leading minus
// excludes, given something to exclude from. An operator that lacks a neighbour is a word.
//
// A named relation such as "all" counts as syntax only after what looks like an index, since
// "church all saints" is also three words of CQL. A URI with a fragment looks like one, as do
// dotted names and those of Dublin Core. A quoted term after the relation is a sign too.
func ParseInput(text string) (Query, error) {
	tokens := source(text).inputTokens()
	if showsSyntax(tokens) {
		return Parse(text)
	}
	if query, err := Parse(text); err == nil && readsAsQuery(query.Root, tokens) {
		return query, nil
	}
	return Query{Root: plainWords(source(text)), Plain: true}, nil
}

var (
	qualifiedName = regexp.MustCompile(`^\pL[\pL\pN_-]+(\.[\pL\pN_-]+)+$`)
	schemelessURL = regexp.MustCompile(`^[\w-]+(\.[\w-]+)*\.[a-z]{2,}(:\d+)?/`)
	commonIndexes = strings.Fields(`title creator subject description publisher contributor date type format
		identifier source language relation coverage rights author artist image`)
)

func isQualified(name string) bool { return qualifiedName.MatchString(name) }

func isURL(text string) bool { return hasScheme(text) || schemelessURL.MatchString(text) }

// inputTokens keeps each pasted URL in one piece, so that its = signs are not taken for relations.
func (s source) inputTokens() []token {
	var tokens []token
	for t := s.token(0); t.kind != atEnd; t = s.token(t.end) {
		if t.kind == word && (hasScheme(t.text) || s.char(t.end) == '/' && isURL(t.text+"/")) && !s.isSchemaIndex(t) {
			t = s.field(t.at)
		}
		tokens = append(tokens, t)
	}
	return tokens
}

// isSchemaIndex tells …/dc.rdf#title=castle and …#title="castle" from …/viewer#page=3.
func (s source) isSchemaIndex(t token) bool {
	return strings.Contains(t.text, ".rdf#") || s.char(t.end) == '=' && s.char(t.end+1) == '"'
}

// showsSyntax finds what nobody types as plain words, so that a mistake in it is worth reporting.
func showsSyntax(tokens []token) bool {
	at := func(i int) token {
		if i < len(tokens) {
			return tokens[i]
		}
		return token{}
	}
	for i, t := range tokens {
		next, third := at(i+1), at(i+2)
		switch {
		case t.kind == comparison,
			next.is("sortby", "similarto", "partof"),
			next.is("prox") && third.kind != atEnd,
			isSureIndex(t) && (isRelation(next) || next.is("part") && third.is("of")):
			return true
		}
	}
	return false
}

func isSureIndex(t token) bool {
	return t.kind == word && (isQualified(t.text) || hasScheme(t.text) && strings.Contains(t.text, "#"))
}

func isRelation(t token) bool {
	return t.is(namedRelations...) || t.kind == word && strings.HasPrefix(strings.ToLower(t.text), "cql.")
}

// readsAsQuery reports whether text that happens to parse was meant to.
func readsAsQuery(root Node, tokens []token) bool {
	starts := make(map[int]int, len(tokens))
	for i, t := range tokens {
		if t.kind == word && (strings.HasPrefix(t.text, "-") || strings.HasSuffix(t.text, "?")) {
			return false
		}
		starts[t.at] = i
	}
	var meant func(Node) bool
	meant = func(node Node) bool {
		switch n := node.(type) {
		case Boolean:
			return len(n.Modifiers) == 0 && meant(n.Left) && meant(n.Right)
		case Clause:
			return n.Bare && hasWord(n.Term) || !n.Bare && isLikelyClause(n, tokens[starts[n.At]:])
		case ImageClause:
			return strings.ContainsAny(n.Image, `/\`)
		}
		return false
	}
	clause, _ := root.(Clause)
	return !clause.Bare && meant(root)
}

// isLikelyClause weighs a clause with a named relation, given the tokens from its start on.
func isLikelyClause(c Clause, tokens []token) bool {
	relation := token{kind: word, text: c.Relation}
	if !isRelation(relation) {
		return false
	}
	index := token{kind: word, text: c.Index}
	quotedTerm := len(tokens) > 2 && tokens[2].kind == quoted
	quotedIndex := tokens[0].kind == quoted && !relation.is("all", "within")
	return index.is(commonIndexes...) || len(c.Modifiers) > 0 || relation.is("adj") || quotedTerm || quotedIndex
}
