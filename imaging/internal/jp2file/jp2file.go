// Package jp2file reads JPEG 2000, as a JP2 file or a bare codestream. PDFium decodes it.
package jp2file

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/pdfium"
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
	img, err := pdfium.DecodeJPEG2000(ctx, in, found.size, size, found.components)
	if err != nil {
		return nil, err
	}
	icc.ForRGB(found.profile).ApplyPremultiplied(img)
	if found.components <= 2 {
		icc.ForGray(found.profile).ApplyPremultiplied(img)
	}
	return img, nil
}
