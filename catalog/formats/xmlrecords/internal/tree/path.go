package tree

import (
	"slices"
	"strings"
)

type step struct {
	axis       func(*gatherer, position)
	test       func(position) bool
	predicates []expr
}

var nodeTypes = map[string]func(position) bool{
	"node": func(position) bool { return true },
	"text": func(p position) bool { return p.attr == 0 && p.at.IsText() && p.at.parent != nil },
	// A record keeps neither.
	"comment":                func(position) bool { return false },
	"processing-instruction": func(position) bool { return false },
}

func (p *parser) path() expr {
	start, filtered := p.primary()
	var steps []step
	switch next := p.peek(0); {
	case filtered && !slices.Contains([]string{"[", "/", "//"}, next):
		return start
	case filtered:
		p.need(start.kind == nodeSet)
		all, predicates := start.evaluate, p.predicates()
		start.evaluate = func(f focus) value { return value{nodes: filter(all(f).nodes, predicates)} }
	case next == "/" || next == "//":
		start.evaluate = func(f focus) value { return value{nodes: []position{f.document()}} }
		if after := p.peek(1); next == "/" && !nameToken.MatchString(after) && after != "@" && after != "." && after != ".." {
			p.take()
			return start
		}
	default:
		steps = append(steps, p.step())
	}
	for p.peek(0) == "/" || p.peek(0) == "//" {
		if p.take() == "//" {
			steps = append(steps, step{axis: axes["descendant-or-self"], test: nodeTypes["node"]})
		}
		steps = append(steps, p.step())
	}
	return expr{evaluate: func(f focus) value {
		if start.evaluate != nil {
			return follow(start.evaluate(f).nodes, steps)
		}
		return follow([]position{f.position}, steps)
	}}
}

func (p *parser) step() step {
	axis := "child"
	switch {
	case p.accept("."):
		return step{axes["self"], nodeTypes["node"], p.predicates()}
	case p.accept(".."):
		return step{axes["parent"], nodeTypes["node"], p.predicates()}
	case p.accept("@"):
		axis = "attribute"
	case p.peek(1) == "::":
		axis = p.take()
		p.take()
	}
	name := p.take()
	p.need(axes[axis] != nil && nameToken.MatchString(name))
	test := nameTest(name, axis == "attribute")
	if p.accept("(") {
		test = nodeTypes[name]
		p.need(test != nil && p.accept(")"))
	}
	return step{axes[axis], test, p.predicates()}
}

// nameTest minds a prefix only if it is one of those that tell colliding names apart.
func nameTest(name string, attribute bool) func(position) bool {
	var space string
	if prefix, local, found := strings.Cut(name, ":"); found {
		space, name = prefixes[prefix], local
	}
	return func(p position) bool {
		n := p.name()
		return (n.Local == name || name == "*" && n.Local != "") && attribute == (p.attr > 0) && (space == "" || space == Space(n.Space))
	}
}

func (p *parser) predicates() []expr {
	var predicates []expr
	for p.accept("[") {
		predicates = append(predicates, p.expression(0))
		p.need(p.accept("]"))
	}
	return predicates
}

func follow(nodes []position, steps []step) value {
	g := &gatherer{}
	for i := 0; i < len(steps) && len(nodes) > 0; i++ {
		g.test, g.found = steps[i].test, nil
		for _, p := range nodes {
			from := len(g.found)
			steps[i].axis(g, p)
			g.found = g.found[:from+len(filter(g.found[from:], steps[i].predicates))]
		}
		nodes = inDocumentOrder(g.found)
	}
	return value{nodes: nodes}
}

// filter works in place.
func filter(nodes []position, predicates []expr) []position {
	for _, predicate := range predicates {
		kept := nodes[:0]
		for i, p := range nodes {
			v := predicate.evaluate(focus{p, i + 1, len(nodes)})
			if v.kind == numberKind && v.number == float64(i+1) || v.kind != numberKind && v.holds() {
				kept = append(kept, p)
			}
		}
		nodes = kept
	}
	return nodes
}
