package table

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/grid"
)

// trial is what one separator makes of the head of a file.
type trial struct {
	syntax
	rows, split   int // split counts the rows with more than one cell
	titles        int // rows before the first that is split
	width, agreed int // the most common width above 1, and how many rows have it
	cuts, spaced  int // spaced counts the separators that a space follows, as in a sentence
	paired        bool
}

func try(head, separator string) trial {
	t := trial{syntax: syntax{separator: separator}}
	rowsOfWidth := map[int]int{}
	var row rawRow
	for head != "" && t.rows < grid.SampleRows {
		row = t.row(head, row.cells)
		head = head[min(row.length+1, len(head)):]
		filled := 0
		for i, cell := range row.cells {
			if strings.TrimSpace(cell) != "" {
				filled++
				if i > 0 && cell[0] == ' ' {
					t.spaced++
				}
			}
		}
		if filled == 0 {
			continue
		}
		t.rows++
		width := len(row.cells)
		if width == 1 {
			continue
		}
		if t.split++; t.split == 1 {
			t.titles = t.rows - 1
		}
		t.cuts, t.paired = t.cuts+filled-1, t.paired || filled > 1
		if rowsOfWidth[width]++; rowsOfWidth[width] > t.agreed || rowsOfWidth[width] == t.agreed && width > t.width {
			t.width, t.agreed = width, rowsOfWidth[width]
		}
	}
	return t
}

// punctuates reports whether the separator is used as in "Doe, Jane".
func (t trial) punctuates() bool { return t.separator != "\t" && t.cuts > 0 && 10*t.spaced >= 9*t.cuts }

func (t trial) plausible() bool {
	body := t.rows - t.titles
	switch {
	case t.split == 0:
		return false
	case t.punctuates():
		return t.rows > 1 && 4*t.agreed >= 3*body && (t.titles == 0 || t.width > 2 && t.agreed > t.titles)
	case !t.paired:
		return t.split == t.rows
	}
	return 2*t.split >= body && (t.titles == 0 || t.split > 1) && t.titles <= 4*t.split
}

// beats compares with a rarer separator, which wins among equals: names and decimals bring
// commas into every row.
func (t trial) beats(rarer trial) bool {
	if t.punctuates() != rarer.punctuates() && 2*min(t.agreed, rarer.agreed) >= max(t.agreed, rarer.agreed) {
		return rarer.punctuates()
	}
	return t.agreed > rarer.agreed || t.agreed == rarer.agreed && t.width > 2*rarer.width
}

// guessSeparator picks the one that gives most rows the same width. For a single column it
// picks one that splits nothing, and the width is 0.
func guessSeparator(head string) trial {
	var best trial
	for _, separator := range []string{"\t", ";", ",", "|"} {
		if t := try(head, separator); t.plausible() && (best.width == 0 || t.beats(best)) {
			best = t
		}
	}
	if best.width > 0 {
		return best
	}
	for _, separator := range []string{"¦", "^", "~", "§", "#", ":"} {
		if t := try(head, separator); t.rows > 1 && t.agreed == t.rows && t.paired && !t.punctuates() && !strings.Contains(head, separator+"//") {
			return t
		}
	}
	for _, separator := range []string{",", "\t", ";", "|"} {
		if t := try(head, separator); t.split == 0 {
			return t
		}
	}
	return trial{syntax: syntax{separator: "\t"}}
}

// isProse tells running text from a list in one column.
func isProse(head string) bool {
	const sentenceWords, headingWords = 5, 3
	lines := strings.SplitN(strings.TrimSpace(head), "\n", grid.SampleRows+1)
	lines = lines[:min(len(lines), grid.SampleRows)]
	var blank, sentences, runOn int
	for _, line := range lines {
		line = strings.TrimSpace(line)
		first, _ := utf8.DecodeRuneInString(line)
		last, _ := utf8.DecodeLastRuneInString(line)
		long := strings.Count(line, " ")+1 >= sentenceWords
		switch {
		case line == "":
			blank++
		case long && unicode.IsLower(first):
			runOn++
		case long && (strings.ContainsRune(".!?:,", last) || strings.Contains(line, ". ")), last == '。':
			sentences++
		}
	}
	written := len(lines) - blank
	headed := len(strings.Fields(lines[0])) <= headingWords && !strings.ContainsAny(lines[0], ",.#!")
	if headed && blank == 0 && written > 1 && (sentences == 0 || 5*runOn < written) {
		return false
	}
	return written < 2 || 3*(sentences+runOn) >= written
}
