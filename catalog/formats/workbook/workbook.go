// Package workbook reads the tables in Excel's .xlsx files.
package workbook

import (
	"io"
	"runtime"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/grid"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Open streams the rows of one sheet as records. A large workbook is unpacked to temporary
// files, which go when ranging over the records ends, so range even if only to break at once.
func Open(r io.Reader, d record.Dialect) (source record.Source, err error) {
	b := &book{}
	defer func() {
		if recover() != nil { // excelize trusts parts of a file
			err = i18n.Err("tables.workbook_damaged")
		}
		if err != nil {
			b.close()
		}
	}()
	if err := b.open(r); err != nil {
		return record.Source{}, err
	}
	sheets, err := b.survey()
	if err != nil {
		return record.Source{}, err
	}
	for _, s := range sheets {
		source.Sheets = append(source.Sheets, s.name)
	}
	chosen, err := choose(sheets, source.Sheets, d.Sheet)
	if err != nil {
		return record.Source{}, err
	}
	rows, err := b.rows(chosen)
	if err != nil {
		return record.Source{}, err
	}
	if others := slices.DeleteFunc(slices.Clone(source.Sheets), func(name string) bool { return name == chosen }); d.Sheet == "" && len(others) > 0 {
		rows.notices = append(rows.notices, i18n.Err("tables.other_sheets", i18n.Count(len(others)), i18n.Str("Sheet", chosen), i18n.Str("Others", quoted(others))))
	}
	if b.lacksResults() {
		rows.notices = append(rows.notices, i18n.Err("tables.formulas_unsaved"))
	}
	table, err := grid.Open(rows, d.Header)
	if err != nil {
		return record.Source{}, err
	}
	runtime.AddCleanup(table, (*book).close, b)
	source.Dialect = record.Dialect{Format: record.Table, Header: table.Header, Sheet: chosen}
	source.Columns = table.Columns
	source.Records = func(yield func(record.Record, error) bool) {
		defer runtime.KeepAlive(table)
		defer b.close()
		table.Records(yield)
	}
	return source, nil
}

// sheet is the size of a sheet, as far as its first rows tell.
type sheet struct {
	name            string
	hidden          bool
	cells, wideRows int
}

// survey lists the sheets that have anything in them.
func (b *book) survey() ([]sheet, error) {
	const surveyedRows = 50
	var sheets []sheet
	for _, name := range b.file.GetSheetList() {
		rows, err := b.rows(name)
		if err != nil {
			return nil, err
		}
		visible, _ := b.file.GetSheetVisible(name)
		s := sheet{name: name, hidden: !visible}
		for range surveyedRows {
			row, err := rows.Next()
			if err != nil {
				break // a damaged sheet is reported if it is the one that is read
			}
			if s.cells += row.Filled(); row.Filled() > 1 {
				s.wideRows++
			}
		}
		if s.cells > 0 {
			sheets = append(sheets, s)
		}
	}
	return sheets, nil
}

// choose finds the wanted sheet, or else the first with a real table: covers and notes are
// one column wide, or tiny beside another sheet.
func choose(sheets []sheet, names []string, wanted string) (string, error) {
	if len(sheets) == 0 {
		return "", i18n.Err("formats.empty")
	}
	if wanted != "" {
		at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), strings.TrimSpace(wanted)) })
		if at < 0 {
			return "", i18n.Err("tables.no_such_sheet", i18n.Str("Sheet", wanted), i18n.Str("Sheets", quoted(names)))
		}
		return names[at], nil
	}
	if slices.ContainsFunc(sheets, func(s sheet) bool { return !s.hidden }) {
		sheets = slices.DeleteFunc(slices.Clone(sheets), func(s sheet) bool { return s.hidden })
	}
	largest := slices.MaxFunc(sheets, func(a, b sheet) int { return a.cells - b.cells })
	for _, s := range sheets {
		narrow := s.cells < 3*s.wideRows
		if s.wideRows > 1 && (!narrow || 3*s.cells >= largest.cells) {
			return s.name, nil
		}
	}
	return largest.name, nil
}

func quoted(names []string) string { return "“" + strings.Join(names, "”, “") + "”" }
