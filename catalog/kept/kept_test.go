package kept_test

import (
	"testing"

	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/catalog/search"
)

func TestSetAndForget(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 1), ct.Codex("b", 1), ct.Codex("c", 1))
	a, b := kept.State{Object: "a", Size: "full", Whole: true}, kept.State{Object: "b", Size: "reading"}
	for _, state := range []kept.State{b, {Object: "a", Size: "reading"}, a} {
		ct.OK(t, kept.Set(ctx, c, state))
	}
	ct.Equal(t, "all", ct.Must(kept.All(ctx, c))(t), []kept.State{a, b})
	ct.OK(t, kept.Forget(ctx, c, "a"))
	ct.Equal(t, "the library's", ct.Must(search.Run(ctx, c, search.Request{Kept: true}))(t).IDs(), []string{"b"})
}

func TestKeepingOutlastsUndoButNotNewPages(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 2))
	whole := kept.State{Object: "ms", Size: "full", Whole: true}
	ct.OK(t, kept.Set(ctx, c, whole))
	ct.Must(history.Undo(ctx, c))(t)
	ct.Equal(t, "while undone", len(ct.Must(kept.All(ctx, c))(t)), 0)
	ct.Must(history.Redo(ctx, c))(t)
	ct.Store(t, c, ct.Labelled("ms", "i", "ii"))
	ct.Equal(t, "with new labels", ct.Must(kept.All(ctx, c))(t), []kept.State{whole})
	ct.Store(t, c, ct.Codex("ms", 3))
	ct.Equal(t, "with a new page", ct.Must(kept.All(ctx, c))(t), []kept.State{{Object: "ms", Size: "full"}})
}
