// Package jpegfile reads JPEG: image/jpeg decodes, and this adds orientation and colour.
package jpegfile

import (
	"context"
	"image"
	"image/jpeg"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Probe reads the header and makes sure that the picture has its end.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	stream := input.Stream(in)
	m, err := readMarkers(stream)
	if err != nil {
		return header.Header{}, err
	}
	return header.Single(m.orientation.Size(m.size)), skipToEnd(stream)
}

// Decode gives the picture upright.
func Decode(_ context.Context, in *io.SectionReader) (*image.RGBA, error) {
	m, err := readMarkers(input.Stream(in))
	if err != nil {
		return nil, err
	}
	img, err := jpeg.Decode(input.Stream(in))
	if err != nil {
		return nil, err
	}
	return m.orientation.Apply(raster.From(img)), nil
}
