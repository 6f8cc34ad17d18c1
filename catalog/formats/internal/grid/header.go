package grid

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// findHeader looks past titles and notes for the first row of the table, and reports whether
// it names the columns. It does unless it looks like the rows below it.
func findHeader(sample []Row) (at int, found bool) {
	const maxTitleRows = 30
	top := sample[:min(len(sample), maxTitleRows)]
	full, width := usual(top, filled), usual(top, extent)
	at = max(0, slices.IndexFunc(top, func(row Row) bool {
		spans := extent(row.Cells) >= width
		if strings.HasPrefix(row.Cells[0], "# ") && extent(row.Cells) != width {
			return false
		}
		return spans && full <= 2 || 2*row.Filled() > full
	}))
	// A note of several cells, or headings over groups of columns, may still come first.
	for next := at + 1; next < min(len(top), at+6); next++ {
		if top[next].Filled() <= top[at].Filled() {
			continue
		}
		if heading, value := votes(sample, next); heading > 0 && value == 0 && allWords(top[next].Cells) && top[next].Filled() >= full {
			return next, true
		}
		break
	}
	heading, value := votes(sample, at)
	return at, heading >= value
}

// usual is the greatest measure that is not a single row's accident.
func usual(rows []Row, measure func([]string) int) int {
	sizes := make([]int, len(rows))
	for i, row := range rows {
		sizes[i] = measure(row.Cells)
	}
	slices.Sort(sizes)
	if n := len(sizes); n > 2 {
		return sizes[n-2]
	}
	return sizes[len(sizes)-1]
}

func allWords(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" && !strings.ContainsFunc(cell, unicode.IsLetter) })
}

// votes counts the cells of a row that stand out from their column as a heading does, and
// those that look like one more value.
func votes(sample []Row, at int) (heading, value int) {
	const maxColumns = 100
	cells := sample[at].Cells
	below := slices.DeleteFunc(slices.Clone(sample[at+1:min(len(sample), at+60)]), func(row Row) bool { return repeats(row.Cells, cells) })
	for column, cell := range cells[:min(len(cells), maxColumns)] {
		if cell == "" {
			continue
		}
		own := shape(cell)
		var values, coded, alike, equal int
		for _, row := range below {
			if column < len(row.Cells) && row.Cells[column] != "" {
				other := shape(row.Cells[column])
				values++
				coded += count(other != "")
				alike += count(other == own)
				equal += count(row.Cells[column] == cell)
			}
		}
		switch {
		case own != "" && 4*alike > values, equal > 1 && len(cells) > 1:
			value++
		case own == "" && 2*coded > values:
			heading++
		}
	}
	return heading, value
}

func count(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

var (
	year    = regexp.MustCompile(`^(1\d|20)\d\d$`)
	digits  = regexp.MustCompile(`\d+`)
	letters = regexp.MustCompile(`\pL[\pL ]*`)
)

// shape is the pattern of a number, date, code or address, and "" for words.
func shape(cell string) string {
	const longestCode = 40
	switch {
	case strings.Contains(cell, "://"):
		return "://"
	case len(cell) > longestCode || !strings.ContainsAny(cell, "0123456789"):
		return ""
	case year.MatchString(cell):
		return "year"
	}
	return digits.ReplaceAllString(letters.ReplaceAllString(cell, "a"), "9")
}
