package pyramid

import (
	"context"
	"image"
	"sync"

	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// FromImage serves an image in memory, which must not change afterwards. Coarser levels are
// made when first asked for.
func FromImage(img *image.RGBA) Source {
	src := &inMemory{levels: halvings(img.Rect.Size())}
	src.images = append(src.images, func() *image.RGBA { return img })
	for finer := range len(src.levels) - 1 {
		src.images = append(src.images, sync.OnceValue(func() *image.RGBA { return raster.Halve(src.images[finer]()) }))
	}
	return src
}

type inMemory struct {
	levels []Level
	images []func() *image.RGBA
}

func (m *inMemory) Levels() []Level { return m.levels }

func (m *inMemory) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	bounds, err := locate(m.levels, at)
	if err != nil {
		return nil, err
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	img := m.images[at.Level]()
	return raster.Crop(img, bounds.Add(img.Rect.Min)), nil
}
