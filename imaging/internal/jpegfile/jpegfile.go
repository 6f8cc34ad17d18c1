// Package jpegfile reads JPEG: image/jpeg decodes, and this adds orientation and colour.
package jpegfile

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/icc"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/pdfium"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// plainAdobe opens a stream and says that its four components are untransformed. image/jpeg
// refuses four components without such a segment.
const plainAdobe = "\xff\xd8\xff\xee\x00\x0eAdobe\x00\x64\x00\x00\x00\x00\x00"

// Probe reads the header and makes sure that the picture has its end.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	m, err := readToEnd(in)
	if err != nil {
		return header.Header{}, err
	}
	return header.Single(m.orientation.Size(m.size)), nil
}

// Decode gives the picture upright and in sRGB.
func Decode(ctx context.Context, in *io.SectionReader) (*image.RGBA, error) {
	m, err := readToEnd(in)
	if err != nil {
		return nil, err
	}
	profile := bytes.Join(m.profile[:], nil)
	decoded, err := m.decode(input.Stream(in))
	var img *image.RGBA
	if inks, ok := decoded.(*image.CMYK); ok {
		// image/jpeg inverts the inks, which is right only for Adobe's files.
		img = inkSamples(inks, !m.adobe)
		icc.ForInks(profile).Apply(img)
		return m.orientation.Apply(img), nil
	}
	if err == nil {
		img = raster.From(decoded)
	} else if _, odd := errors.AsType[jpeg.UnsupportedError](err); odd && m.subsampled {
		img, err = pdfium.DecodeJPEG(ctx, in, m.size, m.components)
	}
	if err != nil {
		return nil, err
	}
	if m.components == 1 {
		icc.ForGray(profile).Apply(img)
	} else {
		icc.ForRGB(profile).Apply(img)
	}
	return m.orientation.Apply(img), nil
}

// Samples decodes a JPEG that lies within a TIFF, of at most the given size, to its components in
// four bytes a pixel. They are converted from YCbCr if toRGB is set or they are subsampled.
func Samples(stream io.Reader, limit image.Point, toRGB bool) (*image.RGBA, error) {
	var head bytes.Buffer
	m, err := readMarkers(bufio.NewReader(io.TeeReader(stream, &head)))
	if err != nil {
		return nil, err
	}
	if m.size.X > limit.X || m.size.Y > limit.Y {
		return nil, fault.Damaged.New(fmt.Sprintf("a JPEG of %v pixels where %v fit", m.size, limit))
	}
	decoded, err := m.decode(bufio.NewReader(io.MultiReader(&head, stream)))
	if err != nil {
		return nil, err
	}
	switch decoded := decoded.(type) {
	case *image.CMYK:
		return inkSamples(decoded, true), nil
	case *image.YCbCr:
		if !toRGB && !m.subsampled {
			return raster.FromYCbCr(decoded, raster.Untransformed), nil
		}
	}
	return raster.From(decoded), nil
}

func readToEnd(in *io.SectionReader) (*markers, error) {
	stream := input.Stream(in)
	m, err := readMarkers(stream)
	if err != nil {
		return nil, err
	}
	return m, skipToEnd(stream)
}

func (m *markers) decode(stream *bufio.Reader) (image.Image, error) {
	if m.components != 4 || m.adobe {
		return jpeg.Decode(stream)
	}
	if _, err := stream.Discard(2); err != nil {
		return nil, err
	}
	return jpeg.Decode(io.MultiReader(bytes.NewReader([]byte(plainAdobe)), stream))
}

func inkSamples(src *image.CMYK, invert bool) *image.RGBA {
	img := raster.From(&image.RGBA{Pix: src.Pix, Stride: src.Stride, Rect: src.Rect})
	if invert {
		for i := range img.Pix {
			img.Pix[i] ^= 0xff
		}
	}
	return img
}
