package gallery

import (
	"context"
	"image"
	"io/fs"

	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// layerSource is one ByTile layer of a service, as a picture of its own.
type layerSource struct {
	service *service
	layer   iiif.Layer
	online  bool // whether a tile that is not stored is asked for
}

func (l layerSource) Levels() []pyramid.Level { return []pyramid.Level{l.layer.Level} }

func (l layerSource) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	cut := l.service.Tile(l.layer, at.Column, at.Row)
	if l.online {
		got, err := l.service.tile(ctx, cut)
		if err != nil {
			return nil, err
		}
		return conform(got.pixels, cut.Size), nil
	}
	if got, ok := l.service.stored(ctx, cut); ok {
		return conform(got.pixels, cut.Size), nil
	}
	return nil, fs.ErrNotExist
}

// conform brings a tile to the size that was asked for. A pixel of rounding is trimmed or
// repeated, because scaling by so little would only blur.
func conform(img *image.RGBA, size image.Point) *image.RGBA {
	got := img.Rect.Size()
	if got == size {
		return img
	}
	if off := got.Sub(size); max(off.X, -off.X, off.Y, -off.Y) > 1 {
		return imaging.Resize(img, size)
	}
	const pixelBytes = 4
	out := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		from := img.Pix[min(y, got.Y-1)*img.Stride:][:got.X*pixelBytes]
		to := out.Pix[y*out.Stride:][:size.X*pixelBytes]
		copy(to[copy(to, from):], from[len(from)-pixelBytes:])
	}
	return out
}
