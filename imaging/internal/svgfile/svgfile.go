// Package svgfile draws SVG. oksvg reads paths and colours and rasterx outlines them. The
// document is walked here, because oksvg's own reader leaves strokes and gradients unscaled,
// omits text, and overflows the stack on an element that uses itself.
package svgfile

import (
	"context"
	"image"
	"io"
	"math"

	"github.com/srwiley/rasterx"

	"github.com/deerdesk/deerdesk/imaging/internal/header"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// A drawing is scaled so that its longer side lies between these, which leaves room to zoom.
const shortestSide, longestSide = 3000, 6000

// Embedded decodes a picture that a drawing holds.
type Embedded func(ctx context.Context, data []byte) (*image.RGBA, error)

// Probe reads the whole document, and gives the size at which Decode draws it.
func Probe(_ context.Context, in *io.SectionReader) (header.Header, error) {
	doc, err := readDocument(in)
	if err != nil {
		return header.Header{}, err
	}
	return header.Single(pixelSize(naturalSize(doc.root))), nil
}

// Decode draws on transparency. It fetches nothing from outside the file.
func Decode(ctx context.Context, in *io.SectionReader, embedded Embedded) (*image.RGBA, error) {
	doc, err := readDocument(in)
	if err != nil {
		return nil, err
	}
	return drawDocument(ctx, doc, pixelSize(naturalSize(doc.root)), embedded)
}

func drawDocument(ctx context.Context, doc *document, size image.Point, embedded Embedded) (*image.RGBA, error) {
	natural := naturalSize(doc.root)
	r := renderer{document: doc, canvas: raster.New(size), embedded: embedded}
	top := scope{
		matrix:   rasterx.Identity.Scale(float64(size.X)/natural.width, float64(size.Y)/natural.height),
		viewport: natural, opacity: 1,
	}
	top = top.enter(doc.root).fit(doc.root, natural)
	return r.canvas, r.drawChildren(ctx, doc.root, top)
}

func naturalSize(root *element) box {
	size := box{width: length(root.values["width"], 0), height: length(root.values["height"], 0)}
	view, ok := viewBox(root)
	switch {
	case size.width > 0 && size.height > 0:
		return size
	case ok:
		return box{width: view.width, height: view.height}
	}
	return box{width: 300, height: 150} // as in a browser
}

func pixelSize(natural box) image.Point {
	longer := max(natural.width, natural.height)
	side := min(max(longer, shortestSide), longestSide)
	return image.Pt(max(int(math.Round(natural.width/longer*side)), 1), max(int(math.Round(natural.height/longer*side)), 1))
}
