package gallery

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// scan writes a region of the test picture. Scans of one size have one length.
func scan(t *testing.T, region image.Rectangle) picture.Picture {
	t.Helper()
	var data bytes.Buffer
	must(t, (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&data, paint(region, region.Size())))
	path, sum := filepath.Join(t.TempDir(), "scan.png"), sha256.Sum256(data.Bytes())
	must(t, os.WriteFile(path, data.Bytes(), 0o600))
	return picture.Picture{Kind: picture.File, Location: path, Checksum: hex.EncodeToString(sum[:]), Bytes: int64(data.Len())}
}

func TestALocalFileGivesItsExactPixels(t *testing.T) {
	size, region := image.Pt(900, 600), image.Rect(450, 300, 700, 590)
	d, view := newDesk(t), picture.View{Pictures: []picture.Picture{scan(t, image.Rectangle{Max: size})}}
	wantLevels(t, d.open(view), size, size.X)
	if bytes := d.keep(view, Full); bytes != 0 || d.PublicURL(t.Context(), view, region) != "" {
		t.Errorf("keeping a local file took %d bytes, or it has a public address", bytes)
	}
	if _, err := os.Stat(d.keptDir); err == nil {
		t.Error("the kept folder was made for nothing")
	}
	wantPainted(t, d.detail(view, wholePage, 300), image.Rectangle{Max: size}, image.Pt(300, 200))
	_, err := d.Detail(t.Context(), view, noCanvas, region.Add(size), 0)
	wantSentence(t, err, "gallery.outside", "scan.png")

	for _, crop := range []image.Rectangle{{}, image.Rect(400, 100, 900, 600)} {
		view.Pictures[0].Crop = crop
		if off := difference(d.detail(view, region.Sub(crop.Min), 0), paint(region, region.Size())); off != 0 {
			t.Errorf("with the crop %v the detail is off by %v", crop, off)
		}
	}
}

func TestAnotherFileIsNeverShown(t *testing.T) {
	bounds := image.Rect(0, 0, 300, 200)
	for name, change := range map[string]struct {
		apply func(path string) error
		id    string
	}{
		"deleted":     {os.Remove, "gallery.missing"},
		"shortened":   {func(path string) error { return os.Truncate(path, 1000) }, "gallery.changed"},
		"same length": {func(path string) error { return os.Rename(scan(t, bounds.Add(bounds.Max)).Location, path) }, "gallery.changed"},
	} {
		t.Run(name, func(t *testing.T) {
			p := scan(t, bounds)
			d, view := newDesk(t), picture.View{Pictures: []picture.Picture{p}}
			src := d.open(view)
			_, err := d.Thumbnail(t.Context(), view, noCanvas, 64)
			must(t, err)
			must(t, os.Chtimes(p.Location, time.Time{}, time.Now().Add(time.Hour)))
			wantLevels(t, src, bounds.Max, 300) // a new date alone changes nothing
			must(t, change.apply(p.Location))

			_, tileErr := src.Tile(t.Context(), pyramid.Address{})
			_, openErr := d.Open(t.Context(), view, noCanvas)
			_, thumbnailErr := d.Thumbnail(t.Context(), view, noCanvas, 64)
			for _, err := range []error{tileErr, openErr, thumbnailErr} {
				if wantSentence(t, err, change.id, p.Location); !Missing(err) {
					t.Errorf("%v does not count as missing", err)
				}
			}
		})
	}
}

func TestABrokenFileIsExplained(t *testing.T) {
	path, d := filepath.Join(t.TempDir(), "notes.jpg"), newDesk(t)
	must(t, os.WriteFile(path, []byte("to be photographed"), 0o600))
	_, err := d.Open(t.Context(), viewOf(picture.File, path), noCanvas)
	if wantSentence(t, err, "picture.not_an_image", path); Missing(err) {
		t.Error("a broken file is not a missing one")
	}
	_, err = d.Open(t.Context(), picture.View{}, noCanvas)
	wantSentence(t, err, "gallery.no_picture", "no picture")
}

func TestPicturesAreComposedAtTheResolutionOfTheFirst(t *testing.T) {
	initial := scan(t, image.Rect(2000, 0, 2400, 200))
	initial.Crop, initial.Target = image.Rect(200, 0, 400, 200), image.Rect(100, 50, 150, 100)
	l := newLibrary(t, image.Pt(1200, 600), level2Tiles, nil)
	d, view, canvas := newDesk(t), l.view(), image.Pt(600, 300)
	view.Pictures = append(view.Pictures, initial)
	for region, want := range map[image.Rectangle]image.Rectangle{
		image.Rect(200, 100, 300, 200):  image.Rect(2200, 0, 2400, 200),
		image.Rect(300, 100, 1200, 600): image.Rect(300, 100, 1200, 600),
	} {
		img, err := d.Detail(t.Context(), view, canvas, region, 0)
		must(t, err)
		wantPainted(t, img, want, region.Size())
	}
	if thumbnail, err := d.Thumbnail(t.Context(), view, canvas, 100); err != nil || thumbnail.Rect.Size() != image.Pt(100, 50) {
		t.Errorf("thumbnail: %v", err)
	}
}
