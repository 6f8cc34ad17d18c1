package history_test

import (
	"fmt"
	"image"
	"slices"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/search"
)

func told(changes []history.Change) string { return fmt.Sprint(changes) }

func TestHistoryOfTheCatalogueAndOfOneObject(t *testing.T) {
	start := time.Now().Truncate(time.Second)
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 2), ct.Codex("b", 2))
	ct.OK(t, binding.Shift(ctx, c, ct.Book(t, c, "a"), 0))
	ct.OK(t, object.Remove(ctx, c, "b"))
	ct.Equal(t, "undone", ct.Must(history.Undo(ctx, c))(t).String(), "Remove 1 object (undone)")

	all := ct.Must(history.All(ctx, c))(t)
	ct.Equal(t, "all", told(all), "[Remove 1 object (undone) Shift the openings of a Import drafts]")
	ct.Equal(t, "of a", told(ct.Must(history.Of(ctx, c, "a"))(t)), "[Shift the openings of a Import drafts]")
	if all[0].At.Before(start) || all[0].At.After(time.Now()) {
		t.Errorf("it was made at %v", all[0].At)
	}
	undo, redo, err := history.Next(ctx, c)
	ct.OK(t, err)
	ct.Equal(t, "next", []*history.Change{redo, undo}, []*history.Change{&all[0], &all[1]})
}

func TestANewChangeEndsRedo(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("a", 1))
	ct.Must(history.Undo(ctx, c))(t)
	ct.Says(t, ct.Failure(history.Undo(ctx, c)), "nothing to undo")
	ct.Store(t, c, ct.Codex("b", 1))
	ct.Says(t, ct.Failure(history.Redo(ctx, c)), "nothing to redo")
	ct.Equal(t, "all", told(ct.Must(history.All(ctx, c))(t)), "[Import drafts Import drafts (undone)]")
}

func TestEveryKindOfEditIsUndoneAndRedoneAfterReopening(t *testing.T) {
	type state struct {
		Book       binding.Book
		Library    []string
		Quotations []quotation.Quotation
	}
	ctx, dir := t.Context(), ct.Dir(t)
	c := ct.Open(t, dir)
	look := func() state {
		return state{ct.Book(t, c, "ms"), ct.Must(search.Run(ctx, c, search.Request{}))(t).IDs(), ct.Must(quotation.List(ctx, c, quotation.Filter{}))(t)}
	}
	var states []state
	did := func(err error) {
		t.Helper()
		ct.OK(t, err)
		states = append(states, look())
	}
	ct.Store(t, c, ct.Codex("ms", 4))
	did(nil)
	did(object.Describe(ctx, c, "ms", object.Description{Values: []draft.Statement{{Property: property.Title, Value: "Psalter"}}}))
	did(binding.Relabel(ctx, c, look().Book, 0, []string{"1v", "1r"}))
	did(binding.Shift(ctx, c, look().Book, 2))
	id, err := quotation.Save(ctx, c, quotation.New(look().Book, look().Book.Pages[3], 0, image.Rect(1, 2, 3, 4)), []byte("detail"))
	did(err)
	did(quotation.Annotate(ctx, c, id, "A note", []string{"b", "a"}))
	did(ct.Failure(ingest.Store(ctx, c, []draft.Object{ct.Container("all", ct.Codex("ms", 3))}, ingest.Options{Collection: "Loans"})))
	did(quotation.Delete(ctx, c, id))
	did(object.Remove(ctx, c, "ms"))

	ct.OK(t, c.Close())
	c = ct.Open(t, dir)
	for _, want := range slices.Backward(states[:len(states)-1]) {
		change := ct.Must(history.Undo(ctx, c))(t)
		ct.Equal(t, change.String(), look(), want)
	}
	ct.Must(history.Undo(ctx, c))(t)
	ct.Says(t, ct.Failure(object.Get(ctx, c, "ms")), "no object")
	for _, want := range states {
		change := ct.Must(history.Redo(ctx, c))(t)
		ct.Equal(t, change.String(), look(), want)
	}
}
