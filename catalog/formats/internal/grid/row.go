package grid

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	total = regexp.MustCompile(`(?i)^((grand )?totals?|sum|summe|gesamt|totale|totaal|i alt):?$`)
	unit  = regexp.MustCompile(`(?i)^[(\[]?(-|–|[cm]?m|in\.?|inches|k?g|lbs?|px|%|€|\$|£|eur|usd|gbp|years?|yyyy(-mm-dd)?)[)\]]?$`)
)

// isTotal reports whether a row has the word for a sum, and otherwise only numbers.
func isTotal(cells []string) bool {
	at := start(cells)
	return total.MatchString(cells[at]) && !slices.ContainsFunc(cells[at+1:], func(cell string) bool { return strings.ContainsFunc(cell, unicode.IsLetter) })
}

// isUnits reports whether a row has nothing but units of measure and dashes.
func isUnits(cells []string) bool {
	return len(cells) > 1 && !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" && !unit.MatchString(cell) })
}

// repeats reports whether a row is the header again, as in files that were joined. Under a
// single heading it may as well be a value.
func repeats(cells, headings []string) bool {
	return extent(headings) > 1 && slices.Equal(cells[:extent(cells)], headings[:extent(headings)])
}

// start is the index of the first cell with a value, or -1.
func start(cells []string) int {
	return slices.IndexFunc(cells, func(cell string) bool { return cell != "" })
}

// extent is the length without the empty cells at the end.
func extent(cells []string) int {
	n := len(cells)
	for n > 0 && cells[n-1] == "" {
		n--
	}
	return n
}

func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}

// Filled is the number of cells with a value.
func (r Row) Filled() int { return filled(r.Cells) }
