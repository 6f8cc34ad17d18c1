package imaging

import (
	"image"
	"image/draw"
	"image/jpeg"
	"image/png"
	"io"

	"golang.org/x/image/tiff"
)

const jpegQuality = 92

// Encode writes img as JPEG, PNG or TIFF. In a JPEG, what is transparent lies on white.
func Encode(w io.Writer, img image.Image, format Format) error {
	switch format {
	case JPEG:
		return jpeg.Encode(w, onWhite(img), &jpeg.Options{Quality: jpegQuality})
	case PNG:
		return png.Encode(w, img)
	case TIFF:
		return tiff.Encode(w, img, &tiff.Options{Compression: tiff.Deflate})
	}
	return Unsupported.New("writing " + string(format))
}

func onWhite(img image.Image) image.Image {
	if known, ok := img.(interface{ Opaque() bool }); ok && known.Opaque() {
		return img
	}
	flat := image.NewRGBA(img.Bounds())
	draw.Draw(flat, flat.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(flat, flat.Rect, img, flat.Rect.Min, draw.Over)
	return flat
}
