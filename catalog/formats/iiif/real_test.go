package iiif_test

import (
	"cmp"
	"strconv"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestMain(m *testing.M) { formattest.Main(m) }

func TestRealDocumentsMatchTheExpectedFacts(t *testing.T) {
	named := map[string]string{}
	for _, sample := range formattest.Samples(t, "iiif/v") {
		doc, err := iiif.Parse(sample.Data, "")
		if err != nil || len(doc.Warnings) > 0 {
			t.Errorf("%s: %v %v", sample.Name, err, doc.Warnings)
			continue
		}
		o := doc.Object
		for _, fact := range sample.Facts {
			if got, known := factOf(o, fact.Name); known && got != norm.NFC.String(fact.Value) {
				t.Errorf("%s: %s is %q, want %q", sample.Name, fact.Name, got, fact.Value)
			}
			// One range is no table of contents if it leads nowhere.
			if ranges, _ := strconv.Atoi(fact.Value); fact.Name == "ranges" && ranges != 1 && (ranges > 0) != (len(o.Contents) > 0) {
				t.Errorf("%s: %d ranges give %d sections", sample.Name, ranges, len(o.Contents))
			}
		}
		if other, taken := named[o.ID]; taken && o.Kind != draft.Container {
			t.Errorf("%s and %s are both %s", sample.Name, other, o.ID)
		}
		named[o.ID] = sample.Name
	}
}

func factOf(o draft.Object, name string) (value string, known bool) {
	switch name {
	case "canvases":
		return strconv.Itoa(len(o.Pages)), true
	case "first_canvas_label":
		return o.Pages[0].Label, true
	case "last_canvas_label":
		return o.Pages[len(o.Pages)-1].Label, true
	case "viewing_direction":
		return string(cmp.Or(o.Direction, draft.LeftToRight)), true
	case "collection_members":
		return strconv.Itoa(len(o.Members)), true
	}
	return "", false
}

func TestRealHoldings(t *testing.T) {
	for name, want := range map[string]string{
		"v2-ecodices-aarau":         "Aarau|Aargauer Kantonsbibliothek|MsMurF 3",
		"v2-ecodices-multiple":      "Urnäsch|Gemeindearchiv Urnäsch|Fragment",
		"v2-bsb.json":               "München|Bayerische Staatsbibliothek|Cgm 399",
		"v2-gallica":                "Paris|Bibliothèque nationale de France, département Cartes et plans|GE DD-2998",
		"v2-biblissima-chateauroux": "Châteauroux|Bibliothèque municipale de Châteauroux|ms. 5",
		"v2-goettingen":             "Göttingen|Niedersächsische Staats- und Universitätsbibliothek Göttingen|Cod. Ms. G. Cantor 22 : 5",
		"v2-wellcome-apocalypse":    "London|Wellcome Library|MS.49",
		"v3-bodleian":               "Oxford|Bodleian Libraries, University of Oxford|LP 44",
		"v3-yale":                   "New Haven|Beinecke Library|Takamiya MS 22",
		"v2-archivelab":             "||",
	} {
		doc, err := iiif.Parse(formattest.Samples(t, "iiif/"+name)[0].Data, "")
		all := doc.Object.Statements
		got := formattest.First(all, property.Place) + "|" + formattest.First(all, property.Library) + "|" + formattest.First(all, property.Shelfmark)
		if err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", name, got, err, want)
		}
	}
}

func TestRealImageInfos(t *testing.T) {
	for _, sample := range formattest.Samples(t, "iiif/info") {
		info, err := iiif.ParseImageInfo(sample.Data)
		want := []formattest.Fact{{Name: "width", Value: strconv.Itoa(info.Size.X)}, {Name: "height", Value: strconv.Itoa(info.Size.Y)}}
		if version := sample.Name[len("iiif/info-v"):][:1]; err != nil || strconv.Itoa(info.API) != version || [2]formattest.Fact(sample.Facts) != [2]formattest.Fact(want) {
			t.Errorf("%s: got %+v, %v", sample.Name, info, err)
		}
	}
}

func TestEveryCutOfAManifestSaysSo(t *testing.T) {
	data := formattest.Samples(t, "iiif/v3-cookbook-composition")[0].Data
	for cut := 1; cut < len(data)-2; cut++ {
		if _, err := iiif.Parse(data[:cut], ""); !i18n.Is(err, "formats.cut_short") {
			t.Fatalf("cut at %d: %v", cut, err)
		}
	}
}

func BenchmarkParseLargeManifest(b *testing.B) {
	data := formattest.Samples(b, "iiif/v2-bodleian-nested-ranges")[0].Data
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		if _, err := iiif.Parse(data, ""); err != nil {
			b.Fatal(err)
		}
	}
}
