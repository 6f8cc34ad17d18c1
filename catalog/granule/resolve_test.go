package granule_test

import (
	"image"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
)

const ceec = "http://www.ceec.uni-koeln.de/ceec-cgi/kleioc/0010KICEEC/exec/"

func cologne() draft.Object {
	d := ct.Labelled("kn28-0083ii")
	d.Pages = []draft.Page{ct.Page(d.ID, 164, "82r"), ct.Page(d.ID, 165, "82v")}
	return d
}

func TestEveryFormOfReference(t *testing.T) {
	c := ct.New(t, cologne())
	for want, references := range map[granule.Target][]string{
		{Object: "kn28-0083ii"}: {
			"kn28-0083ii", "kn28-0083ii-_film", ` "kn28-0083ii" `, "%22kn28-0083ii%22", ceec + "katk/%22kn28-0083ii%22",
			"deerdesk:kn28-0083ii", "http://library.example/kn28-0083ii/manifest",
		},
		{Object: "kn28-0083ii", Direct: "kn28-0083ii_164.jpg", Label: "82r"}: {
			"kn28-0083ii_164.jpg", "kn28-0083ii_164", "kn28-0083ii-_film_164.jpg", "“kn28-0083ii_164.jpg”.", "(kn28-0083ii_164.jpg)",
			ceec + "pagedmed/%22kn28-0083ii_164.jpg%22", "<" + ceec + "pagedmed/%22kn28-\n> 0083ii_164.jpg%22>",
			"|kn28-0083ii_82r", "kn28-0083ii_82r", "|kn28-0083ii_082R", "|kn28-0083ii_fol. 82 recto", "|kn28-0083ii-_film_82r",
			"%7Ckn28-0083ii_82r", "%2522%257Ckn28-0083ii_82r%2522", ceec + "pagemed/%22|kn28-0083ii_82r%22", ceec + "pagemed/%22%7ckn28-0083ii_82r%22?x=1",
			"deerdesk:kn28-0083ii_164.jpg", "deerdesk:%7Ckn28-0083ii_82r",
			"https://library.example/kn28-0083ii/canvas/164", "https://images.example/kn28-0083ii/164.jpg",
		},
		{Object: "kn28-0083ii", Direct: "kn28-0083ii_165.jpg", Label: "82v", Region: image.Rect(1, 2, 4, 6)}: {
			"https://library.example/kn28-0083ii/canvas/165#xywh=1,2,3,4", "deerdesk:kn28-0083ii_165.jpg?region=1,2,3,4",
		},
	} {
		for _, reference := range references {
			got, err := granule.Resolve(t.Context(), c, reference)
			if err != nil || got != want {
				t.Errorf("%q leads to %+v, %v", reference, got, err)
			}
		}
	}
}

func TestAReferenceNeverLandsNearby(t *testing.T) {
	c := ct.New(t, cologne())
	for want, references := range map[string][]string{
		"names nothing": {
			"", "|", "_", "%", "kn28", "kn28-0083ii_16", "kn28-0083ii_164.png", "kn28-0083ii-_film_9.jpg", "|other_82r",
			"https://elsewhere.example/kn28-0083ii",
		},
		"has no page":               {"|kn28-0083ii_82", "|kn28-0083ii_2r", "|kn28-0083ii_82r~2", "|kn28-0083ii_-"},
		"no binding named “Miller”": {"Miller|kn28-0083ii_insertion4-3r", ceec + "pagemed/%22Miller|kn28-0083ii_82r%22"},
		"not a whole":               {"deerdesk:", "deerdesk:kn28%2"},
		"1,2,3":                     {"deerdesk:kn28-0083ii_164.jpg?region=1,2,3"},
	} {
		for _, reference := range references {
			t.Run(reference, func(t *testing.T) {
				err := ct.Failure(granule.Resolve(t.Context(), c, reference))
				ct.Says(t, err, want)
				ct.Equal(t, "unknown", granule.IsUnknown(err), want == "names nothing")
			})
		}
	}
}

func TestIDsAndLabelsWithUnderscores(t *testing.T) {
	c := ct.New(t, ct.Labelled("ms", "a_1", "a_2", "MS 350 fol. 141v 92:19"), ct.Labelled("ms_a", "1"))
	for reference, want := range map[string]string{"|ms_a_1": "ms_a_1.jpg", "|ms_a-1": "ms_1.jpg", "|ms_a_2": "ms_2.jpg", "|ms_141v": "ms_3.jpg"} {
		ct.Equal(t, reference, ct.Must(granule.Resolve(t.Context(), c, reference))(t).Direct, want)
	}
}

func TestOddFileNamesResolveBareAndInLinks(t *testing.T) {
	c, dir := ct.New(t), filepath.Join(ct.Dir(t), "ms")
	for i, name := range []string{"a b.svg", "a%20b.svg", "ko\u0308ln (2).svg", "it's #1 & 2+3.svg"} {
		ct.Scan(t, filepath.Join(dir, name), byte(i))
	}
	ct.Import(t, c, dir)
	pages := ct.Book(t, c, "ms").Pages
	ct.Equal(t, "pages", len(pages), 4)
	for _, page := range pages {
		for _, reference := range []string{page.Direct, granule.Link{Reference: page.Direct}.String()} {
			ct.Equal(t, reference, ct.Must(granule.Resolve(t.Context(), c, reference))(t).Direct, page.Direct)
		}
	}
}

func TestALinkOpensTheQuotedImageAndTellsOfItsLabel(t *testing.T) {
	c := ct.New(t, ct.Codex("ms", 2))
	for via, want := range map[string]string{"|ms_1r": "", "|ms_1v": "another one, ms_2.jpg", "|ms_9r": "no longer", "Miller|ms_1r": "no binding “Miller”"} {
		got := ct.Must(granule.Follow(t.Context(), c, granule.Link{Reference: "ms_1.jpg", Via: via, View: 1}))(t)
		if got.Direct != "ms_1.jpg" || got.View != 1 || !strings.Contains(got.Notice, want) || want == "" && got.Notice != "" {
			t.Errorf("via %s: got %+v", via, got)
		}
	}
}

func TestALinkFindsItsSourceUnderAnotherID(t *testing.T) {
	quoted, namesake := ct.Codex("theirs", 2), ct.Codex("other", 2)
	quoted.ID, namesake.ID = "mine", "theirs"
	link := granule.Link{Reference: "theirs_2.jpg", Via: "|theirs_1v", Source: quoted.Address}
	got := ct.Must(granule.Follow(t.Context(), ct.New(t, quoted, namesake), link))(t)
	ct.Equal(t, "target", got, granule.Target{Object: "mine", Direct: "mine_2.jpg", Label: "1v"})
}

func TestALinkWarnsOfABookFromAnotherSource(t *testing.T) {
	namesake := ct.Codex("other", 2)
	namesake.ID = "ms"
	link := granule.Link{Reference: "ms_2.jpg", Via: "|ms_1v", Source: ct.Codex("ms", 2).Address}
	got := ct.Must(granule.Follow(t.Context(), ct.New(t, namesake), link))(t)
	if got.Direct != "ms_2.jpg" || !strings.Contains(got.Notice, link.Source) {
		t.Errorf("got %+v", got)
	}
}
