package cql

import (
	"encoding/xml"
	"strings"
)

// XCQL writes the query as indented XML, with no namespace of its own. An image clause becomes a
// search clause whose relation has the modifier "analyser".
func (q Query) XCQL() string {
	var w xcqlWriter
	w.node(q.Root, q.Sort)
	return w.String()
}

type xcqlWriter struct {
	strings.Builder
	depth int
}

func (w *xcqlWriter) line(text string) {
	w.WriteString(strings.Repeat("  ", w.depth) + text + "\n")
}

func (w *xcqlWriter) element(name string, children func()) {
	w.line("<" + name + ">")
	w.depth++
	children()
	w.depth--
	w.line("</" + name + ">")
}

var plainQuotes = strings.NewReplacer("&#34;", `"`, "&#39;", "'")

func (w *xcqlWriter) leaf(name, text string) {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder does not fail
	w.line("<" + name + ">" + plainQuotes.Replace(escaped.String()) + "</" + name + ">")
}

// list writes nothing for no items.
func list[T any](w *xcqlWriter, name, itemName string, items []T, write func(T)) {
	if len(items) == 0 {
		return
	}
	w.element(name, func() {
		for _, item := range items {
			w.element(itemName, func() { write(item) })
		}
	})
}

func (w *xcqlWriter) node(node Node, keys []SortKey) {
	switch n := node.(type) {
	case Clause:
		w.element("searchClause", func() {
			w.prefixes(n.Prefixes)
			w.leaf("index", n.Index)
			w.operator("relation", n.Relation, n.Modifiers)
			w.leaf("term", escapeQuotes(n.Term))
			w.sortKeys(keys)
		})
	case Boolean:
		w.element("triple", func() {
			w.prefixes(n.Prefixes)
			w.operator("boolean", n.Operator, n.Modifiers)
			w.element("leftOperand", func() { w.node(n.Left, nil) })
			w.element("rightOperand", func() { w.node(n.Right, nil) })
			w.sortKeys(keys)
		})
	case ImageClause:
		w.node(Clause{
			Index: n.Index, Relation: n.Operator, Modifiers: []Modifier{{"analyser", "=", n.Analyser}},
			Term: escaper.Replace(n.Image), Prefixes: n.Prefixes,
		}, keys)
	case ResultSet:
		w.node(Clause{Index: "cql.resultSetId", Relation: "=", Term: escaper.Replace(n.ID)}, keys)
	}
}

func (w *xcqlWriter) operator(name, value string, modifiers []Modifier) {
	w.element(name, func() {
		w.leaf("value", value)
		w.modifiers(modifiers)
	})
}

func (w *xcqlWriter) modifiers(modifiers []Modifier) {
	list(w, "modifiers", "modifier", modifiers, func(m Modifier) {
		w.leaf("type", m.Name)
		if m.Comparison != "" {
			w.leaf("comparison", m.Comparison)
			w.leaf("value", m.Value)
		}
	})
}

func (w *xcqlWriter) prefixes(prefixes []Prefix) {
	list(w, "prefixes", "prefix", prefixes, func(p Prefix) {
		if p.Name != "" {
			w.leaf("name", p.Name)
		}
		w.leaf("identifier", p.URI)
	})
}

func (w *xcqlWriter) sortKeys(keys []SortKey) {
	list(w, "sortKeys", "key", keys, func(key SortKey) {
		w.leaf("index", key.Index)
		w.modifiers(key.Modifiers)
	})
}
