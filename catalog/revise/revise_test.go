package revise_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/cluster"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
)

// odd is a source's field whose name would break a JSON path or a query.
var odd = property.Local(`a."b" [0]`)

// shelf has an object for each list of values of a property. Their ids count from 0.
func shelf(t *testing.T, name string, lists ...[]string) (c *catalog.Catalog, ids []string) {
	var drafts []draft.Object
	for i, values := range lists {
		d := ct.Codex(strconv.Itoa(i), 0)
		for _, value := range values {
			d.Statements = append(d.Statements, draft.Statement{Property: name, Value: value})
		}
		drafts, ids = append(drafts, d), append(ids, d.ID)
	}
	return ct.New(t, drafts...), ids
}

func get(t *testing.T, c *catalog.Catalog, id string) object.Object {
	t.Helper()
	return ct.Must(object.Get(t.Context(), c, id))(t)
}

func set(t *testing.T, c *catalog.Catalog, id, name string, values ...string) {
	d := object.Description{Values: []draft.Statement{{Property: name}}}
	for _, value := range values {
		d.Values = append(d.Values, draft.Statement{Property: name, Value: value})
	}
	ct.OK(t, object.Describe(t.Context(), c, id, d))
}

func TestReplacements(t *testing.T) {
	c, ids := shelf(t, odd, []string{"Turner, William", "Köln (a.b) $1", "turner"})
	for want, r := range map[string]revise.Replacement{
		"X, William|X":    {Find: "TURNER", With: "X"},
		"X":               {Find: "turner", With: "X", MatchCase: true},
		"":                {Find: "Turner", WholeValue: true},
		"Köln $1 $1":      {Find: "(a.b)", With: "$1", Property: odd},
		"Bonn (a.b) $1":   {Find: "KO\u0308LN", With: "Bonn"},
		"Williams Turner": {Find: `(\w+), (?<given>\w+)`, With: "${given}s $1", Regexp: true},
		"ts$":             {Find: `x|(t)urner`, With: "$1s$", Regexp: true, WholeValue: true},
		"Codex 1":         {Find: "0", With: "1", Property: property.Title},
	} {
		plan := ct.Must(revise.Preview(t.Context(), c, ids, r, 9, nil))(t)
		var after []string
		for _, change := range plan.Changes {
			after = append(after, change.After)
		}
		ct.Equal(t, r.Find, strings.Join(after, "|"), want)
		ct.Equal(t, "objects", plan.Objects, 1)
	}
	for said, r := range map[string]revise.Replacement{
		"which text": {}, "“(a”": {Find: "(a", Regexp: true}, "$2": {Find: "(a)", With: "$2", Regexp: true}, "colour": {Find: "a", Property: "colour"},
	} {
		ct.Says(t, ct.Failure(revise.Preview(t.Context(), c, ids, r, 9, nil)), said)
	}
}

func TestOnlyWhatWasPreviewedIsApplied(t *testing.T) {
	c, ids := shelf(t, property.Subject, []string{"red deer", "roe deer"}, []string{"deer park"}, []string{"hare"}, []string{"deer"})
	plan := ct.Must(revise.Preview(t.Context(), c, ids, revise.Replacement{Find: "deer", With: "stag"}, 2, nil))(t)
	ct.Equal(t, "planned and listed", []int{plan.Values, plan.Objects, len(plan.Changes)}, []int{4, 3, 2})
	plan.Changes[1].Skip = true
	set(t, c, "1", property.Subject, "deer forest")
	set(t, c, "2", property.Subject, "deer")
	ct.Equal(t, "outcome", ct.Must(plan.Apply(t.Context(), c, nil))(t), revise.Outcome{Values: 2, Objects: 2, Skipped: 1, Stale: []string{"1"}})
	for i, want := range [][]string{{"red stag", "roe deer"}, {"deer forest"}, {"deer"}, {"stag"}} {
		ct.Equal(t, "subjects", get(t, c, ids[i]).Values(property.Subject), want)
	}
}

