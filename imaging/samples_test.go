package imaging_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

type comparison struct {
	reference string
	tolerance float64
}

// The samples that plain vips does not settle. It assumes a printing press for CMYK without a
// profile, which discolours these files, and it cannot read old-style JPEG.
var specialSamples = map[string]comparison{
	"baiona_cmyk.jpg":                {"djpeg -outfile OUT.ppm IN | " + byVips, 1},
	"jpg-ycck.jpg":                   {"djpeg -outfile OUT.ppm IN | " + byVips, 1},
	"made-cmyk-lzw.tif":              {byLibtiff, 0},
	"old-style-jpeg-compression.tif": {byLibtiff, 1},
	"jpg-icc.jpg":                    {byProfile, 1.5},
	"bitmap_vs_svg.svg":              {"vips thumbnail IN OUT.png[compression=0] 3000", 5}, // the typeface differs
	"c02-22.pdf":                     {tolerance: 0.6},
	"ccitt.pdf":                      {tolerance: 0},
}

func TestEverySampleLooksAsInOtherPrograms(t *testing.T) {
	t.Parallel()
	entries, err := os.ReadDir(sample(t, ""))
	if err != nil || len(entries) == 0 {
		t.Fatal("no samples:", err)
	}
	for _, entry := range entries {
		t.Run(entry.Name(), func(t *testing.T) {
			t.Parallel()
			path := sample(t, entry.Name())
			got := decode(t, path, 0)
			against, special := specialSamples[entry.Name()]
			switch {
			case !special:
				against = comparison{byVips, 0.6}
			case imaging.Sniff(imagetest.Read(t, path)) == imaging.PDF:
				path, against.reference = embeddedScan(t, path), byVips
			}
			imagetest.Alike(t, got, reference(t, path, against.reference), against.tolerance)
		})
	}
}

// embeddedScan is the oracle for a scanned page: a renderer would resample it.
func embeddedScan(t *testing.T, path string) string {
	t.Helper()
	return produce(t, path, "pdfimages -png IN OUT") + "-000.png"
}

func TestPagesAreFramesAndLevelsAreNot(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]int{
		"tif-bw-9image.tif": 9, "shapes_multi_size.tif": 2, "made-pyramid-tiled-jpeg.tif": 1,
		"tif-rgb-3res-64x56x16-tiled-uncompressed.tif": 1, "balloon.jp2": 1,
	} {
		if info, err := imaging.Probe(t.Context(), sample(t, name)); err != nil || len(info.Frames) != want {
			t.Errorf("%s has %d frames (%v), want %d", name, len(info.Frames), err, want)
		}
	}
	path := sample(t, "tif-bw-9image.tif")
	for _, frame := range []int{3, 8} {
		imagetest.Alike(t, decode(t, path, frame), reference(t, path, fmt.Sprintf("vips copy IN[page=%d] OUT.png", frame)), 0)
	}
	for _, frame := range []int{-1, 9} {
		if _, err := imaging.Decode(t.Context(), path, frame); kindOf(err) != imaging.Damaged {
			t.Errorf("frame %d gave %v", frame, err)
		}
	}
}
