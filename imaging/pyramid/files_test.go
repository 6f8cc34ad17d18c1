package pyramid

import (
	"bytes"
	"context"
	"errors"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/diskcache"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

func newFiles(tb testing.TB, dir string) *Files {
	f := NewFiles(diskcache.New(dir, 1<<30))
	tb.Cleanup(func() { flush(tb, f) })
	return f
}

func flush(tb testing.TB, f *Files) {
	tb.Helper()
	if err := f.Flush(context.Background()); err != nil {
		tb.Fatal(err)
	}
}

func open(tb testing.TB, f *Files, path string) Source {
	tb.Helper()
	src, err := f.Open(tb.Context(), path, 0, path)
	if err != nil {
		tb.Fatal(err)
	}
	return src
}

func decode(tb testing.TB, path string) *image.RGBA {
	tb.Helper()
	img, err := imaging.Decode(tb.Context(), path, 0)
	if err != nil {
		tb.Fatal(err)
	}
	return img
}

func convert(tb testing.TB, path, name, options string) string {
	tb.Helper()
	out := filepath.Join(tb.TempDir(), name)
	imagetest.Run(tb, testenv.Program(tb, "vips"), "copy", path, out+"["+options+"]")
	return out
}

func cachedFiles(t *testing.T, dir string) []string {
	t.Helper()
	found, err := filepath.Glob(filepath.Join(dir, "*", "*"))
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func overwrite(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestASecondVisitNeedsNoDecodingAndLooksTheSame(t *testing.T) {
	t.Parallel()
	for name, tolerance := range map[string]float64{
		"codices/bnf-fr24428-bestiaire/128_2c1ea_default.jpg": 1.3, "formats/made-lossy.webp": 1.3, "formats/webp-sample.webp": 0,
	} {
		dir, data := t.TempDir(), imagetest.Read(t, testenv.Shared(t, "data/images/"+name))
		path := imagetest.Write(t, "page", data)
		want, first := decode(t, path), newFiles(t, dir)
		imagetest.Alike(t, assemble(t, open(t, first, path), 0), want, 0)
		flush(t, first)
		overwrite(t, path, data[:20])
		imagetest.Alike(t, assemble(t, open(t, newFiles(t, dir), path), 0), want, tolerance)
	}
}

func TestLineArtIsCachedWithoutLoss(t *testing.T) {
	t.Parallel()
	path, dir := testenv.Shared(t, "data/images/formats/tif-bw-9image.tif"), t.TempDir()
	for range 2 {
		f := newFiles(t, dir)
		imagetest.Alike(t, assemble(t, open(t, f, path), 0), decode(t, path), 0)
		flush(t, f)
	}
}

func TestALostCacheOnlyCostsDecoding(t *testing.T) {
	t.Parallel()
	img, dir := imagetest.Smooth(image.Pt(1100, 600)), t.TempDir()
	path, first := imagetest.WritePNG(t, img), newFiles(t, dir)
	checkLevels(t, open(t, first, path), img, 0)
	flush(t, first)
	for i, entry := range cachedFiles(t, dir) {
		if i%2 == 0 {
			overwrite(t, entry, []byte("torn by a power cut"))
		}
	}
	second := newFiles(t, dir)
	checkLevels(t, open(t, second, path), img, 1)
	flush(t, second)
	src := open(t, newFiles(t, dir), path)
	if err := os.RemoveAll(dir); err != nil {
		t.Fatal(err)
	}
	checkLevels(t, src, img, 1)

	unwritable := newFiles(t, filepath.Join(path, "below-a-file"))
	checkLevels(t, open(t, unwritable, path), img, 0)
	if _, err := unwritable.Thumbnail(t.Context(), path, 0, "", 50); err != nil {
		t.Error(err)
	}
}

func TestTIFFLayouts(t *testing.T) {
	t.Parallel()
	source := imagetest.WritePNG(t, imagetest.Smooth(image.Pt(1301, 1103)))
	for _, c := range []struct {
		name, options, orientation string
		cached                     bool
	}{
		{"pyramid", "pyramid,tile,compression=jpeg,Q=95", "", false},
		{"pyramid in SubIFDs", "pyramid,subifd,bigtiff,tile-width=48,tile-height=64,tile", "", false},
		{"turned pyramid", "pyramid,tile", "6", false},
		{"tiles alone", "tile,compression=deflate", "", true},
		{"strips", "compression=lzw", "", true},
		{"strips upside down", "", "3", true},
		{"strips on their side", "", "8", true},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			path, dir := convert(t, source, "page.tif", c.options), t.TempDir()
			if c.orientation != "" {
				imagetest.Run(t, testenv.Program(t, "tiffset"), "-s", "274", c.orientation, path)
			}
			f, want := newFiles(t, dir), decode(t, path)
			checkLevels(t, open(t, f, path), want, 0)
			if flush(t, f); c.cached != (len(cachedFiles(t, dir)) > 0) {
				t.Errorf("the cache has %d entries", len(cachedFiles(t, dir)))
			}
			checkDetails(t, f, path, want, 0)
		})
	}
}

// checkDetails tries Exact and Thumbnail.
func checkDetails(t *testing.T, f *Files, path string, want *image.RGBA, tolerance float64) {
	t.Helper()
	r := image.Rect(333, 471, 9000, 620)
	detail, err := f.Exact(t.Context(), path, 0, r)
	if err != nil {
		t.Fatal(err)
	}
	imagetest.Alike(t, detail, imagetest.Part(want, r.Intersect(want.Rect)), 0)
	thumbnail, err := f.Thumbnail(t.Context(), path, 0, path, 120)
	if err != nil {
		t.Fatal(err)
	}
	imagetest.Alike(t, thumbnail, imaging.Resize(want, imaging.Fit(want.Rect.Size(), image.Pt(120, 120))), 3+tolerance)
}

func TestALargeTIFFIsNeverHeldWhole(t *testing.T) {
	t.Parallel()
	img := imagetest.Smooth(image.Pt(2803, 3001))
	source := imagetest.WritePNG(t, img)
	for _, options := range []string{"", "tile"} {
		f := newFiles(t, filepath.Join(source, "unwritable"))
		src := open(t, f, convert(t, source, "large.tif", options))
		region(t, src, img.Rect, image.Pt(200, 200))
		region(t, src, image.Rect(0, 600, 500, 700), image.Pt(500, 100))
		if flush(t, f); f.shelf.bytes >= int64(len(img.Pix)) {
			t.Errorf("[%s] holds %d bytes", options, f.shelf.bytes)
		}
		checkLevels(t, src, img, 0)
	}
}

func TestScalableFormats(t *testing.T) {
	t.Parallel()
	jp2 := convert(t, imagetest.WritePNG(t, imagetest.Smooth(image.Pt(1203, 701))), "page.jp2", "")
	flat := filepath.Join(t.TempDir(), "one-resolution.jp2")
	imagetest.Run(t, testenv.Program(t, "opj_compress"), "-n", "1", "-i", imagetest.WritePNG(t, imagetest.Smooth(image.Pt(600, 650))), "-o", flat)
	for path, tolerance := range map[string]float64{jp2: 1, flat: 0, testenv.Shared(t, "data/images/formats/ccitt.pdf"): 3} {
		f, want := newFiles(t, filepath.Join(jp2, "unwritable")), decode(t, path)
		checkLevels(t, open(t, f, path), want, tolerance)
		checkDetails(t, f, path, want, tolerance)
	}
}

func TestThumbnailIsCachedAndBuildsNoPyramid(t *testing.T) {
	t.Parallel()
	img, dir := imagetest.Smooth(image.Pt(900, 700)), t.TempDir()
	path, f := imagetest.WritePNG(t, img), newFiles(t, dir)
	checkDetails(t, f, path, img, 0)
	if flush(t, f); len(cachedFiles(t, dir)) != 1 {
		t.Errorf("the cache has %d entries", len(cachedFiles(t, dir)))
	}
	if err := os.Remove(path); err != nil {
		t.Fatal(err)
	}
	if _, err := f.Thumbnail(t.Context(), path, 0, path, 120); err != nil {
		t.Error(err)
	}
	if _, err := f.Open(t.Context(), path, 0, path); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("opening a missing file gave %v", err)
	}
}

func TestBadFilesAreFaults(t *testing.T) {
	t.Parallel()
	f, path := newFiles(t, t.TempDir()), imagetest.WritePNG(t, noise(image.Pt(40, 40)))
	data := imagetest.Read(t, path)
	_, noFrame := f.Open(t.Context(), path, 1, "")
	_, cut := f.Open(t.Context(), imagetest.Write(t, "cut.png", data[:900]), 0, "")
	_, empty := f.Thumbnail(t.Context(), imagetest.Write(t, "empty.png", nil), 0, "", 10)
	copy(data[900:], bytes.Repeat([]byte{1}, 50))
	_, damaged := open(t, f, imagetest.Write(t, "damaged.png", data)).Tile(t.Context(), Address{})
	for err, want := range map[error]imaging.FaultKind{noFrame: imaging.Damaged, cut: imaging.Truncated, empty: imaging.Empty, damaged: imaging.Damaged} {
		if fault, ok := errors.AsType[*imaging.Fault](err); !ok || fault.Kind != want {
			t.Errorf("got %v, want a fault of kind %d", err, want)
		}
	}
}
