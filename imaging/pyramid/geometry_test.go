package pyramid

import (
	"context"
	"errors"
	"flag"
	"image"
	"image/draw"
	"os"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// TestMain makes the properties repeatable; -rapid.seed tries others.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

var errOffline = errors.New("offline")

// irregular has levels of any size, as a server may, and notes which are read.
type irregular struct {
	levels  []Level
	images  []*image.RGBA
	offline []int

	mu   sync.Mutex
	read []int
}

func (s *irregular) add(img *image.RGBA, size, tile image.Point) {
	s.levels, s.images = append(s.levels, Level{size, tile}), append(s.images, imaging.Resize(img, size))
}

func (s *irregular) Levels() []Level { return s.levels }

func (s *irregular) Tile(_ context.Context, at Address) (*image.RGBA, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.read = append(s.read, at.Level)
	bounds, err := locate(s.levels, at)
	if err != nil || slices.Contains(s.offline, at.Level) {
		return nil, errors.Join(err, errOffline)
	}
	return raster.Crop(s.images[at.Level], bounds), nil
}

func drawPoint(t *rapid.T, least, most image.Point) image.Point {
	return image.Pt(rapid.IntRange(least.X, most.X).Draw(t, "x"), rapid.IntRange(least.Y, most.Y).Draw(t, "y"))
}

func drawRectangle(t *rapid.T, within image.Point) image.Rectangle {
	corner := drawPoint(t, image.Point{}, within.Sub(image.Pt(1, 1)))
	return image.Rectangle{corner, drawPoint(t, corner.Add(image.Pt(1, 1)), within)}
}

func drawSource(t *rapid.T, picture func(image.Point) *image.RGBA) *irregular {
	s, size := &irregular{}, drawPoint(t, image.Pt(100, 100), image.Pt(300, 300))
	img := picture(size)
	for range rapid.IntRange(1, 3).Draw(t, "levels") {
		s.add(img, size, drawPoint(t, image.Pt(9, 9), image.Pt(130, 130)))
		size = size.Mul(10).Div(rapid.IntRange(13, 25).Draw(t, "step"))
	}
	return s
}

func noise(size image.Point) *image.RGBA { return imagetest.Noise(size, 1) }

// assemble joins every tile of a level, and checks the shape of each.
func assemble(t imagetest.Failer, src Source, level int) *image.RGBA {
	t.Helper()
	img := raster.New(src.Levels()[level].Size)
	for _, at := range covering(src.Levels(), level, img.Rect) {
		bounds := src.Levels()[level].Bounds(at.Column, at.Row)
		tile, err := src.Tile(context.Background(), at)
		if err != nil || tile.Rect != (image.Rectangle{Max: bounds.Size()}) || len(tile.Pix) != 4*bounds.Dx()*bounds.Dy() {
			t.Fatalf("tile %v does not fill %v: %v", at, bounds, err)
		}
		draw.Draw(img, bounds, tile, image.Point{}, draw.Src)
	}
	return img
}

func region(t imagetest.Failer, src Source, r image.Rectangle, size image.Point) *image.RGBA {
	t.Helper()
	img, err := Region(context.Background(), src, r, size)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return img
}

func TestRegionAtFullSizeIsExact(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		src := drawSource(t, noise)
		r := drawRectangle(t, src.levels[0].Size)
		imagetest.Alike(t, region(t, src, r, r.Size()), imagetest.Part(src.images[0], r), 0)
	})
}

func TestRegionScalesFromTheCheapestSufficientLevel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		src := drawSource(t, imagetest.Smooth)
		r, size := drawRectangle(t, src.levels[0].Size), drawPoint(t, image.Pt(1, 1), image.Pt(120, 120))
		imagetest.Alike(t, region(t, src, r, size), imaging.Resize(imagetest.Part(src.images[0], r), size), 2)
		surplus := func(level int) float64 {
			held := extentAt(src.levels, level, r.Size())
			return min(held.X.Length()/float64(size.X), held.Y.Length()/float64(size.Y))
		}
		used := slices.Compact(src.read)
		if len(used) != 1 || used[0] > 0 && surplus(used[0]) < 0.99 || used[0]+1 < len(src.levels) && surplus(used[0]+1) >= 1 {
			t.Fatalf("read the levels %v of %v", used, src.levels)
		}
	})
}

