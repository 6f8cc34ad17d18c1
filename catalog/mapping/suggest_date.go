package mapping

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/heading"
	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func (g *suggestion) dates() {
	main := best(g.free(func(*candidate) bool { return true }), g.datingPower)
	ends := g.ends(main)
	if len(ends) > 0 && main != nil && !main.is(property.Date) {
		main = nil
	}
	r := Rule{To: property.Date, As: AsDate}
	for _, end := range ends {
		r.Range, r.As, end.target = append(r.Range, end.Name), end.order(), property.Date
	}
	switch {
	case main != nil:
		r.As = main.order()
		g.add(r, main)
	case len(ends) > 0:
		g.add(r)
	}
}

func (g *suggestion) datingPower(c *candidate) float64 {
	stated := slices.ContainsFunc(g.all, func(c *candidate) bool { return c.explicit && c.is(property.Created, property.Issued) })
	switch {
	case c.is(property.Date) && (c.explicit || len(c.values) == 0 || c.over(0.2, shape.Date)):
		worded := c.Wording || c.share(shape.Year) < 0.9
		// Recent days are more often those of the cataloguing, and TMS's "DisplayDate" is the artist's.
		suspect := c.over(0.9, shape.Timestamp) || c.mostly(shape.Lifespan)
		return 10 + 2*c.fill + c.share(shape.Date) + bonus(worded && c.fill > 0, 1) + bonus(c.explicit, 2) - bonus(suspect && !c.explicit, 7)
	case stated:
	case c.is(heading.Period) && c.mostly(shape.Date):
		return 7 + c.fill
	case c.Role == property.Date && c.mostly(shape.Date) && !c.mostly(shape.Timestamp):
		return 2 + c.fill
	case g.blind && c.unnamed() && c.over(0.7, shape.OnlyDate) && !c.counts:
		return 1 + c.fill - c.share(shape.Timestamp)/2
	}
	return 0
}

// ends finds the fields with the first and the last year of main, which may be nil.
func (g *suggestion) ends(main *candidate) []*candidate {
	end := func(role heading.Role) *candidate {
		return best(g.free(func(c *candidate) bool { return c.is(role) && c.fits(isEnd) && !g.ofPerson(c, main) }),
			func(c *candidate) float64 { return fullest(c) + bonus(!c.Bare, 10) })
	}
	ends := slices.DeleteFunc([]*candidate{end(heading.First), end(heading.Last)}, func(c *candidate) bool { return c == nil })
	if len(ends) > 0 || main == nil {
		return ends
	}
	for _, c := range g.free(func(c *candidate) bool { return c != main && (c.is(property.Date) || g.blind && c.unnamed()) }) {
		if len(ends) < 2 && c.over(0.8, shape.Year) && agreement(c, main) > 0.8 {
			ends = append(ends, c)
		}
	}
	return ends
}

func isEnd(value string) bool {
	_, ok := readEnd(value, AsDate)
	return ok || value == "0"
}

// ofPerson reports whether a "BeginDate" is a birth, by its values or else by its neighbours.
func (g *suggestion) ofPerson(c, main *candidate) bool {
	if !c.Bare {
		return false
	}
	if main != nil && main.is(property.Date) {
		if agreed := agreement(c, main); agreed >= 0 {
			return agreed < 0.5
		}
	}
	return slices.ContainsFunc(g.all[max(c.index-2, 0):min(c.index+3, len(g.all))], func(near *candidate) bool {
		return slices.ContainsFunc([]string{"nationalit", "gender", "bio"}, func(word string) bool { return strings.Contains(near.Stem, word) })
	})
}

// agreement is the share of records in which a year lies near the worded date, or -1 if none has both.
func agreement(years, worded *candidate) float64 {
	const margin = 12
	both, near := 0, 0
	for i, row := range years.rows {
		at, found := slices.BinarySearch(worded.rows, row)
		if !found {
			continue
		}
		year, isYear := readEnd(years.values[i], AsDate)
		if date, isDate := dating.Parse(worded.values[at]); isYear && isDate {
			both++
			if year.To.Year()+margin >= date.From.Year() && year.From.Year()-margin <= date.To.Year() {
				near++
			}
		}
	}
	if both == 0 {
		return -1
	}
	return float64(near) / float64(both)
}

func (c *candidate) order() Reading {
	switch dating.GuessOrder(c.values) {
	case dating.DayFirst:
		return AsDateDayFirst
	case dating.MonthFirst:
		return AsDateMonthFirst
	default:
		return AsDate
	}
}
