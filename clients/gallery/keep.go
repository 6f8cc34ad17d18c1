package gallery

import (
	"context"
	"net/http"
	"os"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

// Size is how sharp a kept page is.
type Size string

// The sizes at which a page is kept.
const (
	Reading Size = "reading" // a long side of about 2,400 to 3,000 pixels, or all there is
	Full    Size = "full"
)

// Keep stores a view's remote pictures in the kept folder, as background work, and gives the
// bytes that this call added. What is there already is not fetched again, so a second call
// resumes after a break, and Full upgrades Reading.
func (g *Gallery) Keep(ctx context.Context, view picture.View, size Size) (bytes int64, err error) {
	if err := size.check(); err != nil {
		return 0, err
	}
	for _, p := range view.Pictures {
		if !p.Remote() {
			continue
		}
		k := &keeper{g: g, picture: p, folder: g.folderOf(p), size: size}
		err := k.keep(transport.Background(ctx))
		if bytes += k.written.Load(); err != nil {
			return bytes, err
		}
	}
	return bytes, nil
}

// Kept reports, without the network, whether a view can be read offline at this size.
func (g *Gallery) Kept(view picture.View, size Size) bool {
	for _, p := range view.Pictures {
		if !g.keptPicture(p, size) {
			return false
		}
	}
	return true
}

// Release deletes the kept copy of a view, complete or not.
func (g *Gallery) Release(view picture.View) error {
	for _, p := range view.Pictures {
		if !p.Remote() {
			continue
		}
		folder := g.folderOf(p)
		if err := folder.Remove(); err != nil {
			return i18n.Wrap(err, "gallery.release_failed", i18n.Str("Address", p.Location), i18n.Str("Folder", string(folder)))
		}
	}
	return nil
}

func (s Size) check() error {
	if s != Reading && s != Full {
		return i18n.Err("gallery.bad_size", i18n.Str("Size", string(s)))
	}
	return nil
}

func (g *Gallery) keptPicture(p picture.Picture, size Size) bool {
	if !p.Remote() {
		return true
	}
	record, ok := g.folderOf(p).Record()
	return ok && (record.Full || size == Reading) && g.folderOf(p).Holds(record)
}

// keeper keeps one picture.
type keeper struct {
	g       *Gallery
	picture picture.Picture
	folder  shelf.Folder
	size    Size
	written atomic.Int64
}

func (k *keeper) keep(ctx context.Context) error {
	unlock, err := k.g.keeping.Lock(ctx, k.folder)
	if err != nil {
		return err
	}
	defer unlock()
	if k.g.keptPicture(k.picture, k.size) {
		return nil
	}
	if k.picture.Kind == picture.URL {
		return k.keepPlain(ctx, k.picture.Location, 0)
	}
	record, wasKept := k.folder.Record()
	if record.Full {
		k.size = Full // mending a full copy must not shrink it
	}
	s, err := k.describe(ctx)
	serviceGone := gone(err)
	if err == nil {
		err = k.keepService(ctx, s)
	}
	if err == nil || k.picture.Fallback == "" || (wasKept && !record.Fallback) || hopeless(ctx, err) {
		return err
	}
	// While the service may yet recover, a thumbnail must not pass for the page.
	least := 0
	if !serviceGone {
		least = k.wantedSide()
	}
	if fallbackErr := k.keepPlain(ctx, k.picture.Fallback, least); fallbackErr == nil || unwritable(fallbackErr) {
		return fallbackErr
	}
	return err
}

func (k *keeper) wantedSide() int {
	switch claimed := longSide(k.picture.Size); {
	case claimed == 0:
		return readingLeast
	case k.size == Full:
		return claimed
	default:
		return min(claimed, readingLeast)
	}
}

func (k *keeper) keepPlain(ctx context.Context, address string, least int) error {
	got, err := k.obtain(ctx, k.g.plainImage(k.picture, address), least)
	if err != nil {
		return err
	}
	if longSide(got.size()) < least {
		return i18n.Err("gallery.smaller", i18n.Str("Address", address),
			i18n.Str("Got", dimensions(got.size())), i18n.Str("Wanted", dimensions(k.picture.Size)))
	}
	if err := k.store(plainName, got.data); err != nil {
		return err
	}
	return k.onDisk(k.folder.Seal(shelf.Record{
		Address: address, Full: true, Size: got.size(), Whole: true,
		Fallback: k.picture.Kind == picture.Service, Images: []string{plainName},
	}))
}

// obtain takes a whole image from the disk if a sound and sharp one is there. What it must
// fetch bypasses the cache, so that keeping a book does not evict what was read.
func (k *keeper) obtain(ctx context.Context, w *whole, least int) (piece, error) {
	path, ok := w.folder.Image(w.name)
	if !ok {
		path, _ = k.g.downloads.Find(w.key)
	}
	if data, err := os.ReadFile(path); err == nil {
		if got, err := k.g.decode(ctx, data); err == nil && longSide(got.size()) >= least {
			return got, nil
		}
	}
	return w.fetch(ctx)
}

func (k *keeper) store(name string, data []byte) error {
	err := k.folder.WriteImage(name, data)
	if err == nil {
		k.written.Add(int64(len(data)))
	}
	return k.onDisk(err)
}

func (k *keeper) onDisk(err error) error {
	if err == nil {
		return nil
	}
	return i18n.Wrap(err, "gallery.keep_failed", i18n.Str("Address", k.picture.Location), i18n.Str("Folder", k.g.keptDir))
}

func unwritable(err error) bool { return i18n.Is(err, "gallery.keep_failed") }

// hopeless reports whether trying another way would fail alike, or be rude.
func hopeless(ctx context.Context, err error) bool {
	return ctx.Err() != nil || unwritable(err) || transport.Status(err) == http.StatusTooManyRequests
}

// gone reports whether a failure to get an info.json is for good, as opposed to for now.
func gone(err error) bool {
	return notOffered(err) || transport.Status(err) == http.StatusUnauthorized || i18n.Is(err, "gallery.bad_info")
}
