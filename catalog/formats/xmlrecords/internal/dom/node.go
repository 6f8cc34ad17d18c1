// Package dom builds the nodes of an XML stream of any length, and mends what is broken in it.
// Its user takes out the nodes that it has dealt with, so memory stays flat.
package dom

import (
	"iter"
	"slices"
	"strings"
)

// Name is the name of an element or attribute.
type Name struct {
	Prefix, Local string
	// Space is the namespace, or the prefix where the file forgot to declare it.
	Space string
}

func (n Name) String() string {
	if n.Prefix == "" {
		return n.Local
	}
	return n.Prefix + ":" + n.Local
}

// Attr is an attribute.
type Attr struct {
	Name
	Value string
}

// Node is an element, or without a name a run of text. Its queries answer for nil as for an
// empty element, and compare local names in any letter case.
type Node struct {
	Name
	Data     string // of a run of text
	Attrs    []Attr
	Declared []Attr // namespace declarations, each with its prefix as Local
	Parent   *Node
	Children []*Node
	Line     int
	Repairs  []error
}

// Element makes an element without a namespace.
func Element(name string, children ...*Node) *Node {
	n := &Node{Name: Name{Local: name}}
	n.Append(children...)
	return n
}

// IsText tells text from an element.
func (n *Node) IsText() bool { return n.Local == "" }

// Is reports whether the element has one of these names.
func (n *Node) Is(names ...string) bool {
	if n == nil {
		return false
	}
	for _, name := range names {
		if len(name) == len(n.Local) && strings.EqualFold(name, n.Local) {
			return true
		}
	}
	return false
}

// Attr is the trimmed value of an attribute.
func (n *Node) Attr(name string) string {
	if n != nil {
		for _, a := range n.Attrs {
			if strings.EqualFold(a.Local, name) {
				return strings.TrimSpace(a.Value)
			}
		}
	}
	return ""
}

// Elements yields the child elements.
func (n *Node) Elements() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		if n == nil {
			return
		}
		for _, child := range n.Children {
			if !child.IsText() && !yield(child) {
				return
			}
		}
	}
}

// First is the first child element, or nil.
func (n *Node) First() *Node {
	for child := range n.Elements() {
		return child
	}
	return nil
}

// Child is the first element at the end of a path of names, or nil.
func (n *Node) Child(path ...string) *Node {
	if len(path) == 0 {
		return n
	}
	for child := range n.Elements() {
		if child.Is(path[0]) {
			if found := child.Child(path[1:]...); found != nil {
				return found
			}
		}
	}
	return nil
}

// Walk yields the element and those below it, in document order.
func (n *Node) Walk() iter.Seq[*Node] {
	return func(yield func(*Node) bool) { _ = n == nil || n.walk(yield) }
}

func (n *Node) walk(yield func(*Node) bool) bool {
	if !yield(n) {
		return false
	}
	for _, child := range n.Children {
		if !child.IsText() && !child.walk(yield) {
			return false
		}
	}
	return true
}

// Named lists the elements of Walk that have this name.
func (n *Node) Named(name string) []*Node {
	var found []*Node
	for e := range n.Walk() {
		if e.Is(name) {
			found = append(found, e)
		}
	}
	return found
}

// Raw is all the text within the node, as XPath defines it.
func (n *Node) Raw() string {
	switch {
	case n == nil:
		return ""
	case len(n.Children) == 0:
		return n.Data
	case len(n.Children) == 1:
		return n.Children[0].Raw()
	}
	var text strings.Builder
	for _, child := range n.Children {
		text.WriteString(child.Raw())
	}
	return text.String()
}

// Text is Raw with its white space collapsed.
func (n *Node) Text() string { return strings.Join(strings.Fields(n.Raw()), " ") }

// HasText reports whether the element has text of its own, beside that of its children.
func (n *Node) HasText() bool { return slices.ContainsFunc(n.Children, (*Node).isWords) }

func (n *Node) isWords() bool { return n.IsText() && strings.TrimSpace(n.Data) != "" }
