// Package tree gives the fields of one XML record, and answers XPath about it.
package tree

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Tree is a record's element. It never changes, so any number of goroutines may ask it.
type Tree struct {
	root *item
	// labelled holds the fields that are named by an attribute, empty ones too.
	labelled map[string][]record.Field
	count    int
}

// item is a node with what navigation needs to know of it.
type item struct {
	*dom.Node
	parent   *item
	children []item
	index    int // among its siblings
	order    int // in the document
	path     string
	lang     string
	labelled bool
}

// New takes over an element. With labels, <field name="x"> and its like are named "x".
func New(root *dom.Node, labels bool) *Tree {
	document := &item{Node: &dom.Node{Children: []*dom.Node{root}}, children: make([]item, 1)}
	t := &Tree{root: &document.children[0]}
	*t.root = item{Node: root, parent: document, order: 1, lang: root.Attr("lang")}
	if labels {
		t.labelled = map[string][]record.Field{}
	}
	t.count = 1
	t.grow(t.root)
	if labels {
		t.visit(t.root, func(it *item, f record.Field) {
			if it.labelled {
				t.labelled[f.Name] = append(t.labelled[f.Name], f)
			}
		})
	}
	return t
}

func (t *Tree) grow(parent *item) {
	parent.children = make([]item, len(parent.Children))
	for i, n := range parent.Children {
		t.count++
		it := &parent.children[i]
		*it = item{Node: n, parent: parent, index: i, order: t.count, path: parent.path, lang: parent.lang, labelled: parent.labelled}
		if n.IsText() {
			continue
		}
		it.path, it.lang = join(parent.path, n.Local), cmp.Or(n.Attr("lang"), parent.lang)
		if t.labelled != nil {
			if it.label(); it.labelled {
				t.labelled[it.path] = nil
			}
		}
		t.grow(it)
	}
}

func join(path, name string) string {
	if path == "" {
		return name
	}
	return path + "/" + name
}

// Fields lists the values in order, without those below the named children of the record.
func (t *Tree) Fields(without ...string) []record.Field {
	var fields []record.Field
	t.visit(t.root, func(_ *item, f record.Field) { fields = append(fields, f) }, without...)
	return fields
}

func (t *Tree) visit(it *item, found func(*item, record.Field), without ...string) {
	// Text astray between a record's fields does not make one value of them all.
	isValue := it.HasText() && (it != t.root || it.First() == nil)
	var text string
	if isValue || it.labelled && len(it.Children) == 0 {
		f := it.field()
		if text = f.Value; text != "" {
			found(it, f)
		}
	}
	for i, a := range it.Attrs {
		if it.isPlumbing(a) || a.Local == "resource" && a.Value == text {
			continue
		}
		if f := it.attrField(i); f.Value != "" {
			found(it, f)
		}
	}
	for i := range it.children {
		if child := &it.children[i]; !isValue && !child.IsText() && !child.Is(without...) {
			t.visit(child, found)
		}
	}
}

func (it *item) isPlumbing(a dom.Attr) bool {
	switch {
	case a.Local == "lang", a.Local == "schemaLocation", a.Local == "noNamespaceSchemaLocation", a.Prefix == "xml" && a.Local != "id":
		return true
	case it.labelled:
		return slices.Contains([]string{"name", "key", "value", "content", "tag", "code"}, strings.ToLower(a.Local)) || isSpreadsheet(a.Space)
	}
	return isSpreadsheet(a.Space)
}

func isSpreadsheet(space string) bool { return strings.HasSuffix(space, "office:spreadsheet") }

func (it *item) name() string { return cmp.Or(it.path, ".") }

func (it *item) field() record.Field {
	value := readable(it.Node)
	if value == "" && it.labelled {
		value = tidy(cmp.Or(it.Attr("value"), it.Attr("content")))
	}
	return record.Field{Name: it.name(), Value: value, Lang: it.lang}
}

func (it *item) attrField(i int) record.Field {
	return record.Field{Name: join(it.path, "@"+it.Attrs[i].Local), Value: tidy(it.Attrs[i].Value)}
}

// Label is the name that an element such as <field name="x"> gives its value, or "".
func Label(n *dom.Node) string {
	if len(n.Attrs) > 0 && n.Is("field", "column", "col", "cell", "property", "prop", "attribute", "attr", "meta", "metadata", "element",
		"entry", "value", "data", "param", "str", "arr", "int", "long", "date", "bool", "float", "double",
		"dataField", "systemField", "virtualField", "atom") {
		return tidy(cmp.Or(n.Attr("name"), n.Attr("key"), n.Attr("tag")))
	}
	return ""
}

func (it *item) label() {
	parent := it.parent
	switch label := Label(it.Node); {
	case label != "" && parent.Is("fields", "properties", "attributes", "columns") && !parent.labelled:
		it.path, it.labelled = join(parent.parent.path, label), true
	case label != "":
		it.path, it.labelled = join(parent.path, label), true
	case parent.labelled && it.Is("subfield"):
		it.path = parent.path + "$" + it.Attr("code")
	case parent.labelled && it.Is("data", "value", "str", "int", "long", "date", "string", "text"):
		it.path = parent.path
	}
}
