package pyramid

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/jp2file"
	"github.com/deerdesk/deerdesk/imaging/internal/pdffile"
	"github.com/deerdesk/deerdesk/imaging/internal/tiff"
)

// original is one frame of a file. It opens the file anew for each use.
type original struct {
	path   string
	frame  int
	format imaging.Format
	tiff   []*tiff.Image // of a TIFF: the page and its reduced copies
}

func inspect(ctx context.Context, path string, frame int) (original, error) {
	return input.File(ctx, path, func(in *io.SectionReader) (original, error) {
		head, err := input.Head(in, 1024)
		o := original{path: path, frame: frame, format: imaging.Sniff(head)}
		if o.format == imaging.TIFF {
			o.tiff, err = tiff.Levels(in, frame)
		}
		return o, err
	})
}

func (o original) measure(ctx context.Context) (image.Point, error) {
	switch o.format {
	case imaging.TIFF:
		return o.tiff[0].Size(), nil
	case imaging.PDF:
		return input.File(ctx, o.path, func(in *io.SectionReader) (image.Point, error) {
			return pdffile.Measure(ctx, in, o.frame)
		})
	}
	info, err := imaging.Probe(ctx, o.path)
	if err != nil {
		return image.Point{}, err
	}
	if err := fault.CheckFrame(o.frame, len(info.Frames)); err != nil {
		return image.Point{}, err
	}
	return info.Frames[o.frame].Size, nil
}

// piecewise reports whether parts can be read without decoding the whole.
func (o original) piecewise() bool { return o.format == imaging.TIFF && o.tiff[0].Piecewise() }

// scalable reports whether decodeAt works, and is quicker for a smaller size.
func (o original) scalable() bool { return o.format == imaging.PDF || o.format == imaging.JPEG2000 }

func (o original) decode(ctx context.Context) (*image.RGBA, error) {
	return imaging.Decode(ctx, o.path, o.frame)
}

func (o original) decodeAt(ctx context.Context, size image.Point) (*image.RGBA, error) {
	return input.File(ctx, o.path, func(in *io.SectionReader) (*image.RGBA, error) {
		if o.format == imaging.PDF {
			return pdffile.DecodeAt(ctx, in, o.frame, size)
		}
		return jp2file.DecodeAt(ctx, in, size)
	})
}
