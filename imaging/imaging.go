// Package imaging reads, scales and writes pictures. Every image that it gives is tight,
// premultiplied sRGB, upright and at the origin. A problem with a file's content is a *Fault;
// errors of the disk and of the context pass through.
package imaging

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
)

// Frame is one page of a file: its upright Size in pixels and, in a PDF, its Label.
type Frame = header.Frame

// Info describes a file. It has at least one frame.
type Info struct {
	Format        Format
	Frames        []Frame
	Title, Author string
}

// Probe describes a file without decoding its pixels, yet refuses one that is empty, cut
// short, or damaged in its header.
func Probe(ctx context.Context, path string) (Info, error) {
	return input.File(ctx, path, prober(ctx))
}

// ProbeBytes is Probe for a file in memory.
func ProbeBytes(ctx context.Context, data []byte) (Info, error) {
	return input.Bytes(ctx, data, prober(ctx))
}

// Decode gives one frame of a file, counted from 0.
func Decode(ctx context.Context, path string, frame int) (*image.RGBA, error) {
	return input.File(ctx, path, decoder(ctx, frame))
}

// DecodeBytes gives the first frame of a file in memory.
func DecodeBytes(ctx context.Context, data []byte) (*image.RGBA, error) {
	return input.Bytes(ctx, data, decoder(ctx, 0))
}

func prober(ctx context.Context) input.Reader[Info] {
	return func(in *io.SectionReader) (Info, error) {
		format, err := identify(in)
		if err != nil {
			return Info{}, err
		}
		found, err := codecFor(format).probe(ctx, in)
		return Info{Format: format, Frames: found.Frames, Title: found.Title, Author: found.Author}, err
	}
}

func decoder(ctx context.Context, frame int) input.Reader[*image.RGBA] {
	return func(in *io.SectionReader) (*image.RGBA, error) {
		format, err := identify(in)
		if err != nil {
			return nil, err
		}
		return codecFor(format).decode(ctx, in, frame)
	}
}
