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
	img, err := m.decodeFile(ctx, in)
	if err != nil {
		return nil, err
	}
	switch profile := bytes.Join(m.profile[:], nil); m.components {
	case 1:
		icc.ForGray(profile).Apply(img)
	case 3:
		icc.ForRGB(profile).Apply(img)
	}
	return m.orientation.Apply(img), nil
}

// decodeFile leaves two kinds of subsampled file to PDFium: image/jpeg refuses unusual ratios,
// and miscounts restart periods in a scan of one component.
func (m *markers) decodeFile(ctx context.Context, in *io.SectionReader) (*image.RGBA, error) {
	if m.subsampled && m.restarts && !m.interleaved {
		return pdfium.DecodeJPEG(ctx, in, m.size, m.components)
	}
	decoded, err := m.decode(input.Stream(in))
	if _, refused := errors.AsType[jpeg.UnsupportedError](err); refused && m.subsampled {
		return pdfium.DecodeJPEG(ctx, in, m.size, m.components)
	}
	if err != nil {
		return nil, err
	}
	inks, ok := decoded.(*image.CMYK)
	if !ok {
		return raster.From(decoded), nil
	}
	img := inkSamples(inks, !m.adobe) // image/jpeg inverts the inks, which is right only for Adobe's files
	icc.ForInks(bytes.Join(m.profile[:], nil)).Apply(img)
	return img, nil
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
