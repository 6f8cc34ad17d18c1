package tree

import (
	"github.com/antchfx/xpath"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// position is a node or one of its attributes. It moves as package xpath tells it to.
type position struct {
	at   *item
	attr int // from 1; 0 at the node itself
}

func (p *position) field() record.Field {
	if p.attr > 0 {
		return p.at.attrField(p.attr - 1)
	}
	return p.at.field()
}

func (p *position) name() dom.Name {
	if p.attr > 0 {
		return p.at.Attrs[p.attr-1].Name
	}
	return p.at.Name
}

func (p *position) NodeType() xpath.NodeType {
	switch {
	case p.attr > 0:
		return xpath.AttributeNode
	case p.at.parent == nil:
		return xpath.RootNode
	case p.at.IsText():
		return xpath.TextNode
	}
	return xpath.ElementNode
}

func (p *position) LocalName() string { return p.name().Local }

// Prefix is always empty, which makes a name without one match in every namespace.
func (p *position) Prefix() string { return "" }

func (p *position) NamespaceURL() string { return Space(p.name().Space) }

func (p *position) Value() string {
	if p.attr > 0 {
		return p.at.Attrs[p.attr-1].Value
	}
	return p.at.Raw()
}

func (p *position) Copy() xpath.NodeNavigator {
	c := *p
	return &c
}

func (p *position) MoveToRoot() {
	for p.attr = 0; p.at.parent != nil; {
		p.at = p.at.parent
	}
}

func (p *position) MoveToParent() bool {
	switch {
	case p.attr > 0:
		p.attr = 0
	case p.at.parent != nil:
		p.at = p.at.parent
	default:
		return false
	}
	return true
}

func (p *position) MoveToNextAttribute() bool {
	if p.attr >= len(p.at.Attrs) {
		return false
	}
	p.attr++
	return true
}

func (p *position) MoveToChild() bool { return p.moveInto(p.at, 0) }
func (p *position) MoveToFirst() bool { return p.at.index > 0 && p.moveInto(p.at.parent, 0) }
func (p *position) MoveToNext() bool  { return p.moveInto(p.at.parent, p.at.index+1) }

func (p *position) MoveToPrevious() bool { return p.moveInto(p.at.parent, p.at.index-1) }

func (p *position) moveInto(parent *item, index int) bool {
	if p.attr > 0 || parent == nil || index < 0 || index >= len(parent.children) {
		return false
	}
	p.at = &parent.children[index]
	return true
}

func (p *position) MoveTo(other xpath.NodeNavigator) bool {
	to, ok := other.(*position)
	if ok {
		*p = *to
	}
	return ok
}
