package collation_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/foliation"
)

func snapshot(m model) string {
	data, err := json.Marshal(m)
	if err != nil {
		panic(err)
	}
	return string(data)
}

func pagesOf(m model) []string {
	var pages []string
	for _, side := range m.Sides() {
		if side.Direct != "" {
			pages = append(pages, side.Direct)
		}
	}
	return pages
}

func anyLabels(least int) *rapid.Generator[[]string] {
	return rapid.SliceOfN(rapid.StringMatching(`[!>]{0,1}([1-4][rvab]?|[1-4][rv]|-|Cover|I[rv]|i[rv]?|3v-4r|flyleaf|)`), least, 30)
}

func TestLeavesKeepThePagesInOrderAndAreFoundByName(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		labels := anyLabels(0).Draw(t, "labels")
		m := book(labels...)
		pages := pagesOf(m)
		for i := range labels {
			if len(pages) != len(labels) || pages[i] != fmt.Sprint("ms_", i) {
				t.Fatalf("got %q", pages)
			}
		}
		for _, l := range m.Leaves {
			if id, err := m.Find(m.Name(l.ID)); id != l.ID {
				t.Fatalf("%q finds %d, %v", m.Name(l.ID), id, err)
			}
		}
	})
}

// binder is a person who does anything at all to a model.
type binder struct {
	*rapid.T
	m     model
	pages []string // what it should hold
	made  int
}

func (b *binder) leaf() collation.LeafID { return rapid.SampledFrom(b.m.Leaves).Draw(b.T, "leaf").ID }

func (b *binder) leaves() []collation.LeafID {
	ids := []collation.LeafID{b.leaf()}
	from := b.m.Index(ids[0])
	for _, l := range b.m.Leaves[from:min(from+rapid.IntRange(0, 6).Draw(b.T, "neighbours"), len(b.m.Leaves))] {
		ids = append(ids, l.ID)
	}
	if rapid.IntRange(0, 4).Draw(b.T, "scattered") == 4 {
		ids = append(ids, b.leaf())
	}
	return ids
}

func (b *binder) quire() collation.QuireID {
	return rapid.SampledFrom(append([]collation.Quire{{}}, b.m.Quires...)).Draw(b.T, "quire").ID
}

func (b *binder) place() collation.Place {
	return collation.Place{
		After: rapid.SampledFrom([]collation.LeafID{b.leaf(), b.leaf(), 0}).Draw(b.T, "after"),
		Quire: rapid.SampledFrom([]collation.QuireID{collation.Infer, b.quire()}).Draw(b.T, "into"),
	}
}

func (b *binder) borrow() (model, error) {
	b.made++
	page := fmt.Sprint("other_", b.made)
	m, err := b.m.Insert([]collation.Leaf{{ID: 1, Conjoint: 2, Recto: collation.Side{Direct: page}}, {ID: 2, Conjoint: 1, Stub: true}}, b.place())
	if err == nil {
		b.pages = append(b.pages, page)
	}
	return m, err
}

func (b *binder) remove() (model, error) {
	l, _ := b.m.Leaf(b.leaf())
	if len(b.m.Leaves) == 1 {
		return b.m, nil
	}
	gone := pagesOf(model{Leaves: []collation.Leaf{l}})
	b.pages = slices.DeleteFunc(b.pages, func(page string) bool { return slices.Contains(gone, page) })
	return b.m.Remove(l.ID)
}

func (b *binder) describe() (model, error) {
	l, _ := b.m.Leaf(b.leaf())
	l.Mode = rapid.SampledFrom([]collation.Mode{"", collation.Added, collation.Replaced, collation.Missing}).Draw(b.T, "mode")
	kind := rapid.IntRange(0, 6).Draw(b.T, "kind")
	l.Stub, l.Extra, l.Flyleaf = kind == 4, kind == 5, kind == 6
	l.Attachments = []collation.Attachment{{Method: collation.Pasted, To: b.leaf()}}
	return b.m.Update(l)
}

