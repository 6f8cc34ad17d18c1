package table_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/table"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"a;b\r\nx;Doe, J.\r\ny;1,5\r\n":     `1["a" "b"]2["x" "Doe, J."]3["y" "1,5"]`,
		"sep=|\na,b|c":                      `2["a,b" "c"]`,
		"A list, 2024\r\ra\tb\r\t\rx\ty\tz": `1["A list, 2024"]3["a" "b"]5["x" "y" "z"]`,
		"a, \"b\nc\" \nx,y":                 `1["a" "b\nc"]3["x" "y"]`,
		"a,\"open\nb,\"The\" end\nc,5\"":    `1["a" "\"open"]2["b" "\"The\" end"]3["c" "5\""]`,
	} {
		parsed, err := table.Parse([]byte(text))
		got := ""
		for _, row := range parsed.Rows {
			got += fmt.Sprintf("%d%q", row.Line, row.Cells)
		}
		if err != nil || got != want {
			t.Errorf("%q: got %s, %v", text, got, err)
		}
	}
	if _, err := table.Parse([]byte("PK\x03\x04")); !i18n.Is(err, "formats.table_workbook") {
		t.Errorf("a workbook: %v", err)
	}
}

func TestReadsWhatEncodingCSVWrites(t *testing.T) {
	cell := rapid.StringMatching(`[a-cé"]([a-c,;"]|\n[a-c]| [a-c]){0,6}`)
	rapid.Check(t, func(t *rapid.T) {
		records := rapid.SliceOfN(rapid.SliceOfN(cell, 3, 3), 1, 5).Draw(t, "records")
		var saved bytes.Buffer
		writer := csv.NewWriter(&saved)
		writer.Comma = rapid.SampledFrom([]rune(",;\t")).Draw(t, "separator")
		fmt.Fprintf(&saved, "sep=%c\n", writer.Comma)
		if err := writer.WriteAll(records); err != nil {
			t.Fatal(err)
		}
		parsed, err := table.Parse(saved.Bytes())
		if err != nil || !slices.EqualFunc(parsed.Rows, records, func(row table.Row, cells []string) bool { return slices.Equal(row.Cells, cells) }) {
			t.Fatalf("got %+v, %v", parsed.Rows, err)
		}
	})
}
