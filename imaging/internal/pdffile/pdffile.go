// Package pdffile reads the pages of a PDF as pictures.
package pdffile

import (
	"bytes"
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/pdfium"
)

// Probe lists the pages, with their labels and their sizes in pixels.
func Probe(ctx context.Context, in *io.SectionReader) (header.Header, error) {
	if err := checkEnd(in); err != nil {
		return header.Header{}, err
	}
	return pdfium.Describe(ctx, in)
}

// Measure gives one page's size without looking at the others.
func Measure(ctx context.Context, in *io.SectionReader, page int) (image.Point, error) {
	if err := checkEnd(in); err != nil {
		return image.Point{}, err
	}
	return pdfium.Measure(ctx, in, page)
}

// Decode draws a page at the size that Probe gives.
func Decode(ctx context.Context, in *io.SectionReader, page int) (*image.RGBA, error) {
	return DecodeAt(ctx, in, page, image.Point{})
}

// DecodeAt draws a page at another size.
func DecodeAt(ctx context.Context, in *io.SectionReader, page int, size image.Point) (*image.RGBA, error) {
	if err := checkEnd(in); err != nil {
		return nil, err
	}
	return pdfium.Render(ctx, in, page, size)
}

// checkEnd finds a file that was cut short, which PDFium would repair, losing pages in silence.
// A linearised or updated file has earlier end marks, but objects follow those.
func checkEnd(in *io.SectionReader) error {
	length := min(in.Size(), 256<<10)
	tail, err := input.Slice(in, in.Size()-length, length)
	if err != nil {
		return err
	}
	if end := bytes.LastIndex(tail, []byte("%%EOF")); end < 0 || bytes.Contains(tail[end:], []byte(" 0 obj")) {
		return io.ErrUnexpectedEOF
	}
	return nil
}
