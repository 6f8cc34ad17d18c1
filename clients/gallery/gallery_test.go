package gallery

import (
	"context"
	"image"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

var (
	noCanvas  image.Point
	wholePage image.Rectangle
)

// desk is a gallery with its folders.
type desk struct {
	*Gallery
	t        *testing.T
	cacheDir string
}

func newDesk(t *testing.T) *desk { return deskAt(t, t.TempDir(), filepath.Join(t.TempDir(), "kept")) }

func deskAt(t *testing.T, cacheDir, keptDir string) *desk {
	t.Helper()
	client, err := transport.New(transport.Options{})
	must(t, err)
	d := &desk{New(client, cacheDir, keptDir), t, cacheDir}
	t.Cleanup(func() { must(t, d.Flush(context.Background())) })
	return d
}

// travel is the next start, with the cache deleted and the kept folder moved elsewhere.
func (d *desk) travel() *desk {
	d.t.Helper()
	must(d.t, d.Flush(d.t.Context()))
	must(d.t, os.RemoveAll(d.cacheDir))
	moved := filepath.Join(d.t.TempDir(), "moved")
	must(d.t, os.Rename(d.keptDir, moved))
	return deskAt(d.t, d.t.TempDir(), moved)
}

func (d *desk) open(view picture.View) pyramid.Source {
	d.t.Helper()
	src, err := d.Open(d.t.Context(), view, noCanvas)
	must(d.t, err)
	return src
}

func (d *desk) detail(view picture.View, region image.Rectangle, box int) *image.RGBA {
	d.t.Helper()
	img, err := d.Detail(d.t.Context(), view, noCanvas, region, box)
	must(d.t, err)
	return img
}

func (d *desk) keep(view picture.View, size Size) int64 {
	d.t.Helper()
	bytes, err := d.Keep(d.t.Context(), view, size)
	must(d.t, err)
	if !d.Kept(view, size) {
		d.t.Fatalf("not kept at %s size after keeping", size)
	}
	return bytes
}

func (d *desk) keptImages() (paths []string) {
	_ = filepath.WalkDir(d.keptDir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && filepath.Ext(path) != ".json" {
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantSentence(t *testing.T, err error, id, name string) {
	t.Helper()
	if !i18n.Is(err, id) || !strings.Contains(err.Error(), name) || strings.Contains(err.Error(), "<no value>") {
		t.Fatalf("got %v, want the sentence %s naming %s", err, id, name)
	}
}

func viewOf(kind picture.Kind, location string) picture.View {
	return picture.View{Pictures: []picture.Picture{{Kind: kind, Location: location}}}
}

// paint draws a region of an endless test picture, whose waves give away a misplaced tile.
func paint(region image.Rectangle, size image.Point) *image.RGBA {
	wave := func(start, length, count int, period float64) []uint8 {
		values, step := make([]uint8, count), float64(length)/float64(count)
		for i := range values {
			from := (float64(start) + float64(i)*step) / period // averaged over the pixel
			values[i] = uint8(128 + 100*(math.Cos(from)-math.Cos(from+step/period))*period/step)
		}
		return values
	}
	red, blue := wave(region.Min.X, region.Dx(), size.X, 70), wave(region.Min.X, region.Dx(), size.X, 900)
	img := image.NewRGBA(image.Rectangle{Max: size})
	for y, green := range wave(region.Min.Y, region.Dy(), size.Y, 60) {
		for x := range size.X {
			copy(img.Pix[img.PixOffset(x, y):], []uint8{red[x], green, blue[x], 255})
		}
	}
	return img
}

// difference is the mean distance of two images' samples, from 0 to 255.
func difference(a, b *image.RGBA) float64 {
	if a.Rect != b.Rect {
		return math.Inf(1)
	}
	var sum, count float64
	for i := 0; i < len(a.Pix); i += 7 { // 7 visits all channels
		sum, count = sum+math.Abs(float64(a.Pix[i])-float64(b.Pix[i])), count+1
	}
	return sum / count
}

const jpegNoise = 6

func wantPainted(t *testing.T, img *image.RGBA, region image.Rectangle, size image.Point) {
	t.Helper()
	allowed := float64(jpegNoise)
	if region.Dx() > 20*size.X {
		allowed *= 2 // the waves come close to the grain of JPEG's colour planes
	}
	if off := difference(img, paint(region, size)); off > allowed {
		t.Fatalf("%v of %v differs by %.1f from the picture at %v", img.Rect.Size(), region, off, size)
	}
}

// wantLevels reads the corner tiles of every level whose long side is at most sharpest.
func wantLevels(t *testing.T, src pyramid.Source, full image.Point, sharpest int) {
	t.Helper()
	if got := boundsOf(src).Size(); got != full {
		t.Fatalf("the finest level is %v, want %v", got, full)
	}
	for i, level := range src.Levels() {
		if longSide(level.Size) > sharpest {
			continue
		}
		for _, corner := range []image.Point{{}, level.Grid().Sub(image.Pt(1, 1))} {
			tile, err := src.Tile(t.Context(), pyramid.Address{Level: i, Column: corner.X, Row: corner.Y})
			must(t, err)
			bounds := level.Bounds(corner.X, corner.Y)
			wantPainted(t, tile, image.Rectangle{scale(bounds.Min, level.Size, full), scale(bounds.Max, level.Size, full)}, bounds.Size())
		}
	}
}
