package iiif_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/formattest"
)

func withRanges(structures string) string {
	return `{"@type": "sc:Manifest", "sequences": [{"canvases": [{"@id": "http://c/0"}, {"@id": "http://c/1"}, {"@id": "http://c/2"}]}],
		"structures": [` + structures + `]}`
}

func TestRangesInEveryForm(t *testing.T) {
	for name, c := range map[string]struct{ structures, want string }{
		"one":           {`{"@id": "a", "label": "A", "canvases": ["https://c/1#xywh=0,0,1,1"]}`, "A:1"},
		"several roots": {`{"@id": "a", "label": "A", "canvases": ["http://c/0"]}, {"@id": "b", "label": "B", "canvases": ["gone"]}`, "A:0 B:-1"},
		"a top that repeats the canvases": {`{"@id": "b", "label": "B", "canvases": ["http://c/2"]},
			{"@id": "t", "label": "T", "viewingHint": "top", "canvases": ["http://c/0", "http://c/2"], "ranges": ["a", "b"]},
			{"@id": "a", "label": "A", "canvases": ["http://c/0"]}`, "A:0 B:2"},
		"inline, twice over": {`{"@id": "t", "ranges": [{"@id": "a", "label": "A", "canvases": ["http://c/1"]}],
			"members": [{"@id": "a", "@type": "sc:Range", "label": "A"}]}`, "A:1"},
		"within": {`{"@id": "a", "label": "A"}, {"@id": "b", "label": "B", "within": "a", "canvases": ["http://c/1"]},
			{"@id": "c", "label": "C", "canvases": ["http://c/2"]}`, "A:1(B:1) C:2"},
		"version 3": {`{"type": "Range", "label": {"en": ["A"]}, "start": {"id": "http://c/2"}, "items": [
				{"type": "Range", "label": {"en": ["B"]}, "items": [{"type": "SpecificResource", "source": "http://c/1"}]}]},
			{"type": "Range", "label": {"en": ["C"]}, "items": ["http://c/0"]},
			{"type": "Range", "label": {"en": ["Hidden"]}, "behavior": ["no-nav"], "items": ["http://c/0"]}`, "A:2(B:1) C:0"},
		"one id for all": {`{"@id": "r", "label": "A", "canvases": ["http://c/0"]}, {"@id": "r", "label": "B", "canvases": ["http://c/1"]}`, "A:0 B:1"},
		"a cycle":        {`{"@id": "a", "label": "A", "ranges": ["b", "a"]}, {"@id": "b", "label": "B", "ranges": ["a"], "canvases": ["http://c/1"]}`, "B:1"},
	} {
		if got := formattest.Outline(parse(t, withRanges(c.structures)).Object.Contents); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func measure(sections []draft.Section) (count, depth, lastPage int) {
	for _, s := range sections {
		c, d, p := measure(s.Sections)
		count, depth, lastPage = count+c+1, max(depth, d+1), max(lastPage, p, s.Page)
	}
	return count, depth, lastPage
}

func TestSharedRangesDoNotMultiplyWithoutEnd(t *testing.T) {
	var ranges []string
	for i := range 200 {
		ranges = append(ranges, fmt.Sprintf(`{"@id": "r%d", "label": "R", "ranges": ["r%d", "r%d"]}`, i, i+1, i+2))
	}
	if count, depth, _ := measure(parse(t, withRanges(strings.Join(ranges, ","))).Object.Contents); count == 0 || count > 100_000 || depth > 32 {
		t.Errorf("got %d sections, %d deep", count, depth)
	}
}

// anyJSON makes documents of IIIF's own words in any arrangement.
func anyJSON(t *rapid.T, depth int) string {
	kind := rapid.IntRange(0, min(depth, 3)).Draw(t, "kind")
	if kind == 0 {
		return rapid.SampledFrom([]string{`null`, `-1`, `1e99`, `"7"`, `""`, `"Range"`, `"Choice"`, `"Image"`, `"a"`, `"http://c/1"`,
			`"http://c/2#xywh=0,0,5,5"`, `"file:///a"`}).Draw(t, "scalar")
	}
	parts := make([]string, rapid.IntRange(0, 4).Draw(t, "length"))
	for i := range parts {
		if parts[i] = anyJSON(t, depth-1); kind > 1 {
			key := rapid.SampledFrom(strings.Fields("id type label value items ranges canvases within start body target default item source service width height")).Draw(t, "key")
			parts[i] = `"` + key + `":` + parts[i]
		}
	}
	if kind == 1 {
		return "[" + strings.Join(parts, ",") + "]"
	}
	return "{" + strings.Join(parts, ",") + "}"
}

func TestAnyShapeGivesASoundObject(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := fmt.Sprintf(`{"type": "Manifest", "label": %s, "metadata": %s, "structures": %s, "start": %s,
			"items": [{"id": "http://c/1", "images": [{"body": %s, "target": %s}, %s]}]}`,
			anyJSON(t, 3), anyJSON(t, 3), anyJSON(t, 5), anyJSON(t, 2), anyJSON(t, 3), anyJSON(t, 2), anyJSON(t, 4))
		doc, err := iiif.Parse([]byte(text), "")
		if _, _, last := measure(doc.Object.Contents); err != nil || last > 0 || doc.Object.Start != 0 {
			t.Fatalf("got %+v, %v", doc, err)
		}
		for _, view := range doc.Object.Pages[0].Views {
			if len(view.Pictures) == 0 || !strings.HasPrefix(view.Pictures[0].Location, "http://") {
				t.Fatalf("got %+v", view)
			}
		}
	})
}
