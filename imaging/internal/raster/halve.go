package raster

import (
	"encoding/binary"
	"image"
)

// Half is the size that Halve gives.
func Half(size image.Point) image.Point { return image.Pt((size.X+1)/2, (size.Y+1)/2) }

// Halve averages each square of four pixels. An odd last row or column counts twice.
func Halve(src *image.RGBA) *image.RGBA {
	size := src.Rect.Size()
	return byRows(Half(size), func(row []byte, y int) {
		upper, lower := Row(src, 2*y), Row(src, min(2*y+1, size.Y-1))
		for len(upper) >= 8 && len(lower) >= 8 && len(row) >= 4 {
			binary.LittleEndian.PutUint32(row, average(binary.LittleEndian.Uint64(upper), binary.LittleEndian.Uint64(lower)))
			upper, lower, row = upper[8:], lower[8:], row[4:]
		}
		for i := range row {
			row[i] = uint8((uint32(upper[i]) + uint32(lower[i]) + 1) / 2)
		}
	})
}

// average takes two pairs of pixels and sums alternate channels in 16-bit lanes.
func average(upper, lower uint64) uint32 {
	const lanes = 0x00ff00ff00ff00ff
	even := upper&lanes + lower&lanes
	odd := upper>>8&lanes + lower>>8&lanes
	redBlue := uint32(even+even>>32+0x00020002) >> 2 & 0x00ff00ff
	greenAlpha := uint32(odd+odd>>32+0x00020002) >> 2 & 0x00ff00ff
	return redBlue | greenAlpha<<8
}
