package imaging

import (
	"bytes"
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/svgfile"
)

// DrawSVG draws an SVG document of plain shapes on transparency, stretched to a size in pixels.
func DrawSVG(ctx context.Context, svg []byte, size image.Point) (*image.RGBA, error) {
	in := io.NewSectionReader(bytes.NewReader(svg), 0, int64(len(svg)))
	return svgfile.Draw(ctx, in, image.Pt(max(size.X, 1), max(size.Y, 1)), func(context.Context, []byte) (*image.RGBA, error) {
		return nil, Unsupported.New("a picture within a diagram")
	})
}
