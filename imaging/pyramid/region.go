package pyramid

import (
	"context"
	"fmt"
	"image"
	"math"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Region gives r, in the finest level's pixels, scaled to size from the coarsest level that
// has enough pixels. Any part of r that lies outside the picture is transparent.
func Region(ctx context.Context, src Source, r image.Rectangle, size image.Point) (*image.RGBA, error) {
	if err := checkRegion(src, r, size); err != nil {
		return nil, err
	}
	return regionAt(ctx, src, sufficientLevel(src.Levels(), r.Size(), size), r, size)
}

// BestRegion is Region for a source whose levels may fail, as when offline. It falls back to
// coarser levels, which give a smaller image, and at last to finer ones. If all fail, it
// reports the first failure.
func BestRegion(ctx context.Context, src Source, r image.Rectangle, size image.Point) (*image.RGBA, error) {
	if err := checkRegion(src, r, size); err != nil {
		return nil, err
	}
	levels := src.Levels()
	wanted := sufficientLevel(levels, r.Size(), size)
	img, failure := regionAt(ctx, src, wanted, r, size)
	if failure == nil {
		return img, nil
	}
	for level := wanted + 1; level < len(levels) && ctx.Err() == nil; level++ {
		extent := extentAt(levels, level, r.Size())
		held := image.Pt(int(math.Round(extent.X.Length())), int(math.Round(extent.Y.Length())))
		if img, err := regionAt(ctx, src, level, r, imaging.Fit(size, held)); err == nil {
			return img, nil
		}
	}
	for level := wanted - 1; level >= 0 && ctx.Err() == nil; level-- {
		if img, err := regionAt(ctx, src, level, r, size); err == nil {
			return img, nil
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return nil, failure
}

func checkRegion(src Source, r image.Rectangle, size image.Point) error {
	whole := image.Rectangle{Max: src.Levels()[0].Size}
	if !r.Overlaps(whole) || size.X <= 0 || size.Y <= 0 {
		return fmt.Errorf("cannot scale the region %v of the picture %v to %v", r, whole, size)
	}
	return raster.CheckSize(size)
}

func regionAt(ctx context.Context, src Source, level int, r image.Rectangle, size image.Point) (*image.RGBA, error) {
	img := raster.New(size)
	if err := paint(ctx, img, src, level, r, raster.WindowOf(img.Rect)); err != nil {
		return nil, err
	}
	return img, nil
}

// sufficientLevel is the coarsest level at which a region of the given extent still has size pixels.
func sufficientLevel(levels []Level, extent, size image.Point) int {
	// Levels round their sizes, and a hair too few pixels is no reason to fetch four times as many.
	const slack = 0.995
	if size.X >= extent.X || size.Y >= extent.Y {
		return 0
	}
	for level := len(levels) - 1; level > 0; level-- {
		held := extentAt(levels, level, extent)
		if held.X.Length() >= slack*float64(size.X) && held.Y.Length() >= slack*float64(size.Y) {
			return level
		}
	}
	return 0
}

func extentAt(levels []Level, level int, extent image.Point) raster.Window {
	return scaled(image.Rectangle{Max: extent}, levels[0].Size, levels[level].Size)
}
