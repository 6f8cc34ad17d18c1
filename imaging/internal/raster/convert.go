package raster

import (
	"encoding/binary"
	"image"
	"image/draw"
)

// From gives src as tight RGBA at the origin. It may reuse and change the memory of src.
func From(src image.Image) *image.RGBA {
	size := src.Bounds().Size()
	switch src := src.(type) {
	case *image.RGBA:
		if src.Rect.Min == (image.Point{}) && src.Stride == 4*size.X && len(src.Pix) == src.Stride*size.Y {
			return src
		}
		return Crop(src, src.Rect)
	case *image.NRGBA:
		dst := From(&image.RGBA{Pix: src.Pix, Stride: src.Stride, Rect: src.Rect})
		Premultiply(dst.Pix)
		return dst
	case *image.YCbCr:
		return FromYCbCr(src, FullRange)
	case *image.Gray:
		return byRows(size, func(row []byte, y int) { SpreadGray(row, src.Pix[y*src.Stride:][:size.X]) })
	case *image.Paletted:
		return fromPaletted(src)
	case *image.RGBA64:
		return byRows(size, func(row []byte, y int) { highBytes(row, src.Pix[y*src.Stride:]) })
	case *image.NRGBA64:
		return byRows(size, func(row []byte, y int) {
			highBytes(row, src.Pix[y*src.Stride:])
			Premultiply(row)
		})
	}
	dst := New(size)
	draw.Draw(dst, dst.Rect, src, src.Bounds().Min, draw.Src)
	return dst
}

// SpreadGray fills a row of RGBA pixels with opaque greys.
func SpreadGray(row, grays []byte) {
	for x, gray := range grays {
		binary.LittleEndian.PutUint32(row[4*x:], uint32(gray)*0x010101|0xff000000)
	}
}

func fromPaletted(src *image.Paletted) *image.RGBA {
	var palette [256]uint32
	for i, entry := range src.Palette[:min(len(src.Palette), len(palette))] {
		r, g, b, a := entry.RGBA()
		palette[i] = r>>8 | g>>8<<8 | b>>8<<16 | a>>8<<24
	}
	return byRows(src.Rect.Size(), func(row []byte, y int) {
		for x, index := range src.Pix[y*src.Stride:][:len(row)/4] {
			binary.LittleEndian.PutUint32(row[4*x:], palette[index])
		}
	})
}

func highBytes(row, wide []byte) {
	for i := range row {
		row[i] = wide[2*i]
	}
}

func byRows(size image.Point, fill func(row []byte, y int)) *image.RGBA {
	dst := New(size)
	InBands(size, func(top, bottom int) {
		for y := top; y < bottom; y++ {
			fill(Row(dst, y), y)
		}
	})
	return dst
}
