package imaging

import (
	"image"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Resize gives a new image: src averaged by area where it shrinks, and interpolated where it grows.
func Resize(src *image.RGBA, size image.Point) *image.RGBA {
	switch {
	case size.X <= 0 || size.Y <= 0:
		return raster.New(image.Point{})
	case src.Rect.Empty():
		return raster.New(size)
	case size == src.Rect.Size():
		return raster.Crop(src, src.Rect)
	case size.Mul(2) == src.Rect.Size():
		return raster.Halve(src)
	}
	return raster.Resample(src, raster.WindowOf(src.Rect), size)
}

// Fit scales size down, never up, to lie in box. The result is at least 1 × 1.
func Fit(size, box image.Point) image.Point {
	width, height := int64(max(size.X, 1)), int64(max(size.Y, 1))
	boxWidth, boxHeight := min(int64(max(box.X, 1)), width), min(int64(max(box.Y, 1)), height)
	if width*boxHeight > height*boxWidth {
		return image.Pt(int(boxWidth), int(max((height*boxWidth+width/2)/width, 1)))
	}
	return image.Pt(int(max((width*boxHeight+height/2)/height, 1)), int(boxHeight))
}
