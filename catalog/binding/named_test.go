package binding_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/i18n"
)

type model = collation.Model

// rebound is a catalogue in which ms, of four leaves, has the binding Miller.
type rebound struct {
	*testing.T
	c *catalog.Catalog
}

func newRebound(t *testing.T, drafts ...draft.Object) rebound {
	if len(drafts) == 0 {
		drafts = []draft.Object{ct.Codex("ms", 8)}
	}
	r := rebound{t, ct.New(t, append(drafts, ct.Codex("lender", 4))...)}
	ct.OK(t, binding.Create(t.Context(), r.c, "ms", binding.Info{Name: "Miller"}, binding.Canonical))
	return r
}

func (r rebound) book() binding.Book {
	return ct.Must(binding.Load(r.Context(), r.c, "ms", "Miller"))(r)
}

func (r rebound) change(change func(model) (model, error)) {
	r.Helper()
	ct.OK(r, binding.Change(r.Context(), r.c, "ms", "Miller", i18n.M("binding.version.made"), change))
}

func (r rebound) move(leaf, after collation.LeafID) {
	r.change(func(m model) (model, error) { return m.Move([]collation.LeafID{leaf}, collation.Place{After: after}) })
}

func (r rebound) borrow() {
	leaves := ct.Book(r, r.c, "lender").Model.Leaves[:1]
	r.change(func(m model) (model, error) { return m.Insert(leaves, collation.Place{}) })
}

func (r rebound) resolve(reference string) granule.Target {
	r.Helper()
	return ct.Must(granule.Resolve(r.Context(), r.c, reference))(r)
}

func TestABindingMovesAndBorrowsLeaves(t *testing.T) {
	r := newRebound(t)
	r.move(1, 3)
	r.borrow()
	book := r.book()
	ct.Equal(t, "labels", ct.Labels(book.Pages), "1r 1v 2r 2v 3r 3v 1r 1v 4r 4v")
	ct.Equal(t, "author", book.Author, binding.DefaultAuthor())
	ct.Equal(t, "holder", book.Holder(book.Pages[1]).Title, "Codex lender")
	ct.Equal(t, "home", book.Pages[6].Home, binding.Home{Label: "1r", Position: 1, Pages: 8})
	ct.Equal(t, "own leaf", r.resolve("Miller|ms_1r").Direct, "ms_1.jpg")
	ct.Equal(t, "borrowed leaf", r.resolve("miller | ms_1v~2"), granule.Target{Object: "ms", Binding: "Miller", Direct: "lender_2.jpg", Label: "1v", Lender: "lender"})

	ct.OK(t, binding.Restore(t.Context(), r.c, "ms", "Miller", 1))
	ct.Equal(t, "restored", ct.Directs(r.book().Pages), ct.Directs(ct.Book(t, r.c, "ms").Pages))
	ct.Says(t, ct.Failure(granule.Resolve(t.Context(), r.c, "Miller|ms_1v~2")), "“Miller”", "no page")
	ct.Equal(t, "versions", len(ct.Must(binding.Versions(t.Context(), r.c, "ms", "Miller"))(t)), 4)
	ct.Equal(t, "leaves of version 3", len(ct.Must(binding.ModelAt(t.Context(), r.c, "ms", "Miller", 3))(t).Leaves), 5)
}

func TestAFailedOrEmptyChangeLeavesNoVersion(t *testing.T) {
	r := newRebound(t)
	before := r.book()
	for want, direct := range map[string]string{"names nothing": "nowhere.jpg", "ms_2.jpg": "ms_2.jpg"} {
		ct.Says(t, binding.Change(t.Context(), r.c, "ms", "Miller", i18n.Message{}, func(m model) (model, error) {
			m.Leaves[0].Recto.Direct = direct
			return m, nil
		}), want)
	}
	r.change(func(m model) (model, error) { return m, nil })
	ct.Says(t, binding.Restore(t.Context(), r.c, "ms", "Miller", 7), "no version 7")
	ct.Says(t, binding.Drop(t.Context(), r.c, "ms", binding.Canonical), "canonical")
	ct.Equal(t, "book", r.book(), before)
}

