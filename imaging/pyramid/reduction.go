package pyramid

import (
	"context"
	"image"
	"image/draw"
	"io"

	"github.com/deerdesk/deerdesk/imaging/internal/input"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
	"github.com/deerdesk/deerdesk/imaging/internal/tiff"
)

// maxHalvings is how often a block, whose sides are multiples of tileSide, halves evenly.
const maxHalvings = 9

// reduction is an image in a TIFF, halved some number of times.
type reduction struct {
	stored   *tiff.Image
	halvings int
}

func (r reduction) inPlace() bool {
	_, tiled := r.stored.Tile()
	return tiled && r.halvings == 0
}

func (r reduction) size() image.Point {
	size := r.stored.Size()
	for range r.halvings {
		size = raster.Half(size)
	}
	return size
}

// block is how much of the stored image is in memory at a time.
func (r reduction) block() image.Point {
	if !r.stored.Piecewise() {
		return r.stored.Size()
	}
	if tile, tiled := r.stored.Tile(); tiled {
		return image.Pt(8*tileSide, roundUp(tile.Y, tileSide))
	}
	return image.Pt(r.stored.Size().X, tileSide)
}

func (r reduction) workingPixels(area image.Rectangle) int64 {
	if r.halvings == 0 {
		return raster.Pixels(area.Size())
	}
	return raster.Pixels(area.Size()) + raster.Pixels(r.block())
}

// read gives area, in the reduction's own pixels, as an image at the origin.
func (r reduction) read(ctx context.Context, path string, area image.Rectangle) (*image.RGBA, error) {
	return input.File(ctx, path, func(in *io.SectionReader) (*image.RGBA, error) {
		if r.halvings == 0 {
			return r.stored.Read(ctx, in, area)
		}
		factor, block := 1<<r.halvings, r.block()
		source := image.Rectangle{Min: area.Min.Mul(factor), Max: area.Max.Mul(factor)}.Intersect(image.Rectangle{Max: r.stored.Size()})
		out := raster.New(area.Size())
		for y := source.Min.Y; y < source.Max.Y; y += block.Y {
			for x := source.Min.X; x < source.Max.X; x += block.X {
				piece, err := r.stored.Read(ctx, in, image.Rect(x, y, x+block.X, y+block.Y).Intersect(source))
				if err != nil {
					return nil, err
				}
				for range r.halvings {
					piece = raster.Halve(piece)
				}
				draw.Draw(out, piece.Rect.Add(image.Pt(x, y).Div(factor).Sub(area.Min)), piece, image.Point{}, draw.Src)
			}
		}
		return out, nil
	})
}

// reductionFor is the cheapest way to at least size pixels.
func reductionFor(stored []*tiff.Image, size image.Point) reduction {
	r := reduction{stored: stored[0]}
	for _, smaller := range stored[1:] {
		if smaller.Size().X >= size.X && smaller.Size().Y >= size.Y {
			r.stored = smaller
		}
	}
	// Leaving the last halving to the caller's scaling keeps the result sharp.
	for r.halvings < maxHalvings && r.size().X >= 4*size.X && r.size().Y >= 4*size.Y {
		r.halvings++
	}
	return r
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }
