package mapping

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/record"
)

// RulesByField gives, for each of these fields, the indexes of the rules that take values from it.
// What an XPath or a MARC selector reaches is judged from the records.
func (m Mapping) RulesByField(fields []string, records []record.Record) map[string][]int {
	read := m.reads()
	names := newNames(read, m.Fields)
	reached := make([][]string, len(read))
	for _, field := range fields {
		if c := names.column(field); c.exact && c.slot != unread {
			reached[c.slot] = []string{field}
		}
	}
	for _, field := range fields {
		if c := names.column(field); c.slot != unread && reached[c.slot] == nil {
			reached[c.slot] = []string{field}
		}
	}
	for _, r := range witnesses(records) {
		for at, expression := range read {
			reached[at] = reach(reached[at], r, expression)
		}
	}
	rules := map[string][]int{}
	for i, r := range m.Rules {
		for _, name := range slices.Concat(r.From, r.Range) {
			c := names.column(name)
			if c.slot == unread {
				continue
			}
			for _, field := range reached[c.slot] {
				if !slices.Contains(rules[field], i) {
					rules[field] = append(rules[field], i)
				}
			}
		}
	}
	return rules
}

// witnesses picks the first records that have a tree, and later ones that bring a new field.
func witnesses(records []record.Record) (chosen []record.Record) {
	const first, most = 20, 120
	seen := map[string]bool{}
	for _, r := range records {
		if r.Tree == nil || len(chosen) == most {
			continue
		}
		known := len(seen)
		for _, f := range r.Fields {
			seen[f.Name] = true
		}
		if len(chosen) < first || len(seen) > known {
			chosen = append(chosen, r)
		}
	}
	return chosen
}

// reach adds the names of the record's fields whose values an expression gives, whole or as a part.
func reach(names []string, r record.Record, expression string) []string {
	const mostValues = 20
	found, _ := r.Tree.Select(expression) // applying the rule reports a wrong one
	for i, value := range found {
		if value.Name != "" && !slices.Contains(names, value.Name) {
			names = append(names, value.Name)
		}
		if i >= mostValues || value.Name == "" {
			continue
		}
		tag, _, _ := strings.Cut(value.Name, "$")
		subfield, child := tag+"$", value.Name+"/"
		for _, f := range r.Fields {
			within := strings.HasPrefix(f.Name, subfield) || strings.HasPrefix(f.Name, child) && !strings.Contains(f.Name, "@")
			if !within || slices.Contains(names, f.Name) {
				continue
			}
			if text := strings.Trim(f.Value, " .,:;/="); len(text) > 1 && strings.Contains(value.Value, text) {
				names = append(names, f.Name)
			}
		}
	}
	return names
}
