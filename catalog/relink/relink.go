// Package relink finds pictures that have moved, by their checksums.
package relink

import (
	"cmp"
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
	row            int64
	object         string
	path, checksum string
	bytes          int64
	bound          bool // its page is in a binding
	// A replaced scan that nobody quoted is looked for, but not reported as missing for ever.
	needed bool
}

// Search looks in dir and all below it for the pictures that are no longer where they were,
// whatever they are called now. Progress, which may be nil, hears of each one found.
func Search(ctx context.Context, c *catalog.Catalog, dir string, progress func(found, lost int)) (Result, error) {
	root, err := filepath.Abs(dir)
	if err == nil {
		root, err = filepath.EvalSymlinks(root)
	}
	if err == nil {
		_, err = os.ReadDir(root)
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
		counted := map[[2]string]bool{} // the pages of a PDF are one file
		for _, f := range lost {
			path := best(found[f.checksum], f.path)
			if path != "" {
				if err := move(e, f, path); err != nil {
					return err
				}
			}
			switch {
			case counted[[2]string{f.path, f.checksum}], path == "" && !f.needed:
			case path == "":
				result.Missing = append(result.Missing, f.path)
			default:
				result.Found++
			}
			counted[[2]string{f.path, f.checksum}] = true
		}
		e.Message = i18n.M("change.relink", i18n.Count(result.Found))
		return nil
	})
	return result, err
}

// lostFiles lists the pictures that are gone, or in whose place another file lies.
func lostFiles(ctx context.Context, c *catalog.Catalog) ([]file, error) {
	all, err := store.Read(ctx, c, func(tx *store.Tx) ([]file, error) {
		return store.Rows(tx, func(f *file) []any {
			return []any{&f.row, &f.object, &f.path, &f.checksum, &f.bytes, &f.bound, &f.needed}
		},
			`SELECT picture.id, object.name, location, checksum, bytes, page.id IN (SELECT page FROM placement) AS bound,
			NOT removed AND page.id IN (SELECT page FROM placement) OR page.id IN (SELECT page FROM quotation UNION SELECT page FROM note) AS needed
			FROM picture JOIN page ON page.id = picture.page JOIN object ON object.id = page.object
			WHERE picture.kind = ? ORDER BY needed DESC, picture.id`, picture.File)
	})
	var lost []file
	sums := map[string]string{}
	for _, f := range all {
		f.path = pages.Locate(c, f.path, f.bytes)
		inPlace := pages.Fits(f.path, f.bytes)
		// A new uncompressed scan has the very length of the one that it replaced.
		if inPlace && !f.bound && f.checksum != "" {
			if _, read := sums[f.path]; !read {
				sums[f.path], _ = folder.Checksum(ctx, f.path) // what cannot be read is lost
			}
			inPlace = sums[f.path] == f.checksum
		}
		if !inPlace {
			lost = append(lost, f)
		}
	}
	return lost, cmp.Or(err, ctx.Err())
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

// best prefers, among identical files, the one whose path ends most like the old one.
func best(paths []string, old string) string {
	chosen, longest := "", -1
	for _, path := range paths {
		n := 0
		for n < min(len(path), len(old)) && path[len(path)-1-n] == old[len(old)-1-n] {
			n++
		}
		if n > longest {
			chosen, longest = path, n
		}
	}
	return chosen
}

func move(e *store.Edit, f file, path string) error {
	if err := e.Exec("UPDATE picture SET location = ? WHERE id = ? AND checksum = ?", pages.Relative(e.File(), path), f.row, f.checksum); err != nil {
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
