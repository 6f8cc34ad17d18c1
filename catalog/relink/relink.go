// Package relink finds pictures that have moved, by their checksums.
package relink

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/folder"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// Result counts files.
type Result struct {
	Found   int
	Missing []string // the paths of those that are still lost
}

type file struct {
	row              int64
	object           string
	path, checksum   string
	stored, lastSeen string
	bytes            int64
}

// Search looks in dir and all below it for the pictures that are no longer where they were,
// whatever they are called now. Progress, which may be nil, hears of each one found.
func Search(ctx context.Context, c *catalog.Catalog, dir string, progress func(found, lost int)) (Result, error) {
	root, err := filepath.Abs(dir)
	if err == nil {
		root, err = filepath.EvalSymlinks(root)
	}
	if err != nil {
		return Result{}, i18n.Wrap(err, "relink.bad_folder", i18n.Str("Folder", dir))
	}
	lost, err := lostFiles(ctx, c)
	if err != nil {
		return Result{}, err
	}
	found, err := walk(ctx, root, lost, progress)
	if err != nil {
		return Result{}, err
	}
	var result Result
	err = store.Change(ctx, c, func(e *store.Edit) error {
		counted := map[string]bool{} // the pages of a PDF are one file
		for _, f := range lost {
			path := best(found[f.checksum], f.path)
			if path != "" {
				if err := move(e, f, path); err != nil {
					return err
				}
			}
			switch {
			case counted[f.path]:
			case path == "":
				result.Missing = append(result.Missing, f.path)
			default:
				result.Found++
			}
			counted[f.path] = true
		}
		e.Message = i18n.M("change.relink", i18n.Count(result.Found))
		return nil
	})
	return result, err
}

// lostFiles lists the pictures that are gone, or in whose place another file lies.
func lostFiles(ctx context.Context, c *catalog.Catalog) ([]file, error) {
	all, err := store.Read(ctx, c, func(tx *store.Tx) ([]file, error) {
		// A replaced scan that nobody quoted is not worth reporting for ever.
		return store.Rows(tx, func(f *file) []any { return []any{&f.row, &f.object, &f.stored, &f.lastSeen, &f.checksum, &f.bytes} },
			`SELECT picture.id, object.name, location, last_seen, checksum, bytes FROM picture
			JOIN page ON page.id = picture.page JOIN object ON object.id = page.object
			WHERE picture.kind = ? AND (NOT removed AND page.id IN (SELECT page FROM placement) OR page.id IN (SELECT page FROM quotation))
			ORDER BY picture.id`, picture.File)
	})
	var lost []file
	for _, f := range all {
		f.path = pages.Locate(c, f.stored, f.lastSeen)
		if info, err := os.Stat(f.path); err != nil || f.checksum != "" && info.Size() != f.bytes {
			lost = append(lost, f)
		}
	}
	return lost, err
}

// walk gives the paths below root by checksum. It reads only files of a wanted length.
func walk(ctx context.Context, root string, lost []file, progress func(found, lost int)) (map[string][]string, error) {
	lengths, wanted, found := map[int64]bool{}, map[string]bool{}, map[string][]string{}
	for _, f := range lost {
		lengths[f.bytes], wanted[f.checksum] = true, true
	}
	if len(lost) == 0 {
		return found, nil
	}
	err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, _ error) error {
		// What cannot be read is passed over: one locked folder must not end the search.
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && lengths[info.Size()] {
			if sum, err := folder.Checksum(ctx, path); err == nil && wanted[sum] {
				found[sum] = append(found[sum], path)
				if progress != nil {
					progress(len(found), len(wanted))
				}
			}
		}
		return ctx.Err()
	})
	return found, err
}

// best prefers, among identical files, the one that still has the old name.
func best(paths []string, old string) string {
	for _, path := range paths {
		if filepath.Base(path) == filepath.Base(old) {
			return path
		}
	}
	if len(paths) == 0 {
		return ""
	}
	return paths[0]
}

func move(e *store.Edit, f file, path string) error {
	if err := e.Exec("UPDATE picture SET location = ?, last_seen = ? WHERE id = ?", pages.Relative(e.File(), path), path, f.row); err != nil {
		return err
	}
	// The next import must look at the files again, and know the new folder as this object's.
	if err := e.Exec("UPDATE object SET digest = '' WHERE name = ?", f.object); err != nil {
		return err
	}
	return e.Touch(f.object)
}

// String sums the result up.
func (r Result) String() string {
	return i18n.T("relink.result", i18n.Int("Found", r.Found), i18n.Int("Missing", len(r.Missing)))
}

// Warnings has a sentence for each file that is still lost.
func (r Result) Warnings() []error {
	warnings := make([]error, len(r.Missing))
	for i, path := range r.Missing {
		warnings[i] = i18n.Err("relink.still_missing", i18n.Str("File", path))
	}
	return warnings
}
