// Package pngfile reads PNG: image/png decodes, and this adds orientation and colour.
package pngfile

import (
	"context"
	"image"
	"image/png"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Probe reads the header and follows the chunks to the last.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	c, err := readChunks(in)
	return header.Single(c.orientation.Size(c.size)), err
}

// Decode gives the picture upright and in sRGB.
func Decode(_ context.Context, in *io.SectionReader) (*image.RGBA, error) {
	c, err := readChunks(in)
	if err != nil {
		return nil, err
	}
	decoded, err := png.Decode(input.Stream(in))
	if err != nil {
		return nil, err
	}
	img := raster.From(decoded)
	// Only the profile's own colour space gives a transform.
	icc.ForRGB(c.profile).ApplyPremultiplied(img)
	if c.gray {
		icc.ForGray(c.profile).ApplyPremultiplied(img)
	}
	return c.orientation.Apply(img), nil
}
