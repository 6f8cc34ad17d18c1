package pages

import (
	"os"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Real resolves the links among a path's folders, so that one file has one path.
func Real(path string) string {
	if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		return filepath.Join(dir, filepath.Base(path))
	}
	return path
}

// Relative is a real path as the catalogue stores it: from its own folder, with slashes, so
// that the two can move together. A path on another drive stays absolute.
func Relative(f *store.File, path string) string {
	if relative, err := filepath.Rel(filepath.Dir(f.Path()), path); err == nil {
		path = relative
	}
	return filepath.ToSlash(path)
}

// Locate is the absolute path of a stored one. The catalogue may have moved alone, so a file
// of this length is also looked for from the folders that it lay in before.
func Locate(f *store.File, stored string, bytes int64) string {
	path, homes := filepath.FromSlash(stored), f.Homes()
	if filepath.IsAbs(path) {
		return path
	}
	if len(homes) > 1 {
		for _, home := range homes {
			if candidate := filepath.Join(home, path); Fits(candidate, bytes) {
				return candidate
			}
		}
	}
	return filepath.Join(homes[0], path)
}

// Fits reports whether there is a file of this length at path. Any fits an unknown length, 0.
func Fits(path string, bytes int64) bool {
	info, err := os.Stat(path)
	return err == nil && (bytes == 0 || info.Size() == bytes)
}
