package workbook

import (
	"io"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/grid"
	"github.com/deerdesk/deerdesk/i18n"
)

// sheetRows streams the rows of a sheet that are not empty.
type sheetRows struct {
	book    *book
	line    int
	cleaner grid.Cleaner
	notices []error
}

// rows starts on a sheet, and ends the reading of the previous one.
func (b *book) rows(name string) (rows *sheetRows, err error) {
	if b.reading != nil {
		_ = b.reading.Close() // its faults were reported as they came
	}
	b.reading, err = b.file.Rows(name)
	return &sheetRows{book: b}, damaged(err)
}

func (s *sheetRows) Next() (row grid.Row, err error) {
	defer func() {
		if recover() != nil {
			err = i18n.Err("tables.workbook_damaged")
		}
	}()
	for s.book.reading.Next() {
		s.line++
		cells, err := s.book.reading.Columns()
		if err != nil {
			return grid.Row{}, damaged(err)
		}
		for i, cell := range cells {
			cells[i] = s.cleaner.Clean(plainValue(cell))
		}
		if row = (grid.Row{Line: s.line, Cells: cells}); row.Filled() > 0 {
			return row, nil
		}
	}
	if err := s.book.reading.Error(); err != nil {
		return grid.Row{}, damaged(err)
	}
	return grid.Row{}, io.EOF
}

func (s *sheetRows) Notices() []error {
	notices := slices.Concat(s.notices, s.cleaner.Notices())
	s.notices = nil
	return notices
}
