package dom

import (
	"slices"

	"github.com/deerdesk/deerdesk/i18n"
)

const maxRepairs = 5 // that one element reports

func (n *Node) written(name Name) bool { return n.Local == name.Local && n.Prefix == name.Prefix }

func (n *Node) repaired(how error) {
	if len(n.Repairs) < maxRepairs {
		n.Repairs = append(n.Repairs, how)
	}
}

// end closes the element that an end tag most likely means.
func (p *Parser) end(t token) {
	top := p.top()
	if top == nil {
		return
	}
	for i, n := range slices.Backward(p.open) {
		if n.written(t.name) {
			for len(p.open) > i+1 {
				p.closeUnclosed()
			}
			p.close()
			return
		}
	}
	switch {
	case top.Is(t.name.Local):
		p.close()
	case top.First() == nil && (top.HasText() || len(p.open) > 2 && top.Line == t.line) && !isMarkup(&Node{Name: t.name}): // a misspelt end tag
		top.repaired(i18n.Err("xml.mismatch", i18n.Str("Open", top.String()), i18n.Str("Close", t.name.String()), i18n.Int("Line", t.line)))
		p.close()
	default:
		top.repaired(i18n.Err("xml.stray", i18n.Str("Name", t.name.String()), i18n.Int("Line", t.line)))
	}
}

// isMarkup knows the HTML that people paste into values.
func isMarkup(n *Node) bool {
	return n.Prefix == "" && n.Is("p", "br", "hr", "i", "b", "u", "em", "strong", "a", "span", "div", "font", "sub", "sup", "img", "li")
}

// closeUnclosed ends an element without an end tag. If it began as a value, the elements that it
// has swallowed are given back to its parent.
func (p *Parser) closeUnclosed() {
	n := p.top()
	n.repaired(i18n.Err("xml.unclosed", i18n.Str("Name", n.String()), i18n.Int("Line", n.Line)))
	first := slices.IndexFunc(n.Children, func(child *Node) bool { return !child.IsText() && !isMarkup(child) })
	if first > 0 && n.Parent != nil && slices.ContainsFunc(n.Children[:first], (*Node).isWords) {
		n.Parent.Append(n.Children[first:]...)
		n.Children = n.Children[:first]
	}
	p.close()
}
