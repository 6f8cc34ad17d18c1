package mapping_test

import (
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/mapping"
)

func TestSuggestForOtherSystems(t *testing.T) {
	data, err := os.ReadFile("testdata/exports.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, block := range strings.Split(strings.TrimSpace(strings.ReplaceAll(string(data), "\r", "")), "\n\n")[1:] {
		lines := strings.Split(block, "\n")
		var s mapping.Survey
		rows := make([][]string, 3)
		for _, line := range lines[2:] {
			name, values, _ := strings.Cut(line, " =")
			s.Expect(append(names(&s), name))
			for i, value := range strings.Split(values, "¦") {
				if value = strings.TrimSpace(value); value != "" {
					rows[i] = append(rows[i], name+"="+value)
				}
			}
		}
		for _, pairs := range rows {
			s.Add(row(pairs...))
		}
		if got := outline(mapping.Suggest(&s)); got != lines[1] {
			t.Errorf("%s:\n got %s\nwant %s", lines[0], got, lines[1])
		}
	}
}

func names(s *mapping.Survey) (all []string) {
	for _, f := range s.Fields() {
		all = append(all, f.Name)
	}
	return all
}

func TestSuggestedLabels(t *testing.T) {
	for columns, want := range map[string]string{
		"artwork - TITRE,artwork - DISPLAY_LIEU_CONSERV,artwork - URL": "Titre,Lieu conserv,URL",
		"KueId,KueVorNameS,KueNationS":                                 "ID,Vor name,Nation",
		"date_text,ObjectID,Height (cm),object.maker.name,TITR":        "Date text,Object ID,Height (cm),Object maker name,Title (TITR)",
	} {
		var s mapping.Survey
		s.Expect(strings.Split(columns, ","))
		var labels []string
		for m, i := mapping.Suggest(&s), 0; i < len(m.Fields); i++ {
			labels = append(labels, m.Label(m.Fields[i].Name))
		}
		if got := strings.Join(labels, ","); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestSurvey(t *testing.T) {
	var s mapping.Survey
	s.Add(row("b=x", "a=0", "twice=1", "twice=2"))
	s.Expect([]string{"a", "empty", "b"})
	for i := 1; i < 5000; i++ {
		s.Add(row("a="+strconv.Itoa(i), "b=x"))
	}
	want := []mapping.FieldProfile{
		{Name: "a", Filled: 5000, Samples: []string{"0", "1", "2", "3", "4"}, Unique: true},
		{Name: "empty"},
		{Name: "b", Filled: 5000, Samples: []string{"x"}},
		{Name: "twice", Filled: 1, Samples: []string{"1", "2"}},
	}
	if got := s.Fields(); s.Records() != 5000 || !reflect.DeepEqual(got, want) {
		t.Errorf("%d records: %+v", s.Records(), got)
	}
}

func TestAnySuggestionCompiles(t *testing.T) {
	word := rapid.SampledFrom(strings.Fields("title name date begin end id image url artist first last _fr dc: Object 1 - é number thumb"))
	name := rapid.Map(rapid.SliceOfN(word, 1, 3), func(words []string) string { return strings.Join(words, " ") })
	value := rapid.SampledFrom([]string{"1", "1900", "NULL", "a.jpg", "https://a.test/1", "Jan Steen", "a|b", "01/02/2003", "x"})
	rapid.Check(t, func(t *rapid.T) {
		var s mapping.Survey
		columns := rapid.SliceOfN(name, 0, 8).Draw(t, "columns")
		s.Expect(columns)
		for range rapid.IntRange(0, 3).Draw(t, "rows") {
			var pairs []string
			for _, column := range columns {
				pairs = append(pairs, column+"="+value.Draw(t, "value"))
			}
			s.Add(row(pairs...))
		}
		m := mapping.Suggest(&s)
		if _, err := mapping.Compile(m); err != nil || len(m.Missing(columns)) > 0 {
			t.Fatalf("%v in\n%s", err, m.Encode())
		}
	})
}
