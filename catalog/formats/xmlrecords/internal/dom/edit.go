package dom

import (
	"net/url"
	"slices"
	"strings"
)

// Append adds children.
func (n *Node) Append(children ...*Node) {
	for _, child := range children {
		child.Parent = n
	}
	n.Children = append(n.Children, children...)
}

// SetText replaces the element's content.
func (n *Node) SetText(text string) { n.Children = []*Node{{Data: text, Parent: n}} }

// Set adds an attribute.
func (n *Node) Set(prefix, name, value string) {
	n.Attrs = append(n.Attrs, Attr{Name{prefix, name, prefix}, value})
}

// Remove takes a node and the indentation before it out of its parent, which it still knows.
func (n *Node) Remove() {
	if n.Parent == nil {
		return
	}
	siblings := n.Parent.Children
	for i, sibling := range slices.Backward(siblings) {
		if sibling != n {
			continue
		}
		from := i
		for from > 0 && siblings[from-1].IsText() && !siblings[from-1].isWords() {
			from--
		}
		n.Parent.Children = slices.Delete(siblings, from, i+1)
		return
	}
}

// Detach makes an element stand alone, with the namespaces, language and base that it inherits.
func (n *Node) Detach() *Node {
	n.Remove()
	base := n.Base()
	for above := n.Parent; above != nil; above = above.Parent {
		for _, d := range above.Declared {
			if !slices.ContainsFunc(n.Declared, func(own Attr) bool { return own.Local == d.Local }) {
				n.Declared = append(n.Declared, d)
			}
		}
		if lang := above.xmlAttr("lang"); lang != "" && n.xmlAttr("lang") == "" {
			n.setXML("lang", lang)
		}
	}
	if base != "" {
		n.setXML("base", base)
	}
	n.Parent = nil
	return n
}

func (n *Node) setXML(name, value string) {
	n.Attrs = slices.DeleteFunc(n.Attrs, func(a Attr) bool { return a.Prefix == "xml" && a.Local == name })
	n.Set("xml", name, value)
}

func (n *Node) xmlAttr(name string) string {
	for _, a := range n.Attrs {
		if a.Prefix == "xml" && a.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

// Clone is a deep copy that knows the same parent but is not among its children.
func (n *Node) Clone() *Node {
	c := *n
	c.Attrs, c.Declared, c.Children = slices.Clone(n.Attrs), slices.Clone(n.Declared), nil
	for _, child := range n.Children {
		c.Append(child.Clone())
	}
	return &c
}

// Base is the xml:base in force at an element. It may be relative.
func (n *Node) Base() string {
	if n == nil {
		return ""
	}
	return Resolve(n.xmlAttr("base"), n.Parent.Base())
}

// Resolve applies a base to a reference, and keeps the spelling of both.
func Resolve(ref, base string) string {
	if ref == "" || base == "" {
		return ref + base
	}
	to, err := url.Parse(ref)
	if err == nil && to.IsAbs() {
		return ref
	}
	if from, baseErr := url.Parse(base); err == nil && baseErr == nil && from.Host != "" {
		return from.ResolveReference(to).String()
	}
	if strings.HasPrefix(ref, "/") {
		return ref
	}
	return base[:strings.LastIndex(base, "/")+1] + ref
}

var (
	textEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	attrEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", "&#10;", "\r", "&#13;", "\t", "&#9;")
)

// AppendXML writes the node as well-formed XML.
func (n *Node) AppendXML(out []byte) []byte {
	if n.IsText() {
		return append(out, textEscapes.Replace(n.Data)...)
	}
	out = n.appendName(append(out, '<'))
	for _, d := range n.Declared {
		name := Name{Prefix: "xmlns", Local: d.Local}
		if d.Local == "" {
			name = Name{Local: "xmlns"}
		}
		out = appendAttr(out, Attr{name, d.Value})
	}
	for _, a := range n.Attrs {
		out = appendAttr(out, a)
	}
	if len(n.Children) == 0 {
		return append(out, "/>"...)
	}
	out = append(out, '>')
	for _, child := range n.Children {
		out = child.AppendXML(out)
	}
	return append(n.appendName(append(out, "</"...)), '>')
}

func (n Name) appendName(out []byte) []byte {
	if n.Prefix != "" {
		out = append(append(out, n.Prefix...), ':')
	}
	return append(out, n.Local...)
}

func appendAttr(out []byte, a Attr) []byte {
	out = append(a.appendName(append(out, ' ')), `="`...)
	return append(append(out, attrEscapes.Replace(a.Value)...), '"')
}
