package svgfile

import (
	"context"
	"image"
	"io"
)

// Draw is Decode at a size of the caller's choosing.
func Draw(ctx context.Context, in *io.SectionReader, size image.Point, embedded Embedded) (*image.RGBA, error) {
	doc, err := readDocument(in)
	if err != nil {
		return nil, err
	}
	return drawDocument(ctx, doc, size, embedded)
}
