package gallery

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io/fs"
	"os"
	"strings"
	"syscall"

	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// Missing reports whether err is about a local picture that is no longer where the catalogue
// says, be it gone or replaced by another file.
func Missing(err error) bool {
	return i18n.Is(err, "gallery.missing") || i18n.Is(err, "gallery.changed")
}

// localFile is a picture on this computer.
type localFile struct {
	pyramid.Source
	g       *Gallery
	picture picture.Picture
	stamp   string // of the file when it was verified
	content string
}

func (g *Gallery) openLocal(ctx context.Context, p picture.Picture) (pyramid.Source, error) {
	f := &localFile{g: g, picture: p}
	var err error
	if f.stamp, f.content, err = f.verify(ctx); err != nil {
		return nil, err
	}
	if f.Source, err = g.files.Open(ctx, p.Location, p.Frame, f.content); err != nil {
		return nil, f.explain(ctx, err)
	}
	return f, nil
}

// verify makes sure that the file is the one that was catalogued, and names its content.
func (f *localFile) verify(ctx context.Context) (stamp, content string, err error) {
	p := f.picture
	info, err := os.Stat(p.Location)
	if err != nil {
		return "", "", f.explain(ctx, err)
	}
	stamp = fmt.Sprintf("checksum/%d/%d/%s", info.Size(), info.ModTime().UnixNano(), p.Location)
	switch {
	case stamp == f.stamp:
		return stamp, f.content, nil
	case p.Bytes > 0 && info.Size() != p.Bytes, f.stamp != "" && p.Checksum == "":
		return "", "", f.changed()
	case p.Checksum == "":
		return stamp, stamp, nil
	}
	sum, err := f.g.checksums.Do(ctx, stamp, func(ctx context.Context) (string, error) {
		if known, ok := f.g.cache.Get(stamp); ok {
			return string(known), nil
		}
		sum, err := folder.Checksum(ctx, p.Location)
		if err == nil {
			f.g.remember(stamp, []byte(sum))
		}
		return sum, err
	})
	if err != nil {
		return "", "", f.explain(ctx, err)
	}
	if !strings.EqualFold(sum, p.Checksum) {
		return "", "", f.changed()
	}
	return stamp, sum, nil
}

// read looks at the file again first: it is decoded late, and another file's tiles must
// never enter the cache under this one's checksum.
func (f *localFile) read(ctx context.Context, decode func() (*image.RGBA, error)) (*image.RGBA, error) {
	if _, _, err := f.verify(ctx); err != nil {
		return nil, err
	}
	img, err := decode()
	if err != nil {
		return nil, f.explain(ctx, err)
	}
	return img, nil
}

func (f *localFile) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	return f.read(ctx, func() (*image.RGBA, error) { return f.Source.Tile(ctx, at) })
}

func (f *localFile) exact(ctx context.Context, region image.Rectangle) (*image.RGBA, error) {
	return f.read(ctx, func() (*image.RGBA, error) {
		return f.g.files.Exact(ctx, f.picture.Location, f.picture.Frame, region)
	})
}

func (f *localFile) thumbnail(ctx context.Context, box int) (*image.RGBA, error) {
	return f.read(ctx, func() (*image.RGBA, error) {
		return f.g.files.Thumbnail(ctx, f.picture.Location, f.picture.Frame, f.content, box)
	})
}

func (f *localFile) changed() error {
	return i18n.Err("gallery.changed", i18n.Str("Path", f.picture.Location))
}

func (f *localFile) explain(ctx context.Context, err error) error {
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return i18n.Wrap(err, "gallery.missing", i18n.Str("Path", f.picture.Location))
	}
	return explain(ctx, f.picture.Location, err)
}

// explain gives a sentence to a failure that has none, and lets a cancellation through.
func explain(ctx context.Context, name string, err error) error {
	if _, explained := errors.AsType[*i18n.Error](err); explained || ctx.Err() != nil {
		return err
	}
	return picture.Explain(name, err)
}
