package marc_test

import (
	"bytes"
	"encoding/hex"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func shared(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile(testenv.Shared(tb, "data/metadata/"+name))
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

var xmlRecord = regexp.MustCompile(`(?s)<(?:\w+:)?record\b[^>]*>\s*(?:<(?:identifier|datestamp)>[^<]*</\w+>\s*)*<(?:\w+:)?(?:leader|controlfield|datafield).*?</(?:\w+:)?record>`)

// readAny reads a sound file, binary or XML.
func readAny(tb testing.TB, data []byte) []record.Record {
	tb.Helper()
	if marc.Is(data[:min(len(data), 512)]) {
		records, faults := read(tb, data, record.Dialect{})
		if len(faults) > 0 {
			tb.Fatal(faults)
		}
		return records
	}
	var records []record.Record
	for _, body := range xmlRecord.FindAll(data, -1) {
		r, err := marc.ParseXML(body, "")
		if err != nil {
			tb.Fatal(err)
		}
		records = append(records, r)
	}
	return records
}

func mapper(tb testing.TB, format record.Format) *mapping.Mapper {
	tb.Helper()
	crosswalk, _ := mapping.Crosswalk(format)
	m, err := mapping.Compile(crosswalk)
	if err != nil {
		tb.Fatal(err)
	}
	return m
}

func mapped(tb testing.TB, r record.Record) map[string][]string {
	tb.Helper()
	result := mapper(tb, r.Format).Apply(r)
	if len(result.Warnings) > 0 {
		tb.Fatal(result.Warnings)
	}
	values := map[string][]string{}
	for _, s := range result.Statements {
		values[s.Property] = append(values[s.Property], s.Value)
	}
	return values
}

func TestRealFilesReadAsExpected(t *testing.T) {
	ours := regexp.MustCompile(`^records/(dan)?marc|^sru/(bnf|dnb|zdb|alma-1.2-marcxml|catmandu-1.1-marcxml|loc-1.2)`)
	for line := range strings.Lines(string(shared(t, "EXPECTED.tsv"))) {
		row := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		if !ours.MatchString(row[0]) || row[1] != "records" && !strings.HasPrefix(row[1], "first_title") {
			continue
		}
		t.Run(filepath.Base(row[0])+"/"+row[1], func(t *testing.T) {
			records, want := readAny(t, shared(t, row[0])), row[2]
			switch row[1] {
			case "records":
				if row[0] == "sru/bnf-1.2-unimarc.xml" {
					want = "49" // and a diagnostic in the place of one
				}
				if strconv.Itoa(len(records)) != want {
					t.Errorf("%d records, want %s", len(records), want)
				}
				rereadAlike(t, records)
				return
			case "first_title_bytes_hex":
				raw, _ := hex.DecodeString(want)
				want = yazText(t, "marc8", raw)
			}
			want = strings.TrimRight(plaintext.Line(strings.ReplaceAll(want, "¤", "")), " /:;.")
			if got := mapped(t, records[0])[property.Title]; len(got) == 0 || !strings.HasPrefix(got[0], want) {
				t.Errorf("titles %q, want %q", got, want)
			}
		})
	}
}

func rereadAlike(tb testing.TB, records []record.Record) {
	tb.Helper()
	for _, r := range records {
		again, err := marc.Reread(r.Format, r.Body)
		if err != nil || !reflect.DeepEqual(again.Fields, r.Fields) || !reflect.DeepEqual(again.Tree, r.Tree) || !bytes.Equal(again.Body, r.Body) {
			tb.Fatalf("%s reads differently again: %v", r.ID, err)
		}
	}
}

func TestFlavoursAreToldApart(t *testing.T) {
	for name, want := range map[string]map[record.Format]int{
		"records/danmarc2-74.iso":                            {record.DanMARC2: 74},
		"records/danmarc2-marcxchange-opensearch.xml":        {record.DanMARC2: 4},
		"sru/bnf-1.2-unimarc.xml":                            {record.UNIMARC: 49},
		"sru/dnb-1.1-marcxml.xml":                            {record.MARC21: 10},
		"records/marc21-utf8-pride-and-prejudice-errors.mrc": {record.MARC21: 366, record.UNIMARC: 17},
	} {
		got := map[record.Format]int{}
		for _, r := range readAny(t, shared(t, name)) {
			got[r.Format]++
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v, want %v", name, got, want)
		}
	}
}

func TestOnlyBinaryMARCIsRecognised(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/metadata"), "*", "*.*"))
	for _, file := range files {
		data, _ := os.ReadFile(file)
		for _, size := range []int{64, 512, 8192} {
			want := strings.HasSuffix(file, ".mrc") || strings.HasSuffix(file, ".iso")
			if marc.Is(data[:min(size, len(data))]) != want {
				t.Errorf("%d bytes of %s: want %v", size, file, want)
			}
		}
	}
}

func BenchmarkReadAndMap(b *testing.B) {
	data, m := bytes.Repeat(shared(b, "records/marc21-utf8-loc-books-100.mrc"), 100), mapper(b, record.MARC21)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		source, _ := marc.Open(bytes.NewReader(data), record.Dialect{})
		for r, err := range source.Records {
			if err != nil {
				b.Fatal(err)
			}
			m.Apply(r)
		}
	}
}
