package bookmark_test

import (
	"testing"

	"github.com/deerdesk/deerdesk/catalog/bookmark"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
)

func TestTheLastPageIsRememberedOutsideUndo(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 2), ct.Codex("b", 2))
	ct.OK(t, bookmark.Set(ctx, c, "a", "a_1.jpg"))
	ct.Equal(t, "the change to undo", ct.Must(history.Undo(ctx, c))(t).What.String(), "Import drafts")
	ct.OK(t, bookmark.Set(ctx, c, "a", "a_2.jpg"))
	ct.Must(history.Redo(ctx, c))(t)
	ct.Equal(t, "a", ct.Must(bookmark.Get(ctx, c, "a"))(t), "a_2.jpg")
	ct.Equal(t, "b", ct.Must(bookmark.Get(ctx, c, "b"))(t), "")
}
