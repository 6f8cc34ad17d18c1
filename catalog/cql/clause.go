package cql

import (
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

var (
	imageKeywords    = []string{"similarto", "partof", "part"}
	resultSetIndexes = []string{"resultset", "cql.resultsetid"}
)

func (p *parser) clause() (Node, error) {
	if !p.next.isText() {
		return nil, p.expected(i18n.M("cql.an_index_or_term"))
	}
	if err := p.countClause(); err != nil {
		return nil, err
	}
	if t := p.next; t.kind == word && hasScheme(t.text) && strings.Contains(t.text, "?") {
		return bare(p.term(), t.at), nil // the = in its query string is no relation
	}
	p.next = p.source.spacedURI(p.next)
	first := p.take()
	if p.next.endsClause() {
		return bare(first.term(), first.at), nil
	}
	third := p.source.token(p.next.end)
	switch {
	case p.next.is("similarto", "partof"), p.next.is("part") && third.is("of"):
		return p.image(first)
	case first.is(resultSetIndexes...) && p.next.kind == comparison && p.next.text == "=":
		p.take()
		id, err := p.name(i18n.M("cql.a_result_set"))
		return ResultSet{ID: id, At: first.at}, err
	case first.is(namedRelations...) && p.next.is("contains") && third.is(namedRelations...):
		return bare(first.text+" "+p.take().text+" "+p.take().text, first.at), nil
	case p.next.kind != comparison && (p.next.kind != word || hasPunctuation(p.next.text, "")):
		return nil, p.leftOver()
	}
	return p.comparison(first)
}

func (p *parser) countClause() error {
	if p.clauses++; p.clauses > maxClauses {
		return &SyntaxError{p.next.at, i18n.Err("cql.too_long", i18n.Int("Limit", maxClauses))}
	}
	return nil
}

func (p *parser) comparison(index token) (Node, error) {
	relation := p.take()
	if relation.kind == word && !relation.is(namedRelations...) && !isQualified(relation.text) &&
		!p.next.isText() && p.next.kind != slash {
		p.next = relation // more likely the second word of a phrase or of an index's name
		return nil, p.leftOver()
	}
	modifiers, err := p.modifiers()
	if err != nil {
		return nil, err
	}
	if !p.next.isText() {
		return nil, p.expected(i18n.M("cql.a_term"))
	}
	clause := Clause{Index: index.literal(), Relation: relation.text, Modifiers: modifiers, Term: p.term(), At: index.at}
	var node Node = clause
	for p.atFurtherTerm(relation) {
		and := p.take()
		if err := p.countClause(); err != nil {
			return nil, err
		}
		clause.At = p.next.at
		clause.Term = p.term()
		node = Boolean{Operator: "and", Left: node, Right: clause, At: and.at}
	}
	return node, nil
}

// term takes a term. Here a URL cannot be an index, so it keeps its = signs.
func (p *parser) term() string {
	if p.next.kind == word && hasScheme(p.next.text) {
		p.next = p.source.field(p.next.at)
	}
	return p.take().term()
}

// atFurtherTerm finds CAQL's "and TERM", which keeps the index and relation before it.
func (p *parser) atFurtherTerm(relation token) bool {
	if !isQuotedAnd(p.next) && (!p.next.is("and") || !relation.is("contains")) {
		return false
	}
	term := p.source.token(p.next.end)
	after := p.source.token(term.end)
	return term.isText() && (after.endsClause() || isQuotedAnd(after))
}

func isQuotedAnd(t token) bool { return t.kind == quoted && strings.EqualFold(t.text, "and") }

func (p *parser) image(index token) (Node, error) {
	clause := ImageClause{Index: index.literal(), Operator: "PartOf", At: index.at}
	switch operator := p.take(); {
	case operator.is("similarto"):
		clause.Operator = "SimilarTo"
	case operator.is("part"):
		p.take()
	}
	if !p.next.isText() || p.next.kind == word && hasScheme(p.next.text) {
		return nil, p.expected(i18n.M("cql.an_analyser"))
	}
	clause.Analyser = p.take().literal()
	if p.next.kind == quoted {
		clause.Image = p.take().literal()
		return clause, nil
	}
	if p.next.endsClause() || p.next.kind == unclosed {
		return nil, p.expected(i18n.M("cql.an_image"))
	}
	start, end := p.next.at, p.next.at
	for ; !p.next.endsClause(); p.moveTo(end) {
		end = p.source.field(p.next.at).end
	}
	clause.Image = string(p.source[start:end])
	return clause, nil
}
