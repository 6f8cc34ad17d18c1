// Package caption gives a reproduction its credit: in a strip under the picture, or in the
// file's metadata. It also sets lines of any script for the screen.
package caption

import (
	"image"
	"image/color"
	"image/draw"
	"strings"
)

const (
	minWidth = 480 // a narrower strip would be a column of single words
	// The type grows with the picture, so that the credit stays legible when both are scaled.
	minTypeSize, widthsPerEm = 14, 60
)

var (
	paper = color.RGBA{0xfa, 0xf7, 0xf1, 0xff}
	rule  = color.RGBA{0xdd, 0xd4, 0xc5, 0xff}
	ink   = color.RGBA{0x3a, 0x34, 0x2d, 0xff}
)

// Below is a copy of img with text on a strip under it. A narrow picture is centred over the
// strip; its pixels are never resampled. Blank text gives img itself.
//
// The first call reads the system's fonts, which can take seconds.
func Below(img *image.RGBA, text string) (*image.RGBA, error) {
	if strings.TrimSpace(text) == "" {
		return img, nil
	}
	picture := img.Bounds().Size()
	width := max(picture.X, minWidth)
	// Under a long, low detail such as one line of script, type sized by the width would dwarf it.
	em := max(minTypeSize, min(width/widthsPerEm, max(picture.Y/8, width/(2*widthsPerEm))))
	strip, err := drawStrip(text, width, em)
	if err != nil {
		return nil, err
	}
	at := image.Pt((width-picture.X)/2, 0)
	gap := min(at.X, em)
	at.Y = gap
	top := picture.Y + 2*gap
	out := image.NewRGBA(image.Rect(0, 0, width, top+strip.Rect.Dy()))
	draw.Draw(out, out.Rect, image.NewUniform(paper), image.Point{}, draw.Src)
	draw.Draw(out, image.Rectangle{at, at.Add(picture)}, img, img.Rect.Min, draw.Over)
	draw.Draw(out, strip.Rect.Add(image.Pt(0, top)), strip, image.Point{}, draw.Src)
	return out, nil
}
