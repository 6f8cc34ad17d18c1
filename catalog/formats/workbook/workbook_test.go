package workbook_test

import (
	"archive/zip"
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/workbook"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func save(t *testing.T, file *excelize.File, options ...excelize.Options) []byte {
	t.Helper()
	var saved bytes.Buffer
	must(t, file.Write(&saved, options...))
	return saved.Bytes()
}

func TestValuesReadAsInACSV(t *testing.T) {
	day := 32874.0 // 1 January 1990
	for _, c := range []struct {
		number       float64
		format, want string
	}{
		{1961.0999999999999, "General", "1961.1"}, {0.30000000000000004, "General", "0.3"},
		{120000000000, "0.0E+00", "120000000000"}, {1.2e17, "General", "120000000000000000"}, {0.00001, "General", "0.00001"},
		{1234.567, `#,##0 "cm"`, "1234.567"}, {12, "0000", "0012"}, {0.5, "0%", "50%"},
		{1961.1, "0.00", "1961.10"}, {1.2345, "0.00", "1.2345"},
		{day, "dd/mm/yy", "1990-01-01"}, {day + 0.5, "[$-409]m/d/yy h:mm AM/PM", "1990-01-01 12:00:00"},
		{day, "mmm yy", "1990-01"}, {0.75, "h:mm", "18:00"},
	} {
		file := excelize.NewFile()
		style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
		must(t, err)
		must(t, file.SetSheetRow("Sheet1", "A1", &[]string{"a", "b"}))
		must(t, file.SetCellFloat("Sheet1", "A2", c.number, -1, 64))
		must(t, file.SetCellStr("Sheet1", "B2", "1.10"))
		must(t, file.SetCellStyle("Sheet1", "A1", "B2", style))
		source, err := workbook.Open(bytes.NewReader(save(t, file)), record.Dialect{})
		must(t, err)
		if got := formattest.Stream(source.Records); got != "2{a="+c.want+" b=1.10}" {
			t.Errorf("%v as %s: got %s", c.number, c.format, got)
		}
	}
}

func TestChoosesTheSheetWithATable(t *testing.T) {
	file := excelize.NewFile()
	must(t, file.SetCellStr("Sheet1", "A1", "Read me"))
	for _, name := range []string{"Empty", "Objects"} {
		_, err := file.NewSheet(name)
		must(t, err)
	}
	must(t, file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}))
	must(t, file.SetCellStr("Objects", "B1", "Our objects"))
	must(t, file.SetSheetRow("Objects", "B3", &[]string{"title", "made"}))
	must(t, file.SetCellStr("Objects", "B4", "Vase"))
	must(t, file.SetCellValue("Objects", "C4", time.Date(1990, 2, 3, 0, 0, 0, 0, time.UTC)))
	data := save(t, file)

	source, err := workbook.Open(bytes.NewReader(data), record.Dialect{})
	must(t, err)
	if got := formattest.Stream(source.Records); got != "notice notice 4{title=Vase made=1990-02-03}" ||
		!slices.Equal(source.Sheets, []string{"Sheet1", "Objects"}) || !slices.Equal(source.Columns, []string{"title", "made"}) {
		t.Errorf("got %s from %+v", got, source)
	}
	source, err = workbook.Open(bytes.NewReader(data), record.Dialect{Sheet: "sheet1", Header: record.NoHeader})
	must(t, err)
	if got := formattest.Stream(source.Records); got != "1{Column 1=Read me}" {
		t.Errorf("got %s", got)
	}
	if _, err := workbook.Open(bytes.NewReader(data), record.Dialect{Sheet: "Empty"}); !i18n.Is(err, "tables.no_such_sheet") {
		t.Errorf("got %v", err)
	}
}

func TestNamesWhatItCannotRead(t *testing.T) {
	zipOf := func(name string) []byte {
		var saved bytes.Buffer
		archive := zip.NewWriter(&saved)
		_, err := archive.Create(name)
		must(t, err)
		must(t, archive.Close())
		return saved.Bytes()
	}
	for id, data := range map[string][]byte{
		"tables.workbook_password": save(t, excelize.NewFile(), excelize.Options{Password: "secret"}),
		"tables.workbook_xls":      []byte("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"),
		"tables.workbook_other":    zipOf("content.xml"),
		"tables.other_zip":         zipOf("objects.csv"),
		"tables.workbook_damaged":  save(t, excelize.NewFile())[:2000],
		"formats.empty":            save(t, excelize.NewFile()),
	} {
		if _, err := workbook.Open(bytes.NewReader(data), record.Dialect{}); !i18n.Is(err, id) {
			t.Errorf("%s: got %v", id, err)
		}
	}
}
