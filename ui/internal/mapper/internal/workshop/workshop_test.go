package workshop

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

const register = "Inv no,Name,Kind,From,To\n1,Harbour,P/D,1890,1895\n2,Dune,P,1901,1901\n2,,S,,\n"

func sampleOf(t *testing.T, text string) *Sample {
	source, err := formats.OpenRecords(strings.NewReader(text), record.Dialect{})
	if err != nil {
		t.Fatal(err)
	}
	p := ingest.Preview{Dialect: source.Dialect, Survey: &mapping.Survey{}}
	for r, err := range source.Records {
		if err != nil {
			t.Fatal(err)
		}
		p.Records = append(p.Records, r)
		p.Survey.Add(r)
	}
	return newSample(p, false)
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func from(to string, names ...string) mapping.Rule { return mapping.Rule{To: to, From: names} }

func TestAssign(t *testing.T) {
	type rules = []mapping.Rule
	s := sampleOf(t, register)
	split := func(to string) mapping.Rule { return mapping.Rule{To: to, From: []string{"Kind"}, Split: "/"} }
	fallback := mapping.Rule{To: property.Title, From: []string{"Kind"}, Fallback: true}
	for what, c := range map[string]struct {
		before        rules
		field, target string
		after         rules
	}{
		"steps stay":            {rules{split(property.Type)}, "Kind", property.Medium, rules{split(property.Medium)}},
		"no target":             {rules{split(property.Type)}, "Kind", "", nil},
		"one of two targets":    {rules{fallback, split(property.Type)}, "Kind", property.Type, rules{split(property.Type)}},
		"a fallback is raised":  {rules{fallback}, "Kind", property.Title, rules{from(property.Title, "Kind")}},
		"before the fallback":   {rules{fallback}, "Name", property.Title, rules{from(property.Title, "Name"), fallback}},
		"out of a list":         {rules{from("title", "Name", "Kind")}, "Kind", property.Type, rules{from("title", "Name"), from(property.Type, "Kind")}},
		"a name spelt loosely":  {rules{from("title", "inv_no")}, "Inv no", property.Shelfmark, rules{from(property.Shelfmark, "inv_no")}},
		"a date is read as one": {nil, "From", property.Date, rules{{To: property.Date, From: []string{"From"}, As: mapping.AsDate}}},
		"a date no longer": {
			rules{{To: property.Date, From: []string{"From"}, As: mapping.AsDate, Range: []string{"To"}}}, "From", property.Subject, rules{from(property.Subject, "From")},
		},
	} {
		m := mapping.Mapping{Rules: c.before}
		s.Assign(&m, c.field, c.target)
		equal(t, what, m.Rules, c.after)
	}
}

func TestEachFieldFillsWhatItWasLastGivenAndUndoRetracesAll(t *testing.T) {
	s := sampleOf(t, register)
	rapid.Check(t, func(t *rapid.T) {
		h := History{Version: Version{Mapping: s.Suggestion()}}
		given := map[string]string{}
		for range rapid.IntRange(1, 12).Draw(t, "edits") {
			field := rapid.SampledFrom(s.Names).Draw(t, "field")
			given[field] = rapid.SampledFrom([]string{"", property.Title, property.Date, property.Language, mapping.Image, "local:x"}).Draw(t, "target")
			if err := h.Edit(func(m *mapping.Mapping) { s.Assign(m, field, given[field]) }); err != nil {
				t.Fatal(err)
			}
		}
		last := h.Mapping
		for field, target := range given {
			if got := slices.Concat(s.Outline(last).Targets(field)); strings.Join(got, " ") != target {
				t.Fatalf("%s fills %q, want %q", field, got, target)
			}
		}
		for h.CanUndo() {
			h.Undo()
		}
		if h.Own || !Same(h.Mapping, s.Suggestion()) {
			t.Fatalf("undone to %s", h.Mapping.Encode())
		}
		for h.CanRedo() {
			h.Redo()
		}
		if !Same(h.Mapping, last) {
			t.Fatalf("redone to %s", h.Mapping.Encode())
		}
	})
}

func TestOnlyASoundChangeOfRulesMakesAMappingOnesOwn(t *testing.T) {
	var h History
	err := h.Edit(func(m *mapping.Mapping) { Insert(m, from("colour", "Name")) })
	equal(t, "refused", i18n.Is(err, "mapping.unknown_property") && !h.CanUndo(), true)
	equal(t, "no change", h.Edit(func(*mapping.Mapping) {}) == nil && !h.CanUndo(), true)
	equal(t, "a guess changed", h.Edit(func(m *mapping.Mapping) { m.Source.Separator = ";" }) == nil && h.CanUndo() && !h.Own, true)
}

func TestTrialAndValues(t *testing.T) {
	s := sampleOf(t, register)
	rule := mapping.Rule{To: "local:Kind", From: []string{"Kind"}, Split: "/", Table: map[string]string{"D": "drawing", "S": ""}}
	trial, err := s.Try(t.Context(), rule)
	var shown []string
	for _, e := range trial.Examples {
		shown = append(shown, e.Read+" > "+strings.Join(valuesOf(e.Made), "+"))
	}
	equal(t, "examples", shown, []string{"P/D > P+drawing", "P > P", "S > "})
	equal(t, "records with a value", err == nil && trial.Gave == 2, true)
	values, _ := s.Values(t.Context(), rule, false)
	equal(t, "for the table", values, []string{"P", "D", "S"})
	values, _ = s.Values(t.Context(), rule, true)
	equal(t, "for the concepts", values, []string{"P", "drawing"})
	trial, _ = s.Try(t.Context(), mapping.Rule{To: property.Rights, Constant: "CC0"})
	equal(t, "a constant", trial.Gave == 3 && len(trial.Examples) == 1, true)
}

func TestExpressions(t *testing.T) {
	s := sampleOf(t, `<all><o><name>Cup</name><by role="smith">Ole</by></o><o><name>Pot</name><by role="donor">Mette</by></o></all>`)
	o := s.Outline(mapping.Mapping{Rules: []mapping.Rule{from(property.Title, "name"), from(property.Creator, "by[@role='smith']")}})
	equal(t, "rules by field", o.Rules, map[string][]int{"name": {0}, "by": {1}})
	equal(t, "by an expression", slices.Concat(s.Reaching(o, "name"), s.Reaching(o, "by")), []string{property.Creator})
	equal(t, "in brief", s.Brief("descriptiveMetadata/eventWrap/eventSet/event[type[term = 'a/b']]/eventDate/displayDate"), "…/event[…]/eventDate/displayDate")
	equal(t, "broken XPath", s.Check(from(property.Creator, "by[")) != nil, true)
	equal(t, "broken pattern", i18n.Is(CheckPattern("(a"), "mapping.bad_pattern") && CheckPattern("(a)") == nil, true)
}

func TestRangeFieldsOnlyBoundADate(t *testing.T) {
	o := sampleOf(t, register).Outline(mapping.Mapping{Rules: []mapping.Rule{{To: "date", From: []string{"From"}, Range: []string{"From", "To"}}}})
	equal(t, "bounds", []bool{o.Bounds("From", property.Date), o.Bounds("To", property.Date)}, []bool{false, true})
}

func TestWarnings(t *testing.T) {
	s := sampleOf(t, register)
	m := mapping.Mapping{Identifier: "Inv no", Rules: []mapping.Rule{from(property.Title, "Name"), from(property.Creator, "Painter")}}
	mapped, _ := s.Mapped(m, 2)
	all := slices.Concat(s.Outline(m).Warnings, mapped.Warnings)
	equal(t, "how many", len(all), 3)
	for i, id := range []string{"ingest.fields_missing", "mapper.key_repeats", "mapper.no_title"} {
		equal(t, id, i < len(all) && i18n.Is(all[i], id), true)
	}
}

func TestLabels(t *testing.T) {
	var m mapping.Mapping
	field, err := Explained("Kind", []Wording{{"French", " Genre ", "Selon le registre"}, {"", "Kind", ""}, {"xx yy", "", ""}})
	Explain(&m, field)
	equal(t, "error", err, nil)
	equal(t, "read back", Wordings(m, "Kind"), []Wording{{"", "Kind", ""}, {"fr", "Genre", "Selon le registre"}})
	_, err = Explained("Kind", []Wording{{"fr", "a", ""}, {"fra", "b", ""}})
	equal(t, "twice", i18n.Is(err, "mapper.language_twice"), true)
	_, err = Explained("Kind", []Wording{{"Elvish tongue", "a", ""}})
	equal(t, "unknown", i18n.Is(err, "mapping.unknown_language"), true)
}
