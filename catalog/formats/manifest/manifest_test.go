package manifest_test

import (
	"bytes"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/manifest"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

const address = "https://example.org/manifest"

func TestRealPagesValidateAndReadBack(t *testing.T) {
	const pagesEach = 3
	paths, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/metadata/iiif"), "v*.json"))
	m := manifest.Manifest{
		ID: address, Label: "Many books", Summary: "<b>plain</b>", Rights: "https://creativecommons.org/licenses/by/4.0/", Layout: draft.Paged,
		Ranges: []manifest.Range{{Label: "Alone"}, {Label: "Quire", Items: []manifest.Range{{Canvas: 1}, {Label: "Subquire", Items: []manifest.Range{{Canvas: 2}}}}}},
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if d, err := iiif.Parse(data, address); err == nil {
			for _, page := range d.Object.Pages[:min(len(d.Object.Pages), pagesEach)] {
				m.Canvases = append(m.Canvases, manifest.Canvas{Page: page})
			}
		}
	}
	var out bytes.Buffer
	if err := manifest.Write(&out, m); err != nil {
		t.Fatal(err)
	}
	back, err := iiif.Parse(out.Bytes(), address)
	if err != nil || len(back.Object.Pages) != len(m.Canvases) || len(back.Object.Contents) != len(m.Ranges) {
		t.Fatalf("%d pages of %d, contents %v: %v", len(back.Object.Pages), len(m.Canvases), back.Object.Contents, err)
	}
	for i, got := range back.Object.Pages {
		if want := m.Canvases[i].Page; got.Label != want.Label || !sameViews(got, want) {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
	}
	validator := exec.CommandContext(t.Context(), testenv.Program(t, "/usr/bin/python3"), "-m", "jsonschema", "-F", "{error.json_path}\n",
		testenv.Shared(t, "data/metadata/schemas/iiif-presentation-3.json"))
	validator.Stdin = &out
	if faults, err := validator.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, faults)
	}
}

func sameViews(a, b draft.Page) bool {
	offered := slices.DeleteFunc(slices.Clone(b.Views), func(v picture.View) bool { return len(v.Pictures) != len(b.Views[0].Pictures) })
	return slices.EqualFunc(a.Views, offered, func(a, b picture.View) bool {
		return slices.EqualFunc(a.Pictures, b.Pictures, func(a, b picture.Picture) bool {
			return a.Kind == b.Kind && unescaped(a.Location) == unescaped(b.Location) && a.Crop == b.Crop && a.Target == b.Target
		})
	})
}

func unescaped(address string) string {
	if plain, err := url.PathUnescape(address); err == nil {
		return plain
	}
	return address
}
