// Package pdfium renders PDF pages, and the images that only PDFium's codecs read.
//
// PDFium runs as WebAssembly, without access to the disk, in a second process of this same
// program. Go cannot interrupt compiled WebAssembly, so within the window's process a garbage
// collection would freeze every goroutine for up to a second. A process can also be killed when
// its caller gives up, and it returns its memory when it ends.
package pdfium

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
)

// Describe lists the pages of a PDF.
func Describe(ctx context.Context, in *io.SectionReader) (header.Header, error) {
	found, _, err := perform(ctx, in, request{Task: describe})
	return found.Header, err
}

// Measure gives the size of one page, in pixels.
func Measure(ctx context.Context, in *io.SectionReader, page int) (image.Point, error) {
	found, _, err := perform(ctx, in, request{Task: measure, Page: page})
	return found.Size, err
}

// Render draws a page on white. A size of zero stands for the one that Measure gives.
func Render(ctx context.Context, in *io.SectionReader, page int, size image.Point) (*image.RGBA, error) {
	_, img, err := perform(ctx, in, request{Task: render, Page: page, Size: size})
	return img, err
}
