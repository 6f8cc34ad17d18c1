package jsonrecords_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/jsonrecords"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func read(text, path string) (records, guessed string) {
	source, err := jsonrecords.Open(strings.NewReader(text), record.Dialect{Records: path})
	if err != nil {
		return err.Error(), ""
	}
	return formattest.Stream(source.Records), source.Dialect.Records
}

func TestOpen(t *testing.T) {
	for _, c := range [][3]string{
		{`[null,{"a":1.10,"b":{"c":["x",null,"y"]}},{"a":12345678901234567890}]`, ".", "1{a=1.10 b.c=x b.c=y} 1{a=12345678901234567890}"},
		{"{\"a\":1}\n{\"a\":\"x\nnoise\n{\"a\":3}\n", ".", "1{a=1} fault fault 4{a=3}"},
		{"{\"a\":\n{\"a\":2}\n", ".", "fault 2{a=2}"},
		{`{"a":1} {"a":2}`, ".", "1{a=1} 1{a=2}"},
		{`{"id":7,"makers":[{"n":"x"},{"n":"y"}]}`, ".", "1{id=7 makers.n=x makers.n=y}"},
		{`{"k1":{"a":1},"k2":{"a":2}}`, "*", "1{@key=k1 a=1} 1{@key=k2 a=2}"},
		{`{"objects":{"k1":{"a":1},"k2":{"a":2}}}`, "objects.*", "1{@key=k1 a=1} 1{@key=k2 a=2}"},
		{`{"sets":{"1":{"a":1}},"leaves":{"1":{"a":1},"2":{"a":2}}}`, "leaves.*", "1{@key=1 a=1} 1{@key=2 a=2}"},
		{`{"facets":[{"x":"]"},{"x":2}],"data":{"items":[{"a":1}]},"total":1}`, "data.items", "1{a=1}"},
		{`{"title":"Export","items":[{"a":1},{"a":2}]}`, "items", "1{a=1} 1{a=2}"},
		{`{"v":1,"my.things":[{"a":1},{"a":2}]}`, "my.things", "1{a=1} 1{a=2}"},
		{`{"data":{"id":1,"tags":[{"a":1}]}}`, "data", "1{id=1 tags.a=1}"},
		{"{\"items\":[{\"a\":1}]}\n{\"items\":[{\"a\":2}]}", "items", "1{a=1} 2{a=2}"},
		{`{"total":0,"items":[]}`, "items", "notice"},
		{`[{"t":{"@value":"Bibel","@language":"de"},"u":{"en":["x"],"none":["y"]},"v":{"id":"z"}}]`, ".", "1{t@de=Bibel u@en=x u=y v.id=z}"},
		{`[["x",1],["y",2]]`, ".", "1{Column 1=x Column 2=1} 1{Column 1=y Column 2=2}"},
		{`[{"a":1},{"a":oops},{"a":3}]`, ".", "1{a=1} fault 1{a=3}"},
		{"[\n {\n  \"a\": \"5\" wide\",\n  \"b\": [\n   {}\n  ]\n },\n {\"a\": 2}\n]", ".", "fault 8{a=2}"},
		{`[{"a":"5" wide"},{"a":2}]`, ".", "fault error"},
	} {
		if got, path := read(c[0], ""); got != c[2] || path != c[1] {
			t.Errorf("%s: got %s at %q", c[0], got, path)
		}
		if got, _ := read(c[0], c[1]); got != c[2] {
			t.Errorf("%s: with its own path %s", c[0], got)
		}
	}
	if got, _ := read(`{"sets":[{"in":[{"a":1}]},{"in":[{"a":2}]}]}`, "$.sets[*].in"); got != "1{a=1} 1{a=2}" {
		t.Errorf("a path through an array: %s", got)
	}
}

func TestACutKeepsTheRecordsBeforeIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		items := rapid.SliceOfN(rapid.MapOfN(rapid.StringMatching(`[k-m]`), rapid.StringMatching(`[a-z\]"\\]{1,5}`), 1, 3), 1, 5).Draw(t, "items")
		data, _ := json.MarshalIndent(map[string][]map[string]string{"items": items}, "", " ")
		text := string(data[:rapid.IntRange(1, len(data)-1).Draw(t, "cut")])
		whole, _ := read(string(data), "")
		got, _ := read(text, "items")
		if before, ok := strings.CutSuffix(got, "fault"); !ok || !strings.HasPrefix(whole+" ", before) || strings.Count(got, "{") != strings.Count(text, "\n  }") {
			t.Fatalf("%s gives %s", text, got)
		}
	})
}

func TestRecordsCrossChunks(t *testing.T) {
	var text, want strings.Builder
	text.WriteString(`{"data":[`)
	for i := range 60_000 {
		fmt.Fprintf(&text, "\n{\"n\":%d,\"t\":\"é\\\"\",\"ok\":true},", i)
		fmt.Fprintf(&want, " %d{n=%d t=é\" ok=true}", i+2, i)
	}
	if got, _ := read(text.String()+"]}", ""); got != want.String()[1:] {
		t.Errorf("got %d bytes, want %d", len(got), want.Len()-1)
	}
}
