package pyramid

import (
	"fmt"
	"image"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// repeatedPage fills a file of any size with copies of a real page.
func repeatedPage(b *testing.B, size image.Point, name, options string) string {
	out := filepath.Join(b.TempDir(), name)
	imagetest.Run(b, testenv.Program(b, "vips"), "embed", testenv.Shared(b, "data/images/formats/made-pyramid-tiled-jpeg.tif"),
		out+"["+options+"]", "0", "0", fmt.Sprint(size.X), fmt.Sprint(size.Y), "--extend", "repeat")
	return out
}

// BenchmarkFirstView opens a file that is not in the cache and fits it to a screen.
func BenchmarkFirstView(b *testing.B) {
	for _, c := range []struct {
		name, options string
		size          image.Point
	}{
		{"12MP.jpg", "Q=85", image.Pt(3000, 4000)},
		{"12MP.jp2", "", image.Pt(3000, 4000)},
		{"100MP-pyramid.tif", "pyramid,tile,compression=jpeg", image.Pt(10000, 10000)},
		{"100MP-strips.tif", "compression=lzw", image.Pt(10000, 10000)},
	} {
		b.Run(c.name, func(b *testing.B) {
			path := repeatedPage(b, c.size, c.name, c.options)
			for b.Loop() {
				f := newFiles(b, b.TempDir())
				region(b, open(b, f, path), image.Rectangle{Max: c.size}, c.size.Mul(1000).Div(c.size.Y))
				b.StopTimer()
				flush(b, f)
				b.StartTimer()
			}
		})
	}
}

func BenchmarkCachedTile(b *testing.B) {
	path, dir := repeatedPage(b, image.Pt(1500, 2000), "page.jpg", "Q=85"), b.TempDir()
	first := newFiles(b, dir)
	assemble(b, open(b, first, path), 1)
	flush(b, first)
	src := open(b, newFiles(b, dir), path)
	for b.Loop() {
		if _, err := src.Tile(b.Context(), Address{Column: 1, Row: 1}); err != nil {
			b.Fatal(err)
		}
	}
}
