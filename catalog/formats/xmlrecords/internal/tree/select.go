package tree

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

const maxCached = 4096

// cache holds the stages of each expression, and none for one that is not valid.
var cache = struct {
	sync.RWMutex
	stages map[string][]expr
}{stages: map[string][]expr{}}

func compile(text string) []expr {
	cache.RLock()
	stages, known := cache.stages[text]
	cache.RUnlock()
	if known {
		return stages
	}
	stages, ok := parse(text)
	if !ok {
		stages = nil
	}
	cache.Lock()
	defer cache.Unlock()
	if len(cache.stages) >= maxCached {
		clear(cache.stages)
	}
	cache.stages[text] = stages
	return stages
}

// Select gives the values of a field's name or of XPath 1.0, relative to the record's element.
// As in XPath 3, "a ! b" evaluates b for each a.
func (t *Tree) Select(text string) ([]record.Field, error) {
	if known, ok := t.labelled[text]; ok {
		return slices.Clone(known), nil
	}
	stages := compile(text)
	switch {
	case len(t.labelled) > 0 && couldBeLabel(text, stages != nil):
		return nil, nil
	case stages == nil:
		return nil, i18n.Err("xml.bad_xpath", i18n.Str("Expression", text))
	}
	var fields []record.Field
	nodes := []position{{at: t.root}}
	for _, stage := range stages {
		var next []position
		for i, p := range nodes {
			v := stage.evaluate(focus{p, i + 1, len(nodes)})
			if next = append(next, v.nodes...); v.isWorthAField() {
				fields = append(fields, record.Field{Name: cmp.Or(p.at.path, text), Value: tidy(v.String()), Lang: p.at.lang})
			}
		}
		nodes = next
	}
	for _, p := range nodes {
		fields = append(fields, p.field())
	}
	return slices.DeleteFunc(fields, func(f record.Field) bool { return f.Value == "" }), nil
}

// isWorthAField leaves out false, so that a rule can be conditional on a test.
func (v value) isWorthAField() bool {
	return v.kind == numberKind && !math.IsNaN(v.number) || v.kind != nodeSet && v.holds()
}

// couldBeLabel tells a name that only other records have, such as "Height (cm)" or "1900", from XPath.
func couldBeLabel(text string, valid bool) bool {
	if valid {
		return strings.Trim(text, "0123456789.-/ ") == "" && strings.ContainsAny(text, "0123456789")
	}
	return strings.TrimSpace(text) != "" && !strings.Contains(text, "[@") &&
		strings.Count(text, "[") == strings.Count(text, "]") && strings.Count(text, "(") == strings.Count(text, ")")
}