func (b *binder) changes() map[string]func() (model, error) {
	formulas := rapid.SampledFrom([]string{"1-2(4)", "1(4, -2), 2(5, +1)", "i + A^6-1 (wants 6) B^2 + i", "1-9^3", "[2] 3(2)", "1(2, -1, -2), 2(4)"})
	return map[string]func() (model, error){
		"move":     func() (model, error) { return b.m.Move(b.leaves(), b.place()) },
		"bifolium": func() (model, error) { return b.m.MoveBifolium(b.leaf(), b.place()) },
		"quire":    func() (model, error) { return b.m.MoveQuire(b.quire(), b.place().After) },
		"reverse":  func() (model, error) { return b.m.Reverse(b.leaf()) },
		"refold":   func() (model, error) { return b.m.Refold(b.leaf()) },
		"conjoin":  func() (model, error) { return b.m.Conjoin(b.leaf(), b.leaf()) },
		"separate": func() (model, error) { return b.m.Separate(b.leaf()) },
		"gather":   func() (model, error) { return b.m.Gather(b.leaves()) },
		"dissolve": func() (model, error) { return b.m.Dissolve(b.quire()) },
		"lost":     func() (model, error) { return b.m.InsertLost(b.place(), "x") },
		"relabel":  func() (model, error) { return b.m.Relabel(b.leaves(), foliation.Series{First: "3r"}) },
		"textures": func() (model, error) { return b.m.FillTextures(b.leaves(), collation.Hair) },
		"formula":  func() (model, error) { return b.m.WithFormula(formulas.Draw(b.T, "formula")) },
		"name": func() (model, error) {
			return b.m.UpdateQuire(collation.Quire{ID: b.quire(), Label: rapid.StringMatching(`[1-3aiI (]{0,2}`).Draw(b.T, "label")})
		},
		"borrow": b.borrow, "remove": b.remove, "describe": b.describe,
	}
}

func (b *binder) check() {
	if err := b.m.Check(); err != nil {
		b.Fatal(err)
	}
	if got := pagesOf(b.m); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(b.pages))) {
		b.Fatalf("the pages are %q, want %q", got, b.pages)
	}
	inQuires := model{Leaves: slices.DeleteFunc(slices.Clone(b.m.Leaves), func(l collation.Leaf) bool { return l.Extra })}
	for _, q := range b.m.Quires {
		if in := b.m.LeavesOf(q.ID); len(in) == 0 || inQuires.Index(in[len(in)-1])-inQuires.Index(in[0]) != len(in)-1 {
			b.Fatalf("quire %s is empty or scattered: %s", b.m.QuireName(q.ID), snapshot(b.m))
		}
	}
	for _, w := range b.m.Warnings() {
		if w.Message.String() == w.Message.ID {
			b.Fatalf("%s has no words", w.Message.ID)
		}
	}
	formulaChangesNothing(b, b.m)
}

func TestNoChangeLosesAPageOrTouchesItsReceiver(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		start := foliated(12)
		if rapid.Bool().Draw(t, "odd") {
			start = book(anyLabels(4).Draw(t, "labels")...)
		}
		b := &binder{T: t, m: must(start.WithFormula("1(6), 2(4)")), pages: pagesOf(start)}
		actions := map[string]func(*rapid.T){"": func(*rapid.T) { b.check() }}
		for name, change := range b.changes() {
			actions[name] = func(*rapid.T) {
				before := snapshot(b.m)
				changed, err := change()
				if snapshot(b.m) != before || err != nil && snapshot(changed) != before {
					t.Fatalf("%s changed its receiver", name)
				}
				if rows := collation.Compare(b.m, changed).Rows; count(rows, true) != len(b.m.Leaves) || count(rows, false) != len(changed.Leaves) {
					t.Fatalf("the concordance is %+v", rows)
				}
				b.m = changed
			}
		}
		t.Repeat(actions)
	})
}

func count(rows []collation.Row, first bool) (n int) {
	for _, row := range rows {
		if first && row.A != 0 || !first && row.B != 0 {
			n++
		}
	}
	return n
}

func TestMovedBifoliaAlwaysNest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := &binder{T: t, m: regularQuires(t, collation.Superscript)}
		for range 8 {
			id := b.leaf()
			pair := b.m.Bifolium(id)
			b.m = must(b.m.MoveBifolium(id, collation.Place{After: b.place().After, Quire: collation.Infer}))
			if slices.ContainsFunc(b.m.Warnings(), func(w collation.Warning) bool { return w.Kind == collation.KindNesting }) || !slices.Equal(pair, b.m.Bifolium(id)) {
				t.Fatalf("%s: %v", outline(b.m), b.m.Warnings())
			}
		}
	})
}
