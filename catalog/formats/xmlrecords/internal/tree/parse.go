package tree

import (
	"regexp"
	"slices"
	"strings"
)

const (
	maxTokens   = 4000
	namePattern = `[\pL_][\pL\pM\pN_.·-]*`
)

var (
	tokenPattern = regexp.MustCompile(`"[^"]*"|'[^']*'|(?:` + namePattern + `:)?(?:` + namePattern + `|\*)|\d+\.?\d*|\.\d+|\.\.|[!<>]=|::|//|\S`)
	nameToken    = regexp.MustCompile(`^[\pL_*]`)
	// operators bind more tightly from each row to the next.
	operators = [][]string{{"or"}, {"and"}, {"=", "!="}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "div", "mod"}}
)

// parser compiles XPath 1.0. After a fault it has no more tokens, so that every rule returns.
type parser struct {
	tokens []string
	failed bool
}

// parse gives the stages of an expression, which "!" separates.
func parse(text string) (stages []expr, ok bool) {
	p := &parser{tokens: tokenPattern.FindAllString(text, maxTokens+1)}
	p.need(len(p.tokens) <= maxTokens)
	for stages = append(stages, p.expression(0)); p.accept("!"); stages = append(stages, p.expression(0)) {
		p.need(stages[len(stages)-1].kind == nodeSet)
	}
	return stages, !p.failed && len(p.tokens) == 0
}

func (p *parser) need(holds bool) {
	if !holds {
		p.tokens, p.failed = nil, true
	}
}

func (p *parser) peek(ahead int) string {
	if ahead < len(p.tokens) {
		return p.tokens[ahead]
	}
	return ""
}

func (p *parser) take() string {
	token := p.peek(0)
	p.tokens = p.tokens[min(1, len(p.tokens)):]
	return token
}

func (p *parser) accept(token string) bool { return p.peek(0) == token && p.take() == token }

func (p *parser) expression(level int) expr {
	if level == len(operators) {
		return p.unary()
	}
	left := p.expression(level + 1)
	for slices.Contains(operators[level], p.peek(0)) {
		operator := p.take()
		left = binary(operator, left, p.expression(level+1))
	}
	return left
}

func (p *parser) unary() expr {
	if p.accept("-") {
		return binary("*", constant(ofNumber(-1)), p.unary())
	}
	left := p.path()
	for p.accept("|") {
		right := p.path()
		p.need(left.kind == nodeSet && right.kind == nodeSet)
		left = binary("|", left, right)
	}
	return left
}

func constant(v value) expr {
	return expr{kind: v.kind, literal: true, evaluate: func(focus) value { return v }}
}

// primary reads a literal, a call or an expression in brackets, if one comes next.
func (p *parser) primary() (expr, bool) {
	switch token := p.peek(0); {
	case p.accept("("):
		inner := p.expression(0)
		p.need(p.accept(")"))
		return inner, true
	case len(token) > 1 && strings.ContainsAny(token[:1], `"'`):
		return constant(ofText(p.take()[1 : len(token)-1])), true
	case decimal.MatchString(token):
		return constant(ofNumber(ofText(p.take()).float())), true
	case p.peek(1) == "(" && nodeTypes[token] == nil:
		return p.call(), true
	}
	return expr{}, false
}

func (p *parser) call() expr {
	name := p.take()
	var args []expr
	for p.take(); !p.failed && !p.accept(")"); args = append(args, p.expression(0)) {
		p.need(len(args) == 0 || p.accept(","))
	}
	if p.failed {
		return expr{}
	}
	called, ok := call(name, args)
	p.need(ok)
	return called
}
