package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"image"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
)

var realWindow = flag.Bool("window", false, "run the program in a real window, under Xvfb")

// desktopLibrary serves four real pages through IIPImage, with a manifest of them.
func desktopLibrary(d *desktop) (manifest string, stop func()) {
	images, stopImages := testenv.IIPServer(d, d.dir)
	var canvases []string
	for _, folio := range []string{"3r", "3v", "4r", "4v"} {
		scan := testenv.Shared(d, "data/images/codices/leiden-vlo41/f0"+folio+".jpg")
		d.output(testenv.Program(d, "vips"), "resize", scan, filepath.Join(d.dir, folio+".tif[tile,pyramid,compression=jpeg,Q=90]"), "1.5")
		canvases = append(canvases, fmt.Sprintf(`{"@id": "%[1]s/canvas/%[2]s", "@type": "sc:Canvas", "label": "fol. %[2]s", "width": 2000, "height": 2550,
			"images": [{"resource": {"service": {"@id": "%[1]s/%[2]s.tif", "profile": "http://iiif.io/api/image/2/level1.json"}}}]}`, images, folio))
	}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprintf(w, `{"@context": "http://iiif.io/api/presentation/2/context.json", "@id": "http://%s/vlo41/manifest", "@type": "sc:Manifest",
			"label": "Eutyches", "metadata": [{"label": "Shelfmark", "value": "Leiden, Universiteitsbibliotheek, VLO 41"}],
			"sequences": [{"canvases": [%s]}]}`, r.Host, strings.Join(canvases, ","))
	}))
	d.Cleanup(server.Close)
	return server.URL + "/vlo41/manifest", func() {
		server.Close()
		stopImages()
	}
}

// TestRealWindow does the main job by keyboard and mouse: a book from another party's server is
// kept, and with that server stopped it is read, zoomed and quoted.
func TestRealWindow(t *testing.T) {
	if !*realWindow {
		t.Skip("it runs with -window")
	}
	d := newDesktop(t)
	manifest, stopServers := desktopLibrary(d)
	d.open("All objects")
	d.keys("ctrl+f")
	d.enter(manifest)
	d.await("Eutyches")
	d.keys("ctrl+k", "Down", "Return")
	d.until("the book is kept", func() bool { return strings.Contains(d.output(d.program, "list", "--kept", "--json"), `"kept":true`) })
	d.quit()
	stopServers()
	d.check(os.RemoveAll(filepath.Join(d.dir, "cache")))

	d.open("Eutyches")
	d.keys("ctrl+g")
	d.enter("3v")
	d.still()
	d.point(image.Pt(440, 280))
	d.input("click", "--repeat", "7", "--delay", "80", "4")
	zoomed, dragged := d.still(), image.Rect(380, 220, 680, 420)
	d.keys("s")
	d.drag(dragged.Min, dragged.Max)
	d.keys("q")
	d.still()
	d.keys("Tab")
	d.enter("gloss")
	var saved quotationsJSON
	d.until("the quotation is saved", func() bool {
		d.check(json.Unmarshal([]byte(d.output(d.program, "quotations", "--json")), &saved))
		return len(saved.Quotations) == 1
	})
	q := saved.Quotations[0]
	const footnote = "Leiden, Universiteitsbibliotheek, VLO 41, fol. 3v (detail)."
	d.until("the footnote is on the clipboard", func() bool {
		text, _ := d.command("xclip", "-o", "-selection", "clipboard").Output() // it fails while there is none
		return string(text) == footnote
	})
	d.quit()
	if q.Reference != "|vlo41_3v" || len(q.Region) != 4 || q.Region[2] > 2*dragged.Dx() || !slices.Equal(q.Tags, []string{"gloss"}) {
		t.Fatalf("quoted %+v", q)
	}

	// What was on the screen inside the rectangle must be that region of the server's own file.
	original, err := imaging.Decode(t.Context(), filepath.Join(d.dir, "3v.tif"), 0)
	d.check(err)
	region := image.Rect(0, 0, q.Region[2], q.Region[3]).Add(image.Pt(q.Region[0], q.Region[1]))
	seen := desktopPart(zoomed, dragged)
	same, beside := desktopDifference(seen, desktopPart(original, region)), desktopDifference(seen, desktopPart(original, region.Add(image.Pt(15, 15))))
	if same > 4 || beside < 2*same {
		t.Errorf("the screen differs from the quoted region by %.1f levels, and from one beside it by %.1f", same, beside)
	}
}
