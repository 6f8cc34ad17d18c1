package editor

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
)

// namedProperty has a label that no other in its list has.
type namedProperty struct{ name, label string }

// properties lists the given ones, and then the others that the library has values in.
func properties(ctx context.Context, c *catalog.Catalog, first []string) (all []namedProperty, err error) {
	add := func(name, label string) {
		if name == "" || slices.ContainsFunc(all, func(p namedProperty) bool { return p.name == name }) {
			return
		}
		if slices.ContainsFunc(all, func(p namedProperty) bool { return strings.EqualFold(p.label, label) }) {
			label += " (" + name + ")"
		}
		all = append(all, namedProperty{name, label})
	}
	for _, name := range first {
		add(name, property.Label(name))
	}
	fields, err := search.Fields(ctx, c)
	for _, f := range fields {
		add(f.Property, property.Label(f.Property))
	}
	return all, err
}

func labelsOf(all []namedProperty) []string {
	labels := make([]string, len(all))
	for i, p := range all {
		labels[i] = p.label
	}
	return labels
}

// propertyCalled takes a name that it does not know for a field of the person's own.
func propertyCalled(label string, known []namedProperty) string {
	for _, p := range known {
		if strings.EqualFold(p.label, label) || p.name == label {
			return p.name
		}
	}
	if strings.HasPrefix(label, "dcterms:") {
		return label
	}
	return property.Local(label)
}
