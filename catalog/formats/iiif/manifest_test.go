package iiif_test

import (
	"fmt"
	"image"
	"reflect"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

const site = "https://lib.test/"

func parse(t *testing.T, text string) iiif.Document {
	t.Helper()
	doc, err := iiif.Parse([]byte(text), site+"manifest.json")
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

func TestLooseShapes(t *testing.T) {
	o := parse(t, `{"@id": "ms7/manifest", "viewingDirection": "right-to-left", "metadata": null,
		"sequences": [{"viewingDirection": "left-to-right", "viewingHint": ["paged"], "startCanvas": "c2", "canvases": [
			{"@id": "c1", "label": 1, "width": "800", "height": 1200.0, "viewingHint": "non-paged",
				"images": {"resource": {"@id": "a.jpg", "service": [
					{"@id": "login", "profile": "http://iiif.io/api/auth/1/login"},
					{"@id": "img/a%2F1/info.json", "profile": ["http://iiif.io/api/image/2/level1.json", {}]}]}}},
			null,
			{"@id": "c2", "label": [{"@value": " fol.\n 1v", "@language": "en"}], "width": 0, "height": 0, "images": []}]},
		{"canvases": [{"@id": "other"}]}]}`).Object
	want := []draft.Page{
		{Label: "1", Canvas: "c1", Behaviour: draft.NonPaged, Size: image.Pt(800, 1200), Views: []picture.View{{Pictures: []picture.Picture{
			{Kind: picture.Service, Location: site + "img/a%2F1", API: 2, Fallback: site + "a.jpg"},
		}}}},
		{Label: "fol. 1v", Canvas: "c2"},
	}
	if !reflect.DeepEqual(o.Pages, want) {
		t.Errorf("got %+v", o.Pages)
	}
	if o.Kind != draft.Codex || o.Direction != draft.RightToLeft || o.Layout != draft.Paged || o.Start != 1 ||
		o.ID != "ms7" || o.Origin != site+"ms7/manifest" || o.Address != o.Origin || o.Source.Format != "iiif" {
		t.Errorf("got %+v", o)
	}
}

func TestViews(t *testing.T) {
	img := func(name string) string {
		return `{"id": "` + name + `", "type": "Image", "label": {"en": ["` + name + `"]}}`
	}
	paint := func(body, fragment string) string { return `{"body": ` + body + `, "target": "c` + fragment + `"}` }
	choice := `{"type": "Choice", "items": [` + img("vis") + `,` + img("uv") + `]}`
	const corner = "#xywh=0,0,10,20"
	for want, annotations := range map[string][]string{
		"vis[vis] uv[uv]":                        {paint(choice, "")},
		"d[d] i[i]":                              {paint(`{"@type": "oa:Choice", "item": ["rdf:nil", `+img("i")+`], "default": `+img("d")+`}`, "")},
		"a[a] b[b]":                              {paint(img("a"), ""), paint(img("b"), "#xywh=0,0,100,200")},
		"a[a b>(0,0)-(10,20)]":                   {paint(img("b"), corner), paint(img("a"), "")},
		"a[a>(0,0)-(50,200) b>(50,0)-(100,200)]": {paint(img("a"), "#xywh=percent:0,0,50,100"), paint(img("b"), "#xywh=50,0,50,200")},
		"a[a vis>(0,0)-(10,20)] uv[a uv>(0,0)-(10,20)]":  {paint(img("a"), ""), paint(choice, corner)},
		"a[a] b[a b>(0,0)-(10,20)] c[a c>(0,0)-(10,20)]": {paint(img("a"), ""), paint(img("b"), corner), paint(img("c"), corner)},
		"a[a<(1,2)-(4,6)]": {paint(`{"type": "SpecificResource", "source": `+img("a")+`, "selector": {"region": "1,2,3,4"}}`, "")},
		"a[a>(5,5)-(6,6)]": {`{"body": ` + img("a") + `, "target": {"source": "c", "selector": {"value": "xywh=5,5,1,1"}}}`},
		"":                 {paint(`{"id": "a.mp3", "type": "Sound"}`, ""), `{"motivation": "commenting", "body": ` + img("a") + `}`},
	} {
		page := parse(t, `{"type": "Manifest", "items": [{"id": "c", "width": 100, "height": 200, "items": [{"items": [`+
			strings.Join(annotations, ",")+`]}]}]}`).Object.Pages[0]
		if got := sketch(page.Views); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// sketch writes each view as label[picture<crop>target …].
func sketch(views []picture.View) string {
	var all []string
	for _, view := range views {
		var names []string
		for _, p := range view.Pictures {
			name := strings.TrimPrefix(p.Location, site)
			if !p.Crop.Empty() {
				name += "<" + p.Crop.String()
			}
			if !p.Target.Empty() {
				name += ">" + p.Target.String()
			}
			names = append(names, name)
		}
		all = append(all, view.Label+fmt.Sprint(names))
	}
	return strings.Join(all, " ")
}

func TestAReducedCopyDoesNotGiveTheServiceItsSize(t *testing.T) {
	for size, want := range map[string]image.Point{"max": {800, 600}, "!100,100": {800, 600}, "!800,800": {}, "pct:25": {}} {
		page := parse(t, `{"sequences": {"canvases": {"images": {"resource":
			{"@id": "a/full/`+size+`/0/default.jpg", "width": 800, "height": 600, "service": "a"}}}}}`).Object.Pages[0]
		if got := page.Views[0].Pictures[0].Size; got != want {
			t.Errorf("%s: got %v, want %v", size, got, want)
		}
	}
}

func TestAManifestNeverNamesALocalFile(t *testing.T) {
	for _, address := range []string{"file:///scans/a.jpg", "/scans/a.jpg", "a.jpg", `C:\\scans\\a.jpg`} {
		doc, err := iiif.Parse([]byte(`{"@id": "urn:x:1", "sequences": {"canvases": {"images": {"resource": {"@id": "`+address+`"}}}}}`), "/scans/manifest.json")
		if err != nil || len(doc.Object.Pages[0].Views) > 0 || len(doc.Warnings) != 1 || doc.Object.Address != "" || doc.Object.Kind != draft.Item {
			t.Errorf("%s: got %+v, %v", address, doc, err)
		}
	}
}

func TestStatements(t *testing.T) {
	got := formattest.Statements(parse(t, `{"type": "Manifest",
		"label": {"la": ["Psalterium"], "en": "Psalter"}, "summary": {"none": ["<p>One</p><p>Two</p>"]},
		"requiredStatement": {"label": {"en": ["Credit"]}, "value": {"en": ["Photo &copy; Town"]}},
		"metadata": [
			{"label": [{"@value": "Signatur", "@language": "de"}, {"@value": "Mark", "@language": "en"}], "value": "Trier, Stadtbibliothek, Hs 24"},
			{"label": "Place of origin:", "value": ["Reichenau", null]},
			{"label": "Year", "value": 980}, {"Scribe": "Keraldus"}, {"label": "Empty"},
			{"label": "Licence", "value": "Ask us"}],
		"rights": "http://creativecommons.org/licenses/by/4.0/", "homepage": [{"id": "/view/7"}],
		"navDate": "0980-01-01T00:00:00Z", "provider": [{"label": {"en": ["Town", "1 Street"]}}]}`).Object.Statements)
	if want := `
dc:title@la Psalterium
dc:title@en Psalter
dc:description One
Two
deer:attribution@en [Credit] Photo © Town
deer:shelfmark [Mark] Hs 24
local:Place of origin [Place of origin] Reichenau
dc:date [Year] 980
dc:contributor [Scribe] Keraldus
dc:rights [Licence] Ask us
dcterms:license http://creativecommons.org/licenses/by/4.0/
deer:homepage https://lib.test/view/7
local:navDate [navDate] 0980
local:provider [provider] Town
deer:place Trier
deer:library Stadtbibliothek`; got != want {
		t.Errorf("got %s", got)
	}
}

func TestOtherContentGetsItsOwnSentence(t *testing.T) {
	for text, id := range map[string]string{
		" \n":                             "formats.empty",
		"<!doctype html><h1>403</h1>":     "formats.iiif_web_page",
		"Forbidden":                       "formats.not_json",
		`{"type": "Manifest", "items": [`: "formats.cut_short",
		`{"type": 'Manifest'}`:            "formats.json_syntax",
		`{"error": "not found"}`:          "formats.iiif_other_json",
		`[1, 2]`:                          "formats.iiif_other_json",
		`{"@context": "http://iiif.io/api/image/2/context.json"}`:                             "formats.iiif_image_info",
		`{"@context": "http://iiif.io/api/presentation/2/context.json", "@type": "sc:Range"}`: "formats.iiif_other_resource",
	} {
		if _, err := iiif.Parse([]byte(text), ""); !i18n.Is(err, id) || err.Error() == id {
			t.Errorf("%s: got %v, want %s", text, err, id)
		}
	}
}
