package mapping

import (
	"strings"
	"unicode"

	"github.com/deerdesk/deerdesk/catalog/mapping/internal/heading"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func (g *suggestion) identifiers() {
	key := best(g.all, g.keyPower)
	if key != nil {
		g.Identifier = key.Name
	}
	for _, c := range g.free(func(c *candidate) bool { return c.is(heading.Accession) && c.fits(isNumbering) }) {
		g.add(Rule{To: property.Identifier}, c)
	}
	if key != nil && key.target == "" && !key.is(property.Shelfmark) {
		g.add(Rule{To: property.Identifier}, key)
	}
	if c := best(g.free(func(c *candidate) bool { return c.is(heading.ID) && c.variety() > 0.5 }), fullest); c != nil && !g.has(property.Identifier) {
		g.add(Rule{To: property.Identifier}, c)
	}
}

func isNumbering(value string) bool {
	return strings.ContainsFunc(value, unicode.IsDigit) && !shape.Timestamp(value)
}

// keyPower ranks the fields that could tell the records apart. A wrong choice makes a later
// import overwrite other records, so a row's number counts only if it is called an identifier.
func (g *suggestion) keyPower(c *candidate) float64 {
	const enough = 10 // records, for distinct values to be more than chance
	if !c.Unique || c.fill < 0.8 {
		return 0
	}
	whole := bonus(c.fill == 1, 10)
	switch {
	case c.is(heading.Accession) && c.mostly(isNumbering):
		return whole + 9 - bonus(c.counts, 3)
	case c.is(property.Shelfmark) && c.mostly(isNumbering):
		return whole + 8
	case c.is(heading.ID, property.Identifier):
		return whole + 7 - bonus(c.counts, 3.5) - bonus(c.mostly(shape.URL), 2)
	case c.counts, c.fill < 1:
	case c.is(heading.Number) && c.mostly(shape.Code):
		return whole + 6
	case c.index == 0 && (c.Keyed || c.Role == heading.ID || c.Role == heading.Accession || c.Role == heading.Number) && c.mostly(shape.Code):
		return whole + 4
	case c.unnamed() && c.target == "" && c.over(0.9, shape.Key) && (c.index == 0 || c.Filled >= enough && !c.mostly(shape.Number)):
		return 3
	case c.target == property.Homepage:
		return 2
	}
	return 0
}
