package imaging

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/bmpfile"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/giffile"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/jp2file"
	"github.com/deerdesk/deerdesk/imaging/internal/jpegfile"
	"github.com/deerdesk/deerdesk/imaging/internal/pdffile"
	"github.com/deerdesk/deerdesk/imaging/internal/pngfile"
	"github.com/deerdesk/deerdesk/imaging/internal/svgfile"
	"github.com/deerdesk/deerdesk/imaging/internal/tiff"
	"github.com/deerdesk/deerdesk/imaging/internal/webpfile"
)

type frameDecoder func(ctx context.Context, in *io.SectionReader, frame int) (*image.RGBA, error)

type codec struct {
	probe  func(context.Context, *io.SectionReader) (header.Header, error)
	decode frameDecoder
}

func codecFor(format Format) codec {
	return map[Format]codec{
		JPEG:     {jpegfile.Probe, oneFrame(jpegfile.Decode)},
		PNG:      {pngfile.Probe, oneFrame(pngfile.Decode)},
		TIFF:     {tiff.Probe, tiff.Decode},
		JPEG2000: {jp2file.Probe, oneFrame(jp2file.Decode)},
		WebP:     {webpfile.Probe, oneFrame(webpfile.Decode)},
		GIF:      {giffile.Probe, oneFrame(giffile.Decode)},
		BMP:      {bmpfile.Probe, oneFrame(bmpfile.Decode)},
		PDF:      {pdffile.Probe, pdffile.Decode},
		SVG:      {svgfile.Probe, oneFrame(decodeSVG)},
	}[format]
}

func decodeSVG(ctx context.Context, in *io.SectionReader) (*image.RGBA, error) {
	return svgfile.Decode(ctx, in, func(ctx context.Context, data []byte) (*image.RGBA, error) {
		if Sniff(data) == SVG {
			return nil, Unsupported.New("a drawing within a drawing")
		}
		return DecodeBytes(ctx, data)
	})
}

func oneFrame(decode func(context.Context, *io.SectionReader) (*image.RGBA, error)) frameDecoder {
	return func(ctx context.Context, in *io.SectionReader, frame int) (*image.RGBA, error) {
		if err := fault.CheckFrame(frame, 1); err != nil {
			return nil, err
		}
		return decode(ctx, in)
	}
}

func identify(in *io.SectionReader) (Format, error) {
	if in.Size() == 0 {
		return "", Empty.New("the file is empty")
	}
	head, err := input.Head(in, sniffLength)
	if err != nil {
		return "", err
	}
	format := Sniff(head)
	if format == "" {
		return "", NotAnImage.New("no known image format")
	}
	return format, nil
}
