package gallery

import (
	"context"
	"image"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// openFallback stands a plain image in for a service that failed for this reason. It is often
// a reduction, so the size that the manifest claims stays the finest level.
func (g *Gallery) openFallback(ctx context.Context, p picture.Picture, reason error) (pyramid.Source, error) {
	src, err := g.plainImage(p, p.Fallback).open(ctx)
	if err != nil {
		return nil, err
	}
	if size := boundsOf(src).Size(); size.X >= p.Size.X || !iiif.SameShape(size, p.Size) {
		return src, nil
	}
	const side = 1024
	return pyramid.Stack(absent{pyramid.Level{Size: p.Size, Tile: image.Pt(side, side)}, reason}, src), nil
}

// absent is a level whose tiles cannot be had.
type absent struct {
	level  pyramid.Level
	reason error
}

func (a absent) Levels() []pyramid.Level { return []pyramid.Level{a.level} }

func (a absent) Tile(context.Context, pyramid.Address) (*image.RGBA, error) { return nil, a.reason }
