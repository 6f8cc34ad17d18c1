package gallery

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// Thumbnail gives a view reduced to fit a square of box pixels. It is cached. A service is
// asked for one of its small levels, which then serves as the page's first sketch too.
func (g *Gallery) Thumbnail(ctx context.Context, view picture.View, canvas image.Point, box int) (*image.RGBA, error) {
	box = max(1, box)
	// A local file must be looked at each time, for it may have been replaced.
	remote := !slices.ContainsFunc(view.Pictures, func(p picture.Picture) bool { return !p.Remote() })
	key := fmt.Sprintf("thumbnail/%d/%v/%v", box, canvas, view.Pictures)
	if data, ok := g.cache.Get(key); remote && ok {
		if img, err := imaging.DecodeBytes(ctx, data); err == nil {
			return img, nil
		}
	}
	src, err := g.Open(ctx, view, canvas)
	if err != nil {
		return nil, err
	}
	if file, ok := src.(original); ok {
		return file.thumbnail(ctx, box)
	}
	size := imaging.Fit(boundsOf(src).Size(), image.Pt(box, box))
	small := smallLevels(src, box)
	img, err := pyramid.BestRegion(ctx, small, boundsOf(small), size)
	if err != nil {
		return nil, explain(ctx, view.Pictures[0].Location, err)
	}
	if remote && img.Rect.Size() == size { // a makeshift is not cached
		g.rememberImage(key, img)
	}
	return img, nil
}

func (g *Gallery) rememberImage(key string, img *image.RGBA) {
	format := imaging.PNG
	if img.Opaque() {
		format = imaging.JPEG
	}
	var data bytes.Buffer
	if imaging.Encode(&data, img, format) == nil {
		g.remember(key, data.Bytes())
	}
}

// coarse is a source without its finest levels.
type coarse struct {
	source  pyramid.Source
	dropped int
}

// smallLevels keeps a failing thumbnail from falling back on the full size.
func smallLevels(src pyramid.Source, box int) pyramid.Source {
	levels, dropped := src.Levels(), 0
	for dropped+1 < len(levels) && longSide(levels[dropped].Size) > overviewSide && longSide(levels[dropped+1].Size) >= box {
		dropped++
	}
	return coarse{src, dropped}
}

func (c coarse) Levels() []pyramid.Level { return c.source.Levels()[c.dropped:] }

func (c coarse) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	at.Level += c.dropped
	return c.source.Tile(ctx, at)
}
