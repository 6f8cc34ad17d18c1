package annotation

import (
	"bytes"
	"image"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/i18n"
)

const (
	mirador2 = `{"@type":"sc:AnnotationList","resources":[
	{"@type":"oa:Annotation","motivation":"sc:painting","resource":{"@id":"https://i.example/1.jpg"},"on":"https://l.example/c1"},
	{"@id":"https://a.example/1","@type":"oa:Annotation","motivation":["oa:tagging","oa:commenting"],
	"annotatedBy":{"name":"Scribe A"},"annotatedAt":"2019-03-04T10:00:00+01:00",
	"resource":[{"@type":"oa:Tag","chars":"initial"},{"@type":"dctypes:Text","format":"text/html","chars":"<p>A <b>stag</b> &amp; a hind</p>"}],
	"on":[{"@type":"oa:SpecificResource","full":"https://l.example/c1","within":{"@id":"https://l.example/m","@type":"sc:Manifest"},
	"selector":{"@type":"oa:Choice","default":{"@type":"oa:FragmentSelector","value":"xywh=1,2,3,4"},"item":{"@type":"oa:SvgSelector","value":"<svg/>"}}}]}]}`
	annotorious = `[{"@context":"http://www.w3.org/ns/anno.jsonld","id":"#a1","type":"Annotation",
	"body":[{"type":"TextualBody","value":"a < b","purpose":"commenting","creator":{"id":"x","name":"Scribe B"},"created":"2021-05-06T07:08:09.000Z"},
	{"type":"TextualBody","value":"Agreed","purpose":"replying"},{"type":"TextualBody","value":"hand","purpose":"tagging"}],
	"target":{"source":"http://localhost/f1r.jpg","selector":{"type":"FragmentSelector","value":"xywh=pixel:1.5,2,3,4"}}}]`
	iiif3 = `{"type":"Manifest","items":[{"type":"Canvas","annotations":[{"type":"AnnotationPage","items":[
	{"id":"https://a.example/3","type":"Annotation","motivation":"tagging","body":{"type":"TextualBody","value":"gloss"},
	"target":["https://l.example/c1#xywh=percent:10,20,30,40",{"id":"https://l.example/c2","type":"Canvas","width":10,"height":20}]},]}]}]}`
)

func TestDialects(t *testing.T) {
	for text, want := range map[string]Annotation{
		mirador2: {ID: "https://a.example/1", Text: "A stag & a hind", Tags: []string{"initial"}, Creator: "Scribe A", Created: time.Date(2019, 3, 4, 9, 0, 0, 0, time.UTC),
			Targets: []Target{{Source: "https://l.example/c1", Manifest: "https://l.example/m", Area: Area{Box, 1, 2, 3, 4, false}}}},
		annotorious: {ID: "#a1", Text: "a < b\n\nAgreed", Tags: []string{"hand"}, Creator: "Scribe B", Created: time.Date(2021, 5, 6, 7, 8, 9, 0, time.UTC),
			Targets: []Target{{Source: "http://localhost/f1r.jpg", Area: Area{Box, 1.5, 2, 3, 4, false}}}},
		iiif3: {ID: "https://a.example/3", Tags: []string{"gloss"}, Targets: []Target{
			{Source: "https://l.example/c1", Area: Area{Box, 10, 20, 30, 40, true}}, {Source: "https://l.example/c2", Canvas: true, Size: image.Pt(10, 20)}}},
		`{"bodyValue":"Bare","target":"f1r.jpg"}`: {Text: "Bare", Targets: []Target{{Source: "f1r.jpg"}}},
	} {
		wide := []byte{0xff, 0xfe}
		for _, unit := range utf16.Encode([]rune(strings.ReplaceAll(text, "\n", "\r\n"))) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		for _, data := range [][]byte{[]byte(text), []byte("\ufeff" + text), wide} {
			if got, err := Read(data); err != nil || !reflect.DeepEqual(got, Document{Annotations: []Annotation{want}}) {
				t.Errorf("got  %+v, %v\nwant %+v", got, err, want)
			}
		}
	}
}

func svgSelector(shapes string) string {
	return `{"type":"SvgSelector","value":` + strconv.Quote(`<svg xmlns='http://www.w3.org/2000/svg'>`+shapes+`</svg>`) + `}`
}

