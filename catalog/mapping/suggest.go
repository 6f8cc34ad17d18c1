package mapping

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/mapping/internal/heading"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Suggest makes a mapping from the names and the values of a source's fields. A field of which it
// is not sure gets no rule, and so stays in view under its own name. For a standard format it is the crosswalk.
func Suggest(s *Survey) Mapping {
	if m, ok := Crosswalk(s.standard); ok {
		return m
	}
	g := newSuggestion(s)
	g.pictures()
	g.addresses()
	g.dates()
	g.identifiers()
	g.title()
	g.makers()
	g.rest()
	order := append(property.All(), Image)
	rank := func(r Rule) uint { return uint(slices.Index(order, r.To)) } // the unlisted come last
	slices.SortStableFunc(g.Rules, func(a, b Rule) int { return cmp.Compare(rank(a), rank(b)) })
	for _, c := range g.all {
		g.Fields = append(g.Fields, Field{Name: c.Name, Label: c.label()})
	}
	return g.Mapping
}

type suggestion struct {
	Mapping
	all   []*candidate
	nulls []string // what the source writes for no value, in any field
	// blind says that the names tell nothing, as in a table without a header.
	blind bool
}

// candidate is a field that may get a rule.
type candidate struct {
	*tally
	heading.Heading
	index    int
	fill     float64 // the share of the records that have a real value
	explicit bool    // its name is a property's, prefix and all
	target   string  // of its first rule
}

var propertyName = regexp.MustCompile(`(?i)^(?:.*/)?(?:dc|dct|dcterms|deer|dublin core)\s*[:._ ]\s*([a-z ]+?)(?:\s*[@\[(_ ]\s*[a-z]{2,3}(?:[_-][a-z]{2})?[\])]?|\[\])?$`)

func newSuggestion(s *Survey) *suggestion {
	g := &suggestion{blind: true}
	names := make([]string, len(s.fields))
	for i, t := range s.fields {
		names[i] = t.Name
	}
	for i, h := range heading.Read(names) {
		t := s.fields[i]
		c := &candidate{tally: t, Heading: h, index: i, fill: float64(max(t.Filled-t.blank, 0)) / float64(max(s.records, 1))}
		if match := propertyName.FindStringSubmatch(c.Name); match != nil {
			if to, ok := target(strings.ReplaceAll(match[1], " ", "")); ok && to != Image {
				c.Role, c.Doubtful, c.explicit = heading.Role(to), false, true
			}
		}
		if c.is(property.Title, property.Creator, property.Date, heading.Name, heading.Person, heading.ObjectName, heading.Accession) {
			g.blind = false
		}
		for _, null := range []string{"NULL", `\N`} {
			if slices.Contains(t.placeholders, null) && !slices.Contains(g.nulls, null) {
				g.nulls = append(g.nulls, null)
			}
		}
		g.all = append(g.all, c)
	}
	return g
}

// is reports whether the name clearly gives one of these roles.
func (c *candidate) is(roles ...heading.Role) bool {
	return !c.Doubtful && slices.Contains(roles, c.Role)
}

// unnamed reports whether the name gives no clue.
func (c *candidate) unnamed() bool { return c.Role == heading.Unknown }

func (c *candidate) share(test func(string) bool) float64 { return shape.Share(c.values, test) }

func (c *candidate) over(share float64, test func(string) bool) bool {
	return shape.Exceeds(c.values, share, test)
}

// mostly reports whether more than half of the values pass a test.
func (c *candidate) mostly(test func(string) bool) bool { return c.over(0.5, test) }

// fits is mostly for a field that is judged by its name, which an empty one passes too.
func (c *candidate) fits(test func(string) bool) bool { return len(c.values) == 0 || c.mostly(test) }

// variety is the share of the values that differ.
func (c *candidate) variety() float64 {
	return min(1, float64(len(c.distinct))/float64(max(1, min(c.Filled, mostHashes))))
}

var systemCode = regexp.MustCompile(`^[A-Z]{3,4}$`)

func (c *candidate) label() Text {
	if systemCode.MatchString(c.Name) && c.target != "" && c.target != Image && !c.is(heading.Link, property.Identifier) {
		return Text{i18n.Current(): property.Label(c.target) + " (" + c.Name + ")"}
	}
	return Text{undetermined: cmp.Or(c.Label, c.Name)}
}

// free lists the fields without a rule that pass a test.
func (g *suggestion) free(test func(*candidate) bool) []*candidate {
	return slices.DeleteFunc(slices.Clone(g.all), func(c *candidate) bool { return c.target != "" || !test(c) })
}

// best is the first of the candidates with the highest score above 0, or nil.
func best(candidates []*candidate, score func(*candidate) float64) *candidate {
	var winner *candidate
	highest := 0.0
	for _, c := range candidates {
		if s := score(c); s > highest {
			winner, highest = c, s
		}
	}
	return winner
}

// fullest prefers an earlier field unless a later one is clearly better filled.
func fullest(c *candidate) float64 { return 1 + float64(int(c.fill*5+0.5)) }

func bonus(earned bool, points float64) float64 {
	if earned {
		return points
	}
	return 0
}

// add completes a rule for these fields, and appends it.
func (g *suggestion) add(r Rule, from ...*candidate) {
	for _, c := range from {
		r.From, c.target = append(r.From, c.Name), cmp.Or(c.target, r.To)
		for _, null := range slices.Concat(g.nulls, c.placeholders) {
			if r.Table == nil {
				r.Table = map[string]string{}
			}
			r.Table[null] = ""
		}
		if r.To != Image && r.To != property.Language {
			r.Lang = c.Lang
		}
	}
	g.Rules = append(g.Rules, r)
}

func (g *suggestion) has(to string) bool {
	return slices.ContainsFunc(g.Rules, func(r Rule) bool { return property.Element(r.To) == to })
}
