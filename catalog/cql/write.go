package cql

import (
	"strings"
	"unicode"
)

// Quote writes any text as one term, or one index name, in which nothing masks.
func Quote(literal string) string { return quoteTerm(escaper.Replace(literal)) }

func quoteTerm(term string) string { return `"` + escapeQuotes(term) + `"` }

func escapeQuotes(term string) string { return strings.ReplaceAll(pairBackslash(term), `"`, `\"`) }

// needsQuotes reports whether text, standing unquoted, could be read as anything but itself.
// The characters in masks are safe too.
func needsQuotes(text, masks string) bool {
	t := token{kind: word, text: text}
	return text == "" || t.endsClause() || t.is(namedRelations...) || t.is(resultSetIndexes...) ||
		t.is("of") || hasPunctuation(text, masks)
}

// hasPunctuation reports whether text has a character that is not usual in names, nor in allowed.
func hasPunctuation(text, allowed string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.In(r, unicode.L, unicode.M, unicode.N) && !strings.ContainsRune("._-:"+allowed, r)
	})
}

func writtenName(name string) string {
	if needsQuotes(name, "") {
		return Quote(name)
	}
	return name
}

func writtenTerm(term string) string {
	if needsQuotes(term, "*?^") {
		return quoteTerm(term)
	}
	return term
}

// String writes the query in a canonical form, which Parse reads back as the same tree.
func (q Query) String() string {
	var w queryWriter
	w.node(q.Root)
	if len(q.Sort) > 0 {
		w.write(" sortBy")
	}
	for _, key := range q.Sort {
		w.write(" ", writtenName(key.Index))
		w.modifiers(key.Modifiers)
	}
	return w.String()
}

type queryWriter struct{ strings.Builder }

func (w *queryWriter) write(parts ...string) {
	for _, part := range parts {
		w.WriteString(part)
	}
}

func (w *queryWriter) node(node Node) {
	for _, prefix := range prefixesOf(node) {
		w.write("> ")
		if prefix.Name != "" {
			w.write(writtenName(prefix.Name), " = ")
		}
		w.write(Quote(prefix.URI), " ")
	}
	switch n := node.(type) {
	case Clause:
		if !n.Bare {
			w.write(writtenName(n.Index), " ", n.Relation)
			w.modifiers(n.Modifiers)
			w.write(" ")
		}
		w.write(writtenTerm(n.Term))
	case Boolean:
		w.operand(n.Left, false)
		w.write(" ", n.Operator)
		w.modifiers(n.Modifiers)
		w.write(" ")
		_, nested := n.Right.(Boolean)
		w.operand(n.Right, nested || wouldKeepIndex(n))
	case ImageClause:
		w.write(writtenName(n.Index), " ", n.Operator, " ", writtenName(n.Analyser), " ", Quote(n.Image))
	case ResultSet:
		w.write("cql.resultSetId = ", writtenName(n.ID))
	}
}

func (w *queryWriter) operand(node Node, enclosed bool) {
	if !enclosed && len(prefixesOf(node)) == 0 {
		w.node(node)
		return
	}
	w.write("(")
	w.node(node)
	w.write(")")
}

// wouldKeepIndex reports whether b's right side would be read as a further term of its left.
func wouldKeepIndex(b Boolean) bool {
	last := b.Left
	if left, ok := last.(Boolean); ok {
		last = left.Right
	}
	before, _ := last.(Clause)
	after, _ := b.Right.(Clause)
	return b.Operator == "and" && after.Bare && strings.EqualFold(before.Relation, "contains")
}

func (w *queryWriter) modifiers(modifiers []Modifier) {
	for _, m := range modifiers {
		w.write("/", writtenName(m.Name))
		if m.Comparison != "" {
			w.write(m.Comparison, writtenName(m.Value))
		}
	}
}
