package raster

import "image"

// Orientation is the EXIF and TIFF code, 1 to 8, for how stored pixels are turned. Any other
// value counts as upright.
type Orientation int

// Upright pixels need no turning.
const Upright Orientation = 1

// Transposed reports whether stored rows are upright columns.
func (o Orientation) Transposed() bool { return o >= 5 && o <= 8 }

// reversed tells which stored axes run backwards.
func (o Orientation) reversed() (x, y bool) {
	return o == 2 || o == 3 || o == 7 || o == 8, o == 3 || o == 4 || o == 6 || o == 7
}

// Size is the upright size of a stored image.
func (o Orientation) Size(stored image.Point) image.Point {
	if o.Transposed() {
		return image.Pt(stored.Y, stored.X)
	}
	return stored
}

// Stored finds an upright rectangle in a stored image of the given size.
func (o Orientation) Stored(r image.Rectangle, size image.Point) image.Rectangle {
	r = image.Rectangle{Min: o.Size(r.Min), Max: o.Size(r.Max)}
	x, y := o.reversed()
	if x {
		r.Min.X, r.Max.X = size.X-r.Max.X, size.X-r.Min.X
	}
	if y {
		r.Min.Y, r.Max.Y = size.Y-r.Max.Y, size.Y-r.Min.Y
	}
	return r
}

// Apply gives src upright: src itself if it is so already.
func (o Orientation) Apply(src *image.RGBA) *image.RGBA {
	if o < 2 || o > 8 {
		return src
	}
	start, across, down := 0, 4, src.Stride
	x, y := o.reversed()
	if x {
		start, across = 4*(src.Rect.Dx()-1), -4
	}
	if y {
		start, down = start+src.Stride*(src.Rect.Dy()-1), -src.Stride
	}
	if o.Transposed() {
		across, down = down, across
	}
	size := o.Size(src.Rect.Size())
	dst := New(size)
	// Narrow columns keep a transposed source in the processor's cache.
	const column = 128
	InBands(size, func(top, bottom int) {
		for left := 0; left < size.X; left += column {
			for y := top; y < bottom; y++ {
				from := start + y*down + left*across
				for row := Row(dst, y)[4*left : 4*min(left+column, size.X)]; len(row) >= 4; row = row[4:] {
					*(*[4]byte)(row) = [4]byte(src.Pix[from:])
					from += across
				}
			}
		}
	})
	return dst
}
