// Package grid turns the rows of a delimited file or a sheet into records.
package grid

import (
	"errors"
	"io"

	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// SampleRows is how many rows a guess rests on.
const SampleRows = 200

// Row is a row that has something in it.
type Row struct {
	Line     int
	Cells    []string // as a Cleaner gives them
	Warnings []error
}

// Rows is where the rows come from.
type Rows interface {
	// Next gives io.EOF after the last row.
	Next() (Row, error)
	// Notices gives the warnings about the whole source that have come up since the last call.
	Notices() []error
}

// Grid is a table whose header has been found.
type Grid struct {
	Header  int // as in record.Dialect
	Columns []string

	rows     Rows
	sample   []Row
	err      error // what ended the sample early
	headings []string
	names    names
	notices  []error
}

// Open reads as far as it must to find the header, which is guessed if it is 0.
func Open(rows Rows, header int) (*Grid, error) {
	g := &Grid{Header: header, rows: rows}
	for len(g.sample) < SampleRows && g.err == nil {
		var row Row
		if row, g.err = rows.Next(); g.err == nil && row.Line >= header {
			g.sample = append(g.sample, row)
		}
	}
	switch {
	case len(g.sample) == 0 && !errors.Is(g.err, io.EOF):
		return nil, g.err
	case header > 0 && (len(g.sample) == 0 || g.sample[0].Line != header):
		return nil, i18n.Err("tables.no_such_header", i18n.Int("Line", header))
	case len(g.sample) == 0:
		return nil, i18n.Err("formats.empty")
	case header == 0:
		g.guessHeader()
	}
	if g.Header > 0 {
		g.headings, g.sample = g.sample[0].Cells, g.sample[1:]
	}
	if g.Header > 0 && len(g.sample) > 1 && isUnits(g.sample[0].Cells) {
		g.notices = append(g.notices, i18n.Err("tables.units_row", i18n.Int("Line", g.sample[0].Line)))
		g.sample = g.sample[1:]
	}
	g.nameColumns()
	return g, nil
}

func (g *Grid) guessHeader() {
	at, found := findHeader(g.sample)
	if !found {
		g.Header = record.NoHeader
		g.notices = append(g.notices, i18n.Err("tables.no_header"))
		return
	}
	g.Header, g.sample = g.sample[at].Line, g.sample[at:]
	if at > 0 {
		g.notices = append(g.notices, i18n.Err("tables.title_rows", i18n.Count(at), i18n.Int("Line", g.Header)))
	}
}

// nameColumns lists the columns, except for margins that have neither a name nor a value.
func (g *Grid) nameColumns() {
	g.names = newNames(g.headings)
	first, last := start(g.headings), extent(g.headings)
	for _, row := range g.sample {
		last = max(last, extent(row.Cells))
		if at := start(row.Cells); at < first || first < 0 {
			first = at
		}
	}
	for column := max(first, 0); column < last; column++ {
		g.Columns = append(g.Columns, g.names.of(column))
	}
}

// Records is the record.Stream of the rows below the header.
func (g *Grid) Records(yield func(record.Record, error) bool) {
	for number := 1; ; {
		row, err := g.next()
		for _, notice := range append(g.rows.Notices(), g.notices...) {
			if !yield(record.Record{}, record.Notice{Cause: notice}) {
				return
			}
		}
		g.notices = nil
		switch {
		case err == io.EOF: //nolint:errorlint // only the bare value is a clean end
			if number == 1 {
				yield(record.Record{}, record.Notice{Cause: i18n.Err("tables.only_header")})
			}
			return
		case err != nil:
			yield(record.Record{}, err)
			return
		case repeats(row.Cells, g.headings):
			continue
		case number > 1 && len(g.Columns) > 1 && isTotal(row.Cells) && g.atEnd():
			g.notices = append(g.notices, i18n.Err("tables.total_row", i18n.Int("Line", row.Line)))
			continue
		case !yield(g.record(row, number), nil):
			return
		}
		number++
	}
}

func (g *Grid) next() (Row, error) {
	if len(g.sample) > 0 {
		row := g.sample[0]
		g.sample = g.sample[1:]
		return row, nil
	}
	if g.err != nil {
		return Row{}, g.err
	}
	return g.rows.Next()
}

// atEnd looks one row ahead.
func (g *Grid) atEnd() bool {
	if len(g.sample) == 0 && g.err == nil {
		var row Row
		if row, g.err = g.rows.Next(); g.err == nil {
			g.sample = append(g.sample, row)
		}
	}
	return len(g.sample) == 0
}

func (g *Grid) record(row Row, number int) record.Record {
	r := record.Record{
		Format: record.Table, Place: record.Place{Number: number, Line: row.Line},
		Fields: make([]record.Field, 0, filled(row.Cells)), Warnings: row.Warnings,
	}
	for column, cell := range row.Cells {
		if cell != "" {
			r.Fields = append(r.Fields, record.Field{Name: g.names.of(column), Value: cell})
		}
	}
	if extra := row.Cells[min(len(g.headings), len(row.Cells)):]; g.headings != nil && start(extra) >= 0 {
		name := g.names.of(len(g.headings) + start(extra))
		r.Warnings = append(r.Warnings, i18n.Err("tables.extra_cells", i18n.Count(filled(extra)), i18n.Str("Column", name)))
	}
	return r
}
