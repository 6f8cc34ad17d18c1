package index_test

import (
	"fmt"
	"path"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/search"
)

func alter(t *testing.T, c *catalog.Catalog, script string) {
	t.Helper()
	ct.OK(t, store.Write(t.Context(), c, func(tx *store.Tx) error { return tx.Script(script) }))
}

func TestAnIndexOfAnotherVersionIsBuiltAgain(t *testing.T) {
	for _, script := range []string{"UPDATE index_state SET version = 0; DELETE FROM index_doc", "DROP TABLE index_state; DROP TABLE index_doc"} {
		dir := ct.Dir(t)
		c := ct.Open(t, dir)
		ct.Records(t, c, "works.csv", "id,title,box\na,Hill,One\nb,Lake,Two\n")
		alter(t, c, script)
		ct.OK(t, c.Close())
		ct.Equal(t, script, ct.Found(t, ct.Open(t, dir), search.Request{Query: "lake two"}), "b")
	}
}

func TestAMostlyOutdatedIndexIsBuiltAgain(t *testing.T) {
	c := ct.New(t, ct.Codex("kept", 1))
	table := []string{"id,title"}
	for i := range 20_001 {
		table = append(table, fmt.Sprint(i, ",Work"))
	}
	ct.Records(t, c, "many.csv", strings.Join(table, "\n"))
	ct.Equal(t, "before", ct.Found(t, c, search.Request{Query: "codex"}), "kept")
	ct.Must(history.Undo(t.Context(), c))(t)
	ct.Equal(t, "after", ct.Found(t, c, search.Request{Query: "codex or work"}), "kept")
	ct.Equal(t, "size", ct.Must(store.Read(t.Context(), c, index.Current))(t).Size(), 2)
}

func TestDamagedTraitsAreReported(t *testing.T) {
	c := ct.New(t, ct.Codex("a", 1))
	alter(t, c, "UPDATE index_doc SET traits = substr(traits, 1, 7)")
	ct.Says(t, ct.Failure(search.Run(t.Context(), c, search.Request{})), "damaged")
}

func TestMasksMatchAsShellPatternsDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mask, word := rapid.StringMatching(`[aя*?]{1,6}`).Draw(t, "mask"), rapid.StringMatching(`[aя]{1,6}`).Draw(t, "word")
		if want, _ := path.Match(strings.ReplaceAll(mask, "я", "b"), strings.ReplaceAll(word, "я", "b")); index.Mask(mask).Matches(word) != want {
			t.Fatalf("%q against %q should be %v", mask, word, want)
		}
	})
}

func TestNumbers(t *testing.T) {
	for text, want := range map[string]float64{"12": 12, "-3.5": -3.5, "1,65": 1.65, "0,125": 0.125, "1,200": 1200, "1,200.5": 1200.5} {
		got, _ := index.Number(text)
		ct.Equal(t, text, got, want)
	}
	for _, text := range []string{"", "-", "1.2.3", "NaN", "1e9", "12 cm"} {
		_, is := index.Number(text)
		ct.Equal(t, text, is, false)
	}
}
