package iiif

import (
	"flag"
	"image"
	"os"
	"path/filepath"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/assets/testenv"
	formats "github.com/deerdesk/deerdesk/catalog/formats/iiif"
)

func TestMain(m *testing.M) {
	// Flags on the command line are parsed later, and win.
	if flag.Set("rapid.seed", "1") != nil || flag.Set("rapid.checks", "500") != nil || flag.Set("rapid.nofailfile", "true") != nil {
		os.Exit(2)
	}
	os.Exit(m.Run())
}

func readService(t *testing.T, base, infoPath string) Service {
	t.Helper()
	data, err := os.ReadFile(infoPath)
	if err != nil {
		t.Fatal(err)
	}
	info, err := formats.ParseImageInfo(data)
	if err != nil {
		t.Fatal(err)
	}
	return Service{Base: base, Info: info}
}

func sharedService(t *testing.T, name string) Service {
	t.Helper()
	return readService(t, "http://library.invalid/p", filepath.Join(testenv.Shared(t, "data/metadata/iiif"), "info-"+name+".json"))
}

func cutsOf(s Service, layer Layer) (cuts []Cut) {
	for row := range layer.Grid().Y {
		for column := range layer.Grid().X {
			cuts = append(cuts, s.Tile(layer, column, row))
		}
	}
	return cuts
}

func anyService(t *rapid.T) Service {
	point := func(name string, least, most int) image.Point {
		return image.Pt(rapid.IntRange(least, most).Draw(t, name+"X"), rapid.IntRange(least, most).Draw(t, name+"Y"))
	}
	info := formats.ImageInfo{
		API:   rapid.IntRange(1, 3).Draw(t, "api"),
		Level: rapid.IntRange(0, 2).Draw(t, "level"),
		// Sizes just over a power of two make slivers.
		Size: point("tiles", 0, 24).Mul(256).Add(point("rest", 1, 256)),
	}
	if rapid.Bool().Draw(t, "tiled") {
		tile := rapid.SampledFrom([]image.Point{{256, 256}, {512, 512}, {300, 200}, {4000, 4000}}).Draw(t, "tile")
		factors := rapid.SliceOf(rapid.SampledFrom([]int{0, 1, 2, 3, 4, 8, 32})).Draw(t, "factors")
		info.Tiles = []formats.Tiling{{Size: tile, ScaleFactors: factors}}
	}
	for _, factor := range rapid.SliceOfN(rapid.IntRange(1, 20), 0, 4).Draw(t, "sizes") {
		info.Sizes = append(info.Sizes, info.Size.Div(factor))
	}
	switch rapid.IntRange(0, 3).Draw(t, "limit") {
	case 1:
		info.MaxWidth = rapid.IntRange(200, 3000).Draw(t, "maxWidth")
	case 2:
		limit := point("max", 200, 3000)
		info.MaxWidth, info.MaxHeight = limit.X, limit.Y
	case 3:
		info.MaxArea = 100_000
	}
	return Service{Base: "http://library.invalid/p", Info: info}
}

func TestLayersShrinkFromTheFullSize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyService(t)
		layers := s.Layers()
		if layers[0].Size != s.Info.Size || layers[0].Supply == Derived || longSide(layers[len(layers)-1].Size) > ownTile {
			t.Fatalf("layers %v", layers)
		}
		for i, layer := range layers[1:] {
			if finer := layers[i].Size; layer.Size == finer || layer.Size.X > finer.X || !SameShape(layer.Size, s.Info.Size) {
				t.Fatalf("%v follows %v", layer.Size, finer)
			}
		}
	})
}

func TestTilesCoverTheImageOnceWithinTheLimits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyService(t)
		for _, layer := range s.Layers() {
			if layer.Supply != ByTile {
				continue
			}
			covered, area := image.Rectangle{}, 0
			for _, cut := range cutsOf(s, layer) {
				enlarged := cut.Size.X > cut.Region.Dx() || cut.Size.Y > cut.Region.Dy()
				if !cut.Region.In(s.bounds()) || enlarged || !SameShape(cut.Size, cut.Region.Size()) || (!s.Static() && !s.Allows(cut.Size)) {
					t.Fatalf("%v in %v", cut, layer)
				}
				covered, area = covered.Union(cut.Region), area+cut.Region.Dx()*cut.Region.Dy()
			}
			left := s.Info.Size.Sub(covered.Max)
			if covered.Min != (image.Point{}) || area != covered.Dx()*covered.Dy() || longSide(left) >= max(1, layer.factor) {
				t.Fatalf("%v covers %v with %d pixels", layer, covered, area)
			}
		}
	})
}

func TestPublicURLsAreAllowedAndParseBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := anyService(t)
		x, y := rapid.IntRange(0, s.Info.Size.X-1).Draw(t, "x"), rapid.IntRange(0, s.Info.Size.Y-1).Draw(t, "y")
		region := image.Rect(x, y, rapid.IntRange(x+1, s.Info.Size.X).Draw(t, "right"), rapid.IntRange(y+1, s.Info.Size.Y).Draw(t, "bottom"))
		cut := s.PublicCuts(region)[0]
		if !region.In(cut.Region) || (!s.Static() && !s.Allows(cut.Size)) {
			t.Fatalf("%v for %v", cut, region)
		}
		address := s.PublicURL(cut, region, nil)
		service, back, ok := ParseImageURL(address)
		if back.Empty() {
			back = s.bounds()
		}
		if !ok || service != s.Base || back != region {
			t.Fatalf("%s gives %s %v, want %v", address, service, back, region)
		}
	})
}

func TestASizesOnlyServiceHasItsSizesAsLayers(t *testing.T) {
	s := sharedService(t, "v2-openseadragon-sizes-only")
	want := []struct {
		width  int
		supply Supply
	}{{6976, ByWhole}, {3200, ByWhole}, {1600, ByWhole}, {800, ByTile}, {400, ByTile}}
	layers := s.Layers()
	if len(layers) != len(want) {
		t.Fatalf("layers %v", layers)
	}
	for i, layer := range layers {
		if layer.Size.X != want[i].width || layer.Supply != want[i].supply {
			t.Errorf("layer %d is %v, want %v", i, layer, want[i])
		}
	}
}
