package tilecodec

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/color"
	"image/jpeg"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const (
	quality    = 95
	neutral    = 128
	lengthSize = 4
)

// packPlanes writes each plane after its length. A grey image has only the first.
func packPlanes(out *bytes.Buffer, img *image.RGBA) error {
	planes := []*image.Gray{image.NewGray(img.Rect), image.NewGray(img.Rect), image.NewGray(img.Rect)}
	luma, cb, cr := planes[0].Pix, planes[1].Pix, planes[2].Pix
	var colour uint8
	for i := range luma {
		pixel := img.Pix[4*i:][:3]
		luma[i], cb[i], cr[i] = color.RGBToYCbCr(pixel[0], pixel[1], pixel[2])
		colour |= (cb[i] ^ neutral) | (cr[i] ^ neutral)
	}
	if colour == 0 {
		planes = planes[:1]
	}
	for _, plane := range planes {
		start := out.Len()
		out.Write(make([]byte, lengthSize))
		if err := jpeg.Encode(out, plane, &jpeg.Options{Quality: quality}); err != nil {
			return err
		}
		binary.BigEndian.PutUint32(out.Bytes()[start:], uint32(out.Len()-start-lengthSize))
	}
	return nil
}

func unpackPlanes(data []byte, size image.Point) (*image.RGBA, error) {
	var planes []*image.Gray
	for len(data) >= lengthSize {
		end := min(int64(binary.BigEndian.Uint32(data))+lengthSize, int64(len(data)))
		decoded, err := jpeg.Decode(bytes.NewReader(data[lengthSize:end]))
		plane, gray := decoded.(*image.Gray)
		if err != nil || !gray || plane.Rect.Size() != size {
			return nil, errNotATile
		}
		planes, data = append(planes, plane), data[end:]
	}
	switch len(planes) {
	case 1:
		return raster.From(planes[0]), nil
	case 3:
		return raster.From(&image.YCbCr{
			Y: planes[0].Pix, Cb: planes[1].Pix, Cr: planes[2].Pix,
			YStride: planes[0].Stride, CStride: planes[1].Stride,
			SubsampleRatio: image.YCbCrSubsampleRatio444, Rect: planes[0].Rect,
		}), nil
	}
	return nil, errNotATile
}
