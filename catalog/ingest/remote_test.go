package ingest_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func TestEditsOutlastAnImport(t *testing.T) {
	d := ct.Codex("ms", 3)
	d.Statements = append(d.Statements, draft.Statement{Property: property.Creator, Value: "Unknown"})
	ctx, c := t.Context(), ct.New(t, d)
	ct.OK(t, object.Describe(ctx, c, "ms", object.Description{Direction: draft.RightToLeft, Values: []draft.Statement{
		{Property: property.Title, Value: "Psalter"}, {Property: property.Creator},
	}}))
	ct.OK(t, binding.Relabel(ctx, c, ct.Book(t, c, "ms"), 0, []string{"Cover"}))
	ct.OK(t, binding.Shift(ctx, c, ct.Book(t, c, "ms"), 1))

	d.Direction, d.Statements = draft.LeftToRight, append(d.Statements, draft.Statement{Property: property.Date, Value: "1200"})
	d.Pages = []draft.Page{ct.Page("ms", 9, "Spine"), ct.Page("ms", 1, "5r"), ct.Page("ms", 2, "5v"), ct.Page("ms", 3, "6r")}
	ct.Equal(t, "counts", counts(ct.Store(t, c, d)), updated)
	book := ct.Book(t, c, "ms")
	o := book.Object
	ct.Equal(t, "record", []string{o.Title, o.Value(property.Creator), o.Value(property.Date)}, []string{"Psalter", "", "1200"})
	ct.Equal(t, "direction", o.Direction, draft.RightToLeft)
	ct.Equal(t, "labels", ct.Labels(book.Pages), "Spine Cover 5v 6r")
	ct.Equal(t, "shifted", book.Pages[2].Shifted, true)
}

func TestImagesAtNewAddresses(t *testing.T) {
	for name, c := range map[string]struct{ old, now, want string }{
		"plain http":        {"https:", "http:", "ms_1.jpg ms_2.jpg"},
		"another server":    {"images.example", "iiif.example/v3", "ms_1.jpg ms_2.jpg"},
		"all renamed":       {".jpg", ".jp2", "ms_1.jpg ms_2.jpg"},
		"one scan replaced": {"2.jpg", "2-new.jpg", "ms_1.jpg ms_2-new.jpg"},
	} {
		t.Run(name, func(t *testing.T) {
			d := ct.Codex("ms", 2)
			library := ct.New(t, d)
			for _, page := range d.Pages {
				p := &page.Views[0].Pictures[0]
				p.Location = strings.Replace(p.Location, c.old, c.now, 1)
			}
			ct.Equal(t, "counts", counts(ct.Store(t, library, d)), updated)
			pages := ct.Book(t, library, "ms").Pages
			ct.Equal(t, "direct references", ct.Directs(pages), c.want)
			ct.Equal(t, "references", ct.References(pages), "|ms_1r |ms_1v")
			ct.Equal(t, "address", ct.Location(pages[1]), d.Pages[1].Views[0].Pictures[0].Location)
		})
	}
}

func TestManifestsFromOneTemplateStayApart(t *testing.T) {
	a, b := ct.Codex("a", 2), ct.Codex("b", 2)
	b.Origin, b.ID = a.Origin, a.ID
	c := ct.New(t, a)
	ct.Equal(t, "ids", ct.Store(t, c, b).IDs, []string{"a-2"})
	ct.Equal(t, "again", counts(ct.Store(t, c, b, a)), [3]int{0, 0, 2})
}

func TestIDs(t *testing.T) {
	c := ct.New(t, ct.Codex("ms", 1))
	for wish, want := range map[string]string{`Cod. 83 / "II"|b`: "Cod.-83-II-b", "???": "object", "ko\u0308ln": "köln", "ms_1.jpg": "ms_1.jpg-2"} {
		ct.Equal(t, wish, ct.Store(t, c, ct.Codex(wish, 0)).IDs, []string{want})
	}
	store := func(id string, drafts ...draft.Object) (ingest.Result, error) {
		return ingest.Store(t.Context(), c, drafts, ingest.Options{ID: id})
	}
	other := ct.Codex("other", 1)
	ct.Says(t, ct.Failure(store("a|b", other)), "cannot be an id")
	ct.Says(t, ct.Failure(store("ms", other)), "already names")
	ct.Says(t, ct.Failure(store("two", other, other)), "2 objects")
	ct.Equal(t, "a chosen id", ct.Must(store("mine", other))(t).IDs, []string{"mine"})
	ct.Equal(t, "it holds without being given again", ct.Store(t, c, other).IDs, []string{"mine"})
}

func TestAGivenIDFollowsASourceThatHasMoved(t *testing.T) {
	old, moved := ct.Codex("ms", 2), ct.Codex("elsewhere", 2)
	moved.Statements = old.Statements
	c := ct.New(t, old)
	ct.Equal(t, "counts", counts(ct.Must(ingest.Store(t.Context(), c, []draft.Object{moved}, ingest.Options{ID: "ms"}))(t)), updated)
	book := ct.Book(t, c, "ms")
	ct.Equal(t, "direct references", ct.Directs(book.Pages), "ms_1.jpg ms_2.jpg")
	ct.Equal(t, "address", book.Object.Address, moved.Address)
}

func TestMembers(t *testing.T) {
	listed := func(id string) draft.Object {
		d := ct.Codex(id, 0)
		d.Listed = true
		return d
	}
	c := ct.New(t, ct.Container("all", listed("a"), listed("b"), listed("a")))
	members := func() []string { return ct.Book(t, c, "all").Object.Members }
	ct.Equal(t, "members", members(), []string{"a", "b"})
	ct.Equal(t, "a member is fetched", counts(ct.Store(t, c, ct.Codex("a", 2))), updated)

	start := ct.Container("all", listed("c"), listed("a"))
	start.Partial = true
	ct.Store(t, c, start)
	ct.Equal(t, "after the start of the list", members(), []string{"c", "a", "b"})
	ct.Equal(t, "the fetched member's pages", ct.Labels(ct.Book(t, c, "a").Pages), "1r 1v")
	ct.Store(t, c, ct.Container("all", listed("b"), listed("all")))
	ct.Equal(t, "after the whole list", members(), []string{"b"})
}

func TestADirectReferenceNamesOneImageForEver(t *testing.T) {
	c := ct.New(t)
	images := map[string]string{}
	rapid.Check(t, func(r *rapid.T) {
		d := ct.Codex("ms", 0)
		for _, number := range rapid.SliceOfN(rapid.IntRange(1, 8), 0, 6).Draw(r, "images") {
			d.Pages = append(d.Pages, ct.Page("ms", number, rapid.SampledFrom([]string{"-", "1r", "1v", "2r", "n2"}).Draw(r, "label")))
		}
		if _, err := ingest.Store(t.Context(), c, []draft.Object{d}, ingest.Options{}); err != nil {
			r.Fatal(err)
		}
		book := ct.Book(t, c, "ms")
		for i, want := range d.Pages {
			page := book.Pages[i]
			if page.Label != want.Label || ct.Location(page) != want.Views[0].Pictures[0].Location {
				r.Fatalf("page %d is %+v", i, page)
			}
			if images[page.Direct] == "" {
				images[page.Direct] = ct.Location(page)
			}
		}
		for direct, want := range images {
			if page, found := book.Page(direct); !found || ct.Location(page) != want {
				r.Fatalf("%s was %s, and is %+v", direct, want, page)
			}
		}
	})
}
