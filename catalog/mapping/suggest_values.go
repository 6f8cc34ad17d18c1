package mapping

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/heading"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// pictures takes one field, or one numbered series: the others hold the same in other sizes.
func (g *suggestion) pictures() {
	found := g.free(func(c *candidate) bool {
		if c.Role == heading.Image || c.Role == heading.Thumbnail {
			return c.mostly(shape.Picture) || c.mostly(shape.URL) && !c.mostly(isDocument) && (!c.Doubtful || c.variety() > 0.3) ||
				c.is(heading.Image) && len(c.values) == 0
		}
		return c.Role != heading.Other && c.Role != property.Creator && !c.is(property.Title) && c.mostly(shape.Picture)
	})
	main := best(found, func(c *candidate) float64 {
		return fullest(c) + bonus(c.Role != heading.Thumbnail, 10) + bonus(len(c.values) > 0, 20) + bonus(c.is(heading.Image), 0.5)
	})
	for _, c := range found {
		if c == main || c.Stem == main.Stem {
			g.add(Rule{To: Image, Split: c.pictureSeparator()}, c)
		}
	}
	if small := best(found, func(c *candidate) float64 { return bonus(c.target == "" && c.fill > main.fill, c.fill) }); small != nil {
		g.add(Rule{To: Image, Fallback: true, Split: small.pictureSeparator()}, small)
	}
}

func isDocument(address string) bool {
	address = strings.ToLower(address)
	return strings.Contains(address, "manifest") || slices.ContainsFunc([]string{".pdf", ".html", ".htm", ".mp3", ".mp4", ".xml"},
		func(ending string) bool { return strings.HasSuffix(address, ending) })
}

func (c *candidate) pictureSeparator() string {
	if bar := shape.Bar(c.values); bar != "" {
		return bar
	}
	item := func(part string) bool {
		return shape.Picture(part) || shape.URL(part) || strings.HasSuffix(part, "…")
	}
	for _, mark := range []string{"\n", ";", ",", ", "} {
		if shape.Lists(c.values, mark, item) {
			return mark
		}
	}
	return ""
}

func (g *suggestion) addresses() {
	for _, c := range g.free(func(c *candidate) bool { return c.Role != heading.Other && c.mostly(shape.Licence) }) {
		g.add(Rule{To: property.Licence}, c)
	}
	page := best(g.free(func(c *candidate) bool { return c.mostly(shape.URL) && !c.mostly(shape.Picture) && c.variety() > 0.5 }), func(c *candidate) float64 {
		switch {
		case c.is(heading.Link, property.Homepage):
			return 20 + fullest(c)
		case c.is(heading.ID) && !c.explicit:
			return 10 + fullest(c)
		}
		return bonus((c.unnamed() || c.Role == heading.Link) && !c.mostly(isDocument), fullest(c))
	})
	if page != nil {
		g.add(Rule{To: property.Homepage, Split: shape.Bar(page.values)}, page)
	}
}

// rest gives a rule to each field whose name is a property's, if its values bear that out.
func (g *suggestion) rest() {
	for _, c := range g.free(func(*candidate) bool { return true }) {
		to := g.propertyOf(c)
		if to == "" {
			continue
		}
		r := Rule{To: to, Split: c.separator(to), As: c.markup()}
		if property.Element(to) == property.Date {
			r.As = c.order()
		}
		g.add(r, c)
	}
}

func (g *suggestion) propertyOf(c *candidate) string {
	to, isProperty := target(string(c.Role))
	switch {
	case c.is(property.Licence) && !c.fits(shape.URL), c.unnamed() && c.mostly(shape.Terms):
		return property.Rights
	case c.explicit:
		return to
	case g.blind && c.unnamed() && c.over(0.9, shape.Language):
		return property.Language
	case g.blind && c.unnamed() && shape.Bar(c.values) != "" && c.mostly(shape.Words):
		return property.Subject
	case c.Doubtful:
		return ""
	case c.is(heading.ObjectName):
		to = property.Type
	case c.is(heading.Period):
		to = property.Temporal
	case !isProperty, c.is(heading.Image, property.Title, property.Creator, property.Date, property.Homepage):
		return ""
	}
	if !c.fits(valuesOf(to)) {
		return ""
	}
	return to
}

// valuesOf is the test that most values of a property pass.
func valuesOf(to string) func(string) bool {
	switch to {
	case property.Shelfmark:
		return field.IsShelfmark
	case property.Identifier:
		return isNumbering
	case property.Extent, property.Temporal:
		return func(value string) bool { return !shape.Number(value) && !shape.URL(value) }
	case property.Rights, property.Licence, property.Source, property.Relation, property.IsPartOf:
		return func(value string) bool { return shape.Words(value) || shape.URL(value) || shape.Terms(value) }
	}
	return shape.Words
}

// separator is the mark between a field's values, if it holds lists.
func (c *candidate) separator(to string) string {
	switch property.Element(to) {
	case property.Title, property.Description, property.Rights, property.Provenance, property.Attribution:
		return ""
	}
	if bar := shape.Bar(c.values); bar != "" {
		return bar
	}
	if !slices.Contains([]string{property.Creator, property.Contributor, property.Subject, property.Type, property.Spatial, property.Coverage}, to) {
		return ""
	}
	switch {
	case shape.Lists(c.values, ";", shape.Term):
		return ";"
	case to == property.Subject && shape.Lists(c.values, "\n", shape.Term):
		return "\n"
	case to == property.Subject && shape.CommaLists(c.values):
		return ","
	}
	return ""
}
