package gallery

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io/fs"
	"os"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

const plainName = "image"

// whole is a remote image that comes in one request and is read from a file, kept or cached.
type whole struct {
	g       *Gallery
	address string // for sentences
	key     string // in the cache
	folder  shelf.Folder
	name    string // in the folder
	fetch   func(context.Context) (piece, error)

	file    atomic.Pointer[wholeFile]
	refusal atomic.Pointer[error] // spares the server the same question for every tile
}

type wholeFile struct {
	pyramid.Source
	path, content string
}

// plainImage is the image at a plain address, which is p's own or its fallback.
func (g *Gallery) plainImage(p picture.Picture, address string) *whole {
	return &whole{
		g: g, address: address, key: "plain/" + address, folder: g.folderOf(p), name: plainName,
		fetch: func(ctx context.Context) (piece, error) { return g.download(ctx, address, maxImageBytes) },
	}
}

func (g *Gallery) folderOf(p picture.Picture) shelf.Folder {
	if p.Kind == picture.Service {
		return shelf.For(g.keptDir, iiif.Base(p.Location))
	}
	return shelf.For(g.keptDir, p.Location)
}

// locate gives the path of the image, downloading it if need be.
func (w *whole) locate(ctx context.Context) (string, error) {
	if path, ok := w.folder.Image(w.name); ok {
		return path, nil
	}
	if refusal := w.refusal.Load(); refusal != nil {
		return "", *refusal
	}
	path, err := w.g.wholes.Do(ctx, w.key, func(ctx context.Context) (string, error) {
		if path, ok := w.g.downloads.Find(w.key); ok {
			return path, nil
		}
		if err := w.g.wholeSlots.Acquire(ctx, 1); err != nil {
			return "", err
		}
		defer w.g.wholeSlots.Release(1)
		got, err := w.fetch(ctx)
		if err != nil {
			return "", err
		}
		path, err := w.g.downloads.Put(w.key, got.data)
		if err != nil {
			err = i18n.Wrap(err, "gallery.cache_unwritable", i18n.Str("Address", w.address), i18n.Str("Folder", w.g.downloads.Dir))
		}
		return path, err
	})
	if notOffered(err) {
		w.refusal.Store(&err)
	}
	return path, err
}

func (w *whole) openFile(ctx context.Context) (*wholeFile, error) {
	if file := w.file.Load(); file != nil {
		return file, nil
	}
	path, err := w.locate(ctx)
	if err != nil {
		return nil, err
	}
	file := &wholeFile{path: path}
	info, err := os.Stat(path)
	if err != nil {
		return file, err
	}
	file.content = fmt.Sprintf("%s/%d", w.key, info.Size())
	if file.Source, err = w.g.files.Open(ctx, path, 0, file.content); err == nil {
		w.file.Store(file)
	}
	return file, err
}

// with runs use on the file. One that has been evicted, released or spoilt is fetched anew.
func (w *whole) with(ctx context.Context, use func(*wholeFile) error) error {
	for retried := false; ; retried = true {
		file, err := w.openFile(ctx)
		if err == nil {
			err = use(file)
		}
		if err == nil {
			return nil
		}
		if retried || file == nil || (!spoilt(err) && !errors.Is(err, fs.ErrNotExist)) {
			return explain(ctx, w.address, err)
		}
		if spoilt(err) {
			setAside(file.path)
		}
		w.file.CompareAndSwap(file, nil)
	}
}

func (w *whole) open(ctx context.Context) (pyramid.Source, error) {
	src := &wholeSource{whole: w}
	err := w.with(ctx, func(file *wholeFile) error {
		src.levels = file.Levels()
		return nil
	})
	if err != nil {
		return nil, err
	}
	return src, nil
}

// wholeSource is a whole image as a disk pyramid.
type wholeSource struct {
	whole  *whole
	levels []pyramid.Level
}

func (s *wholeSource) Levels() []pyramid.Level { return s.levels }

func (s *wholeSource) read(ctx context.Context, decode func(*wholeFile) (*image.RGBA, error)) (img *image.RGBA, err error) {
	err = s.whole.with(ctx, func(file *wholeFile) (err error) {
		if file.Levels()[0].Size != s.levels[0].Size {
			return i18n.Err("gallery.replaced", i18n.Str("Address", s.whole.address))
		}
		img, err = decode(file)
		return err
	})
	return img, err
}

func (s *wholeSource) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	return s.read(ctx, func(file *wholeFile) (*image.RGBA, error) { return file.Tile(ctx, at) })
}

func (s *wholeSource) exact(ctx context.Context, region image.Rectangle) (*image.RGBA, error) {
	return s.read(ctx, func(file *wholeFile) (*image.RGBA, error) {
		return s.whole.g.files.Exact(ctx, file.path, 0, region)
	})
}

func (s *wholeSource) thumbnail(ctx context.Context, box int) (*image.RGBA, error) {
	return s.read(ctx, func(file *wholeFile) (*image.RGBA, error) {
		return s.whole.g.files.Thumbnail(ctx, file.path, 0, file.content, box)
	})
}
