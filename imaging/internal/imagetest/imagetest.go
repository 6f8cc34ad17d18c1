// Package imagetest makes and compares pictures for the tests of the imaging packages.
package imagetest

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Failer is what package testing's and rapid's tests have in common.
type Failer interface {
	Helper()
	Fatalf(format string, arguments ...any)
}

// Smooth is an opaque picture without symmetry that survives lossy coding and scaling.
func Smooth(size image.Point) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			wave := 128 + 100*math.Sin(float64(x+2*y)/90)
			img.SetRGBA(x, y, color.RGBA{uint8(255 * x / size.X), uint8(255 * y / size.Y), uint8(wave), 255})
		}
	}
	return img
}

// Noise is an opaque picture in which a shift of one pixel shows.
func Noise(size image.Point, seed uint64) *image.RGBA {
	img, random := image.NewRGBA(image.Rectangle{Max: size}), rand.New(rand.NewPCG(seed, 0))
	for pix := img.Pix; len(pix) > 0; pix = pix[4:] {
		v := random.Uint32()
		pix[0], pix[1], pix[2], pix[3] = uint8(v), uint8(v>>8), uint8(v>>16), 255
	}
	return img
}

// Alike fails unless got is tight, at the origin, premultiplied and of want's size, and its bytes
// differ from want's by no more than tolerance on average.
func Alike(t Failer, got, want *image.RGBA, tolerance float64) {
	t.Helper()
	size := want.Rect.Size()
	if got.Rect != (image.Rectangle{Max: size}) || got.Stride != 4*size.X || len(got.Pix) != 4*size.X*size.Y {
		t.Fatalf("got bounds %v, stride %d and %d bytes, want a tight image of %v", got.Rect, got.Stride, len(got.Pix), size)
	}
	total := 0
	for y := range size.Y {
		row := got.Pix[y*got.Stride:][:got.Stride]
		for i, b := range want.Pix[y*want.Stride:][:len(row)] {
			if total += int(max(row[i], b) - min(row[i], b)); row[i] > row[i|3] {
				t.Fatalf("the pixel at %d, %d is not premultiplied", i/4, y)
			}
		}
	}
	if mean := float64(total) / float64(3*size.X*size.Y); mean > tolerance {
		t.Fatalf("the pixels differ by %.3f on average, want at most %g", mean, tolerance)
	}
}

// Part is the rectangle r of img, sharing its pixels.
func Part(img *image.RGBA, r image.Rectangle) *image.RGBA {
	return &image.RGBA{Pix: img.Pix[img.PixOffset(r.Min.X, r.Min.Y):], Stride: img.Stride, Rect: r}
}

// Write puts data in a new temporary file.
func Write(tb testing.TB, name string, data []byte) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

// Read gives a file's bytes.
func Read(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

// WritePNG puts img in a new temporary file.
func WritePNG(tb testing.TB, img image.Image) string {
	tb.Helper()
	var out bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&out, img); err != nil {
		tb.Fatal(err)
	}
	return Write(tb, "picture.png", out.Bytes())
}

// Run fails unless the program succeeds.
func Run(tb testing.TB, program string, arguments ...string) {
	tb.Helper()
	if output, err := exec.CommandContext(tb.Context(), program, arguments...).CombinedOutput(); err != nil {
		tb.Fatalf("%s %q: %v\n%s", program, arguments, err, output)
	}
}
