package raster

import (
	"encoding/binary"
	"image"
)

// Coding is how luma and chroma bytes map to RGB, in 16.16 fixed point.
type Coding struct{ black, luma, crRed, cbGreen, crGreen, cbBlue int32 }

var (
	// FullRange is the coding of JPEG.
	FullRange = Coding{0, 65536, 91881, 22554, 46802, 116130}
	// VideoRange is the coding of lossy WebP, whose luma runs from 16 to 235.
	VideoRange = Coding{16, 76309, 104597, 25675, 53279, 132201}
	// Untransformed leaves the three planes as they are.
	Untransformed = Coding{}
)

// FromYCbCr converts an image whose bounds start at the origin. Chroma at half resolution is
// interpolated, which keeps the edges of coloured ink smooth.
func FromYCbCr(src *image.YCbCr, coding Coding) *image.RGBA {
	size := src.Rect.Size()
	dst := New(size)
	InBands(size, func(top, bottom int) {
		cb, cr := newChroma(src, src.Cb), newChroma(src, src.Cr)
		for y := top; y < bottom; y++ {
			coding.Convert(Row(dst, y), src.Y[y*src.YStride:][:size.X], cb.row(y), cr.row(y))
		}
	})
	return dst
}

// Convert fills a row of opaque RGBA pixels from three rows of samples.
func (c Coding) Convert(row, luma, cb, cr []byte) {
	cb, cr = cb[:len(luma)], cr[:len(luma)]
	if c == Untransformed {
		for x := range luma {
			binary.LittleEndian.PutUint32(row[4*x:], uint32(luma[x])|uint32(cb[x])<<8|uint32(cr[x])<<16|0xff000000)
		}
		return
	}
	for x := range luma {
		y := (int32(luma[x])-c.black)*c.luma + 1<<15
		u, v := int32(cb[x])-128, int32(cr[x])-128
		r, g, b := (y+c.crRed*v)>>16, (y-c.cbGreen*u-c.crGreen*v)>>16, (y+c.cbBlue*u)>>16
		if uint32(r|g|b) > 255 {
			r, g, b = int32(Clamp(r)), int32(Clamp(g)), int32(Clamp(b))
		}
		binary.LittleEndian.PutUint32(row[4*x:], uint32(r|g<<8|b<<16)|0xff000000)
	}
}

// chroma widens one subsampled plane, a row at a time.
type chroma struct {
	plane      []byte
	stride     int
	step, size image.Point
	wide       []byte
}

func newChroma(src *image.YCbCr, plane []byte) *chroma {
	step := image.Pt(1, 1)
	switch src.SubsampleRatio {
	case image.YCbCrSubsampleRatio422:
		step = image.Pt(2, 1)
	case image.YCbCrSubsampleRatio420:
		step = image.Pt(2, 2)
	case image.YCbCrSubsampleRatio440:
		step = image.Pt(1, 2)
	case image.YCbCrSubsampleRatio411:
		step = image.Pt(4, 1)
	case image.YCbCrSubsampleRatio410:
		step = image.Pt(4, 2)
	}
	size := image.Pt((src.Rect.Dx()+step.X-1)/step.X, (src.Rect.Dy()+step.Y-1)/step.Y)
	return &chroma{plane: plane, stride: src.CStride, step: step, size: size, wide: make([]byte, size.X*step.X)}
}

func (c *chroma) row(y int) []byte {
	near := c.plane[y/c.step.Y*c.stride:][:c.size.X]
	far := near
	if c.step.Y == 2 {
		far = c.plane[min(max(y/2+2*(y&1)-1, 0), c.size.Y-1)*c.stride:][:c.size.X]
	}
	switch {
	case c.step == image.Pt(1, 1):
		return near
	case c.step.X == 1:
		for x := range near {
			c.wide[x] = uint8((3*uint32(near[x]) + uint32(far[x]) + 2) >> 2)
		}
	case c.step.X == 2:
		doubleRow(c.wide, near, far)
	default:
		for x := range c.wide {
			c.wide[x] = near[x/4]
		}
	}
	return c.wide
}

// doubleRow weighs the nearer sample three to one, in both directions.
func doubleRow(wide, near, far []byte) {
	far = far[:len(near)]
	left := 3*uint32(near[0]) + uint32(far[0])
	wide[0] = uint8((left + 2) >> 2)
	for x := 1; x < len(near); x++ {
		right := 3*uint32(near[x]) + uint32(far[x])
		wide[2*x-1] = uint8((3*left + right + 7) >> 4)
		wide[2*x] = uint8((left + 3*right + 8) >> 4)
		left = right
	}
	wide[len(wide)-1] = uint8((left + 2) >> 2)
}
