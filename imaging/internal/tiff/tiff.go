// Package tiff reads TIFF and BigTIFF, whole or any rectangle at a time.
package tiff

import (
	"context"
	"errors"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/header"
)

// Probe makes sure that every page can be read and that its data lies within the file.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	pages, err := readPages(in)
	if err != nil {
		return header.Header{}, err
	}
	var found header.Header
	for _, p := range pages {
		levels, err := p.levels()
		if err != nil {
			return header.Header{}, err
		}
		found.Frames = append(found.Frames, header.Frame{Size: levels[0].Size()})
	}
	return found, nil
}

// Decode gives one page.
func Decode(ctx context.Context, in *io.SectionReader, frame int) (*image.RGBA, error) {
	levels, err := Levels(in, frame)
	if err != nil {
		return nil, err
	}
	return levels[0].Read(ctx, in, image.Rectangle{Max: levels[0].Size()})
}

// Levels gives a page and then its reduced copies, from large to small.
func Levels(in *io.SectionReader, frame int) ([]*Image, error) {
	pages, err := readPages(in)
	if err != nil {
		return nil, err
	}
	if err := fault.CheckFrame(frame, len(pages)); err != nil {
		return nil, err
	}
	return pages[frame].levels()
}

// levels does without a reduced copy that it cannot read, unless the file is cut short there.
func (p page) levels() ([]*Image, error) {
	full, err := newImage(p[0], p[0])
	if err != nil {
		return nil, err
	}
	levels := []*Image{full}
	for _, d := range p.copies() {
		if reduced, err := newImage(d, p[0]); err == nil {
			levels = append(levels, reduced)
		} else if errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, err
		}
	}
	return levels, nil
}
