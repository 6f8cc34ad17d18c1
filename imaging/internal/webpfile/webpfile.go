// Package webpfile reads WebP: x/image/webp decodes, and this adds colour, orientation and the
// first frame of an animation.
package webpfile

import (
	"context"
	"image"
	"image/draw"
	"io"

	"golang.org/x/image/webp"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Probe reads the headers and follows the chunks to the last.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	c, err := readChunks(in)
	return header.Single(c.orientation.Size(c.canvas)), err
}

// Decode gives the picture upright and in sRGB.
func Decode(_ context.Context, in *io.SectionReader) (*image.RGBA, error) {
	c, err := readChunks(in)
	if err != nil {
		return nil, err
	}
	decoded, err := webp.Decode(c.still())
	if err != nil {
		return nil, err
	}
	img := toRGBA(decoded)
	if c.frame != (image.Rectangle{Max: c.canvas}) {
		frame := img
		img = raster.New(c.canvas)
		draw.Draw(img, c.frame, frame, image.Point{}, draw.Src)
	}
	icc.ForRGB(c.profile).ApplyPremultiplied(img)
	return c.orientation.Apply(img), nil
}

// toRGBA does not leave lossy pictures to image/color, which takes their range for JPEG's and
// so washes them out.
func toRGBA(decoded image.Image) *image.RGBA {
	switch src := decoded.(type) {
	case *image.YCbCr:
		return raster.FromYCbCr(src, raster.VideoRange)
	case *image.NYCbCrA:
		img := raster.FromYCbCr(&src.YCbCr, raster.VideoRange)
		for y := range img.Rect.Dy() {
			row := raster.Row(img, y)
			for x, alpha := range src.A[y*src.AStride:][:img.Rect.Dx()] {
				row[4*x+3] = alpha
			}
			raster.Premultiply(row)
		}
		return img
	}
	return raster.From(decoded)
}
