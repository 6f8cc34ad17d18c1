package cql

import (
	"slices"
	"strings"
)

type kind uint8

const (
	atEnd kind = iota
	word
	quoted
	unclosed // a double quote that nothing closes
	comparison
	slash
	opening
	closing
)

type token struct {
	kind    kind
	text    string // as written; for a quoted string, its content with the quotes' escapes undone
	at, end int
}

var (
	booleans       = []string{"and", "or", "not", "prox"}
	namedRelations = []string{"adj", "all", "any", "contains", "encloses", "exact", "scr", "within"}
	escaper        = strings.NewReplacer(`\`, `\\`, `*`, `\*`, `?`, `\?`, `^`, `\^`)
	unescaper      = strings.NewReplacer(`\\`, `\`, `\*`, `*`, `\?`, `?`, `\^`, `^`)
	wordEscapes    = strings.NewReplacer(`\\`, `\\`, `\"`, `"`) // an escaped backslash escapes no quote
)

// is reports whether t is one of these keywords, which are given in lower case.
func (t token) is(keywords ...string) bool {
	return t.kind == word && slices.Contains(keywords, strings.ToLower(t.text))
}

func (t token) isText() bool { return t.kind == word || t.kind == quoted }

// endsClause reports whether a clause can stop before t.
func (t token) endsClause() bool {
	return t.kind == atEnd || t.kind == closing || t.is(booleans...) || t.is("sortby")
}

// literal is t as a name, in which nothing masks.
func (t token) literal() string {
	if t.kind == quoted {
		return unescaper.Replace(t.text)
	}
	return t.text
}

// term is t in the form of Clause.Term.
func (t token) term() string {
	switch {
	case t.kind == quoted:
		return t.text
	case hasScheme(t.text):
		return strings.ReplaceAll(escaper.Replace(t.text), `\*`, `*`)
	}
	return pairBackslash(wordEscapes.Replace(t.text))
}

// pairBackslash escapes a last backslash that has nothing to escape.
func pairBackslash(term string) string {
	if (len(term)-len(strings.TrimRight(term, `\`)))%2 == 1 {
		return term + `\`
	}
	return term
}

func hasScheme(text string) bool {
	scheme, _, found := strings.Cut(text, "://")
	return found && isScheme(scheme)
}

func isScheme(text string) bool {
	return text != "" && strings.Trim(strings.ToLower(text), "abcdefghijklmnopqrstuvwxyz") == ""
}
