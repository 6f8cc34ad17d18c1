package main

import (
	"flag"
	"image"
	"image/jpeg"
	"io"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

var takeScreenshots = flag.Bool("screenshots", false, "take the screenshots in docs/images again")

// TestScreenshots shows the made-up sample alone, so that the pictures are ours to publish.
func TestScreenshots(t *testing.T) {
	if !*takeScreenshots {
		t.Skip("it runs with -screenshots")
	}
	d := newDesktop(t)
	save := func(name string) {
		d.point(image.Pt(desktopWidth-1, desktopHeight-1))
		shot := d.still()
		d.check(atomicfile.Write(filepath.Join(testenv.Root(t), "docs", "images", name+".jpg"), func(w io.Writer) error {
			return jpeg.Encode(w, shot, &jpeg.Options{Quality: 90})
		}))
	}
	d.output(d.program, "sample")
	d.open("Liber bestiarum", "|sample-bestiary_3v")
	save("reader")
	d.keys("s")
	d.drag(image.Pt(345, 186), image.Pt(556, 372))
	d.keys("q")
	d.input("type", "The same design as the cutting among the pictures.")
	save("quote")
	d.keys("Escape", "ctrl+1")
	d.await("All objects")
	d.keys("Home")
	save("library")
	d.quit()
}
