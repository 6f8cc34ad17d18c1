package pyramid

import (
	"context"
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
	"github.com/deerdesk/deerdesk/imaging/internal/tiff"
)

const (
	// overviewPixels bounds the level that is made in one pass over the file, with all coarser ones.
	overviewPixels = 8_000_000
	// widestStep is the greatest reduction from one of a file's own levels to the next. Beyond
	// it, zooming would need too many tiles of the finer one.
	widestStep   = 4.5
	smallestTile = 256
)

// piecewiseSource serves a TIFF without ever decoding it whole. The file's own tiles are read
// in place. Strips, and the levels that the file lacks, go through the cache.
type piecewiseSource struct {
	path     string
	shelf    *shelf
	key      string
	levels   []Level
	origins  []reduction // one for each level
	overview int
}

func newPiecewiseSource(o original, shelf *shelf, key string) *piecewiseSource {
	p := &piecewiseSource{path: o.path, shelf: shelf, key: key}
	last := o.tiff[0]
	p.addStored(last)
	for _, next := range o.tiff[1:] {
		step := float64(last.Size().X) / float64(next.Size().X)
		if !fitsOneTile(last.Size()) && next.Piecewise() && step > 1 && step <= widestStep {
			p.addStored(next)
			last = next
		}
	}
	p.overview = len(p.levels) - 1
	for i, level := range halvings(last.Size())[1:] {
		p.levels, p.origins = append(p.levels, level), append(p.origins, reduction{last, i + 1})
	}
	for p.overview < len(p.levels) && (p.origins[p.overview].inPlace() || raster.Pixels(p.levels[p.overview].Size) > overviewPixels) {
		p.overview++
	}
	return p
}

func (p *piecewiseSource) addStored(stored *tiff.Image) {
	level := Level{Size: stored.Size(), Tile: squareTile}
	if tile, tiled := stored.Tile(); tiled && !fitsOneTile(level.Size) {
		level.Tile = image.Pt(roundUp(smallestTile, tile.X), roundUp(smallestTile, tile.Y))
	}
	p.levels, p.origins = append(p.levels, level), append(p.origins, reduction{stored, 0})
}

func (p *piecewiseSource) Levels() []Level { return p.levels }

func (p *piecewiseSource) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	bounds, err := locate(p.levels, at)
	if err != nil {
		return nil, err
	}
	if origin := p.origins[at.Level]; origin.inPlace() {
		return origin.read(ctx, p.path, bounds)
	}
	return p.shelf.tile(ctx, p.key, at, bounds.Size(), p.recipeFor(at.Level, bounds))
}

// recipeFor makes along with a tile whatever else comes for free.
func (p *piecewiseSource) recipeFor(level int, area image.Rectangle) recipe {
	if level >= p.overview {
		level, area = p.overview, image.Rectangle{Max: p.levels[p.overview].Size}
	} else if _, tiled := p.origins[level].stored.Tile(); !tiled {
		area.Min.X, area.Max.X = 0, p.levels[level].Size.X
	}
	origin := p.origins[level]
	return recipe{
		name:   fmt.Sprintf("%s/%d/%v", p.key, level, area),
		pixels: origin.workingPixels(area),
		make: func(ctx context.Context) (*master, error) {
			img, err := origin.read(ctx, p.path, area)
			if err != nil {
				return nil, err
			}
			if level == p.overview {
				return halvedMaster(p.key, p.levels, level, img), nil
			}
			img.Rect = area
			return &master{key: p.key, levels: p.levels, first: level, sheets: []*image.RGBA{img}}, nil
		},
	}
}
