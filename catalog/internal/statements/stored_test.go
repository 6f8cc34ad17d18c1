package statements

import (
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/record"
)

func TestStatementsComeBackGroupedByProperty(t *testing.T) {
	names := []string{"dc:title", "dc:date", `local:"a".b\`}
	rapid.Check(t, func(t *rapid.T) {
		all := rapid.SliceOf(rapid.Custom(func(t *rapid.T) Statement {
			text := rapid.SliceOfN(rapid.String(), 5, 5).Draw(t, "texts")
			return Statement{
				draft.Statement{Property: rapid.SampledFrom(names).Draw(t, "property"), Value: text[0], Lang: text[1], Field: text[2], Concept: text[3], Range: text[4]},
				rapid.SampledFrom([]string{System, User}).Draw(t, "by"), time.Unix(rapid.Int64Range(1, 3).Draw(t, "at"), 0).UTC(),
			}
		})).Draw(t, "statements")
		first := func(s Statement) int {
			return slices.IndexFunc(all, func(o Statement) bool { return o.Property == s.Property })
		}
		want := slices.SortedStableFunc(slices.Values(all), func(a, b Statement) int { return first(a) - first(b) })
		if got, err := Encode(all).Decode(); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
	})
}

func TestFieldsComeBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOf(rapid.Make[record.Field]()).Draw(t, "fields")
		if got, err := DecodeFields(EncodeFields(want)); err != nil || !slices.Equal(got, want) {
			t.Fatalf("got %v (%v), want %v", got, err, want)
		}
	})
}

func TestWhatIsCutShortIsDamaged(t *testing.T) {
	whole := ` { "dc:title" : [ {"value": "a\"\u00e9", "by": "user", "at": 7} ] }`
	if all, err := (Stored{JSON: whole}).Decode(); err != nil || all[0].Value != `a"é` || all[0].At.Unix() != 7 {
		t.Fatalf("got %v, %v", all, err)
	}
	for end := 1; end < len(whole); end++ {
		if _, err := (Stored{JSON: whole[:end]}).Decode(); err == nil {
			t.Errorf("%s was read", whole[:end])
		}
	}
}
