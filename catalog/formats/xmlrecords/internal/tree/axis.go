package tree

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// position is a node or one of its attributes.
type position struct {
	at   *item
	attr int // from 1; 0 at the node itself
}

func (p position) field() record.Field {
	if p.attr > 0 {
		return p.at.attrField(p.attr - 1)
	}
	return p.at.field()
}

func (p position) name() *dom.Name {
	if p.attr > 0 {
		return &p.at.Attrs[p.attr-1].Name
	}
	return &p.at.Name
}

func (p position) text() string {
	if p.attr > 0 {
		return p.at.Attrs[p.attr-1].Value
	}
	return p.at.Raw()
}

func (p position) document() position {
	for p.at.parent != nil {
		p.at = p.at.parent
	}
	return position{at: p.at}
}

func inDocumentOrder(nodes []position) []position {
	slices.SortFunc(nodes, func(a, b position) int { return cmp.Or(a.at.order-b.at.order, a.attr-b.attr) })
	return slices.Compact(nodes)
}

// gatherer collects the nodes along an axis that pass a test.
type gatherer struct {
	test  func(position) bool
	found []position
}

func (g *gatherer) offer(p position) {
	if g.test(p) {
		g.found = append(g.found, p)
	}
}

// axes visit their nodes nearest first.
var axes = map[string]func(*gatherer, position){
	"self":               (*gatherer).offer,
	"child":              (*gatherer).children,
	"attribute":          (*gatherer).attributes,
	"descendant":         (*gatherer).descendants,
	"descendant-or-self": func(g *gatherer, p position) { g.offer(p); g.descendants(p) },
	"ancestor":           (*gatherer).ancestors,
	"ancestor-or-self":   func(g *gatherer, p position) { g.offer(p); g.ancestors(p) },
	"following":          (*gatherer).following,
	"preceding":          (*gatherer).preceding,
	"namespace":          func(*gatherer, position) {},
	"parent": func(g *gatherer, p position) {
		if above := p.above(); above != nil {
			g.offer(position{at: above})
		}
	},
	"following-sibling": func(g *gatherer, p position) {
		for i, siblings := p.at.index+1, p.siblings(); i < len(siblings); i++ {
			g.offer(position{at: &siblings[i]})
		}
	},
	"preceding-sibling": func(g *gatherer, p position) {
		for i, siblings := p.at.index-1, p.siblings(); i >= 0 && siblings != nil; i-- {
			g.offer(position{at: &siblings[i]})
		}
	},
}

func (p position) above() *item {
	if p.attr > 0 {
		return p.at
	}
	return p.at.parent
}

func (p position) siblings() []item {
	if p.attr > 0 || p.at.parent == nil {
		return nil
	}
	return p.at.parent.children
}

func (g *gatherer) children(p position) {
	for i := 0; p.attr == 0 && i < len(p.at.children); i++ {
		g.offer(position{at: &p.at.children[i]})
	}
}

func (g *gatherer) attributes(p position) {
	for i := 0; p.attr == 0 && i < len(p.at.Attrs); i++ {
		g.offer(position{p.at, i + 1})
	}
}

func (g *gatherer) descendants(p position) {
	for i := 0; p.attr == 0 && i < len(p.at.children); i++ {
		child := position{at: &p.at.children[i]}
		g.offer(child)
		g.descendants(child)
	}
}

func (g *gatherer) ancestors(p position) {
	for above := p.above(); above != nil; above = above.parent {
		g.offer(position{at: above})
	}
}

func (g *gatherer) following(p position) {
	if p.attr > 0 {
		g.descendants(position{at: p.at})
	}
	for at := p.at; at.parent != nil; at = at.parent {
		for i := at.index + 1; i < len(at.parent.children); i++ {
			next := position{at: &at.parent.children[i]}
			g.offer(next)
			g.descendants(next)
		}
	}
}

func (g *gatherer) preceding(p position) {
	for at := p.at; at.parent != nil; at = at.parent {
		for i := at.index - 1; i >= 0; i-- {
			from, previous := len(g.found), position{at: &at.parent.children[i]}
			g.offer(previous)
			g.descendants(previous)
			slices.Reverse(g.found[from:])
		}
	}
}
