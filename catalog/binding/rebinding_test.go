package binding_test

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/i18n"
)

// anyStep draws a step that a person could ask for; many are refused.
func anyStep(r *rapid.T, m model, spare []collation.Leaf) (next model, gained, lost []collation.Leaf, err error) {
	leaf := rapid.SampledFrom(m.Leaves).Draw(r, "leaf")
	other := rapid.SampledFrom(m.Leaves).Draw(r, "other").ID
	to := collation.Place{After: other, Quire: collation.Infer}
	if rapid.Bool().Draw(r, "first") {
		to.After = 0
	}
	switch rapid.IntRange(0, 9).Draw(r, "step") {
	case 0:
		next, err = m.MoveBifolium(leaf.ID, to)
	case 1:
		next, err = m.MoveQuire(leaf.Quire, to.After)
	case 2:
		next, err = m.Reverse(leaf.ID)
	case 3:
		next, err = m.Refold(leaf.ID)
	case 4:
		next, err = m.InsertLost(to, rapid.SampledFrom([]string{"", "2", "2bis"}).Draw(r, "label"))
	case 5:
		next, err = m.SetLabel(leaf.ID, rapid.SampledFrom([]string{"", "1", "3", "insertion4-3", "א"}).Draw(r, "label"))
	case 6:
		gained = []collation.Leaf{rapid.SampledFrom(spare).Draw(r, "borrowed")}
		next, err = m.Insert(gained, to)
	case 7:
		lost = []collation.Leaf{leaf}
		next, err = m.Remove(leaf.ID)
	default:
		next, err = m.Move([]collation.LeafID{leaf.ID, rapid.SampledFrom(m.Leaves).Draw(r, "with").ID}, to)
	}
	return next, gained, lost, err
}

func pictures(leaves []collation.Leaf) (directs []string) {
	for _, side := range (model{Leaves: leaves}).Sides() {
		if side.Direct != "" {
			directs = append(directs, side.Direct)
		}
	}
	return directs
}

// holds checks that the book has just these pictures, in its model's order, and that references lead to them.
func (r rebound) holds(t *rapid.T, book binding.Book, want []string) {
	var got []string
	for _, page := range book.Pages {
		if !page.Placeholder {
			got = append(got, page.Direct)
		}
		if target, err := granule.Resolve(r.Context(), r.c, page.Reference); err != nil || target.Direct != page.Direct {
			t.Fatalf("%s leads to %q, not %s: %v", page.Reference, target.Direct, page.Direct, err)
		}
	}
	if !slices.Equal(got, pictures(book.Model.Leaves)) || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		t.Fatalf("the pages are %v, want those of %v", got, want)
	}
}

// takeSteps gives the book as it was before each step that made a version.
func (r rebound) takeSteps(t *rapid.T, spare []collation.Leaf) (past []binding.Book) {
	book := r.book()
	want := pictures(book.Model.Leaves)
	for range rapid.IntRange(1, 5).Draw(t, "steps") {
		next, gained, lost, refused := anyStep(t, book.Model, spare)
		err := binding.Change(r.Context(), r.c, "ms", "Miller", i18n.Message{}, func(model) (model, error) { return next, refused })
		if !errors.Is(err, refused) {
			t.Fatalf("got %v, want %v", err, refused)
		}
		if now := r.book(); now.Version != book.Version {
			want = slices.DeleteFunc(append(want, pictures(gained)...), func(direct string) bool { return slices.Contains(pictures(lost), direct) })
			past, book = append(past, book), now
		}
	}
	r.holds(t, book, want)
	return past
}

func TestNoRebindingLosesAPageOrChangesAReferenceAndUndoRestoresAll(t *testing.T) {
	r := newRebound(t, ct.Labelled("ms", "Cover", "1r", "1v", "2r", "2r", "2v", "3r", "4r", "4v", "5r", "5v", "6r", "6v"))
	r.change(func(m model) (model, error) { return m.WithFormula("1(4), 2(2)") })
	homes := []binding.Book{ct.Book(t, r.c, "ms"), ct.Book(t, r.c, "lender")}
	rapid.Check(t, func(rt *rapid.T) {
		past := r.takeSteps(rt, homes[1].Model.Leaves)
		for _, home := range homes {
			now := ct.Book(t, r.c, home.Object.ID)
			page := rapid.SampledFrom(home.Pages).Draw(rt, "page")
			if !reflect.DeepEqual(now.Pages, home.Pages) || len(now.Loose) > 0 || r.resolve(page.Reference) != r.resolve(page.Direct) {
				rt.Fatalf("%s has changed: %+v", home.Object.ID, now.Pages)
			}
		}
		for _, was := range slices.Backward(past) {
			ct.Must(history.Undo(t.Context(), r.c))(t)
			if now := r.book(); !reflect.DeepEqual(now, was) {
				rt.Fatalf("undo gives %+v, want %+v", now, was)
			}
		}
	})
}
