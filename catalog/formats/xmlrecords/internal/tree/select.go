package tree

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antchfx/xpath"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Select gives the values of a field's name or of XPath 1.0, relative to the record's element.
// As in XPath 3, "a ! b" evaluates b for each a.
func (t *Tree) Select(text string) (fields []record.Field, err error) {
	if known, ok := t.labelled[text]; ok {
		return slices.Clone(known), nil
	}
	e := compile(text)
	if len(t.labelled) > 0 && couldBeLabel(text, e) {
		return nil, nil
	}
	if e.err != nil {
		return nil, e.err
	}
	defer func() {
		if recover() != nil { // how package xpath reports an argument of the wrong type
			fields, err = nil, invalid(text)
		}
	}()
	contexts := []position{{at: t.root}}
	for _, s := range e.stages {
		var nodes []position
		for _, context := range contexts {
			var computed string
			if nodes, computed = s.evaluate(context, nodes); computed != "" {
				fields = append(fields, record.Field{Name: cmp.Or(context.at.path, text), Value: computed, Lang: context.at.lang})
			}
		}
		contexts = nodes
	}
	for _, p := range contexts {
		if f := p.field(); f.Value != "" {
			fields = append(fields, f)
		}
	}
	return fields, nil
}

// couldBeLabel tells a name that only other records have, such as "Height (cm)" or "1900", from XPath.
func couldBeLabel(text string, e *expression) bool {
	if e.err == nil {
		_, err := strconv.ParseFloat(text, 64)
		return err == nil
	}
	return strings.TrimSpace(text) != "" && !strings.Contains(text, "[@") &&
		strings.Count(text, "[") == strings.Count(text, "]") && strings.Count(text, "(") == strings.Count(text, ")")
}

// evaluate appends the nodes that it finds in document order, or gives a computed value.
func (s *stage) evaluate(context position, nodes []position) ([]position, string) {
	if s.steps != nil {
		if context.attr > 0 {
			return nodes, ""
		}
		return follow(context.at, s.steps, nodes), ""
	}
	compiled := s.pool.Get().(*xpath.Expr) //nolint:forcetypeassert // nothing else is pooled
	start := context
	result := compiled.Evaluate(&start)
	defer s.pool.Put(compiled)
	switch result := result.(type) {
	case *xpath.NodeIterator:
		var found []position
		for start = context; result.MoveNext(); {
			if p, ok := result.Current().(*position); ok {
				found = append(found, *p)
			}
		}
		slices.SortFunc(found, func(a, b position) int { return cmp.Or(a.at.order-b.at.order, a.attr-b.attr) })
		return append(nodes, slices.Compact(found)...), ""
	case string:
		return nodes, tidy(result)
	case float64:
		if !math.IsNaN(result) {
			return nodes, strconv.FormatFloat(result, 'f', -1, 64)
		}
	case bool:
		if result { // false gives nothing, so that a rule can be conditional on a test
			return nodes, "true"
		}
	}
	return nodes, ""
}

func follow(it *item, steps []step, found []position) []position {
	if len(steps) == 0 {
		return append(found, position{at: it})
	}
	if steps[0].attribute {
		for i, a := range it.Attrs {
			if steps[0].matches(a.Name) {
				found = append(found, position{it, i + 1})
			}
		}
		return found
	}
	for i := range it.children {
		if child := &it.children[i]; steps[0].matches(child.Name) {
			found = follow(child, steps[1:], found)
		}
	}
	return found
}

func (s step) matches(name dom.Name) bool {
	return name.Local == s.name && (s.space == "" || s.space == Space(name.Space))
}