func TestReplaceAgreesWithRegexpAndIsUndone(t *testing.T) {
	c, ids := shelf(t, odd, nil)
	text := func(least, most int) *rapid.Generator[string] {
		return rapid.StringOfN(rapid.RuneFrom([]rune("aAsſkKςΣ\"\\<$. \n\u2028\x01")), least, most, -1)
	}
	rapid.Check(t, func(rt *rapid.T) {
		set(t, c, "0", odd, rapid.SliceOfN(text(1, 8), 1, 4).Draw(rt, "values")...)
		r := revise.Replacement{Find: text(1, 2).Draw(rt, "find"), With: text(0, 2).Draw(rt, "with"), Property: odd}
		before, pattern := get(t, c, "0"), regexp.MustCompile("(?i)"+regexp.QuoteMeta(r.Find))
		var want []string
		for _, value := range before.Values(odd) {
			if after := strings.TrimSpace(pattern.ReplaceAllLiteralString(value, r.With)); after != "" && !slices.Contains(want, after) {
				want = append(want, after)
			}
		}
		plan := ct.Must(revise.Preview(t.Context(), c, ids, r, 9, nil))(t)
		outcome := ct.Must(plan.Apply(t.Context(), c, nil))(t)
		if got := get(t, c, "0").Values(odd); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) || outcome.Values != plan.Values {
			rt.Fatalf("got %q by %d of %d changes, want %q", got, outcome.Values, plan.Values, want)
		}
		if outcome.Values > 0 {
			ct.Must(history.Undo(t.Context(), c))(t)
		}
		if after := get(t, c, "0"); !slices.Equal(after.Statements, before.Statements) || !slices.Equal(after.Edited, before.Edited) {
			rt.Fatalf("undone to %v, want %v", after, before)
		}
	})
}

func TestValuesAreCountedMergedAndCompared(t *testing.T) {
	c, ids := shelf(t, odd, []string{"Oil paint", "oil-paint", "Ink"}, []string{"Oil paint", "Oil paint"}, []string{"paint, oil"})
	ctx := t.Context()
	values := ct.Must(revise.Values(ctx, c, ids, odd, nil))(t)
	ct.Equal(t, "commonest", values[0], cluster.Value{Text: "Oil paint", Count: 2})
	ct.Equal(t, "distinct", len(values), 4)
	ct.Says(t, ct.Failure(revise.Merge(ctx, c, ids, odd, []revise.Merger{{From: []string{"Ink"}}}, nil)), "which value")
	merger := revise.Merger{From: []string{"oil-paint", "paint, oil"}, Into: "Oil paint"}
	ct.Equal(t, "merged", ct.Must(revise.Merge(ctx, c, ids, odd, []revise.Merger{merger}, nil))(t), revise.Outcome{Values: 2, Objects: 2})
	ct.Equal(t, "no value twice", len(get(t, c, "0").Statements), 3)
	ct.Equal(t, "agreement", ct.Must(revise.Compare(ctx, c, ids, nil))(t),
		revise.Agreement{Shared: []draft.Statement{{Property: odd, Value: "Oil paint"}}, Various: []string{property.Title, odd}})
}

func TestComplete(t *testing.T) {
	for _, name := range []string{property.Creator, odd} {
		c, _ := shelf(t, name, []string{"Émile Bernard", "Paul Nash"}, []string{"Emily Carr"}, []string{"Emily Carr"})
		for typed, want := range map[string][]string{
			"EMI": {"Emily Carr", "Émile Bernard"}, "ber em": {"Émile Bernard"}, `"(pa*`: {"Paul Nash"}, "paul emi": nil, " ": nil,
		} {
			ct.Equal(t, typed, ct.Must(revise.Complete(t.Context(), c, name, typed, 8))(t), want)
		}
		ct.Equal(t, "an unused property", ct.Must(revise.Complete(t.Context(), c, property.Local("new"), "e", 8))(t), nil)
	}
}
