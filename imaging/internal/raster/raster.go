// Package raster holds the pixel loops: conversion, turning, cropping and scaling.
package raster

import (
	"fmt"
	"image"
	"runtime"
	"sync"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

const (
	// MaxPixels is the most that is ever decoded into one image.
	MaxPixels = 400_000_000
	// MaxSide is the greatest width or height of any picture.
	MaxSide = 1 << 20
)

// CheckSize refuses a size that is empty or too large to allocate.
func CheckSize(size image.Point) error {
	if size.X <= 0 || size.Y <= 0 {
		return fault.Damaged.New(fmt.Sprintf("a size of %d × %d pixels", size.X, size.Y))
	}
	if size.X > MaxSide || size.Y > MaxSide || Pixels(size) > MaxPixels {
		return fault.TooLarge.New(fmt.Sprintf("%d × %d pixels are too many", size.X, size.Y))
	}
	return nil
}

// Pixels is the area of size.
func Pixels(size image.Point) int64 { return int64(size.X) * int64(size.Y) }

// New makes a transparent image at the origin.
func New(size image.Point) *image.RGBA { return image.NewRGBA(image.Rectangle{Max: size}) }

// Row is the bytes of one row, counted from the image's top.
func Row(img *image.RGBA, y int) []byte {
	start := y * img.Stride
	return img.Pix[start : start+4*img.Rect.Dx()]
}

// Crop copies the part r of src, which must lie within it, to a new image at the origin.
func Crop(src *image.RGBA, r image.Rectangle) *image.RGBA {
	dst := New(r.Size())
	for y := range r.Dy() {
		copy(Row(dst, y), src.Pix[src.PixOffset(r.Min.X, r.Min.Y+y):])
	}
	return dst
}

// InBands shares the rows of a large image among the processors. A small one, such as a tile,
// stays on the calling goroutine.
func InBands(size image.Point, work func(top, bottom int)) {
	bands := int(min(int64(runtime.GOMAXPROCS(0)), Pixels(size)>>19, int64(size.Y)))
	if bands < 2 {
		work(0, size.Y)
		return
	}
	var group sync.WaitGroup
	for band := range bands {
		group.Go(func() { work(size.Y*band/bands, size.Y*(band+1)/bands) })
	}
	group.Wait()
}

// Clamp limits v to a byte.
func Clamp(v int32) uint8 { return uint8(min(max(v, 0), 255)) }

// Premultiply scales the colours of a row of RGBA pixels by their alpha.
func Premultiply(row []byte) {
	for ; len(row) >= 4; row = row[4:] {
		if alpha := uint32(row[3]); alpha != 255 {
			row[0] = uint8((uint32(row[0])*alpha + 127) / 255)
			row[1] = uint8((uint32(row[1])*alpha + 127) / 255)
			row[2] = uint8((uint32(row[2])*alpha + 127) / 255)
		}
	}
}

// Unpremultiply undoes Premultiply, as far as rounding allows.
func Unpremultiply(row []byte) {
	for ; len(row) >= 4; row = row[4:] {
		if alpha := int32(row[3]); alpha != 255 && alpha != 0 {
			for i := range 3 {
				row[i] = Clamp((int32(row[i])*255 + alpha/2) / alpha)
			}
		}
	}
}
