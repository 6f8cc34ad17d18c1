package pyramid

import (
	"context"
	"image"
	"image/draw"
	"math"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

const concurrentTiles = 4

// paint draws the part from of src, in its finest pixels, over the window to of dst. It reads
// from one level, and only what falls within dst.
func paint(ctx context.Context, dst *image.RGBA, src Source, level int, from image.Rectangle, to raster.Window) error {
	levels := src.Levels()
	present := from.Intersect(image.Rectangle{Max: levels[0].Size})
	if present.Empty() {
		return nil
	}
	target := nearest(project(raster.WindowOf(present), raster.WindowOf(from), to)).Intersect(dst.Rect)
	if target.Empty() {
		return nil
	}
	window := project(raster.WindowOf(target), to, scaled(from, levels[0].Size, levels[level].Size))
	allowed := enclosing(scaled(present, levels[0].Size, levels[level].Size))
	area := enclosing(window)
	unscaled := area.Size() == target.Size() && raster.WindowOf(area) == window && area.In(allowed)
	if window.X.Length() < float64(target.Dx()) || window.Y.Length() < float64(target.Dy()) {
		area = area.Inset(-1) // interpolation looks at the neighbours; without them tiles show seams
	}
	if area = area.Intersect(allowed); area.Empty() {
		return nil
	}
	pixels, err := mosaic(ctx, src, level, area)
	if err != nil {
		return err
	}
	if !unscaled {
		pixels = raster.Resample(pixels, window, target.Size())
	}
	operator := draw.Over
	if pixels.Opaque() {
		operator = draw.Src // the same result, several times faster
	}
	draw.Draw(dst, target, pixels, pixels.Rect.Min, operator)
	return nil
}

// mosaic joins tiles into an image whose bounds are area.
func mosaic(ctx context.Context, src Source, level int, area image.Rectangle) (*image.RGBA, error) {
	if err := raster.CheckSize(area.Size()); err != nil {
		return nil, err
	}
	levels, img := src.Levels(), image.NewRGBA(area)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(concurrentTiles)
	for _, at := range covering(levels, level, area) {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			tile, err := src.Tile(ctx, at)
			if err == nil {
				draw.Draw(img, levels[level].Bounds(at.Column, at.Row), tile, image.Point{}, draw.Src)
			}
			return err
		})
	}
	return img, group.Wait()
}

// scaled carries r from a picture of one size to the same picture at another.
func scaled(r image.Rectangle, from, to image.Point) raster.Window {
	return project(raster.WindowOf(r), raster.WindowOf(image.Rectangle{Max: from}), raster.WindowOf(image.Rectangle{Max: to}))
}

// project moves and stretches w just as it would take to lay from on to.
func project(w, from, to raster.Window) raster.Window {
	along := func(s, from, to raster.Span) raster.Span {
		return raster.Span{
			From: to.From + (s.From-from.From)*to.Length()/from.Length(),
			To:   to.From + (s.To-from.From)*to.Length()/from.Length(),
		}
	}
	return raster.Window{X: along(w.X, from.X, to.X), Y: along(w.Y, from.Y, to.Y)}
}

func nearest(w raster.Window) image.Rectangle {
	return image.Rect(int(math.Round(w.X.From)), int(math.Round(w.Y.From)), int(math.Round(w.X.To)), int(math.Round(w.Y.To)))
}

// enclosing ignores an overlap that is only rounding error, which could cost a row of tiles.
func enclosing(w raster.Window) image.Rectangle {
	const noise = 1e-7
	return image.Rect(int(math.Floor(w.X.From+noise)), int(math.Floor(w.Y.From+noise)),
		int(math.Ceil(w.X.To-noise)), int(math.Ceil(w.Y.To-noise)))
}
