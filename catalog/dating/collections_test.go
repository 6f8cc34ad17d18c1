package dating

import (
	"compress/gzip"
	"encoding/csv"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

type table [][]string

func readTable(t *testing.T, name string) table {
	t.Helper()
	file, err := os.Open(testenv.Shared(t, "data/metadata/tables/"+name))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	var source io.Reader = file
	if strings.HasSuffix(name, ".gz") {
		if source, err = gzip.NewReader(file); err != nil {
			t.Fatal(err)
		}
	}
	reader := csv.NewReader(source)
	reader.LazyQuotes = true
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func (rows table) column(name string) []string {
	at := slices.Index(rows[0], name)
	values := make([]string, len(rows)-1)
	for i, row := range rows[1:] {
		if at >= 0 {
			values[i] = row[at]
		}
	}
	return values
}

// tally counts the values that pass a check, and keeps the others to show.
type tally struct {
	passed int
	failed []string
}

func (c *tally) add(ok bool, value string) {
	if ok {
		c.passed++
	} else {
		c.failed = append(c.failed, value)
	}
}

func (c *tally) require(t *testing.T, what string, share float64) {
	t.Helper()
	all := c.passed + len(c.failed)
	slices.Sort(c.failed)
	failed := slices.Compact(c.failed)
	t.Logf("%s: %d of %d; not %q", what, c.passed, all, failed[:min(len(failed), 30)])
	if all == 0 || float64(c.passed) < share*float64(all) {
		t.Errorf("%s: fewer than %.1f%%", what, 100*share)
	}
}

func TestMuseumsDates(t *testing.T) {
	for _, museum := range []struct{ file, text, begin, end string }{
		{"tate-artworks.csv.gz", "date_text", "year", "year"},
		{"crystal-bridges-objects.csv", "Dated", "DateBegin", "DateEnd"},
		{"npg-smithsonian-objects.csv", "Dated", "DateBegin", "DateEnd"},
		{"walters-mena.csv", "DateText", "DateBeginYear", "DateEndYear"},
		{"inha-lenoir.csv", "artwork - DISPLAY_DATE_EXE_TXT", "", ""},
		{"inha-rothschild.csv", "artwork - DISPLAY_DATE_EXE_TXT", "", ""},
	} {
		t.Run(museum.file, func(t *testing.T) {
			rows := readTable(t, museum.file)
			begins, ends := rows.column(museum.begin), rows.column(museum.end)
			var read, agreeing tally
			for i, text := range rows.column(museum.text) {
				r, ok := Parse(text)
				if strings.ContainsAny(text, "123456789") {
					read.add(ok, text)
				}
				begin, _ := strconv.ParseFloat(begins[i], 64)
				end, _ := strconv.ParseFloat(ends[i], 64)
				if ok && begin != 0 && end != 0 {
					agreeing.add(r.From.Year() <= int(end) && int(begin) <= r.To.Year(), text+" = "+begins[i])
				}
			}
			read.require(t, "read", 0.98)
			if museum.begin != "" {
				agreeing.require(t, "overlapping the museum's years", 0.98)
			}
		})
	}
}

func TestMuseumsOtherNumbersAreNoDates(t *testing.T) {
	for file, columns := range map[string][]string{
		"tate-artworks.csv.gz":        {"accession_number", "dimensions", "url"},
		"crystal-bridges-objects.csv": {"ObjectNumber", "Dimensions"},
		"npg-smithsonian-objects.csv": {"ObjectNumber", "Dimensions"},
		"walters-mena.csv":            {"ObjectNumber", "Dimensions"},
	} {
		rows := readTable(t, file)
		for _, column := range columns {
			var refused tally
			for _, text := range slices.Compact(rows.column(column)) {
				if _, ok := Parse(text); text != "" {
					refused.add(!ok, text)
				}
			}
			refused.require(t, file+" "+column, 0.99)
		}
	}
}
