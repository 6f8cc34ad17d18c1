package form_test

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/search/form"
)

func TestQuery(t *testing.T) {
	castle := form.Row{Index: "dc.title", Value: " castle "}
	for want, f := range map[string]form.Form{
		``:                                     {Rows: []form.Row{{Index: "dc.title"}}},
		`dc.title all "castle"`:                {Rows: []form.Row{{}, castle}},
		`cql.allRecords = 1 not dc.date == ""`: {Rows: []form.Row{{}, {Join: form.Not, Index: "dc.date", Relation: form.Missing}}},
		`"local.Date text" = "why\?*"`:         {Rows: []form.Row{{Index: "local.Date text", Relation: form.Begins, Value: "why?"}}},
		`cql.allRecords = 1 sortBy dc.date/sort.descending`: {Sort: "dc.date", Descending: true},
		`(dc.title all "castle" or cql.serverChoice any "a b") and (deer.collection == "x" or deer.collection == "y")`: {
			Collections: []string{"x", "y"}, Rows: []form.Row{castle, {Join: form.Or, Relation: form.AnyWord, Value: "a b"}},
		},
	} {
		if got := f.Query(); got != want {
			t.Errorf("built %s, want %s", got, want)
		}
	}
}

func TestTypedQueriesFillTheFormOrAreDeclined(t *testing.T) {
	for typed, want := range map[string]string{
		`grand cana*`:                          `cql.serverChoice = "grand" and cql.serverChoice = "cana*"`,
		`dc.creator contains Morris`:           `dc.creator = "Morris"`,
		`dc.date < 1800 sortBy dc.title`:       `dc.date < "1800" sortBy dc.title`,
		`dc.title = c?stle`:                    "",
		`dc.title = a and (b or c)`:            "",
		`dc.title = a prox dc.title = b`:       "",
		`dc.title =/unmasked a`:                "",
		`dc.title = a sortBy dc.date dc.title`: "",
		`cql.allRecords = 1 or dc.title = a`:   "",
		`dc.date encloses 1800`:                "",
		`dc.title = (`:                         "",
	} {
		if f, ok := form.Read(typed); ok != (want != "") || f.Query() != want {
			t.Errorf("%s gave %s, %v", typed, f.Query(), ok)
		}
	}
}

func TestAFormIsReadBackFromItsQuery(t *testing.T) {
	text := rapid.StringOfN(rapid.RuneFrom([]rune(`ab é*?^\"'“”()/=|`)), 1, 8, -1).Filter(func(s string) bool { return s == strings.TrimSpace(s) })
	index := rapid.SampledFrom([]string{"", "dc.title", "local.Date text", "local.größe (cm)", `local.why?`, "local.and"})
	rapid.Check(t, func(t *rapid.T) {
		f := form.Form{Sort: index.Draw(t, "sort")}
		f.Descending = f.Sort != "" && rapid.Bool().Draw(t, "descending")
		f.Collections = append(f.Collections, rapid.SliceOfN(text, 0, 3).Draw(t, "collections")...)
		for i := range rapid.IntRange(0, 4).Draw(t, "rows") {
			row := form.Row{Index: index.Draw(t, "index"), Relation: rapid.SampledFrom(form.Relations(true)).Draw(t, "relation")}
			if row.Join = rapid.SampledFrom(form.Joins()).Draw(t, "join"); i == 0 && row.Join == form.Or {
				row.Join = form.And
			}
			if row.Relation != form.Missing {
				row.Value = text.Draw(t, "value")
			}
			f.Rows = append(f.Rows, row)
		}
		if got, ok := form.Read(f.Query()); !ok || !reflect.DeepEqual(got, f) {
			t.Fatalf("%s was read as %+v, %v", f.Query(), got, ok)
		}
	})
}
