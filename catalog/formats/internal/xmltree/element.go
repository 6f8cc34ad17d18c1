// Package xmltree reads an XML file, as people save it, into a tree of elements.
//
// Elements and attributes are found by their local name in any letter case, because real
// files put them in the wrong namespace or in none.
package xmltree

import (
	"encoding/xml"
	"iter"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// Element is an XML element. Its methods answer for nil as for an empty element.
type Element struct {
	// Space is the namespace, or the prefix where the file forgot to declare it.
	Space    string
	Name     string
	Lang     string // xml:lang, its own or inherited
	Children []*Element

	attrs  []xml.Attr
	text   string
	source string
}

// Is reports whether the element has this local name.
func (e *Element) Is(name string) bool { return e != nil && strings.EqualFold(e.Name, name) }

// Attr is the trimmed value of the first of these attributes that has one.
func (e *Element) Attr(names ...string) string {
	if e == nil {
		return ""
	}
	for _, name := range names {
		for _, attr := range e.attrs {
			if strings.EqualFold(attr.Name.Local, name) && attr.Name.Space != "xmlns" {
				if value := strings.TrimSpace(attr.Value); value != "" {
					return strings.Clone(value)
				}
			}
		}
	}
	return ""
}

// Text is all the text within the element, on one line.
func (e *Element) Text() string {
	if e == nil {
		return ""
	}
	return strings.Clone(plaintext.Line(e.text))
}

// Source is the element as the file has it, once it is closed.
func (e *Element) Source() string { return e.source }

// IsDublinCore reports whether the element is in one of Dublin Core's namespaces.
func (e *Element) IsDublinCore() bool {
	space := strings.ToLower(e.Space)
	return strings.Contains(space, "purl.org/dc/") || space == "dc" || space == "dcterms"
}

// All lists the elements at the end of a path of child names.
func (e *Element) All(path ...string) []*Element {
	if e == nil {
		return nil
	}
	if len(path) == 0 {
		return []*Element{e}
	}
	var found []*Element
	for _, child := range e.Children {
		if child.Is(path[0]) {
			found = append(found, child.All(path[1:]...)...)
		}
	}
	return found
}

// Child is the first of All, or nil.
func (e *Element) Child(path ...string) *Element {
	if all := e.All(path...); len(all) > 0 {
		return all[0]
	}
	return nil
}

// Walk yields the element and all below it, in document order.
func (e *Element) Walk() iter.Seq[*Element] {
	return func(yield func(*Element) bool) { e.walk(yield) }
}

func (e *Element) walk(yield func(*Element) bool) bool {
	if e == nil {
		return true
	}
	if !yield(e) {
		return false
	}
	for _, child := range e.Children {
		if !child.walk(yield) {
			return false
		}
	}
	return true
}

// Find is the first element of Walk with this name, or nil.
func (e *Element) Find(name string) *Element {
	for element := range e.Walk() {
		if element.Is(name) {
			return element
		}
	}
	return nil
}