var selectors = map[string]Area{
	`{"type":"PointSelector","x":5,"y":"6"}`:                                                 {Shape: Point, X: 5, Y: 6},
	`{"type":"FragmentSelector","value":"xywh=pixel:5,6,0,0"}`:                               {Shape: Point, X: 5, Y: 6},
	`{"type":"FragmentSelector","value":"t=3&xywh=15,16,-10,-10"}`:                           {Box, 5, 6, 10, 10, false},
	`{"type":"ImageApiSelector","region":"pct:1,2,3,4"}`:                                     {Box, 1, 2, 3, 4, true},
	`{"type":"POLYGON","geometry":{"bounds":{"minX":1,"minY":2,"maxX":4,"maxY":6}}}`:         {Box, 1, 2, 3, 4, false},
	`[{"type":"CssSelector","value":"p"},{"value":"xywh=1,2,3,4"}]`:                          {Box, 1, 2, 3, 4, false},
	svgSelector(`<polygon points="10,20 50,25 30,80"></polygon>`):                            {Box, 10, 20, 40, 60, false},
	svgSelector(`<ellipse cx="100" cy="200" rx="50" ry="20"/>`):                              {Box, 50, 180, 100, 40, false},
	svgSelector(`<g transform="translate(5,5)"><rect width="10" height="20"/></g>`):          {Box, 5, 5, 10, 20, false},
	svgSelector(`<path d="M0,0 C0,100 100,100 100,0"/>`):                                     {Box, 0, 0, 100, 75, false},
	svgSelector(`<path d="M10,10h20v30h-20z" stroke-dasharray="" fill-opacity="0" x:y=""/>`): {Box, 10, 10, 20, 30, false},
	svgSelector(`<path d="M1"/>`):                                                            unreadable,
	svgSelector(``):                                                                          unreadable,
	`{"type":"TextQuoteSelector","exact":"stag"}`:                                            unreadable,
	`{"value":"xywh=NaN,1,1,1"}`:                                                             unreadable,
	`{"value":"xywh=1e300,1,1,1"}`:                                                           unreadable,
}

func selecting(selector string) []byte {
	return []byte(`{"type":"Annotation","target":{"source":"s","selector":` + selector + `}}`)
}

func TestSelectors(t *testing.T) {
	for selector, want := range selectors {
		d, err := Read(selecting(selector))
		if err != nil {
			t.Fatal(err)
		}
		got := d.Annotations[0].Targets[0].Area
		off := max(math.Abs(got.X-want.X), math.Abs(got.Y-want.Y), math.Abs(got.Width-want.Width), math.Abs(got.Height-want.Height))
		if got.Shape != want.Shape || got.Percent != want.Percent || off > 0.5 {
			t.Errorf("%s selects %+v, want %+v", selector, got, want)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	for text, id := range map[string]string{
		" ": "formats.empty", "<html>": "formats.not_json", `{"title":"x"}`: "annotation.none",
		`{"type":"AnnotationCollection","first":"https://a.example/page1"}`: "annotation.elsewhere",
	} {
		if _, err := Read([]byte(text)); !i18n.Is(err, id) {
			t.Errorf("%q gives %v, want %s", text, err, id)
		}
	}
	d, err := Read([]byte(`[{"bodyValue":"Whole","target":"a"},{"bodyValue":"Cut","target":{"source":"b","sel`))
	if err != nil || len(d.Annotations) != 1 || len(d.Warnings) != 1 {
		t.Errorf("a file that is cut short gives %+v, %v", d, err)
	}
}

func TestWhatIsWrittenIsReadAgain(t *testing.T) {
	words := rapid.StringMatching(`[a-z<&"שé𐌰]([a-z<>/&;\\ \nשé]{0,12}[a-z>])?`)
	coordinate, moment := rapid.Float64Range(1, 9000), rapid.Map(rapid.Int64Range(1, 4e9), func(s int64) time.Time { return time.Unix(s, 0).UTC() })
	target := rapid.Custom(func(t *rapid.T) Target {
		x, y := coordinate.Draw(t, "x"), coordinate.Draw(t, "y")
		area := rapid.SampledFrom([]Area{{}, {Shape: Point, X: x, Y: y}, {Box, x, y, y, x, false}, {Box, x, y, 1, 1, true}}).Draw(t, "area")
		return rapid.SampledFrom([]Target{{Source: "deerdesk:a", Area: area},
			{"deerdesk:a", "https://l.example/m#c1", true, "https://l.example/m", image.Pt(3, 4), area}}).Draw(t, "source")
	})
	rapid.Check(t, func(t *rapid.T) {
		var want []Annotation
		for i := range rapid.IntRange(0, 4).Draw(t, "count") {
			want = append(want, Annotation{"urn:a:" + strconv.Itoa(i), words.Draw(t, "text"), append([]string(nil), rapid.SliceOfN(words, 0, 3).Draw(t, "tags")...),
				words.Draw(t, "creator"), moment.Draw(t, "created"), moment.Draw(t, "modified"), rapid.SliceOfN(target, 1, 2).Draw(t, "targets")})
		}
		var file bytes.Buffer
		if err := Write(&file, want); err != nil {
			t.Fatal(err)
		}
		if got, err := Read(file.Bytes()); err != nil || !reflect.DeepEqual(got.Annotations, want) {
			t.Fatalf("got  %+v, %v\nwant %+v", got, err, want)
		}
	})
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{mirador2, annotorious, iiif3} {
		f.Add([]byte(seed))
	}
	for selector := range selectors {
		f.Add(selecting(selector))
	}
	f.Add(selecting(svgSelector(`<path d="M1,1 a50,20 10 1 0 30,30 q1,2 3,4 t5,6"/>`)))
	f.Fuzz(func(t *testing.T, data []byte) {
		d, _ := Read(data)
		for _, a := range d.Annotations {
			for _, target := range a.Targets {
				if r := target.Area.Scaled(target.Size, image.Pt(100, 100)); r.Empty() {
					t.Errorf("%+v covers no pixel", target)
				}
			}
		}
	})
}
