package list_test

import (
	"testing"

	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/list"
	"github.com/deerdesk/deerdesk/catalog/search"
)

func TestAListKeepsTheOrderOfPicking(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 1), ct.Codex("b", 1), ct.Codex("c", 1))
	ct.OK(t, list.Add(ctx, c, "Show", "c", "a"))
	ct.OK(t, list.Add(ctx, c, "Show", "b", "c"))
	ct.Equal(t, "picked", ct.Found(t, c, search.Request{List: "Show"}), "c a b")
	ct.OK(t, list.Remove(ctx, c, "Show", "a"))
	ct.OK(t, list.Rename(ctx, c, "Show", "Loans"))
	ct.Equal(t, "in a query", ct.Found(t, c, search.Request{Query: "deer.list = Loans"}), "b c")

	ct.Says(t, list.Add(ctx, c, "Other", "a", "z"), "“z”")
	ct.Says(t, list.Add(ctx, c, " "), "needs a name")
	ct.Says(t, list.Remove(ctx, c, "Show", "a"), "no list called")
	ct.OK(t, list.Add(ctx, c, "Empty"))
	ct.Says(t, list.Rename(ctx, c, "Empty", "Loans"), "already")

	ct.OK(t, list.Delete(ctx, c, "Loans"))
	ct.Equal(t, "left", ct.Must(list.All(ctx, c))(t), []list.List{{Name: "Empty"}})
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "restored", ct.Must(list.All(ctx, c))(t), []list.List{{Name: "Empty"}, {Name: "Loans", Count: 2}})
}
