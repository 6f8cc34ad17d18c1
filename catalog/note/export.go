package note

import (
	"context"
	"image"
	"io"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/formats/annotation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// Export writes notes to a file as W3C Web Annotations: on their canvases where their pages have
// any, and else on their deerdesk: links. The opener may be nil.
func Export(ctx context.Context, c *catalog.Catalog, opener Opener, notes []Note, path string) error {
	type home struct {
		page    pages.Page
		address string
	}
	ruler, annotations := newRuler(opener), make([]annotation.Annotation, len(notes))
	var at home
	for i, n := range notes {
		if at.page.Direct != n.Direct {
			var err error
			at, err = store.Read(ctx, c, func(tx *store.Tx) (h home, err error) {
				if h.page, err = pageOf(tx, n.Direct); err == nil {
					h.address, err = store.Value[string](tx, "SELECT address FROM object WHERE name = ?", h.page.Object)
				}
				return h, err
			})
			if err != nil {
				return err
			}
		}
		link := granule.Link{Reference: n.Direct, View: n.View, Source: at.address}
		target := annotation.Target{Source: link.String(), Area: n.area(image.Point{}, image.Point{})}
		if hasCanvas(at.page) {
			// The link names the view and the exact pixels, which the canvas may be too coarse for.
			link.Region = n.Target().Region
			target = annotation.Target{
				ID: link.String(), Source: at.page.Canvas, Canvas: true, Manifest: at.address, Size: at.page.Size,
				Area: n.area(ruler.size(ctx, at.page, n.View), at.page.Size),
			}
		}
		annotations[i] = annotation.Annotation{
			ID: n.IRI, Text: n.Text, Tags: n.Tags, Creator: n.By, Created: n.Made, Modified: n.Changed, Targets: []annotation.Target{target},
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := atomicfile.Write(path, func(w io.Writer) error { return annotation.Write(w, annotations) }); err != nil {
		return i18n.Wrap(err, "file.cannot_write", i18n.Str("File", path))
	}
	return nil
}

func hasCanvas(page pages.Page) bool { return granule.IsAddress(page.Canvas) }

// area is the note's place on its picture, carried to a canvas.
func (n Note) area(picture, canvas image.Point) annotation.Area {
	r := n.Region
	r = annotation.Area{X: float64(r.Min.X), Y: float64(r.Min.Y), Width: float64(r.Dx()), Height: float64(r.Dy())}.Scaled(picture, canvas)
	switch n.Shape {
	case Point:
		return annotation.Area{Shape: annotation.Point, X: float64(r.Min.X), Y: float64(r.Min.Y)}
	case Region:
		return annotation.Area{Shape: annotation.Box, X: float64(r.Min.X), Y: float64(r.Min.Y), Width: float64(r.Dx()), Height: float64(r.Dy())}
	case Page:
	}
	return annotation.Area{}
}
