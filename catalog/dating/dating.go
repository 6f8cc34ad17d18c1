// Package dating reads dates as cataloguers write them, and gives the range of days that each may mean.
package dating

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating/internal/wording"
)

// longestText is in bytes. What is longer is a description, not a date.
const longestText = 1000

// Order tells whether 01/02/2024 is in February or in January.
type Order int

// Under Unknown, an ambiguous date is the range that covers both readings.
const (
	Unknown Order = iota
	DayFirst
	MonthFirst
)

// Parse reads a date in EDTF or in words. It reports false for text that gives no date.
func Parse(text string) (Range, bool) { return ParseIn(text, Unknown) }

// ParseIn is Parse for a source whose order of day and month is known.
func ParseIn(text string, order Order) (Range, bool) {
	text = strings.TrimSpace(text)
	if len(text) > longestText || strings.Contains(text, "://") {
		return Range{}, false
	}
	if r, ok := parseEDTF(text); ok {
		return r, true
	}
	// Spreadsheets give a column of years a decimal place, and leave out the zeros of "-0500".
	text = strings.TrimSuffix(text, ".0")
	if digits, negative := strings.CutPrefix(text, "-"); negative {
		if n, length := wording.LeadingNumber(digits); length == len(digits) && length > 1 && n > 0 && n <= furthestYear {
			return years(-n, -n), true
		}
	}
	var room [16]wording.Token
	p := parser{tokens: wording.Append(room[:0], text), order: order}
	return p.firstDate()
}

// GuessOrder finds the order of a column from the values that can be read in one way only.
// It is Unknown when there are none, or when more than one in ten disagree.
func GuessOrder(values []string) Order {
	var tokens []wording.Token
	dayFirst, monthFirst := 0, 0
	for _, value := range values {
		tokens = wording.Append(tokens[:0], value[:min(len(value), longestText)])
		for _, token := range tokens {
			if token.Kind != wording.Figures || token.YearFirst {
				continue
			}
			switch first, second := readings(token); {
			case first.ok && !second.ok:
				dayFirst++
			case second.ok && !first.ok:
				monthFirst++
			}
		}
	}
	switch {
	case dayFirst > 0 && dayFirst >= 9*monthFirst:
		return DayFirst
	case monthFirst > 0 && monthFirst >= 9*dayFirst:
		return MonthFirst
	}
	return Unknown
}

type reading struct {
	Range
	ok bool
}

func readings(date wording.Token) (dayFirst, monthFirst reading) {
	dayFirst.Range, dayFirst.ok = calendarDate(date.Value, int(date.Second), int(date.First))
	monthFirst.Range, monthFirst.ok = calendarDate(date.Value, int(date.First), int(date.Second))
	return dayFirst, monthFirst
}

// read follows the order only where both readings are dates.
func (o Order) read(date wording.Token) (Range, bool) {
	dayFirst, monthFirst := readings(date)
	switch {
	case date.YearFirst || !dayFirst.ok || o == MonthFirst && monthFirst.ok:
		return monthFirst.Range, monthFirst.ok
	case !monthFirst.ok || o == DayFirst:
		return dayFirst.Range, true
	}
	return dayFirst.union(monthFirst.Range), true
}
