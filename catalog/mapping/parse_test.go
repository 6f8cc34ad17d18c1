package mapping_test

import (
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func TestParseAsPeopleSaveIt(t *testing.T) {
	const text = "[[rule]]\r\nto = \"dc.Title\"\r\nfrom = \"Œuvre\"\r\n"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	want := mapping.Mapping{Rules: []mapping.Rule{{To: "dc:title", From: []string{"Œuvre"}}}}
	for _, saved := range []string{text, "\uFEFF" + text, wide, strings.Replace(text, "Œ", "\x8c", 1)} {
		if got := parse(t, saved); !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %+v", saved, got)
		}
	}
}

func TestParseNamesTheFault(t *testing.T) {
	const good = "[[rule]]\nto = 'title'\nfrom = 'T'\n[[rule]]\n"
	for text, want := range map[string]string{
		good + "to = title":                                   "Line 5",
		good + "to = 'date'\nform = 'D'":                      "Line 6 of the mapping has the key “form”",
		good + "to = 'date'\nfrom = 3":                        "Rule 2 of the mapping: “from”",
		good + "to = 'date'\nfirst = 'yes'":                   "Rule 2 of the mapping: “first”",
		"name = 'x'\n[rule]\nto = 'date'":                     "Line 2 of the mapping: begin each entry with [[rule]]",
		"[source]\nheader = 'two'":                            "Line 2 of the mapping: “header”",
		"[[field]]\nlabel = 3":                                "Field 1 of the mapping: “label”",
		good + "when = { feild = 'D' }":                       "Line 5 of the mapping has the key “feild”",
		good + "to = 'dc:titel'\nfrom = 'D'":                  "Rule 2 of the mapping: “dc:titel”",
		good + "from = 'D'":                                   "Rule 2 of the mapping: It has no “to”",
		good + "to = 'date'":                                  "Rule 2 of the mapping: It needs",
		good + "to = 'date'\nfrom = 'D'\npattern = '('":       "Rule 2 of the mapping: “(”",
		good + "to = 'date'\nfrom = 'D'\nas = 'year'":         "“year”",
		good + "to = 'date'\nfrom = 'D'\nlang = 'no such'":    "“no such”",
		"[source]\nformat = 'word'":                           "“word”",
		"[[rules]]\nto = 'title'":                             "Line 1 of the mapping has the key “rules”",
		"<html><body>Not found</body></html>":                 "not a collection schema",
		"<rdf:RDF>\n<ac:TextAttribute rdf:ID='a'>\n<rdfs:lab": "line 3",
		"<ac:TextAttribute rdf:ID='a'>\n<rdfs:isDefinedBy rdf:resource='dc.rdf#titel'/></ac:TextAttribute>": "Line 2 of the schema names “titel”",
	} {
		if _, err := mapping.Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %s", text, err, want)
		}
	}
}

func TestLabelsFallBack(t *testing.T) {
	m := parse(t, `field = [{name="a", label={fr="A fr", en-GB="A en"}}, {name="b", label={it="B it"}, help="Why"}]`)
	if got := []string{m.Label("a"), m.Label("B"), m.Label("c"), m.Help("a"), m.Help("b")}; strings.Join(got, "|") != "A en|B it|c||Why" {
		t.Errorf("%q", got)
	}
}

func orNil[K comparable, V any](table map[K]V) map[K]V {
	if len(table) == 0 {
		return nil
	}
	return table
}

func anyMapping(t *rapid.T) mapping.Mapping {
	text, name := rapid.String(), rapid.StringN(1, 12, -1)
	phrases := rapid.Map(rapid.MapOfN(rapid.SampledFrom([]string{"en", "da", "und", "pt-BR", "a b"}), text, 0, 3), orNil)
	m := mapping.Mapping{Name: text.Draw(t, "name"), Identifier: text.Draw(t, "identifier")}
	if rapid.Bool().Draw(t, "source") {
		m.Source = record.Dialect{
			Format: record.Table, Encoding: text.Draw(t, "encoding"), Separator: text.Draw(t, "separator"),
			Header: rapid.IntRange(-1, 3).Draw(t, "header"), Sheet: text.Draw(t, "sheet"), Records: text.Draw(t, "records"),
		}
	}
	for range rapid.IntRange(0, 3).Draw(t, "fields") {
		m.Fields = append(m.Fields, mapping.Field{Name: name.Draw(t, "field"), Label: phrases.Draw(t, "label"), Help: phrases.Draw(t, "help")})
	}
	for range rapid.IntRange(0, 3).Draw(t, "rules") {
		r := mapping.Rule{
			To:       rapid.SampledFrom([]string{"dc:title", "dcterms:audience", "deer:shelfmark", "local:a b", mapping.Image}).Draw(t, "to"),
			Fallback: rapid.Bool().Draw(t, "fallback"), First: rapid.Bool().Draw(t, "first"), Join: text.Draw(t, "join"), Split: text.Draw(t, "split"),
			Table: orNil(rapid.MapOfN(text, text, 0, 2).Draw(t, "table")), Concepts: orNil(rapid.MapOfN(text, rapid.Make[mapping.Concept](), 0, 2).Draw(t, "concepts")),
		}
		if rapid.Bool().Draw(t, "constant") {
			r.Constant, r.Lang = name.Draw(t, "constant"), "fr"
			r.When = &mapping.Condition{Field: name.Draw(t, "when"), Equals: text.Draw(t, "equals"), Matches: `^"\d`, Not: rapid.Bool().Draw(t, "not")}
		} else {
			r.From, r.Range = rapid.SliceOfN(name, 1, 3).Draw(t, "from"), rapid.SliceOfN(name, 1, 2).Draw(t, "range")
			r.Pattern, r.Replace, r.As = `'\s<`, rapid.Ptr(text, true).Draw(t, "replace"), mapping.AsDate
		}
		m.Rules = append(m.Rules, r)
	}
	return m
}

func TestBothFormsParseBackEqual(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := anyMapping(t)
		for _, data := range [][]byte{m.Encode(), m.RDF()} {
			if got, err := mapping.Parse(data); err != nil || !reflect.DeepEqual(got, m) {
				t.Fatalf("%s\ngives %+v, %v", data, got, err)
			}
		}
	})
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(museum))
	f.Add(parse(f, museum).RDF())
	f.Fuzz(func(t *testing.T, data []byte) {
		if m, err := mapping.Parse(data); err == nil {
			compile(t, parse(t, string(m.Encode()))).Apply(row("Nº d'inv.=1", "2 titres=a;b", "Jahr=-5"))
		}
	})
}
