package icons

import (
	"bytes"
	"image"
	"image/color"
	"math"
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/srwiley/oksvg"
	"github.com/srwiley/rasterx"
)

func render(t *testing.T, svg []byte, size int) *image.RGBA {
	t.Helper()
	icon, err := oksvg.ReadIconStream(bytes.NewReader(svg), oksvg.StrictErrorMode)
	if err != nil {
		t.Fatal(err)
	}
	img := image.NewRGBA(image.Rect(0, 0, size, size))
	icon.SetTarget(0, 0, float64(size), float64(size))
	icon.Draw(rasterx.NewDasher(size, size, rasterx.NewScannerGV(size, size, img, img.Rect)), 1)
	return img
}

func coverage(img *image.RGBA) float64 {
	sum := 0.0
	for i := 3; i < len(img.Pix); i += 4 {
		sum += float64(img.Pix[i]) / 0xff
	}
	return sum / float64(len(img.Pix)/4)
}

func TestEveryNameHasItsOwnIconOfEvenWeight(t *testing.T) {
	var source []byte
	for _, file := range []string{"names.go", "study.go"} {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		source = append(source, text...)
	}
	names := regexp.MustCompile(`Name = "(.+?)"`).FindAllSubmatch(source, -1)
	if files, _ := family.ReadDir("svg"); len(files) != len(names) {
		t.Errorf("%d files for %d names", len(files), len(names))
	}
	seen := map[string]Name{}
	for _, match := range names {
		name := Name(match[1])
		svg := SVG(name, color.Black)
		if twin, ok := seen[string(svg)]; ok {
			t.Errorf("%s looks like %s", name, twin)
		}
		seen[string(svg)] = name
		small, large := coverage(render(t, svg, 24)), coverage(render(t, svg, 96))
		if large < 0.03 || large > 0.45 || math.Abs(small/large-1) > 0.15 {
			t.Errorf("%s covers %.2f of its square when small and %.2f when large", name, small, large)
		}
	}
}

func TestIconTakesColourAndOpacity(t *testing.T) {
	for _, want := range []color.RGBA{{R: 0xa4, G: 0x44, B: 0x2b, A: 0xff}, {R: 0x80, A: 0x80}} {
		got := render(t, SVG(Add, want), 48).RGBAAt(24, 14)
		for i, channel := range []uint8{got.R, got.G, got.B, got.A} {
			if math.Abs(float64(channel)-float64([]uint8{want.R, want.G, want.B, want.A}[i])) > 1 {
				t.Errorf("painted %v, want %v", got, want)
			}
		}
	}
}

func TestUnknownNameGivesMissing(t *testing.T) {
	if !slices.Equal(SVG("no such icon", color.Black), SVG(Missing, color.Black)) {
		t.Error("an unknown name gave another icon")
	}
}

func TestAppIconHasTheAccentAndRoundCorners(t *testing.T) {
	img := render(t, App(), 64)
	if got := img.RGBAAt(32, 30); got != (color.RGBA{R: 0xa4, G: 0x44, B: 0x2b, A: 0xff}) {
		t.Errorf("the stag is %v", got)
	}
	if got := img.RGBAAt(3, 3); got.A != 0 {
		t.Errorf("the corner is %v", got)
	}
}
