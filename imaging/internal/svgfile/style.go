package svgfile

import (
	"regexp"
	"strings"
)

var (
	cssComment = regexp.MustCompile(`(?s)/\*.*?\*/`)
	cssRule    = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)
)

// applyStyles lays style sheets and style attributes over each element's attributes. Of
// selectors it knows an element's name, class and id, but no relations between elements.
func (d *document) applyStyles() {
	rules := d.readRules()
	for _, e := range d.all {
		inline, selectors := e.values["style"], []string{"*", e.name}
		for class := range strings.FieldsSeq(e.values["class"]) {
			selectors = append(selectors, "."+class, e.name+"."+class)
		}
		for _, selector := range append(selectors, "#"+e.values["id"]) {
			for _, declarations := range rules[selector] {
				e.declare(declarations)
			}
		}
		e.declare(inline)
	}
}

// readRules gives the declarations for each selector.
func (d *document) readRules() map[string][]string {
	var sheet strings.Builder
	for _, e := range d.all {
		if e.name == "style" {
			for _, child := range e.children {
				sheet.WriteString(child.text)
			}
		}
	}
	rules := map[string][]string{}
	for _, rule := range cssRule.FindAllStringSubmatch(cssComment.ReplaceAllString(sheet.String(), ""), -1) {
		for selector := range strings.SplitSeq(rule[1], ",") {
			selector = strings.TrimSpace(selector)
			rules[selector] = append(rules[selector], rule[2])
		}
	}
	return rules
}

func (e *element) declare(declarations string) {
	for declaration := range strings.SplitSeq(declarations, ";") {
		if property, value, ok := strings.Cut(declaration, ":"); ok {
			value, _, _ = strings.Cut(value, "!")
			e.values[strings.TrimSpace(property)] = strings.TrimSpace(value)
		}
	}
}