func TestNamesMayBeInAnyScriptButMustFitAReference(t *testing.T) {
	r := newRebound(t)
	create := func(name string) error {
		return binding.Create(t.Context(), r.c, "ms", binding.Info{Name: name}, "Miller")
	}
	for name, typed := range map[string]string{
		" Mu\u0308ller  1987 ": "MÜLLER 1987", "נוסח ב": "\u200fנוסח ב", "王_2": "王_2", "'t Hart": "’t Hart", "Weiß (alt)": "WEISS\n(alt)",
	} {
		ct.OK(t, create(name))
		page := ct.Must(binding.Load(t.Context(), r.c, "ms", name))(t).Pages[2]
		for _, reference := range []string{page.Reference, typed + "|ms_2r", granule.Link{Reference: page.Direct, Via: page.Reference}.String()} {
			got := r.resolve(reference)
			ct.Equal(t, reference, got.Binding+"|ms_"+got.Label+got.Notice, page.Reference)
		}
	}
	for name, want := range map[string]string{
		" \u200b": "needs a name", "a|b": "“|”", "50%": "“%”", "a\x00": "do not print", "\xff": "do not print",
		"mil ler": "already", "see deerdesk:x": "“deerdesk:”", strings.Repeat("é", 81): "80",
	} {
		ct.Says(t, create(name), want)
	}
}

func TestPlaceholdersKeepTheirReferencesAndStayOutOfOtherBindings(t *testing.T) {
	r := newRebound(t, ct.Labelled("ms", "1r", "2r", "2v"))
	ct.Equal(t, "references", ct.References(r.book().Pages), "Miller|ms_1r Miller|ms_1v Miller|ms_2r Miller|ms_2v")
	r.change(func(m model) (model, error) { return m.InsertLost(collation.Place{}, "9") })
	lost := r.resolve("Miller|ms_9v")
	r.move(3, 2)
	r.change(func(m model) (model, error) { return m.Reverse(3) })
	ct.Equal(t, "moved and reversed", r.book().Pages[4].Direct, lost.Direct)
	ct.Equal(t, "by its direct reference", r.resolve(lost.Direct), lost)
	r.change(func(m model) (model, error) { return m.Remove(3) })
	ct.OK(t, binding.Restore(t.Context(), r.c, "ms", "Miller", 2))
	ct.Equal(t, "restored", r.resolve("Miller|ms_9v"), lost)

	again := ct.Labelled("ms", "1r", "2r", "2v")
	again.Pages = append(again.Pages, draft.Page{Label: "9v"})
	ct.Store(t, r.c, again)
	ct.OK(t, binding.Drop(t.Context(), r.c, "ms", "Miller"))
	canonical := ct.Book(t, r.c, "ms")
	ct.Equal(t, "loose pages", len(canonical.Loose), 0)
	ct.Equal(t, "taken for the source's page", canonical.Index(lost.Direct), -1)
	page, _ := canonical.Page(r.resolve(lost.Direct).Direct)
	ct.Equal(t, "still opens", page.Placeholder, true)
}

func TestBindingsFollowANewScan(t *testing.T) {
	r := newRebound(t, ct.Labelled("ms", "-", "-", "-", "-"))
	r.move(1, 2)
	r.borrow()
	before := r.book()
	ms, lender := ct.Labelled("ms", "-", "-", "-", "-", "3r"), ct.Codex("lender", 4)
	ms.Pages[0].Views, lender.Pages[1].Views = ct.Page("ms", 11, "").Views, ct.Page("lender", 12, "").Views
	ct.Store(t, r.c, ms, lender)
	book := r.book()
	ct.Equal(t, "pages", ct.Directs(book.Pages), "lender_1.jpg lender_12.jpg ms_3.jpg ms_4.jpg ms_11.jpg ms_2.jpg")
	ct.Equal(t, "references", ct.References(book.Pages), ct.References(before.Pages))
	ct.Equal(t, "loose", ct.Directs(book.Loose), "ms_1.jpg ms_5.jpg")
	ct.Must(history.Undo(t.Context(), r.c))(t)
	ct.Equal(t, "undone", r.book(), before)
}

