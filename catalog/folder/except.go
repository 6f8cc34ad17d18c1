package folder

import (
	"io/fs"
	"os"
	"slices"
)

// exceptions are files and folders to pass over, however their paths are spelt.
type exceptions []fs.FileInfo

func existing(paths []string) (e exceptions) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			e = append(e, info)
		}
	}
	return e
}

func (e exceptions) include(path string) bool {
	if len(e) == 0 {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(e, func(other fs.FileInfo) bool { return os.SameFile(info, other) })
}

// Among reports whether path leads to the same file or folder as one of the others.
func Among(path string, others ...string) bool { return existing(others).include(path) }
