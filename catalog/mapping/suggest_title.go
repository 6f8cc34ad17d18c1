package mapping

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/heading"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func (g *suggestion) title() {
	titles := g.free(func(c *candidate) bool {
		return c.is(property.Title) && !c.mostly(shape.Honorific) && !c.mostly(shape.URL)
	})
	main := best(titles, func(c *candidate) float64 { return fullest(c) + bonus(c.Bare, 0.5) })
	if main == nil || main.fill == 0 {
		g.titleInstead(main)
		return
	}
	g.addTitle(main)
	for _, c := range titles {
		if c.target == "" {
			g.add(Rule{To: property.Alternative}, c)
		}
	}
	if other := best(g.named(heading.ObjectName, heading.Name), fullest); other != nil {
		if main.fill < 1 || other.is(heading.ObjectName) {
			g.add(Rule{To: property.Title, Fallback: true, First: true}, other)
			other.target = "" // it is the type too
		}
	}
}

// addTitle takes a field for the title, and with it the same in other languages.
func (g *suggestion) addTitle(main *candidate) {
	g.add(Rule{To: property.Title, As: main.markup()}, main)
	for _, c := range g.free(func(c *candidate) bool { return c.Stem == main.Stem && c.Lang != main.Lang }) {
		g.add(Rule{To: property.Title, As: c.markup()}, c)
	}
}

// named lists the free fields that have one of these roles, and words in them.
func (g *suggestion) named(roles ...heading.Role) []*candidate {
	return g.free(func(c *candidate) bool { return c.is(roles...) && c.mostly(shape.Words) })
}

// titleInstead finds what best names a record that has no title. empty is a title's field that
// has had no value so far, or nil.
func (g *suggestion) titleInstead(empty *candidate) {
	if empty != nil {
		g.add(Rule{To: property.Title}, empty)
	}
	own := len(g.Rules)
	given, family := best(g.named(heading.Given), fullest), best(g.named(heading.Family), fullest)
	name := best(g.named(heading.Name), fullest)
	switch whole := best(g.named(heading.Person), fullest); {
	case whole != nil && !g.describesWorks():
		g.addTitle(whole)
	case given != nil && family == nil && name != nil && name.share(shape.PersonalName) < 0.5:
		g.add(Rule{To: property.Title, Join: " "}, given, name) // "Vorname" and "Name"
	case given == nil && family != nil && name != nil && !name.mostly(shape.PersonalName) && !g.describesWorks():
		g.add(Rule{To: property.Title, Join: " "}, name, family) // "nome" and "cognome"
	case given != nil && family != nil && name == nil && !g.describesWorks():
		g.add(Rule{To: property.Title, Join: " "}, given, family)
	default:
		if c := best(g.all, g.namingPower); c != nil {
			taken := c.target
			g.addTitle(c)
			if c.is(heading.ObjectName, property.Type, property.Creator, property.Subject) {
				c.target = taken
			}
		}
	}
	for i := own; i < len(g.Rules); i++ {
		g.Rules[i].Fallback = empty != nil
	}
}

// describesWorks tells a list of works from a list of people.
func (g *suggestion) describesWorks() bool {
	return slices.ContainsFunc(g.all, func(c *candidate) bool {
		return c.is(heading.ObjectName, heading.Accession, property.Medium, property.Extent)
	})
}

// namingPower ranks the stand-ins for a title.
func (g *suggestion) namingPower(c *candidate) float64 {
	const longestTitle = 150
	brief := func(value string) bool { return len(value) <= longestTitle }
	words := c.target == "" && c.mostly(shape.Words) && !c.mostly(shape.Honorific)
	common, rank := c.fill > 0.5, 0.0
	switch {
	case c.fill == 0:
		return 0
	case words && c.is(heading.Name):
		rank = 10
	case words && c.Role == property.Title:
		rank = 9
	case words && c.is(heading.ObjectName, property.Alternative):
		rank = 8
	case words && c.is(property.Description) && c.mostly(brief):
		rank = 7
	case words && (c.unnamed() || c.Role == heading.Name) && c.mostly(brief) && c.variety() > 0.3:
		rank = 5 + c.variety()/2 + (1-c.share(shape.PersonalName))/2 + c.share(func(v string) bool { return strings.Contains(v, " ") })/4
	case c.is(heading.Accession, property.Shelfmark):
		rank = 4
	case words && c.is(property.Creator, heading.Person, heading.Family, property.Subject, property.Type):
		rank = 2 + c.variety()
	case words && c.Role != heading.Other, c.Name == g.Identifier:
		rank = 1
	}
	return rank + bonus(rank > 0, c.fill+bonus(common, 20))
}

func (g *suggestion) makers() {
	makers := g.named(property.Creator)
	given, family := best(g.named(heading.MakerGiven), fullest), best(g.named(heading.MakerLast), fullest)
	if len(makers) == 1 && given != nil && family == nil && !makers[0].mostly(shape.PersonalName) {
		makers, family = nil, makers[0]
	}
	switch {
	case len(makers) > 0:
	case given != nil && family != nil:
		g.add(Rule{To: property.Creator, Join: " "}, given, family)
	case family != nil:
		makers = append(makers, family)
	default:
		if c := best(g.free(g.mayBeMaker), fullest); c != nil {
			makers = append(makers, c)
		}
	}
	for _, c := range makers {
		// "Artist" and "Artist (display)" are one person twice.
		if first := makers[0]; c == first || c.Stem == first.Stem || c.Bare && first.Bare && !c.Wording && !first.Wording {
			g.add(Rule{To: property.Creator, Split: c.separator(property.Creator)}, c)
		}
	}
}

func (g *suggestion) mayBeMaker(c *candidate) bool {
	if c.Role == property.Creator {
		return c.is(property.Creator) && len(c.values) == 0 || c.mostly(shape.PersonalName)
	}
	if c.is(property.Attribution) { // to a museum, that may be whom the work is attributed to
		return strings.HasPrefix(c.Stem, "attrib") && c.mostly(shape.PersonalName) && c.variety() > 0.05 && len(c.distinct) > 1
	}
	return c.is(heading.Person) && g.describesWorks() && c.mostly(shape.Words) || g.blind && c.unnamed() && c.over(0.7, shape.PersonalName)
}

func (c *candidate) markup() Reading {
	if slices.ContainsFunc(c.values, plaintext.HasMarkup) {
		return AsHTML
	}
	return ""
}
