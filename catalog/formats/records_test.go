package formats_test

import (
	"bytes"
	"compress/gzip"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestRealTables(t *testing.T) {
	for _, sample := range formattest.Samples(t, "tables/") {
		source, err := formats.OpenRecords(bytes.NewReader(sample.Data), record.Dialect{})
		if err != nil {
			t.Fatal(sample.Name, err)
		}
		var first []record.Field
		count := 0
		for r, err := range source.Records {
			if err == nil {
				if count++; count == 1 {
					first = r.Fields
				}
			}
		}
		emptyRows := bytes.Count(sample.Data, []byte("\n;;;;")) // EXPECTED.tsv counts them as records
		got := map[string]string{
			"records": strconv.Itoa(count + emptyRows), "columns": strconv.Itoa(len(source.Columns)), "first_cell": first[0].Value,
			"delimiter": source.Dialect.Separator, "encoding": strings.Replace(source.Dialect.Encoding, "windows-", "cp", 1),
		}
		for _, fact := range sample.Facts {
			if value, ok := got[fact.Name]; ok && value != fact.Value {
				t.Errorf("%s: %s is %q, want %q", sample.Name, fact.Name, value, fact.Value)
			}
			if fact.Name == "first_title" && !slices.ContainsFunc(first, func(f record.Field) bool { return f.Value == fact.Value }) {
				t.Errorf("%s: the first record is %v", sample.Name, first)
			}
		}
	}
}

func TestOpenRecordsKnowsTheFormat(t *testing.T) {
	for text, want := range map[string]record.Format{
		"<http://a.test/1>;x\n<http://a.test/2>;y\n":              record.Table,
		"[Untitled],1\n[Vase],2\n":                                record.Table,
		"{4F2A-11},x\n{4F2A-12},y\n":                              record.Table,
		"Title\nA view of the harbour at night.\nStill life\n":    record.Table,
		"\uFEFF\n [{\"a\":1}]":                                    record.JSON,
		"```json\n[{\"a\":1}]\n```":                               record.JSON,
		"// note\n{\"a\":1}":                                      record.JSON,
		"<list><item><a>1</a></item><item><a>2</a></item></list>": record.XML,
	} {
		if source, err := formats.OpenRecords(strings.NewReader(text), record.Dialect{}); err != nil || source.Dialect.Format != want {
			t.Errorf("%q: got %q, %v", text, source.Dialect.Format, err)
		}
	}
}

func TestOpenRecordsRefusesOtherFiles(t *testing.T) {
	noise := make([]byte, 4000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	for text, id := range map[string]string{
		"":                             "formats.empty",
		"\uFEFF \r\n":                  "formats.empty",
		string(noise):                  "tables.binary",
		"<!DOCTYPE html><title>Log in": "tables.web_page",
		"%PDF-1.4\n1 0 obj\n":          "tables.other_text",
		"Not found\n":                  "tables.prose",
		"\x1F\x8B\x08":                 "formats.gzip_cut_short",
		"Dear all,\n\nThe boxes came today, and two were wet. We have put\nthem in the attic to dry for now.\n": "tables.prose",
	} {
		if _, err := formats.OpenRecords(strings.NewReader(text), record.Dialect{}); !i18n.Is(err, id) {
			t.Errorf("%.30q: got %v, want %s", text, err, id)
		}
	}
}

func TestACutGzipFileKeepsItsRecordsAndFails(t *testing.T) {
	for _, parts := range [][2]string{{"a,b\n", "1,x\n"}, {"", "{\"a\":1,\"b\":\"x\"}\n"}, {"[", "{\"a\":1,\"b\":\"x\"},"}} {
		var saved bytes.Buffer
		writer := gzip.NewWriter(&saved)
		if _, err := writer.Write([]byte(parts[0] + strings.Repeat(parts[1], 50_000))); err != nil || writer.Close() != nil {
			t.Fatal(err)
		}
		source, err := formats.OpenRecords(bytes.NewReader(saved.Bytes()[:saved.Len()*3/4]), record.Dialect{})
		if err != nil {
			t.Fatal(err)
		}
		if got := formattest.Stream(source.Records); !strings.HasSuffix(got, "{a=1 b=x} error") {
			t.Errorf("%q ends in %s", parts[1], got[max(0, len(got)-50):])
		}
	}
}

func TestAnyTextGivesSoundRecords(t *testing.T) {
	pieces := []string{"a", "1", ",", ";", "\t", "\"", "\\", "\n", "\r", " ", "{", "}", "[", "]", ":", `"k":`, "Ã", "©", "\xe9", "\x00", "=", "/", "*", "sep="}
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "text"), "")
		d := record.Dialect{Format: rapid.SampledFrom([]record.Format{"", record.Table, record.JSON}).Draw(t, "format")}
		source, err := formats.OpenRecords(strings.NewReader(text), d)
		if err != nil {
			return
		}
		for r, err := range source.Records {
			if err == nil && (len(r.Fields) == 0 || slices.ContainsFunc(r.Fields, func(f record.Field) bool { return f.Name == "" || f.Value == "" })) {
				t.Fatalf("got %+v", r)
			}
		}
	})
}

func BenchmarkOpenRecords(b *testing.B) {
	data, err := os.ReadFile(testenv.Shared(b, "data/metadata/tables/tate-artworks.csv.gz"))
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		source, err := formats.OpenRecords(bytes.NewReader(data), record.Dialect{})
		if err != nil {
			b.Fatal(err)
		}
		for _, err := range source.Records {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}
