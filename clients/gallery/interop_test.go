package gallery

import (
	"bytes"
	"image"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/imaging"
)

func vips(t *testing.T, arguments ...string) {
	t.Helper()
	if output, err := exec.CommandContext(t.Context(), testenv.Program(t, "vips"), arguments...).CombinedOutput(); err != nil {
		t.Fatalf("vips %v: %v\n%s", arguments, err, output)
	}
}

// serveFolder is a static web site. It puts its own address into the shared set's JSON.
func serveFolder(t *testing.T, dir string) (server *httptest.Server, misses *atomic.Int32) {
	misses = new(atomic.Int32)
	server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		data, err := os.ReadFile(filepath.Join(dir, filepath.FromSlash(r.URL.Path)))
		if err != nil {
			misses.Add(1)
			http.NotFound(w, r)
			return
		}
		if strings.HasSuffix(r.URL.Path, ".json") {
			data = bytes.ReplaceAll(data, []byte("127.0.0.1:8000"), []byte(r.Host))
		}
		_, _ = w.Write(data) // the client may have left
	}))
	t.Cleanup(server.Close)
	return server, misses
}

func wantPublic(t *testing.T, d *desk, view picture.View, region image.Rectangle) string {
	t.Helper()
	address := d.PublicURL(t.Context(), view, region)
	if _, err := d.download(t.Context(), address, 0); err != nil {
		t.Errorf("the public address does not open: %v", err)
	}
	if service, back, _ := iiif.ParseImageURL(address); service != view.Pictures[0].Location || back != region {
		t.Errorf("%s does not lead back to %v", address, region)
	}
	return address
}

func TestThePublishedTileSet(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	dir := testenv.Shared(t, "data/images/iiif-static")
	server, misses := serveFolder(t, dir)
	const images = "/img/derivatives/iiif/images/"
	d, view := newDesk(t), viewOf(picture.Service, server.URL+images+"obj6")
	page, err := imaging.Decode(t.Context(), dir+images+"obj6/full/1140,/0/default.jpg", 0)
	must(t, err)
	sketch := imaging.Resize(page, image.Pt(150, 200))
	for _, box := range []int{300, 400, 800} {
		if off := difference(imaging.Resize(d.detail(view, wholePage, box), sketch.Rect.Size()), sketch); off > 3 {
			t.Errorf("at %d the page is off by %.1f", box, off)
		}
	}
	before := misses.Load()
	_, err = d.Thumbnail(t.Context(), viewOf(picture.Service, server.URL+images+"obj1"), noCanvas, 400)
	if must(t, err); before != 1 || misses.Load() != 1 {
		t.Errorf("%d misses on the first page and %d in all; a spelling is learnt once", before, misses.Load())
	}
	region := image.Rect(2000, 2900, 2400, 3200)
	fromTiles, public := d.detail(view, region, 0), wantPublic(t, d, view, region)
	wantPublic(t, d, view, wholePage)
	d.keep(view, Full)
	server.Close()
	d = d.travel()
	if off := difference(d.detail(view, region, 0), fromTiles); off > 3 || d.PublicURL(t.Context(), view, region) != public {
		t.Errorf("kept, the detail is off by %.1f, or its address has changed", off)
	}
}

func TestTileSetsMadeByVips(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	dir := t.TempDir()
	size := image.Pt(2049, 530) // with slivers at both edges
	source := scan(t, image.Rectangle{Max: size}).Location
	for name, options := range map[string][]string{
		"two":   {"--layout", "iiif"},
		"three": {"--layout", "iiif3", "--tile-size", "256"},
		"png":   {"--layout", "iiif", "--suffix", ".png"},
	} {
		t.Run(name, func(t *testing.T) {
			vips(t, append([]string{"dzsave", source, filepath.Join(dir, name), "--id", "http://library.invalid"}, options...)...)
			server, _ := serveFolder(t, dir)
			d, view := newDesk(t), viewOf(picture.Service, server.URL+"/"+name)
			wantLevels(t, d.open(view), size, size.X)
			wantPublic(t, d, view, image.Rect(600, 20, 700, 90))
			public := wantPublic(t, newDesk(t), view, wholePage)
			d.keep(view, Reading)
			server.Close()
			d = d.travel()
			wantLevels(t, d.open(view), size, size.X)
			if offline := d.PublicURL(t.Context(), view, wholePage); offline != public {
				t.Errorf("offline the page is at %s, online at %s", offline, public)
			}
		})
	}
}

func TestIIPImageIsKeptAndThenReadWithoutIt(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	dir := t.TempDir()
	base, stop := testenv.IIPServer(t, dir)
	d := newDesk(t)
	pages := []struct {
		name     string
		size     image.Point
		keep     Size
		sharpest int
	}{
		{"reading.tif", image.Pt(515, 3303), Reading, readingMost},
		{"whole.tif", image.Pt(1537, 771), Full, 1537},
		{"over its limit.tif", image.Pt(5123, 515), Full, 5123},
	}
	for _, page := range pages {
		source := scan(t, image.Rectangle{Max: page.size}).Location
		vips(t, "tiffsave", source, filepath.Join(dir, page.name), "--tile", "--pyramid", "--tile-width", "256", "--tile-height", "256")
		view := viewOf(picture.Service, base+"/"+strings.ReplaceAll(page.name, " ", "%20"))
		wantLevels(t, newDesk(t).open(view), page.size, longSide(page.size))
		wantPublic(t, d, view, image.Rect(100, 200, 400, 500))
		d.keep(view, page.keep)
	}
	stop()
	d = d.travel()
	for _, page := range pages {
		view := viewOf(picture.Service, base+"/"+strings.ReplaceAll(page.name, " ", "%20"))
		wantLevels(t, d.open(view), page.size, page.sharpest)
		region := image.Rectangle{page.size.Sub(image.Pt(400, 400)), page.size}
		detail := d.detail(view, region, 0)
		if reduced := detail.Rect.Size() != region.Size(); reduced != (page.keep == Reading) || detail.Rect.Dx() < 300 {
			t.Errorf("%s: the detail has %v pixels", page.name, detail.Rect.Size())
		}
		wantPainted(t, detail, region, detail.Rect.Size())
	}
}

func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("its large images are slow under the race detector")
	}
}
