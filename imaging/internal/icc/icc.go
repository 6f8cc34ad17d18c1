// Package icc converts pixels from an embedded colour profile to sRGB. A profile that it cannot
// read is ignored, since the picture is of use without it.
package icc

import (
	"crypto/sha256"
	"image"
	"sync"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Transform converts a row of four-byte pixels in place. Nil leaves them as they are.
type Transform func(row []byte)

// ForRGB converts colours and leaves alpha alone. It is nil for sRGB and for no profile.
func ForRGB(profile []byte) Transform { return remembered(profile, "RGB ", rgbTransform) }

// ForGray is ForRGB for a picture that was stored with one channel.
func ForGray(profile []byte) Transform { return remembered(profile, "GRAY", grayTransform) }

// ForInks converts CMYK, where 255 is full ink, to opaque RGBA. It is never nil.
func ForInks(profile []byte) Transform {
	if transform := remembered(profile, "CMYK", inkTransform); transform != nil {
		return transform
	}
	return plainInks
}

// ForLab converts CIELAB, with a and b offset by 128.
var ForLab = sync.OnceValue(func() Transform {
	return sampleGrid(3, colourGridPoints, func(in []float64) xyz { return labToXYZ(in[0]*100, in[1]*255-128, in[2]*255-128) }).apply
})

// Apply converts an image that is opaque, or whose fourth bytes are ink.
func (t Transform) Apply(img *image.RGBA) {
	if t == nil {
		return
	}
	raster.InBands(img.Rect.Size(), func(top, bottom int) {
		for y := top; y < bottom; y++ {
			t(raster.Row(img, y))
		}
	})
}

// ApplyPremultiplied converts an image that may be partly transparent.
func (t Transform) ApplyPremultiplied(img *image.RGBA) {
	if t == nil || img.Opaque() {
		t.Apply(img)
		return
	}
	Transform(func(row []byte) {
		raster.Unpremultiply(row)
		t(row)
		raster.Premultiply(row)
	}).Apply(img)
}

// plainInks undoes the arithmetic separation by which CMYK without a profile is mostly made.
func plainInks(row []byte) {
	for ; len(row) >= 4; row = row[4:] {
		paper := 255 - uint32(row[3])
		for i := range 3 {
			row[i] = uint8(((255-uint32(row[i]))*paper + 127) / 255)
		}
		row[3] = 255
	}
}

// recent holds the last few transforms, since every page of a book has the same profile.
var recent = struct {
	sync.Mutex
	transforms map[[sha256.Size]byte]Transform
}{transforms: map[[sha256.Size]byte]Transform{}}

func remembered(data []byte, space string, build func(profile) Transform) Transform {
	const kept = 8
	if len(data) < tagTableStart || string(data[16:20]) != space || string(data[36:40]) != "acsp" {
		return nil
	}
	sum := sha256.Sum256(data)
	recent.Lock()
	defer recent.Unlock()
	transform, known := recent.transforms[sum]
	if !known {
		if len(recent.transforms) >= kept {
			clear(recent.transforms)
		}
		transform = build(data)
		recent.transforms[sum] = transform
	}
	return transform
}
