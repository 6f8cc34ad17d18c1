package pyramid

import (
	"context"
	"errors"
	"fmt"
	"image"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// previewPixels is about what it takes to fill a screen with a whole page.
const previewPixels = 4_000_000

// wholeSource serves a file that can only be decoded all at once.
type wholeSource struct {
	original
	shelf  *shelf
	key    string
	levels []Level
	// preview, unless 0, is the first of the levels that come from a quicker, smaller decoding.
	preview int
	// broken spares a damaged file from being decoded again for each of its tiles.
	broken atomic.Pointer[imaging.Fault]
}

func newWholeSource(o original, shelf *shelf, key string, size image.Point) *wholeSource {
	w := &wholeSource{original: o, shelf: shelf, key: key, levels: halvings(size)}
	for o.scalable() && raster.Pixels(w.levels[w.preview].Size) > previewPixels {
		w.preview++
	}
	return w
}

func (w *wholeSource) Levels() []Level { return w.levels }

func (w *wholeSource) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	bounds, err := locate(w.levels, at)
	if err != nil {
		return nil, err
	}
	first, end := w.preview, len(w.levels)
	if at.Level < w.preview {
		first, end = 0, w.preview
	}
	return w.shelf.tile(ctx, w.key, at, bounds.Size(), recipe{
		name:   fmt.Sprintf("%s/%d", w.key, first),
		pixels: raster.Pixels(w.levels[first].Size),
		make: func(ctx context.Context) (*master, error) {
			img, err := w.decodeLevel(ctx, first)
			if err != nil {
				return nil, err
			}
			return halvedMaster(w.key, w.levels[:end], first, img), nil
		},
	})
}

func (w *wholeSource) decodeLevel(ctx context.Context, level int) (img *image.RGBA, err error) {
	if fault := w.broken.Load(); fault != nil {
		return nil, fault
	}
	size := w.levels[level].Size
	if level > 0 {
		img, err = w.decodeAt(ctx, size)
	} else if img, err = w.decode(ctx); err == nil && img.Rect.Size() != size {
		err = imaging.Damaged.New(fmt.Sprintf("the picture changed its size from %v to %v", size, img.Rect.Size()))
	}
	if fault, ok := errors.AsType[*imaging.Fault](err); ok && fault.Kind == imaging.Damaged {
		w.broken.Store(fault)
	}
	return img, err
}
