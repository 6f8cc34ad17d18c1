package gallery

import (
	"context"
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// overviewSide is the long side up to which a level is cheap enough to stand in for another.
const overviewSide = 2048

// tileSource reads a service layer by layer.
type tileSource struct {
	service  *service
	layers   []iiif.Layer
	levels   []pyramid.Level
	wholes   map[int]*whole // by level, for the layers that come in one request
	fallback *whole
}

func newTileSource(s *service, p picture.Picture, record shelf.Record) *tileSource {
	t := &tileSource{service: s, layers: s.Layers(), wholes: map[int]*whole{}}
	for i, layer := range t.layers {
		t.levels = append(t.levels, layer.Level)
		if i > 0 && !record.Whole && layer.Size.X < record.Size.X && !t.kept(layer) {
			t.layers[i].Supply = iiif.Derived // below what is kept, the network is never asked
		}
		if t.layers[i].Supply == iiif.ByWhole {
			t.wholes[i] = s.whole(s.Whole(layer.Size), t.least(i))
		}
	}
	if p.Fallback != "" && len(record.Images) == 0 {
		t.fallback = s.g.plainImage(p, p.Fallback)
	}
	return t
}

func (t *tileSource) kept(layer iiif.Layer) bool {
	if layer.Supply != iiif.ByTile {
		return false
	}
	_, ok := t.service.folder.Image(pieceName(t.service.Tile(layer, 0, 0)))
	return ok
}

// least keeps an image that comes smaller than asked from blurring what the next layer shows.
func (t *tileSource) least(level int) int {
	if next := level + 1; next < len(t.layers) && t.layers[next].Supply != iiif.Derived {
		return longSide(t.layers[next].Size) + 2
	}
	return 0
}

func (t *tileSource) Levels() []pyramid.Level { return t.levels }

func (t *tileSource) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	if at.Level < 0 || at.Level >= len(t.levels) || !image.Pt(at.Column, at.Row).In(image.Rectangle{Max: t.levels[at.Level].Grid()}) {
		return nil, fmt.Errorf("%s has no tile %v", t.service.Base, at)
	}
	img, err := t.supply(ctx, at)
	if err == nil || ctx.Err() != nil {
		return img, err
	}
	if img, ok := t.fromFinerLayer(ctx, at, err); ok {
		return img, nil
	}
	if img, ok := t.fromFallback(ctx, at); ok {
		return img, nil
	}
	return nil, err
}

func (t *tileSource) supply(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	layer := t.layers[at.Level]
	if layer.Supply == iiif.ByTile {
		return layerSource{t.service, layer, true}.Tile(ctx, at)
	}
	base := at.Level
	for t.layers[base].Supply == iiif.Derived {
		base--
	}
	var src pyramid.Source = layerSource{t.service, t.layers[base], true}
	if w := t.wholes[base]; w != nil {
		var err error
		if src, err = w.open(ctx); err != nil {
			return nil, err
		}
	}
	return cutFrom(ctx, src, layer.Level, at)
}

// fromFinerLayer makes up for a one-tile overview that was never cached, or that the service
// lists and lacks.
func (t *tileSource) fromFinerLayer(ctx context.Context, at pyramid.Address, failure error) (*image.RGBA, bool) {
	if t.levels[at.Level].Grid() != image.Pt(1, 1) {
		return nil, false
	}
	online := t.service.misspelt(failure)
	for finer := at.Level - 1; finer >= 0 && longSide(t.levels[finer].Size) <= overviewSide; finer-- {
		if t.layers[finer].Supply != iiif.ByTile {
			continue
		}
		if img, err := cutFrom(ctx, layerSource{t.service, t.layers[finer], online}, t.levels[at.Level], at); err == nil {
			return img, true
		}
		online = false
	}
	return nil, false
}

// fromFallback serves the levels that the plain image is sharp enough for, and the coarsest.
func (t *tileSource) fromFallback(ctx context.Context, at pyramid.Address) (*image.RGBA, bool) {
	if t.fallback == nil {
		return nil, false
	}
	src, err := t.fallback.open(ctx)
	if err != nil {
		return nil, false
	}
	size, level := boundsOf(src).Size(), t.levels[at.Level]
	if !iiif.SameShape(size, level.Size) || (at.Level+1 < len(t.levels) && size.X <= t.levels[at.Level+1].Size.X) {
		return nil, false
	}
	img, err := cutFrom(ctx, src, level, at)
	return img, err == nil
}

// cutFrom makes a tile of a level out of another source of the same picture.
func cutFrom(ctx context.Context, src pyramid.Source, level pyramid.Level, at pyramid.Address) (*image.RGBA, error) {
	bounds := level.Bounds(at.Column, at.Row)
	if level.Grid() == image.Pt(1, 1) {
		return pyramid.Region(ctx, src, boundsOf(src), level.Size)
	}
	if boundsOf(src).Size() != level.Size {
		src = pyramid.Compose(level.Size, []pyramid.Layer{{Source: src}})
	}
	return pyramid.Region(ctx, src, bounds, bounds.Size())
}
