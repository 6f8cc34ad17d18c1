package imaging_test

import (
	"bytes"
	"flag"
	"image"
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/imagetest"
)

// TestMain makes the properties repeatable; -rapid.seed tries others.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func drawSize(t *rapid.T, limit int) image.Point {
	return image.Pt(rapid.IntRange(1, limit).Draw(t, "width"), rapid.IntRange(1, limit).Draw(t, "height"))
}

func TestResizeKeepsAFlatColour(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		alpha := rapid.Byte().Draw(t, "alpha")
		pixel := append(rapid.SliceOfN(rapid.ByteMax(alpha), 3, 3).Draw(t, "colour"), alpha)
		flat := func(size image.Point) *image.RGBA {
			return &image.RGBA{Pix: bytes.Repeat(pixel, size.X*size.Y), Stride: 4 * size.X, Rect: image.Rectangle{Max: size}}
		}
		size := drawSize(t, 200)
		imagetest.Alike(t, imaging.Resize(flat(drawSize(t, 200)), size), flat(size), 0)
	})
}

func TestShrinkingAveragesByArea(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		size, block, origin := drawSize(t, 30), drawSize(t, 5), drawSize(t, 9)
		area := image.Rect(0, 0, size.X*block.X, size.Y*block.Y).Add(origin)
		src, want := imagetest.Noise(area.Max, 6), image.NewRGBA(image.Rectangle{Max: size})
		for i := range want.Pix {
			sum, corner := 0.0, origin.Add(image.Pt(i/4%size.X*block.X, i/4/size.X*block.Y))
			for j := range block.X * block.Y {
				sum += float64(src.Pix[src.PixOffset(corner.X+j%block.X, corner.Y+j/block.X)+i%4])
			}
			want.Pix[i] = uint8(math.Round(sum / float64(block.X*block.Y)))
		}
		imagetest.Alike(t, imaging.Resize(imagetest.Part(src, area), size), want, 0.7)
	})
}

func TestGrowingInterpolates(t *testing.T) {
	t.Parallel()
	src := &image.RGBA{Pix: []byte{0, 0, 0, 0, 200, 100, 40, 200}, Stride: 8, Rect: image.Rect(0, 0, 2, 1)}
	want := []byte{0, 0, 0, 0, 50, 25, 10, 50, 150, 75, 30, 150, 200, 100, 40, 200}
	if got := imaging.Resize(src, image.Pt(4, 1)).Pix; !bytes.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFit(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		size, box := drawSize(t, 100_000), drawSize(t, 5000)
		got, scale := imaging.Fit(size, box), min(1, float64(box.X)/float64(size.X), float64(box.Y)/float64(size.Y))
		off := func(got, side int) float64 { return math.Abs(float64(got) - max(1, scale*float64(side))) }
		if got.X > box.X || got.Y > box.Y || max(off(got.X, size.X), off(got.Y, size.Y)) > 0.501 {
			t.Fatalf("Fit(%v, %v) = %v", size, box, got)
		}
	})
}

func BenchmarkResize12MP(b *testing.B) {
	src := imagetest.Noise(image.Pt(4000, 3000), 0)
	for b.Loop() {
		imaging.Resize(src, image.Pt(1100, 825))
	}
}
