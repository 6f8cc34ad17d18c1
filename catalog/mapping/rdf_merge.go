package mapping

import (
	"maps"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// parseRDF starts from the mapping that a schema carries, if any, and changes it wherever the
// RDF says something else, so that editing an exported schema has its effect.
func parseRDF(text string) (Mapping, error) {
	s, err := readSchema(text)
	if err != nil {
		return Mapping{}, err
	}
	if len(s.attributes) == 0 && s.carried == "" {
		return Mapping{}, i18n.Err("mapping.rdf_empty")
	}
	m, err := parseTOML(s.carried)
	if err != nil {
		return Mapping{}, i18n.Wrap(err, "mapping.rdf_carried")
	}
	exported, err := readSchema(string(m.RDF()))
	if err != nil {
		return Mapping{}, err
	}
	before := map[string]*attribute{}
	for _, a := range exported.attributes {
		before[a.Name] = a
	}
	gone := maps.Clone(before)
	for _, a := range s.attributes {
		delete(gone, a.Name)
		m.change(before[a.Name], a)
	}
	for name, a := range gone {
		m.change(a, &attribute{Field: a.Field})
		m.Fields = slices.DeleteFunc(m.Fields, func(f Field) bool { return f.Name == name })
	}
	return m, nil
}

// change makes the difference between two states of a field. was is nil for a new one.
func (m *Mapping) change(was, now *attribute) {
	if was == nil {
		m.Fields, was = append(m.Fields, now.Field), &attribute{Field: now.Field}
	}
	if !maps.Equal(was.Label, now.Label) || !maps.Equal(was.Help, now.Help) {
		if at := slices.IndexFunc(m.Fields, func(f Field) bool { return f.Name == now.Name }); at >= 0 {
			m.Fields[at] = now.Field
		} else {
			m.Fields = append(m.Fields, now.Field)
		}
	}
	for _, to := range was.targets {
		if !slices.Contains(now.targets, to) {
			m.disconnect(now.Name, to)
		}
	}
	for _, to := range now.targets {
		if !slices.Contains(was.targets, to) {
			r := Rule{To: to, From: []string{now.Name}}
			if property.IsDate(to) {
				r.As = AsDate
			}
			m.Rules = append(m.Rules, r)
		}
	}
}

func (m *Mapping) disconnect(name, to string) {
	named := func(other string) bool { return other == name }
	for i := range m.Rules {
		r := &m.Rules[i]
		if own, _ := target(r.To); own == to {
			r.From, r.Range = slices.DeleteFunc(r.From, named), slices.DeleteFunc(r.Range, named)
		}
	}
	m.Rules = slices.DeleteFunc(m.Rules, func(r Rule) bool { return len(r.From)+len(r.Range) == 0 && r.Constant == "" })
}
