package pages

import (
	"os"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Relative is a path as the catalogue stores it: from its own folder, with slashes, so that
// the two can move together. A path on another drive stays absolute.
func Relative(f *store.File, path string) string {
	if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		path = filepath.Join(dir, filepath.Base(path))
	}
	if relative, err := filepath.Rel(filepath.Dir(f.Path()), path); err == nil {
		path = relative
	}
	return filepath.ToSlash(path)
}

// Locate is the absolute path of a stored one. If nothing is there, the catalogue may have
// moved alone, and the file is looked for where it was last seen.
func Locate(f *store.File, stored, lastSeen string) string {
	path := filepath.FromSlash(stored)
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(f.Path()), path)
	}
	if path != lastSeen && !Exists(path) && Exists(lastSeen) {
		return lastSeen
	}
	return path
}

// Exists reports whether there is anything at path.
func Exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
