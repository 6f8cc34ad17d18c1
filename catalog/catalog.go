// Package catalog opens a catalogue: one SQLite file that holds everything a person made.
// The packages below this one hold the operations on it.
package catalog

import (
	"context"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Extension ends the name of a catalogue's file.
const Extension = ".deer"

// Catalog is an open catalogue, with the methods Path and Close. It is safe for concurrent
// use, also while another process has the same file open.
type Catalog = store.File

// Open opens the catalogue at path. It makes a new one where there is none, and migrates
// an older one after copying it to PATH.vN.backup.
func Open(ctx context.Context, path string) (*Catalog, error) {
	c, err := store.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	if err := index.Attach(ctx, c); err != nil {
		_ = c.Close() // the first failure is the one to report
		return nil, err
	}
	return c, nil
}

// Revision is a number that differs whenever another process has changed the catalogue.
func Revision(ctx context.Context, c *Catalog) (int64, error) { return store.Revision(ctx, c) }

// KeptDir is the folder beside the catalogue for the pages kept offline.
func KeptDir(c *Catalog) string { return strings.TrimSuffix(c.Path(), Extension) + ".kept" }

// SampleDir is the folder beside the catalogue for the sample's pictures.
func SampleDir(c *Catalog) string { return strings.TrimSuffix(c.Path(), Extension) + ".sample" }

// DefaultPath is the catalogue to use when none is named: DEERDESK_CATALOG, or else one in
// the user's data folder.
func DefaultPath() (string, error) {
	if path := os.Getenv("DEERDESK_CATALOG"); path != "" {
		return path, nil
	}
	dir, err := dataDir()
	if err != nil {
		return "", i18n.Wrap(err, "catalog.no_home")
	}
	return filepath.Join(dir, "deerdesk", "catalogue"+Extension), nil
}

func dataDir() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "share"), err
}

// CacheDir is the folder for tiles and thumbnails, which may be deleted at any time.
func CacheDir(c *Catalog) string {
	if dir := os.Getenv("DEERDESK_CACHE"); dir != "" {
		return dir
	}
	if dir, err := os.UserCacheDir(); err == nil {
		return filepath.Join(dir, "deerdesk")
	}
	return strings.TrimSuffix(c.Path(), Extension) + ".cache"
}
