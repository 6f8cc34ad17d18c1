// Package downloads caches whole images as plain files, since a disk pyramid is made from
// a path. The folder is bounded in bytes and may be deleted at any moment.
package downloads

import (
	"crypto/sha256"
	"encoding/hex"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/deerdesk/deerdesk/imaging/atomicfile"
)

// Folder is the cache. It is made on the first Put.
type Folder struct {
	Dir      string
	MaxBytes int64
}

// Find gives the file that was put under key, and counts as a use of it.
func (f Folder) Find(key string) (path string, ok bool) {
	path = f.path(key)
	if _, err := os.Stat(path); err != nil {
		return "", false
	}
	touch(path)
	return path, true
}

// Put stores a file, and evicts the least recently used others to make room.
func (f Folder) Put(key string, data []byte) (path string, err error) {
	path = f.path(key)
	if err := os.MkdirAll(f.Dir, 0o700); err != nil {
		return "", err
	}
	f.trim(f.MaxBytes - int64(len(data)))
	if err := atomicfile.WriteBytes(path, data); err != nil {
		return "", err
	}
	touch(path)
	return path, nil
}

func (f Folder) trim(room int64) {
	entries, _ := os.ReadDir(f.Dir) // the write that follows reports a bad folder
	var files []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, file := range files {
		if room -= file.Size(); room < 0 {
			_ = os.Remove(filepath.Join(f.Dir, file.Name())) // the next Put tries again
		}
	}
}

func (f Folder) path(key string) string {
	sum := sha256.Sum256([]byte(key))
	return filepath.Join(f.Dir, hex.EncodeToString(sum[:20]))
}

func touch(path string) {
	_ = os.Chtimes(path, time.Time{}, time.Now()) // at worst the file is evicted early
}
