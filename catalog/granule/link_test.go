package granule_test

import (
	"image"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/granule"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
)

var links = rapid.Custom(func(t *rapid.T) granule.Link {
	text := rapid.OneOf(rapid.String(), rapid.StringMatching(`[a|%&?#=+ ._~)"'-]{0,6}`))
	x, y := rapid.IntRange(0, 1e6).Draw(t, "x"), rapid.IntRange(0, 1e6).Draw(t, "y")
	return granule.Link{
		Reference: text.Filter(func(s string) bool { return s != "" }).Draw(t, "reference"),
		Region:    rapid.SampledFrom([]image.Rectangle{{}, image.Rect(x, y, 2*x+1, 2*y+1)}).Draw(t, "region"),
		View:      rapid.IntRange(0, 3).Draw(t, "view"),
		Via:       text.Draw(t, "via"),
		Version:   rapid.IntRange(0, 3).Draw(t, "version"),
		Source:    text.Draw(t, "source"),
	}
})

func TestALinkSurvivesItsJourney(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		link := links.Draw(t, "link")
		text := link.String()
		cut := rapid.IntRange(len("deerdesk:")+1, len(text)).Draw(t, "line break")
		for _, arrived := range []string{
			text, "<URL:" + text + ">", "Köln, Cod. 83, fol. 3v, " + text + ".", "[fol. 3v](" + text + ")", "“" + text + "”",
			strings.ReplaceAll(text, "&", "&amp;"), strings.Replace(text, "deerdesk:", "DEERDESK://", 1), text[:cut] + "\r\n> " + text[cut:],
		} {
			if got, err := granule.ParseLink(arrived); err != nil || got != link || !granule.IsLink(arrived) {
				t.Fatalf("%q reads as %+v, %v", arrived, got, err)
			}
		}
	})
}

// Links are printed in books, so their spelling must never change.
func TestTheSpellingOfALink(t *testing.T) {
	const text = "deerdesk:ms_f%203v.jpg?region=10,20,30,40&view=1&via=%7Cms_3v&source=https%3A%2F%2Flibrary.example%2Fm&version=2"
	link := granule.Link{Reference: "ms_f 3v.jpg", Region: image.Rect(10, 20, 40, 60), View: 1, Via: "|ms_3v", Version: 2, Source: "https://library.example/m"}
	ct.Equal(t, "spelt", link.String(), text)
	ct.Equal(t, "with a later version's parameter", ct.Must(granule.ParseLink(text+"&rotation=90"))(t), link)
}
