package binding_test

import (
	"fmt"
	"image"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

func TestABookIsLoadedAsItWasDrafted(t *testing.T) {
	d := ct.Codex("ms", 3)
	d.Start, d.Pages[2].Views, d.Pages[2].Behaviour = 1, nil, draft.NonPaged
	d.Pages[1].Views = append(d.Pages[1].Views, picture.View{Label: "Ultraviolet", Pictures: []picture.Picture{
		{Kind: picture.Service, Location: "https://images.example/uv", API: 3, Fallback: "https://images.example/uv.jpg"},
		{Kind: picture.URL, Location: "https://images.example/initial.png", Crop: image.Rect(1, 2, 30, 40), Target: image.Rect(-5, -6, 70, 80)},
	}})
	d.Contents = []draft.Section{{Label: "Psalms", Page: draft.NoPage, Sections: []draft.Section{{Label: "Beatus", Page: 1}}}, {Label: "Beyond", Page: 9}}
	c := ct.New(t, d)
	book := ct.Book(t, c, "ms")
	for i, page := range book.Pages {
		want := d.Pages[i]
		ct.Equal(t, want.Label, draft.Page{Label: page.Label, Canvas: want.Canvas, Behaviour: page.Behaviour, Size: page.Size, Views: page.Views}, want)
	}
	ct.Equal(t, "references", ct.References(book.Pages), "|ms_1r |ms_1v |ms_2r")
	ct.Equal(t, "start", book.Start, 1)
	ct.Equal(t, "contents", book.Contents, []binding.Section{
		{Label: "Psalms", Page: draft.NoPage}, {Label: "Beatus", Depth: 1, Page: 1}, {Label: "Beyond", Page: draft.NoPage},
	})
	ct.Says(t, ct.Failure(binding.Load(t.Context(), c, "ms", "Miller")), "no binding", "Miller")
}

func TestMissingAndRepeatedLabelsGiveDistinctReferences(t *testing.T) {
	c := ct.New(t, ct.Labelled("ms", "-", "", "fol. 012", "12", "Cover", "cover", "a_b|c"))
	ct.Equal(t, "references", ct.References(ct.Book(t, c, "ms").Pages), "|ms_n1 |ms_n2 |ms_12 |ms_12~2 |ms_Cover |ms_cover~2 |ms_a-b-c")
}

func TestRun(t *testing.T) {
	book := ct.Book(t, ct.New(t, ct.Codex("ms", 6)), "ms")
	for labels, want := range map[[2]string][2]int{{"", ""}: {0, 6}, {"fol. 2", " "}: {2, 4}, {"1v", "#3"}: {1, 2}, {"3v", "3v"}: {5, 1}} {
		first, count, err := book.Run(labels[0], labels[1])
		ct.OK(t, err)
		ct.Equal(t, fmt.Sprint(labels), [2]int{first, count}, want)
	}
	for want, labels := range map[string][2]string{"comes before": {"2r", "1v"}, "“9r”": {"9r", "1r"}, "“9v”": {"", "9v"}} {
		_, _, err := book.Run(labels[0], labels[1])
		ct.Says(t, err, want)
	}
}

func TestAFormerLabelLeadsToItsPageUntilAnotherTakesIt(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 4))
	before := ct.Book(t, c, "ms")
	ct.OK(t, binding.Relabel(ctx, c, before, 0, []string{" Ir ", "Iv", "1r"}))
	after := ct.Book(t, c, "ms")
	ct.Equal(t, "labels", ct.Labels(after.Pages), "Ir Iv 1r 2v")
	ct.Equal(t, "direct references", ct.Directs(after.Pages), ct.Directs(before.Pages))
	ct.Equal(t, "version", after.Version, before.Version+1)
	for reference, want := range map[string]string{"|ms_1r": "ms_3.jpg", "|ms_1v": "ms_2.jpg", "|ms_2r": "ms_3.jpg", "|ms_Iv": "ms_2.jpg"} {
		ct.Equal(t, reference, ct.Must(granule.Resolve(ctx, c, reference))(t).Direct, want)
	}
}

func TestEditsOfOtherPagesThanThoseSeenAreRefused(t *testing.T) {
	ctx, c := t.Context(), ct.New(t, ct.Codex("ms", 2))
	ct.Says(t, binding.Relabel(ctx, c, ct.Book(t, c, "ms"), 1, []string{"a", "b"}), "outside")
	ct.Says(t, binding.Shift(ctx, c, ct.Book(t, c, "ms"), -1), "outside")

	ct.Store(t, c, ct.Codex("ms", 4))
	stale := ct.Book(t, c, "ms")
	ct.Must(history.Undo(ctx, c))(t)
	ct.Says(t, binding.Shift(ctx, c, stale, 3), "meantime")
	ct.Store(t, c, ct.Codex("ms", 1))
	ct.Equal(t, "version", ct.Book(t, c, "ms").Version, stale.Version)
	ct.Says(t, binding.Relabel(ctx, c, stale, 3, []string{"x"}), "meantime")
}

func TestASecondShiftTakesTheFirstBack(t *testing.T) {
	c := ct.New(t, ct.Labelled("ms", "-", "-", "-", "-"))
	for _, want := range []string{"[{0 1 false} {2 3 false}]", "[{-1 0 false} {1 2 false} {3 -1 false}]"} {
		ct.OK(t, binding.Shift(t.Context(), c, ct.Book(t, c, "ms"), 0))
		ct.Equal(t, "openings", fmt.Sprint(ct.Book(t, c, "ms").Openings()), want)
	}
}

func TestEveryReferenceLeadsToItsOwnPageWhateverTheLabels(t *testing.T) {
	c := ct.New(t, ct.Codex("ms", 5))
	label := rapid.OneOf(rapid.SampledFrom([]string{"", "-", "1r", "fol. 1r", "1R", "1r~2", "n2", "iv", "Iv", "i-v", "a_b", "a b", "0_1", "É", "é"}), rapid.String())
	rapid.Check(t, func(r *rapid.T) {
		labels := rapid.SliceOfN(label, 1, 5).Draw(r, "labels")
		if err := binding.Relabel(t.Context(), c, ct.Book(t, c, "ms"), 5-len(labels), labels); err != nil {
			r.Fatal(err)
		}
		for _, page := range ct.Book(t, c, "ms").Pages {
			if target, err := granule.Resolve(t.Context(), c, page.Reference); err != nil || target.Direct != page.Direct {
				r.Fatalf("%q of %s leads to %q, %v", page.Reference, page.Direct, target.Direct, err)
			}
		}
	})
}
