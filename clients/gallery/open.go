package gallery

import (
	"context"
	"image"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// original is a source that has all its pixels in one file on this computer.
type original interface {
	pyramid.Source
	exact(ctx context.Context, region image.Rectangle) (*image.RGBA, error)
	thumbnail(ctx context.Context, box int) (*image.RGBA, error)
}

// Open gives a view as tiles. canvas is the extent of the page's coordinates, in which
// Targets lie; several pictures are composed at the resolution of the first. The finest level
// is the true full size even where its tiles cannot be had, so a region means the same
// online, offline and kept at reading size.
func (g *Gallery) Open(ctx context.Context, view picture.View, canvas image.Point) (pyramid.Source, error) {
	if len(view.Pictures) == 0 {
		return nil, i18n.Err("gallery.no_picture")
	}
	if p, ok := plain(view, canvas); ok {
		return g.openPicture(ctx, p)
	}
	layers := make([]pyramid.Layer, len(view.Pictures))
	group, opening := errgroup.WithContext(ctx)
	for i, p := range view.Pictures {
		group.Go(func() (err error) {
			if layers[i].Source, err = g.openPicture(opening, p); err == nil {
				layers[i].From = shown(p, boundsOf(layers[i].Source))
			}
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	return compose(view, canvas, layers), nil
}

// plain is View.Plain, but also knows a Target that is the whole canvas.
func plain(view picture.View, canvas image.Point) (picture.Picture, bool) {
	if len(view.Pictures) == 1 && view.Pictures[0].Crop.Empty() && view.Pictures[0].Target == (image.Rectangle{Max: canvas}) {
		return view.Pictures[0], true
	}
	return view.Plain()
}

func (g *Gallery) openPicture(ctx context.Context, p picture.Picture) (pyramid.Source, error) {
	switch p.Kind {
	case picture.Service:
		return g.openService(ctx, p)
	case picture.URL:
		return g.plainImage(p, p.Location).open(ctx)
	default:
		return g.openLocal(ctx, p)
	}
}

// shown is the part of a picture that lies on the page.
func shown(p picture.Picture, bounds image.Rectangle) image.Rectangle {
	if p.Crop.Overlaps(bounds) {
		return p.Crop.Intersect(bounds)
	}
	return bounds
}

func compose(view picture.View, canvas image.Point, layers []pyramid.Layer) pyramid.Source {
	page, first := image.Rectangle{Max: canvas}, layers[0].From.Size()
	target := view.Pictures[0].Target
	switch {
	case page.Empty() && target.Empty():
		page = image.Rectangle{Max: first}
	case page.Empty():
		for _, p := range view.Pictures {
			page.Max = image.Pt(max(page.Max.X, p.Target.Max.X), max(page.Max.Y, p.Target.Max.Y))
		}
	}
	if target.Empty() {
		target = page
	}
	for i, p := range view.Pictures {
		to := p.Target
		if to.Empty() {
			to = page
		}
		corner, size := scale(to.Min, target.Size(), first), scale(to.Size(), target.Size(), first)
		layers[i].To = image.Rectangle{corner, corner.Add(image.Pt(max(1, size.X), max(1, size.Y)))}
	}
	return pyramid.Compose(scale(page.Max, target.Size(), first), layers)
}

// scale carries a point from a picture of one size to the same picture at another.
func scale(p, from, to image.Point) image.Point {
	along := func(n, from, to int) int { return int(math.Round(float64(n) * float64(to) / float64(from))) }
	return image.Pt(along(p.X, from.X, to.X), along(p.Y, from.Y, to.Y))
}
