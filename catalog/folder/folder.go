// Package folder makes drafts of the images on this computer.
package folder

import (
	"context"
	"os"
	"path/filepath"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/i18n"
)

// Options says how to read a folder.
type Options struct {
	// AsPictures makes an object of each image, instead of a codex of each folder.
	AsPictures bool
	// Except names files and folders to pass over without opening them.
	Except []string
	// Progress, if set, is told of each file that has been read. Calls do not overlap.
	Progress func(done, total int)
}

// Found is what a folder holds.
type Found struct {
	Objects []draft.Object
	// Rejected counts the objects that could not be made. Each has a warning, or is named by the error.
	Rejected int
	Warnings []error
}

func (f *Found) warn(warnings ...error) { f.Warnings = append(f.Warnings, warnings...) }

// plan is one object or several, whose files are chosen but not yet read.
type plan interface {
	files() []*scan
	// build adds the objects, once their files have been inspected.
	build(found *Found)
}

// Read describes a folder, or one image, multi-page TIFF or PDF. A file that cannot be read
// gives a warning; it is an error only when no object is left. Errors name the path.
func Read(ctx context.Context, path string, opts Options) (Found, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return Found{}, unreadable(path, err)
	}
	info, err := os.Stat(path)
	if err != nil {
		return Found{}, unreadable(path, err)
	}
	if !info.IsDir() {
		return readFile(ctx, path, info, opts)
	}
	name := nameOf(path)
	if path, err = behindLink(path); err != nil {
		return Found{}, unreadable(path, err)
	}
	tree, err := list(ctx, path, existing(opts.Except))
	if err != nil {
		return Found{}, err
	}
	var found Found
	var plans []plan
	if opts.AsPictures {
		plans = planPictures(ctx, tree, &found)
	} else {
		plans = planCodices(ctx, tree, name, &found)
	}
	var scans []*scan
	for _, p := range plans {
		scans = append(scans, p.files()...)
	}
	if err := inspectAll(ctx, scans, opts.Progress); err != nil {
		return Found{}, err
	}
	for _, p := range plans {
		p.build(&found)
	}
	neighbours := besideImages{}
	for i := range found.Objects {
		neighbours.transcribe(&found.Objects[i])
	}
	switch {
	case len(found.Objects) > 0:
		return found, nil
	case len(found.Warnings) > 0:
		first := found.Warnings[0]
		found.Warnings = found.Warnings[1:]
		return found, i18n.Wrap(first, "folder.nothing_readable", i18n.Str("Folder", path))
	}
	return found, i18n.Err("folder.no_images", i18n.Str("Folder", path))
}

// behindLink makes a folder the same source under all its names.
func behindLink(dir string) (string, error) {
	if info, err := os.Lstat(dir); err != nil || info.Mode()&os.ModeSymlink == 0 {
		return dir, err
	}
	return filepath.EvalSymlinks(dir)
}

func unreadable(path string, cause error) error {
	return i18n.Wrap(cause, "folder.unreadable", i18n.Str("Name", path))
}
