package pyramid

import (
	"context"
	"fmt"
	"image"
	"os"

	"golang.org/x/sync/semaphore"

	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/imaging/diskcache"
	"github.com/deerdesk/deerdesk/imaging/internal/raster"
)

// passingBytes bounds the decodings that are used once and dropped. They have a budget of their
// own, so that a library's thumbnails do not hold up the page being read.
const passingBytes = 128 << 20

// Files serves pictures on this computer within a bounded amount of memory. It is safe for
// concurrent use, and a program needs only one.
//
// A key identifies a file's content, as a checksum does. If it is empty, the file's path, length
// and time of change stand in.
type Files struct {
	store   store
	shelf   *shelf
	passing *semaphore.Weighted
}

// NewFiles keeps tiles and thumbnails in cache.
func NewFiles(cache *diskcache.Cache) *Files {
	return &Files{store{cache}, newShelf(store{cache}, shelfBytes), semaphore.NewWeighted(passingBytes)}
}

// Open gives one frame of a file as tiles. It decodes nothing until a tile is asked for.
func (f *Files) Open(ctx context.Context, path string, frame int, key string) (Source, error) {
	o, err := inspect(ctx, path, frame)
	if err != nil {
		return nil, err
	}
	key = pictureKey(path, frame, key)
	if o.piecewise() {
		return newPiecewiseSource(o, f.shelf, key), nil
	}
	size, known := f.store.size(key)
	if !known {
		if size, err = o.measure(ctx); err != nil {
			return nil, err
		}
		f.store.putSize(key, size)
	}
	return newWholeSource(o, f.shelf, key, size), nil
}

// Thumbnail gives a frame scaled down to fit a square of box pixels. It builds no pyramid.
func (f *Files) Thumbnail(ctx context.Context, path string, frame int, key string, box int) (*image.RGBA, error) {
	key = fmt.Sprintf("%s/thumbnail/%d", pictureKey(path, frame, key), box)
	if img, ok := f.store.image(key); ok {
		return img, nil
	}
	o, full, err := inspectAndMeasure(ctx, path, frame)
	if err != nil {
		return nil, err
	}
	size := imaging.Fit(full, image.Pt(box, box))
	pixels, decode := raster.Pixels(full), func() (*image.RGBA, error) { return o.decode(ctx) }
	switch {
	case o.format == imaging.TIFF:
		r := reductionFor(o.tiff, size)
		all := image.Rectangle{Max: r.size()}
		pixels, decode = r.workingPixels(all), func() (*image.RGBA, error) { return r.read(ctx, path, all) }
	case o.scalable():
		pixels, decode = raster.Pixels(size), func() (*image.RGBA, error) { return o.decodeAt(ctx, size) }
	}
	img, err := f.inPassing(ctx, pixels, decode)
	if err != nil {
		return nil, err
	}
	img = imaging.Resize(img, size)
	_ = f.store.putImage(key, img) // without it, the thumbnail is made again
	return img, nil
}

// Exact gives the part of r that lies within a frame, from the original and not from the cache.
func (f *Files) Exact(ctx context.Context, path string, frame int, r image.Rectangle) (*image.RGBA, error) {
	o, size, err := inspectAndMeasure(ctx, path, frame)
	if err != nil {
		return nil, err
	}
	area := r.Intersect(image.Rectangle{Max: size})
	if area.Empty() {
		return nil, fmt.Errorf("the region %v lies outside a picture of %v", r, size)
	}
	if o.format == imaging.TIFF {
		return f.inPassing(ctx, raster.Pixels(area.Size()), func() (*image.RGBA, error) {
			return reduction{stored: o.tiff[0]}.read(ctx, path, area)
		})
	}
	img, err := f.inPassing(ctx, raster.Pixels(size), func() (*image.RGBA, error) { return o.decode(ctx) })
	if err != nil || area == img.Rect {
		return img, err
	}
	return raster.Crop(img, area.Intersect(img.Rect)), nil
}

// Flush waits until the tiles that are being written behind are in the cache. A program need
// not call it before it ends.
func (f *Files) Flush(ctx context.Context) error { return f.shelf.flush(ctx) }

// inPassing runs two decodings at most, and a large one alone.
func (f *Files) inPassing(ctx context.Context, pixels int64, decode func() (*image.RGBA, error)) (*image.RGBA, error) {
	const bytesWhileDecoding = 6
	weight := min(max(pixels*bytesWhileDecoding, passingBytes/2), passingBytes)
	if err := f.passing.Acquire(ctx, weight); err != nil {
		return nil, err
	}
	defer f.passing.Release(weight)
	return decode()
}

func inspectAndMeasure(ctx context.Context, path string, frame int) (original, image.Point, error) {
	o, err := inspect(ctx, path, frame)
	if err != nil {
		return o, image.Point{}, err
	}
	size, err := o.measure(ctx)
	return o, size, err
}

func pictureKey(path string, frame int, content string) string {
	if content == "" {
		content = path
		if info, err := os.Stat(path); err == nil {
			content = fmt.Sprint(path, info.Size(), info.ModTime().UnixNano())
		}
	}
	return fmt.Sprintf("file%d/%s/%d", cacheVersion, content, frame)
}
