package caption

import (
	"image"
	"image/color"
	"strings"
	"sync"
	"testing"
)

const footnote = "Leiden, Universiteitsbibliotheek, VLO 41, fol. 3v (detail)."

func gradient(bounds image.Rectangle) *image.RGBA {
	img := image.NewRGBA(bounds)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			img.SetRGBA(x, y, color.RGBA{uint8(x), uint8(y), uint8(x * y), 0xff})
		}
	}
	return img
}

// inked is the box around the dark pixels from row top downwards.
func inked(img *image.RGBA, top int) image.Rectangle {
	var box image.Rectangle
	for y := top; y < img.Rect.Max.Y; y++ {
		for x := range img.Rect.Dx() {
			if img.RGBAAt(x, y).R < 0xa0 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box
}

func below(t *testing.T, img *image.RGBA, text string) *image.RGBA {
	t.Helper()
	out, err := Below(img, text)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestThePictureIsKeptExactly(t *testing.T) {
	for bounds, at := range map[image.Rectangle]image.Point{
		image.Rect(30, 40, 630, 240): {0, 0},
		image.Rect(0, 0, 80, 60):     {200, minTypeSize},
	} {
		img := gradient(bounds)
		out := below(t, img, footnote)
		if out.Rect.Dx() != max(bounds.Dx(), minWidth) || !out.Opaque() {
			t.Fatalf("%v became %v, opaque: %t", bounds, out.Rect, out.Opaque())
		}
		for y := range bounds.Dy() {
			for x := range bounds.Dx() {
				if out.RGBAAt(at.X+x, at.Y+y) != img.RGBAAt(bounds.Min.X+x, bounds.Min.Y+y) {
					t.Fatalf("%v: pixel %d,%d changed", bounds, x, y)
				}
			}
		}
	}
}

func TestTextWrapsWithinTheMargins(t *testing.T) {
	img := gradient(image.Rect(0, 0, 600, 100))
	oneLine := below(t, img, footnote).Rect.Dy()
	for _, text := range []string{strings.Repeat(footnote+" ", 4), strings.Repeat("m", 200), "one\r\ntwo"} {
		out := below(t, img, text)
		box := inked(out, 100)
		if out.Rect.Dy() <= oneLine || box.Empty() || !box.In(image.Rect(0, 100, 600, out.Rect.Dy()).Inset(minTypeSize/2)) {
			t.Errorf("%q is set in %v of %v", text, box, out.Rect)
		}
	}
}

func TestTypeGrowsWithThePicture(t *testing.T) {
	small := inked(below(t, image.NewRGBA(image.Rect(0, 0, 900, 900)), footnote), 900)
	large := inked(below(t, image.NewRGBA(image.Rect(0, 0, 2700, 900)), footnote), 900)
	if ratio := float64(large.Dx()) / float64(small.Dx()); ratio < 2.9 || ratio > 3.1 {
		t.Errorf("three times the width makes the text %.2f times as wide", ratio)
	}
}

func TestRightToLeftTextStartsAtTheRight(t *testing.T) {
	box := inked(below(t, gradient(image.Rect(0, 0, 600, 10)), "ספר תהלים"), 10)
	if box.Min.X < 300 || box.Max.X < 600-2*minTypeSize {
		t.Errorf("the text is set in %v", box)
	}
}

func TestBlankTextAddsNothing(t *testing.T) {
	if img := gradient(image.Rect(0, 0, 8, 8)); below(t, img, " \n") != img {
		t.Error("a strip was added")
	}
}

func TestCaptionsMayBeDrawnAtOnce(t *testing.T) {
	img := gradient(image.Rect(0, 0, 600, 10))
	var group sync.WaitGroup
	for _, text := range []string{footnote, "Ἐν ἀρχῇ ἦν ὁ λόγος", "كتاب الحيوان"} {
		alone := below(t, img, text)
		group.Go(func() {
			for range 5 {
				if out, err := Below(img, text); err != nil || string(out.Pix) != string(alone.Pix) {
					t.Errorf("%q came out differently: %v", text, err)
				}
			}
		})
	}
	group.Wait()
}
