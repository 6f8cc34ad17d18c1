package scribe

import (
	"cmp"
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/i18n"
)

// file is one to import. One that merely lies in a folder may well be something else.
type file struct {
	path  string
	named bool
}

func importFiles(ctx context.Context, c *catalog.Catalog, book binding.Book, paths []string, progress func(done, total int)) (Result, error) {
	var result Result
	files := result.list(ctx, paths)
	pages := newPlacer(book)
	tally, err := transcript.Import(ctx, c, book.Object.ID, func(yield func(transcript.Arrival) bool) {
		for i := 0; i < len(files) && ctx.Err() == nil; i++ {
			for _, arrival := range result.read(c, files[i], pages) {
				if !yield(arrival) {
					return
				}
			}
			progress(i+1, len(files))
		}
	})
	switch {
	case err != nil:
		return Result{}, err
	case tally == transcript.Tally{} && len(result.Warnings) == 0:
		return Result{}, i18n.Err("transcript.none_found", i18n.Str("Name", strings.Join(paths, ", ")))
	case tally == transcript.Tally{} && len(result.Warnings) == 1:
		return Result{}, result.Warnings[0]
	}
	result.Added, result.Updated, result.Unchanged = tally.Added, tally.Updated, tally.Unchanged+tally.Typed
	if result.Warnings = fulltext.Few(result.Warnings); tally.Typed > 0 {
		result.Warnings = append(result.Warnings, i18n.Err("transcript.typing_kept", i18n.Count(tally.Typed)))
	}
	return result, nil
}

// list gives the files at and below some paths, the richer formats first.
func (r *Result) list(ctx context.Context, paths []string) (files []file) {
	for _, given := range paths {
		root, err := filepath.Abs(given)
		if info, statErr := os.Stat(root); err != nil || statErr != nil || !info.IsDir() {
			files = append(files, file{cmp.Or(root, given), true})
			continue
		}
		err = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
			switch hidden := err == nil && name != "." && strings.HasPrefix(entry.Name(), "."); {
			case err != nil:
				r.fail(unreadable(filepath.Join(root, name), err))
			case hidden && entry.IsDir():
				return fs.SkipDir
			case !hidden && !entry.IsDir() && fulltext.HasExtension(name):
				files = append(files, file{path: filepath.Join(root, name)})
			}
			return ctx.Err()
		})
		if err != nil {
			return nil
		}
	}
	slices.SortStableFunc(files, func(a, b file) int {
		return cmp.Or(fulltext.CompareNames(a.path, b.path), foliation.NaturalCompare(a.path, b.path))
	})
	return slices.Compact(files)
}

func unreadable(path string, cause error) error {
	return i18n.Wrap(cause, "transcript.unreadable", i18n.Str("Name", path))
}

func parseFile(c *catalog.Catalog, path string) (fulltext.Document, error) {
	if isCatalogue(c, path) {
		return fulltext.Document{}, i18n.Err("transcript.own_catalogue")
	}
	data, err := fulltext.ReadFile(path)
	if err != nil {
		return fulltext.Document{}, err
	}
	return fulltext.Parse(data)
}

// isCatalogue knows the files that must never be opened: on closing one, the process would lose SQLite's locks.
func isCatalogue(c *catalog.Catalog, path string) bool {
	return folder.Among(path, c.Path(), c.Path()+"-wal", c.Path()+"-shm")
}

func (r *Result) read(c *catalog.Catalog, f file, pages *placer) []transcript.Arrival {
	doc, err := parseFile(c, f.path)
	switch {
	case !f.named && (fulltext.IsOther(err) || err == nil && doc.IsBlank()):
		return nil
	case err != nil:
		r.fail(unreadable(f.path, err))
		return nil
	case doc.IsBlank():
		r.Warnings = append(r.Warnings, i18n.Err("transcript.none_found", i18n.Str("Name", f.path)))
		return nil
	case doc.Doubt != nil:
		r.Warnings = append(r.Warnings, i18n.Wrap(doc.Doubt, "folder.maybe_misread", i18n.Str("Name", f.path)))
	}
	arrivals, strays := pages.place(doc, f.path)
	for _, stray := range strays {
		r.fail(stray)
	}
	return arrivals
}
