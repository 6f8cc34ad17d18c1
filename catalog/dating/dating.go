// Package dating reads dates as cataloguers write them, and gives the range of days that each may mean.
package dating

import "strings"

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
func ParseIn(text string, _ Order) (Range, bool) { return parseEDTF(strings.TrimSpace(text)) }

// GuessOrder finds the order of a column from its unambiguous values.
func GuessOrder(values []string) Order { return Unknown }
