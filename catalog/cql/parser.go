package cql

import (
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

// The limits keep every walk over a tree shallow.
const (
	maxDepth   = 64
	maxClauses = 1000
)

// Parse reads a query in CQL or CAQL. Its error is a *SyntaxError.
func Parse(text string) (Query, error) {
	p := parser{source: source(text)}
	p.moveTo(0)
	root, err := p.query()
	if err != nil {
		return Query{}, err
	}
	keys, err := p.sortKeys()
	if err != nil {
		return Query{}, err
	}
	if p.next.kind != atEnd {
		return Query{}, p.leftOver()
	}
	return Query{Root: root, Sort: keys}, nil
}

type parser struct {
	source         source
	next           token
	depth, clauses int
}

func (p *parser) moveTo(i int) { p.next = p.source.token(i) }

func (p *parser) take() token {
	t := p.next
	p.moveTo(t.end)
	return t
}

// name takes a word or a string in which nothing masks.
func (p *parser) name(what i18n.Message) (string, error) {
	if !p.next.isText() {
		return "", p.expected(what)
	}
	return p.take().literal(), nil
}

// query reads prefix assignments, then operands joined by booleans, which all bind alike, from the left.
func (p *parser) query() (Node, error) {
	prefixes, err := p.prefixes()
	if err != nil {
		return nil, err
	}
	left, err := p.operand()
	if err != nil {
		return nil, err
	}
	for p.next.is(booleans...) {
		operator := p.take()
		joined := Boolean{Operator: strings.ToLower(operator.text), Left: left, At: operator.at}
		if joined.Modifiers, err = p.modifiers(); err != nil {
			return nil, err
		}
		if joined.Right, err = p.operand(); err != nil {
			return nil, err
		}
		left = joined
	}
	return within(prefixes, left), nil
}

func (p *parser) operand() (Node, error) {
	if p.next.kind != opening && !p.atPrefix() {
		return p.clause()
	}
	if p.depth == maxDepth {
		return nil, &SyntaxError{p.next.at, i18n.Err("cql.too_deep", i18n.Int("Limit", maxDepth))}
	}
	p.depth++
	defer func() { p.depth-- }()
	if p.atPrefix() {
		return p.query()
	}
	open := p.take()
	inner, err := p.query()
	switch {
	case err != nil:
		return nil, err
	case p.next.kind == atEnd:
		return nil, &SyntaxError{open.at, i18n.Err("cql.unclosed_parenthesis")}
	case p.next.kind != closing:
		return nil, p.leftOver()
	}
	p.take()
	return inner, nil
}

func (p *parser) atPrefix() bool { return p.next.kind == comparison && p.next.text == ">" }

func (p *parser) prefixes() (all []Prefix, err error) {
	for p.atPrefix() {
		p.take()
		var prefix Prefix
		if prefix.URI, err = p.name(i18n.M("cql.a_context_set")); err != nil {
			return nil, err
		}
		if p.next.kind == comparison && p.next.text == "=" {
			p.take()
			prefix.Name = prefix.URI
			if prefix.URI, err = p.name(i18n.M("cql.a_context_set")); err != nil {
				return nil, err
			}
		}
		all = append(all, prefix)
	}
	return all, nil
}

func (p *parser) modifiers() (all []Modifier, err error) {
	for p.next.kind == slash {
		p.take()
		name, err := p.name(i18n.M("cql.a_modifier"))
		if err != nil {
			return nil, err
		}
		modifier := Modifier{Name: strings.ToLower(name)}
		if p.next.kind == comparison {
			modifier.Comparison = p.take().text
			if modifier.Value, err = p.name(i18n.M("cql.a_value")); err != nil {
				return nil, err
			}
		}
		all = append(all, modifier)
	}
	return all, nil
}

func (p *parser) sortKeys() (keys []SortKey, err error) {
	if !p.next.is("sortby") {
		return nil, nil
	}
	p.take()
	for len(keys) == 0 || p.next.kind != atEnd {
		var key SortKey
		if key.Index, err = p.name(i18n.M("cql.a_sort_key")); err != nil {
			return nil, err
		}
		if key.Modifiers, err = p.modifiers(); err != nil {
			return nil, err
		}
		keys = append(keys, key)
	}
	return keys, nil
}
