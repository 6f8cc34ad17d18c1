package workshop

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Outline is what a mapping does with a sample's fields.
type Outline struct {
	Mapping  mapping.Mapping
	Rules    map[string][]int // by field
	Warnings []error
}

// Outline judges a mapping.
func (s *Sample) Outline(m mapping.Mapping) Outline {
	s.trees.Lock()
	defer s.trees.Unlock()
	o := Outline{Mapping: m, Rules: m.RulesByField(s.Names, s.Records)}
	if len(s.Records) == 0 {
		return o
	}
	if missing := m.Missing(s.Names); len(missing) > 0 && s.IsFlat() {
		o.Warnings = append(o.Warnings, i18n.Err("ingest.fields_missing", i18n.Str("Fields", strings.Join(missing, ", ")), i18n.Count(len(missing))))
	}
	switch key, known := s.Field(m.Identifier); {
	case m.Identifier == "" && s.Records[0].ID == "" && !s.Format.Standard():
		o.Warnings = append(o.Warnings, i18n.Err("mapper.no_key"))
	case known && !key.Unique:
		o.Warnings = append(o.Warnings, i18n.Err("mapper.key_repeats", i18n.Str("Field", key.Name)))
	}
	return o
}

// Targets lists what a field fills, and what it fills only where no other has.
func (o Outline) Targets(field string) (targets, fallbacks []string) {
	for _, at := range o.Rules[field] {
		r, into := o.Mapping.Rules[at], &targets
		if r.Fallback {
			into = &fallbacks
		}
		if !slices.Contains(*into, r.Target()) {
			*into = append(*into, r.Target())
		}
	}
	return targets, slices.DeleteFunc(fallbacks, func(target string) bool { return slices.Contains(targets, target) })
}

// Bounds reports whether a field gives a target no value, but only the first or last year of one.
func (o Outline) Bounds(field, target string) bool {
	return !slices.ContainsFunc(o.Rules[field], func(at int) bool {
		r := o.Mapping.Rules[at]
		return r.Target() == target && (!slices.Contains(r.Range, field) || slices.Contains(r.From, field))
	})
}

// Reaching lists the targets of the rules that take a field by an expression, which Assign leaves alone.
func (s *Sample) Reaching(o Outline, field string) (targets []string) {
	for _, at := range o.Rules[field] {
		r := o.Mapping.Rules[at]
		if !slices.ContainsFunc(slices.Concat(r.From, r.Range), func(name string) bool { return s.means(name, field) }) {
			targets = append(targets, r.Target())
		}
	}
	return targets
}

// Mapped is a record as it will be. Its warnings include those from reading it.
func (s *Sample) Mapped(m mapping.Mapping, index int) (mapping.Mapped, error) {
	r := s.Records[index]
	if r.Format != s.Format { // in a file that mixes formats, the others go by their crosswalks
		m, _ = mapping.Crosswalk(r.Format)
	}
	mapper, err := mapping.Compile(m)
	if err != nil {
		return mapping.Mapped{}, err
	}
	s.trees.Lock()
	defer s.trees.Unlock()
	mapped := mapper.Apply(r)
	mapped.Warnings = slices.Concat(r.Warnings, mapped.Warnings)
	if !r.Deleted && !slices.ContainsFunc(mapped.Statements, func(s draft.Statement) bool { return s.Property == property.Title }) {
		mapped.Warnings = append(mapped.Warnings, i18n.Err("mapper.no_title"))
	}
	return mapped, nil
}