func TestRegionBeyondTheEdge(t *testing.T) {
	img := noise(image.Pt(20, 20))
	want := raster.New(image.Pt(20, 20))
	draw.Draw(want, image.Rect(5, 0, 20, 10), img, image.Pt(0, 10), draw.Src)
	imagetest.Alike(t, region(t, FromImage(img), image.Rect(-5, 10, 15, 30), image.Pt(20, 20)), want, 0)
	for r, size := range map[image.Rectangle]image.Point{image.Rect(30, 0, 40, 9): {5, 5}, img.Rect: {0, 5}, image.Rect(0, 0, 1, 1): {1e5, 1e5}} {
		if _, err := Region(t.Context(), FromImage(img), r, size); err == nil {
			t.Errorf("%v at %v was not refused", r, size)
		}
	}
}

func TestBestRegionFallsBack(t *testing.T) {
	img, src := imagetest.Smooth(image.Pt(400, 200)), &irregular{}
	for _, divisor := range []int{1, 2, 5} {
		src.add(img, img.Rect.Size().Div(divisor), image.Pt(64, 64))
	}
	r := image.Rect(100, 0, 400, 100)
	for _, c := range []struct {
		offline []int
		want    image.Point
	}{{nil, image.Pt(120, 40)}, {[]int{1}, image.Pt(60, 20)}, {[]int{1, 2}, image.Pt(120, 40)}} {
		src.offline = c.offline
		got, err := BestRegion(t.Context(), src, r, image.Pt(120, 40))
		if err != nil {
			t.Fatal(err)
		}
		imagetest.Alike(t, got, imaging.Resize(imagetest.Part(img, r), c.want), 1)
	}
	src.offline = []int{0, 1, 2}
	if _, err := BestRegion(t.Context(), src, r, r.Size()); !errors.Is(err, errOffline) {
		t.Errorf("got %v, want the source's error", err)
	}
}

func TestStack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		fine, coarse := drawSource(t, noise), drawSource(t, imagetest.Smooth)
		limit := coarse.levels[0].Size
		want := slices.DeleteFunc(slices.Clone(fine.images), func(img *image.RGBA) bool {
			return img.Rect.Size() == limit || img.Rect.Dx() < limit.X || img.Rect.Dy() < limit.Y
		})
		want = append(want, coarse.images...)
		stacked := Stack(fine, coarse)
		if len(stacked.Levels()) != len(want) {
			t.Fatalf("got the levels %v", stacked.Levels())
		}
		for level, img := range want {
			imagetest.Alike(t, assemble(t, stacked, level), img, 0)
		}
	})
}

func TestComposeLaysLayersInOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := drawPoint(t, image.Pt(500, 20), image.Pt(700, 90))
		want := raster.New(size)
		var layers []Layer
		for seed := range rapid.Uint64Range(0, 3).Draw(t, "layers") {
			img := imagetest.Noise(image.Pt(90, 60), seed)
			for i := range img.Pix {
				img.Pix[i] >>= seed
			}
			layer := Layer{FromImage(img), drawRectangle(t, img.Rect.Size()), drawRectangle(t, size.Add(image.Pt(40, 40))).Sub(image.Pt(20, 20))}
			draw.Draw(want, layer.To, imaging.Resize(imagetest.Part(img, layer.From), layer.To.Size()), image.Point{}, draw.Over)
			layers = append(layers, layer)
		}
		imagetest.Alike(t, assemble(t, Compose(size, layers), 0), want, 0.01)
	})
}

func TestCoarseLevelsShowTheSamePicture(t *testing.T) {
	img := imagetest.Smooth(image.Pt(1301, 603))
	left, right := image.Rect(0, 0, 777, 603), image.Rect(777, 0, 1301, 603)
	halves := Compose(img.Rect.Size(), []Layer{{FromImage(img), left, left}, {Source: FromImage(imagetest.Part(img, right)), To: right}})
	for _, src := range []Source{FromImage(img), halves} {
		checkLevels(t, src, img, 0)
		if _, err := src.Tile(t.Context(), Address{Column: 3}); err == nil {
			t.Error("got a tile beyond the edge")
		}
	}
}

// checkLevels holds the finest level to tolerance, and the others to being scaled copies.
// Halving an odd size shifts the far edge by a part of a pixel.
func checkLevels(t *testing.T, src Source, want *image.RGBA, tolerance float64) {
	t.Helper()
	levels := src.Levels()
	if last := levels[len(levels)-1]; !fitsOneTile(last.Size) || last.Grid() != image.Pt(1, 1) {
		t.Fatalf("the coarsest level is %v", last)
	}
	for level := len(levels) - 1; level > 0; level-- {
		imagetest.Alike(t, assemble(t, src, level), imaging.Resize(want, levels[level].Size), 3+tolerance)
	}
	imagetest.Alike(t, assemble(t, src, 0), want, tolerance)
}
