package iiif

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/picture"
)

func TestCanonicalURLsOfRealServices(t *testing.T) {
	for _, want := range []struct {
		name               string
		layer, column, row int
		path               string
	}{
		{"v1-0-openseadragon", 0, 0, 0, "full/full/0/native.jpg"},
		{"v1-1-openseadragon-tiled", 1, 0, 0, "full/388,/0/native.jpg"},
		{"v1-gallica", 1, 3, 5, "6144,10240,1756,820/878,/0/native.jpg"},
		{"v2-smithsonian", 0, 4, 0, "2048,0,23,512/23,/0/default.jpg"},
		{"v2-zlb-goobi", 2, 1, 1, "2048,2048,2048,2048/512,/0/default.jpg"},
		{"v2-sfo-museum", 1, 3, 2, "1536,1024,162,75/81,/0/default.jpg"},
		{"v3-reference", 1, 3, 2, "3072,2048,960,976/480,488/0/default.jpg"},
		{"v3-uva-static", 4, 0, 0, "full/125,93/0/default.jpg"},
	} {
		s := sharedService(t, want.name)
		cut := s.Tile(s.Layers()[want.layer], want.column, want.row)
		if got := s.URL(cut, s.Spellings(cut, nil)[0]); got != s.Base+"/"+want.path {
			t.Errorf("%s: got %s, want %s", want.name, got, want.path)
		}
	}
}

func TestThePlanNamesEveryTileOfAPublishedSet(t *testing.T) {
	for _, name := range []string{"obj1", "obj6"} {
		dir := testenv.Shared(t, "data/images/iiif-static/img/derivatives/iiif/images/"+name)
		s := readService(t, dir, filepath.Join(dir, "info.json"))
		habits, found, misses := Habits{}, map[string]bool{}, 0
		for _, layer := range s.Layers() {
			for _, cut := range cutsOf(s, layer) {
				before := len(found)
				for _, spelling := range s.Spellings(cut, habits) {
					if _, err := os.Stat(s.URL(cut, spelling)); err == nil {
						habits[s.Kind(cut)], found[s.URL(cut, spelling)] = spelling, true
						break
					}
					misses++
				}
				if len(found) == before {
					t.Errorf("%s lacks %v", name, cut)
				}
			}
		}
		tiles, _ := filepath.Glob(filepath.Join(dir, "*,*", "*", "0", "default.jpg"))
		for _, tile := range tiles {
			if !found[filepath.ToSlash(tile)] {
				t.Errorf("never asked for %s", tile)
			}
		}
		if len(tiles) == 0 || misses > 1 {
			t.Errorf("%s: %d misses for %d tiles", name, misses, len(tiles))
		}
	}
}

func TestPublicURLWithoutInfo(t *testing.T) {
	const base = "https://library.invalid/iiif/a%2Fb"
	service := func(api int, size image.Point) picture.Picture {
		return picture.Picture{Kind: picture.Service, Location: base + "/", API: api, Size: size}
	}
	cropped := service(2, image.Pt(3000, 4000))
	cropped.Crop = image.Rect(0, 0, 1500, 4000)
	for _, want := range []struct {
		picture picture.Picture
		region  image.Rectangle
		address string
	}{
		{service(2, image.Pt(3000, 4000)), image.Rectangle{}, base + "/full/750,/0/default.jpg"},
		{service(1, image.Pt(3000, 4000)), image.Rect(10, 20, 310, 120), base + "/10,20,300,100/300,/0/native.jpg"},
		{service(3, image.Point{}), image.Rect(0, 0, 2000, 100), base + "/0,0,2000,100/1000,/0/default.jpg"},
		{service(3, image.Point{}), image.Rectangle{}, base + "/full/max/0/default.jpg"},
		{service(0, image.Point{}), image.Rectangle{}, base + "/full/1000,/0/default.jpg"},
		{cropped, image.Rectangle{}, base + "/0,0,1500,4000/375,/0/default.jpg"},
		{picture.Picture{Kind: picture.URL, Location: base + ".jpg"}, image.Rect(1, 1, 5, 5), base + ".jpg"},
		{picture.Picture{Kind: picture.File, Location: "/scans/a.jpg"}, image.Rectangle{}, ""},
	} {
		if got := PublicURL(want.picture, want.region); got != want.address {
			t.Errorf("got %s, want %s", got, want.address)
		}
	}
}

func TestParseImageURL(t *testing.T) {
	const base = "https://library.invalid/iipsrv.fcgi?iiif=a%2Fb.tif"
	for tail, want := range map[string]image.Rectangle{
		"/info.json":                                  {},
		"/full/max/0/default.jpg":                     {},
		"/pct:10,10,5.5,5/pct:50/90/native":           {},
		"/10,20,30,40/^!500,500/!0/gray.png?download": image.Rect(10, 20, 40, 60),
		"/10%2C20%2C30%2C40/500%2C/0/default.jpg":     image.Rect(10, 20, 40, 60),
		"/full/500,/0/default.jpg#region=1,2,3,4":     image.Rect(1, 2, 4, 6),
	} {
		if service, region, ok := ParseImageURL(base + tail); !ok || service != base || region != want {
			t.Errorf("%s: got %s %v %v", tail, service, region, ok)
		}
	}
	for address := range strings.FieldsSeq(`https://library.invalid/manifest.json https://library.invalid/a/b/c/d/e.jpg
		/scans/full/full/0/default.jpg https://full/full/0/default.jpg info.json`) {
		if _, _, ok := ParseImageURL(address); ok {
			t.Errorf("%s is no image request", address)
		}
	}
}
