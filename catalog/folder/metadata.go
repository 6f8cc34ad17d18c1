package folder

import (
	"bytes"
	"encoding/csv"
	"os"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
	"github.com/deerdesk/deerdesk/i18n"
)

// maxRowWarnings keeps a table of a whole collection, beside a few of its images, from
// burying the other warnings.
const maxRowWarnings = 20

// describePictures adds the rows of the table at path to the descriptions of the images
// that they name, and gives warnings.
func describePictures(path string, index nameIndex, descriptions map[*scan]*description) (warnings []error) {
	var t table.Table
	data, err := os.ReadFile(path)
	if err == nil {
		t, err = table.Parse(data)
	}
	if err != nil {
		return []error{i18n.Wrap(err, "folder.table_ignored", i18n.Str("Name", path))}
	}
	layout, ok := findLayout(t.Rows, index)
	if !ok {
		return []error{i18n.Err("folder.table_no_file_column", i18n.Str("Name", path))}
	}
	if t.Doubt != nil {
		warnings = append(warnings, i18n.Wrap(t.Doubt, "folder.maybe_misread", i18n.Str("Name", path)))
	}
	unmatched := 0
	for _, row := range t.Rows[layout.firstRow:] {
		name := row.Cell(layout.fileColumn)
		matches := index.find(name)
		for _, s := range matches {
			if descriptions[s] == nil {
				descriptions[s] = &description{}
			}
			descriptions[s].add(layout, row)
		}
		if len(matches) > 0 || slices.Equal(row.Cells, layout.header.Cells) {
			continue
		}
		switch unmatched++; {
		case unmatched > maxRowWarnings:
		case name == "":
			warnings = append(warnings, i18n.Err("folder.row_without_file", i18n.Str("Name", path), i18n.Int("Line", row.Line)))
		default:
			warnings = append(warnings, i18n.Err("folder.row_unmatched", i18n.Str("Name", path), i18n.Int("Line", row.Line), i18n.Str("File", name)))
		}
	}
	if unmatched > maxRowWarnings {
		warnings = append(warnings, i18n.Err("folder.more_rows_unmatched", i18n.Str("Name", path), i18n.Count(unmatched-maxRowWarnings)))
	}
	return warnings
}

func (d *description) add(l layout, row table.Row) {
	for column, value := range row.Cells {
		if column != l.fileColumn {
			name := l.columnName(column)
			d.list.Add(draft.Statement{Property: field.Property(name), Value: value, Field: name})
		}
	}
	source := bytes.NewBuffer(d.source)
	records := [][]string{row.Cells}
	if d.source == nil && l.header.Cells != nil {
		records = [][]string{l.header.Cells, row.Cells}
	}
	_ = csv.NewWriter(source).WriteAll(records) // a buffer takes everything
	d.source = source.Bytes()
}
