// Package jp2file reads JPEG 2000, as a JP2 file or a bare codestream. PDFium decodes it.
package jp2file

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/pdfium"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Probe reads the header and follows the codestream to its end, without starting PDFium.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	found, err := readStructure(in)
	return header.Single(found.size), err
}

// Decode gives the picture in sRGB.
func Decode(ctx context.Context, in *io.SectionReader) (*image.RGBA, error) {
	return DecodeAt(ctx, in, image.Point{})
}

// DecodeAt gives the picture scaled down to size, which is quicker. Zero stands for its own size.
func DecodeAt(ctx context.Context, in *io.SectionReader, size image.Point) (*image.RGBA, error) {
	found, err := readStructure(in)
	if err != nil {
		return nil, err
	}
	if size == (image.Point{}) {
		size = found.size
	}
	reduced, skip := found.size, 0
	for half := raster.Half(reduced); skip < found.halvings && half != reduced && half.X >= size.X && half.Y >= size.Y; half = raster.Half(half) {
		reduced, skip = half, skip+1
	}
	img, err := pdfium.DecodeJPEG2000(ctx, in, reduced, skip, found.fourth())
	if err != nil {
		return nil, err
	}
	if reduced != size {
		img = raster.Resample(img, raster.WindowOf(img.Rect), size)
	}
	icc.ForRGB(found.profile).ApplyPremultiplied(img)
	if found.components <= 2 {
		icc.ForGray(found.profile).ApplyPremultiplied(img)
	}
	return img, nil
}
