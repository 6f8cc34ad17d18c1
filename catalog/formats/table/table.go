// Package table reads delimited text as spreadsheets and people save it.
package table

import (
	"bytes"
	"errors"
	"io"

	"github.com/deerdesk/deerdesk/catalog/record"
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

// Parse reads a whole table as Open does, but leaves its header and title rows among the others.
func Parse(data []byte) (Table, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) {
		return Table{}, i18n.Err("formats.table_workbook")
	}
	rows, err := newScanner(bytes.NewReader(data), record.Dialect{})
	if err != nil {
		return Table{}, err
	}
	var table Table
	for {
		switch row, err := rows.Next(); {
		case err == nil:
			table.Rows = append(table.Rows, Row{Line: row.Line, Cells: row.Cells})
		case !errors.Is(err, io.EOF):
			return Table{}, err
		case len(table.Rows) == 0:
			return Table{}, i18n.Err("formats.empty")
		default:
			table.Doubt = rows.source.Doubt()
			return table, nil
		}
	}
}
