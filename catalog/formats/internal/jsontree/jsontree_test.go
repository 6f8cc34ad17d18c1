package jsontree_test

import (
	"encoding/json"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestReadsWhatEncodingJSONWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		key, text := rapid.String().Draw(t, "key"), rapid.String().Draw(t, "text")
		data, _ := json.Marshal(map[string][]string{key: {text}})
		v, err := jsontree.Parse(string(data))
		if err != nil || v.Get(key).Text() != strings.TrimSpace(text) {
			t.Fatalf("%s gives %q, %v", data, v.Get(key).Text(), err)
		}
		cut := rapid.IntRange(0, len(data)-1).Draw(t, "cut")
		if _, err := jsontree.Parse(string(data[:cut])); !i18n.Is(err, "formats.cut_short") {
			t.Fatalf("%s gives %v", data[:cut], err)
		}
	})
}

func TestForgivesWhatHasOneReading(t *testing.T) {
	v, err := jsontree.Parse("{ // note\n\"a\": [null, [\"x\ny\"], ], \"b\": \"C:\\scans \\ud835\\udd04\", \"n\": \" 12.6\", \"m\": NaN,}")
	if err != nil || v.Get("a").Text() != "x\ny" || v.Get("b").Text() != `C:\scans 𝔄` || v.Get("n").Int() != 13 || v.Get("m").Exists() {
		t.Errorf("got %+v, %v", v, err)
	}
}

func TestFaultsHaveAPlace(t *testing.T) {
	if _, err := jsontree.Parse("{\n \"ä\": 1 \"b\": 2}"); err == nil || !strings.Contains(err.Error(), "line 2, column 9") {
		t.Errorf("got %v", err)
	}
	if _, err := jsontree.Parse(strings.Repeat("[", 1e6)); !i18n.Is(err, "formats.too_deep") {
		t.Errorf("got %v", err)
	}
}
