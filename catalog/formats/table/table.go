// Package table reads delimited text as spreadsheets and people save it.
package table

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Table is the rows of a file that have anything in them. They may differ in length.
type Table struct {
	Rows []Row
	// Doubt is a warning that the encoding had to be guessed, or nil.
	Doubt error
}

// Row is one record.
type Row struct {
	Line  int      // where it starts in the file, from 1
	Cells []string // trimmed, in NFC
}

// Cell is the row's value in a column, and "" beyond its end.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([^\w\r\n"])"?[^\w\r\n]*`)

// Parse reads a table whose cells are separated by commas, semicolons, tabs or pipes, or by
// what Excel's first line "sep=" names.
func Parse(data []byte) (Table, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) {
		return Table{}, i18n.Err("formats.table_workbook")
	}
	decoded := plaintext.Decode(data)
	text := strings.ReplaceAll(strings.ReplaceAll(decoded.Text, "\r\n", "\n"), "\r", "\n")
	var separator string
	if match := separatorLine.FindStringSubmatch(text); match != nil {
		separator, text = match[1], text[len(match[0]):]
	} else {
		separator = guessSeparator(text)
	}
	table := Table{Rows: slices.Collect(rows(text, separator)), Doubt: decoded.Doubt}
	if len(table.Rows) == 0 {
		return Table{}, i18n.Err("formats.empty")
	}
	return table, nil
}

// guessSeparator picks the one that gives most rows the same width. Of equals the rarer
// character wins, since names and decimals bring commas into every row.
func guessSeparator(text string) string {
	const sampleRows = 200
	best, bestRows, bestWidth := ",", 0, 0
	for _, separator := range []string{"\t", ";", ",", "|"} {
		rowsOfWidth, sampled := map[int]int{}, 0
		for row := range rows(text, separator) {
			width := len(row.Cells)
			rowsOfWidth[width]++
			if n := rowsOfWidth[width]; width > 1 && (n > bestRows || n == bestRows && width > 2*bestWidth) {
				best, bestRows, bestWidth = separator, n, width
			}
			if sampled++; sampled == sampleRows {
				break
			}
		}
	}
	return best
}
