package pyramid

import (
	"context"
	"fmt"
	"image"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/diskcache"
	"github.com/deerdesk/deerdesk/imaging/internal/fault"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// Files serves pictures on this computer within a bounded amount of memory. It is safe for
// concurrent use, and a program needs only one.
type Files struct {
	store store
	shelf *shelf
}

// NewFiles keeps tiles and thumbnails in cache.
func NewFiles(cache *diskcache.Cache) *Files {
	return &Files{store: store{cache}, shelf: newShelf(store{cache}, shelfBytes)}
}

// Open gives one frame of a file as tiles. The key identifies the file's content.
func (f *Files) Open(ctx context.Context, path string, frame int, key string) (Source, error) {
	key = frameKey(key, frame)
	size, ok := f.store.size(key)
	if !ok {
		info, err := imaging.Probe(ctx, path)
		if err != nil {
			return nil, err
		}
		if err := fault.CheckFrame(frame, len(info.Frames)); err != nil {
			return nil, err
		}
		size = info.Frames[frame].Size
		f.store.putSize(key, size)
	}
	return &wholeSource{shelf: f.shelf, path: path, frame: frame, key: key, levels: halvings(size)}, nil
}

// Thumbnail gives a frame scaled down to fit a square of box pixels.
func (f *Files) Thumbnail(ctx context.Context, path string, frame int, key string, box int) (*image.RGBA, error) {
	key = fmt.Sprintf("%s/thumbnail/%d", frameKey(key, frame), box)
	if img, ok := f.store.image(key); ok {
		return img, nil
	}
	img, err := imaging.Decode(ctx, path, frame)
	if err != nil {
		return nil, err
	}
	img = imaging.Resize(img, imaging.Fit(img.Rect.Size(), image.Pt(box, box)))
	_ = f.store.putImage(key, img) // without it, the thumbnail is made again
	return img, nil
}

// Exact gives the original's own pixels within r.
func (f *Files) Exact(ctx context.Context, path string, frame int, r image.Rectangle) (*image.RGBA, error) {
	img, err := imaging.Decode(ctx, path, frame)
	if err != nil {
		return nil, err
	}
	return raster.Crop(img, r.Intersect(img.Rect)), nil
}

// Flush waits until the tiles being written behind are in the cache.
func (f *Files) Flush(ctx context.Context) error { return f.shelf.flush(ctx) }