func TestLabelsAndShiftsReachTheModel(t *testing.T) {
	r := newRebound(t, ct.Labelled("ms", "1r", "1r", "1v", "2r", "2v"))
	before := r.book()
	shift := func() { ct.OK(t, binding.Shift(t.Context(), r.c, r.book(), ct.Must(r.book().Find("1v"))(t))) }
	shift()
	ct.Equal(t, "second leaf", r.book().Model.Leaves[1].Recto.Direct+" "+r.book().Model.Leaves[1].Verso.Direct, "ms_3.jpg ms_4.jpg")
	shift()
	ct.Equal(t, "shifted back", r.book().Model, before.Model)
	ct.OK(t, binding.Relabel(t.Context(), r.c, r.book(), 1, []string{"1r UV", "1v", "7r", "7v"}))
	ct.Equal(t, "labels", ct.Labels(r.book().Pages), "1r 1r UV 1v 7r 7v")
	ct.Equal(t, "leaf", r.book().Model.Leaves[1].Label, "7")
	ct.Equal(t, "canonical labels", ct.Labels(ct.Book(t, r.c, "ms").Pages), "1r 1r 1v 2r 2v")
}

func TestAReversedLeafFacesItsNewNeighbours(t *testing.T) {
	r := newRebound(t, ct.Codex("ms", 4))
	r.change(func(m model) (model, error) { return m.Reverse(2) })
	ct.Equal(t, "labels", ct.Labels(r.book().Pages), "1r 1v 2v 2r")
	ct.Equal(t, "openings", fmt.Sprint(r.book().Openings()), "[{-1 0 false} {1 2 false} {3 -1 false}]")
}

func TestContentsFollowTheNewOrder(t *testing.T) {
	d := ct.Codex("ms", 8)
	d.Contents = []draft.Section{{Label: "Psalms", Page: 0}, {Label: "Hymns", Page: draft.NoPage, Sections: []draft.Section{{Label: "Te Deum", Page: 6}}}}
	r := newRebound(t, d)
	r.move(4, 0)
	r.change(func(m model) (model, error) { return m.Remove(1) })
	ct.Equal(t, "contents", r.book().Contents, []binding.Section{{Label: "Hymns", Page: draft.NoPage}, {Label: "Te Deum", Depth: 1}, {Label: "Psalms", Page: 2}})
}

func TestMovesIntoOneGapKeepTheOrder(t *testing.T) {
	r := newRebound(t, ct.Codex("ms", 16))
	for range 24 {
		r.move(r.book().Model.Leaves[6].ID, 1)
		book := r.book()
		for i, side := range book.Model.Sides() {
			ct.Equal(t, "page", book.Pages[i].Direct, side.Direct)
		}
	}
}

func TestAConcordanceStaysTextInASpreadsheet(t *testing.T) {
	a := ct.Book(t, ct.New(t, ct.Codex("ms", 6)), "ms").Model
	b := ct.Must(ct.Must(a.SetLabel(1, "=1+1"))(t).Move([]collation.LeafID{1}, collation.Place{After: 3}))(t)
	var file bytes.Buffer
	ct.OK(t, binding.Concord("3/4", a, "@x", b).WriteCSV(&file))
	rows := ct.Must(csv.NewReader(&file).ReadAll())(t)
	ct.Equal(t, "names", []string{rows[0][1], rows[0][4]}, []string{"'3/4", "'@x"})
	ct.Equal(t, "moved leaf", rows[3], []string{"1", "1", "", "3", "'=1+1", "", "moved, relabelled", "ms_1.jpg"})
}

func BenchmarkRebinding600Leaves(b *testing.B) {
	ctx, c := b.Context(), ct.New(b, ct.Codex("ms", 1200))
	ct.OK(b, binding.CreateWith(ctx, c, "ms", binding.Info{Name: "Miller"}, ct.Must(ct.Book(b, c, "ms").Model.WithFormula("1-75(8)"))(b)))
	b.Run("first leaf to last", func(b *testing.B) {
		for b.Loop() {
			ct.OK(b, binding.Change(ctx, c, "ms", "Miller", i18n.Message{}, func(m model) (model, error) {
				return m.Move([]collation.LeafID{m.Leaves[0].ID}, collation.Place{After: m.Leaves[599].ID, Quire: collation.Infer})
			}))
		}
	})
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			ct.Must(binding.Load(ctx, c, "ms", "Miller"))(b)
		}
	})
}
