package xmlrecords

import (
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// grid gives the cells of FileMaker's and Excel's XML the names of their columns, which those
// files have apart from the rows.
type grid struct {
	dialect record.Dialect
	names   map[int]string // by column, from 1
	row     int
}

func isFileMakerRow(n *dom.Node) bool { return n.Local == "ROW" && n.Parent.Is("RESULTSET") }

func isExcelRow(n *dom.Node) bool {
	return n.Is("Row") && n.Parent.Is("Table") && n.Parent.Parent.Is("Worksheet")
}

// note looks at an element outside the rows.
func (g *grid) note(n *dom.Node) {
	switch {
	case n.Is("FIELD") && n.Parent.Is("METADATA"):
		g.name(len(g.names)+1, n.Attr("NAME"))
	case n.Is("Worksheet", "FMPXMLRESULT"):
		g.names, g.row = nil, 0
	}
}

func (g *grid) name(column int, name string) {
	if g.names == nil {
		g.names = map[int]string{}
	}
	g.names[column] = name
}

// label names a row's cells, and reports whether it is a record.
func (g *grid) label(row *dom.Node) bool {
	switch {
	case isFileMakerRow(row):
		for i, cell := range slices.Collect(row.Elements()) {
			cell.Set("", "name", g.column(i+1))
		}
	case isExcelRow(row):
		return g.labelExcel(row)
	}
	return true
}

func (g *grid) column(number int) string {
	if name := g.names[number]; name != "" {
		return name
	}
	return "column" + strconv.Itoa(number)
}

func (g *grid) labelExcel(row *dom.Node) bool {
	if g.dialect.Sheet != "" && !strings.EqualFold(g.dialect.Sheet, row.Parent.Parent.Attr("Name")) {
		return false
	}
	g.row = max(g.row+1, number(row, "Index"))
	values, column := map[int]string{}, 0
	for cell := range row.Elements() {
		column = max(column+1, number(cell, "Index"))
		data := cell.Child("Data")
		if text := data.Text(); text != "" {
			values[column] = text
			if data.Attr("Type") == "DateTime" {
				data.SetText(strings.TrimSuffix(text, "T00:00:00.000"))
			} else {
				data.SetText(data.Raw()) // without its fonts
			}
		}
		cell.Set("", "name", g.column(column))
		column += number(cell, "MergeAcross")
	}
	const maxTitleRows = 5
	switch header := g.dialect.Header; {
	case g.names != nil || header == record.NoHeader:
		return len(values) > 0
	case header > 0 && g.row >= header,
		header == 0 && (len(values) > 1 || len(values) == 1 && (g.row > maxTitleRows || number(row.Parent, "ExpandedColumnCount") == 1)):
		g.names = values
	}
	return false
}

func number(n *dom.Node, attribute string) int {
	value, _ := strconv.Atoi(n.Attr(attribute)) // 0 if it has none
	return value
}
