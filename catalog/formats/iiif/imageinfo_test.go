package iiif_test

import (
	"fmt"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/i18n"
)

func TestImageInfo(t *testing.T) {
	for text, want := range map[string]string{
		`{"identifier": "a", "width": 90, "height": 80, "tile_width": 32, "scale_factors": [2, 1, 0], "formats": ["png"],
			"profile": "http://library.stanford.edu/iiif/image-api/compliance.html#level1"}`: "{ 1 (90,80) 1 [{(32,32) [1 2]}] [] 0 0 0 [png] []}",
		`{"@id": "https://a.test/level2/", "width": "90", "height": "80", "sizes": [{"width": 90, "height": 80}, {"width": 9, "height": 8}, {}],
			"profile": ["http://iiif.io/api/image/2/level0.json", {"supports": "sizeByW", "maxWidth": 50}]}`: "{https://a.test/level2 2 (90,80) 0 [] [(9,8) (90,80)] 50 50 0 [] [sizeByW]}",
		`{"id": "https://a.test/b", "type": "ImageService3", "profile": "level2", "width": 90, "height": 80, "maxArea": 5000000000,
			"tiles": {"width": 16, "height": 8}, "preferredFormats": ["webp"], "extraFormats": ["png", "webp"], "extraFeatures": ["mirroring"]}`: "{https://a.test/b 3 (90,80) 2 [{(16,8) [1]}] [] 0 0 5000000000 [webp png] [mirroring]}",
	} {
		if info, err := iiif.ParseImageInfo([]byte(text)); err != nil || fmt.Sprint(info) != want {
			t.Errorf("got %v, %v; want %s", info, err, want)
		}
	}
	if _, err := iiif.ParseImageInfo([]byte(`{"width": 0, "height": 5}`)); !i18n.Is(err, "formats.iiif_no_image_size") {
		t.Errorf("without a size: %v", err)
	}
}
