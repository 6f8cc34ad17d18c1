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

// wholeSource serves a file that can only be decoded all at once.
type wholeSource struct {
	shelf  *shelf
	path   string
	frame  int
	key    string
	levels []Level
	// broken spares a damaged file from being decoded again for each of its tiles.
	broken atomic.Pointer[imaging.Fault]
}

func (w *wholeSource) Levels() []Level { return w.levels }

func (w *wholeSource) Tile(ctx context.Context, at Address) (*image.RGBA, error) {
	bounds, err := locate(w.levels, at)
	if err != nil {
		return nil, err
	}
	return w.shelf.tile(ctx, w.key, at, bounds.Size(), recipe{w.key, raster.Pixels(w.levels[0].Size), w.decode})
}

func (w *wholeSource) decode(ctx context.Context) (*master, error) {
	if fault := w.broken.Load(); fault != nil {
		return nil, fault
	}
	img, err := imaging.Decode(ctx, w.path, w.frame)
	if err == nil && img.Rect.Size() != w.levels[0].Size {
		err = imaging.Damaged.New(fmt.Sprintf("the picture changed its size from %v to %v", w.levels[0].Size, img.Rect.Size()))
	}
	if err != nil {
		fault, _ := errors.AsType[*imaging.Fault](err)
		w.broken.Store(fault)
		return nil, err
	}
	return halvedMaster(w.key, w.levels, 0, img), nil
}
