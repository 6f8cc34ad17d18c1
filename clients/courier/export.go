package courier

import (
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/collation/diagram"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/formats/tei"
	"github.com/deerdesk/deerdesk/catalog/formats/viscoll"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// export is one binding on its way out.
type export struct {
	binding.Book
	desk     *clients.Desk
	progress func(done, total int)
	warnings []error
}

// Export writes a binding to path, which a failure leaves as it was. The canonical binding is
// called "", or "canonical" unless another has that name. Progress may be nil.
func Export(ctx context.Context, desk *clients.Desk, id, name string, f Format, path string, progress func(done, total int)) (warnings []error, err error) {
	book, err := importer.Load(ctx, desk, id, name)
	if err != nil && strings.EqualFold(name, "canonical") {
		book, err = importer.Load(ctx, desk, id, binding.Canonical)
	}
	if err != nil {
		return nil, err
	}
	if len(book.Model.Leaves) == 0 {
		return nil, i18n.Err("exchange.no_leaves", i18n.Str("ID", book.Object.ID))
	}
	if err := checkTarget(desk, book, path); err != nil {
		return nil, err
	}
	e := export{Book: book, desk: desk, progress: progress}
	if progress == nil {
		e.progress = func(int, int) {}
	}
	err = atomicfile.Write(path, func(w io.Writer) error { return cmp.Or(e.write(ctx, w, f), ctx.Err()) })
	if _, explained := errors.AsType[*i18n.Error](err); err != nil && !explained && ctx.Err() == nil {
		err = i18n.Wrap(err, "exchange.cannot_write", i18n.Str("Path", path))
	}
	return e.warnings, err
}

// checkTarget keeps an export from replacing what it is made of.
func checkTarget(desk *clients.Desk, book binding.Book, path string) error {
	if _, err := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) {
		return i18n.Err("exchange.no_folder", i18n.Str("Path", filepath.Dir(path)))
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return i18n.Err("exchange.not_a_file", i18n.Str("Path", path))
	}
	sources := ownFiles(desk)
	for _, page := range slices.Concat(book.Pages, book.Loose) {
		for _, view := range page.Views {
			for _, p := range view.Pictures {
				if !p.Remote() {
					sources = append(sources, p.Location)
				}
			}
		}
	}
	if folder.Among(path, slices.Compact(sources)...) {
		return i18n.Err("exchange.would_overwrite", i18n.Str("Path", path))
	}
	return nil
}

func ownFiles(desk *clients.Desk) []string {
	path := desk.Catalog.Path()
	return []string{path, path + "-wal", path + "-shm", path + "-journal"}
}

func (e *export) write(ctx context.Context, w io.Writer, f Format) error {
	switch f {
	case Deerdesk:
		return e.writeParcel(ctx, w)
	case VisColl:
		o := e.Object
		return viscoll.Write(w, viscoll.Textblock{
			URL: cmp.Or(o.Value(property.Homepage), o.Address), Title: o.Title, Shelfmark: cmp.Or(o.Value(property.Shelfmark), o.ID),
			Date: o.Value(property.Date), Place: o.Value(property.Spatial), Model: e.portableModel(),
		})
	case IIIF:
		return e.writeManifest(ctx, w)
	case PDF:
		return e.writeFacsimile(ctx, w)
	case SVG:
		_, err := w.Write(diagram.Whole(e.Model, e.title()))
		return err
	case TEI:
		return tei.WriteCollation(w, e.Model, e.byline(), e.Reasoning)
	}
	return i18n.Err("exchange.unknown_format", i18n.Str("Format", string(f)))
}

// portableModel lacks the references of placeholders, which mean nothing outside this binding.
func (e *export) portableModel() collation.Model {
	placeholders := map[string]bool{}
	for _, page := range e.Pages {
		placeholders[page.Direct] = page.Placeholder
	}
	return withPages(e.Model, func(direct string) string {
		if placeholders[direct] {
			return ""
		}
		return direct
	})
}

// withPages gives every side the page that replace names for its own.
func withPages(m collation.Model, replace func(direct string) string) collation.Model {
	m.Leaves = slices.Clone(m.Leaves)
	for i := range m.Leaves {
		leaf, further := &m.Leaves[i], m.Leaves[i].Further
		leaf.Recto.Direct, leaf.Verso.Direct = replace(leaf.Recto.Direct), replace(leaf.Verso.Direct)
		leaf.Further = nil
		for _, p := range further {
			if p.Direct = replace(p.Direct); p.Direct != "" {
				leaf.Further = append(leaf.Further, p)
			}
		}
	}
	return m
}
