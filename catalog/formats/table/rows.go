package table

import (
	"iter"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// rows yields the rows that are not empty. encoding/csv would not do: there one stray quote
// either fails the file or swallows all the rows after it.
func rows(text, separator string) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		for line := 1; text != ""; {
			row, filled := Row{Line: line}, false
			for more := true; more; {
				cell, length := nextCell(text, separator)
				line += strings.Count(text[:length], "\n")
				cell = plaintext.Lines(cell)
				row.Cells, filled = append(row.Cells, cell), filled || cell != ""
				text, more = strings.CutPrefix(text[length:], separator)
			}
			text = strings.TrimPrefix(text, "\n")
			line++
			if filled && !yield(row) {
				return
			}
		}
	}
}

// nextCell gives the cell at the start of text and its length there.
func nextCell(text, separator string) (cell string, length int) {
	if cell, length, ok := quotedCell(text, separator); ok {
		return cell, length
	}
	if length = strings.IndexAny(text, separator+"\n"); length < 0 {
		length = len(text)
	}
	return text[:length], length
}

// quotedCell reads a cell in quotes, provided that the cell ends where they close.
func quotedCell(text, separator string) (cell string, length int, ok bool) {
	inside, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	for at := 0; ok; at += 2 {
		quote := strings.IndexByte(inside[at:], '"')
		if quote < 0 {
			break
		}
		at += quote
		if strings.HasPrefix(inside[at:], `""`) {
			continue
		}
		rest := strings.TrimLeft(inside[at+1:], " ")
		ok = rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, separator)
		return strings.ReplaceAll(inside[:at], `""`, `"`), len(text) - len(rest), ok
	}
	return "", 0, false
}
