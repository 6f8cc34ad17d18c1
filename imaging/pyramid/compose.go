package pyramid

import (
	"context"
	"image"
	"math"
	"slices"
)

// Layer lays a part of one picture on a composed one. An empty rectangle stands for the whole.
type Layer struct {
	Source Source
	From   image.Rectangle // in the source's finest pixels
	To     image.Rectangle // in the result's
}

// Compose makes one picture of several: later layers lie over earlier ones, and the rest is
// transparent.
func Compose(size image.Point, layers []Layer) Source {
	size = image.Pt(max(size.X, 1), max(size.Y, 1))
	layers = slices.Clone(layers)
	for i, layer := range layers {
		if layer.From.Empty() {
			layers[i].From = image.Rectangle{Max: layer.Source.Levels()[0].Size}
		}
		if layer.To.Empty() {
			layers[i].To = image.Rectangle{Max: size}
		}
	}
	return &composition{halvings(size), layers}
}

type composition struct {
	levels []Level
	layers []Layer
}

func (c *composition) Levels() []Level { return c.levels }

func (c *composition) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	bounds, err := locate(c.levels, at)
	if err != nil {
		return nil, err
	}
	tile := image.NewRGBA(bounds)
	for _, layer := range c.layers {
		to := scaled(layer.To, c.levels[0].Size, c.levels[at.Level].Size)
		size := image.Pt(int(math.Round(to.X.Length())), int(math.Round(to.Y.Length())))
		level := sufficientLevel(layer.Source.Levels(), layer.From.Size(), size)
		if err := paint(ctx, tile, layer.Source, level, layer.From, to); err != nil {
			return nil, err
		}
	}
	tile.Rect = image.Rectangle{Max: bounds.Size()}
	return tile, nil
}
