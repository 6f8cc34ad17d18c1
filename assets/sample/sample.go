// Package sample draws the made-up codex and pictures that the first start
// offers. It needs no network and holds no bitmaps.
package sample

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"os"
	"path/filepath"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/assets/sample/internal/codex"
	"github.com/deerdesk/deerdesk/assets/sample/internal/pictures"
)

// CodexID is the identifier that the names of the codex's files begin with.
const CodexID = "sample-bestiary"

// Folders are the two folders of the sample, each ready to be imported.
type Folders struct{ Codex, Pictures string }

// file is a part of the sample that is made only if it is missing.
type file struct {
	path    string
	content func() ([]byte, error)
}

// Write draws the sample into two folders under dir, using all cores. Files
// that are already there are left alone, so an interrupted call can be
// repeated. Progress, which may be nil, is called after each file, from other
// goroutines but never from two at once.
func Write(ctx context.Context, dir string, progress func(done, total int)) (Folders, error) {
	folders := Folders{Codex: filepath.Join(dir, CodexID), Pictures: filepath.Join(dir, "sample-pictures")}
	files := folders.files()
	var (
		reporting sync.Mutex
		done      int
	)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, f := range files {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := f.ensure(); err != nil {
				return fmt.Errorf("write %s: %w", f.path, err)
			}
			reporting.Lock()
			defer reporting.Unlock()
			if done++; progress != nil {
				progress(done, len(files))
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return Folders{}, err
	}
	return folders, nil
}

func (f Folders) files() []file {
	var files []file
	for _, page := range codex.Pages() {
		files = append(files, file{filepath.Join(f.Codex, pageFile(page)), asJPEG(page.Draw)})
	}
	for _, picture := range pictures.All() {
		files = append(files, file{filepath.Join(f.Pictures, picture.File), asJPEG(picture.Draw)})
	}
	return append(files,
		file{filepath.Join(f.Codex, CodexID+"__meta.xml"), codexRecord},
		file{filepath.Join(f.Codex, CodexID+"__meta-toc.xml"), codexContents},
		file{filepath.Join(f.Pictures, "metadata.csv"), pictureRecords},
	)
}

func pageFile(page codex.Page) string { return fmt.Sprintf("%s__%03s.jpg", CodexID, page.Label()) }

func asJPEG(draw func() *image.RGBA) func() ([]byte, error) {
	return func() ([]byte, error) {
		var encoded bytes.Buffer
		err := jpeg.Encode(&encoded, draw(), &jpeg.Options{Quality: 90})
		return encoded.Bytes(), err
	}
}

func (f file) ensure() error {
	if _, err := os.Stat(f.path); !errors.Is(err, os.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(f.path), 0o755); err != nil {
		return err
	}
	content, err := f.content()
	if err != nil {
		return err
	}
	partial, err := os.CreateTemp(filepath.Dir(f.path), ".partial-*")
	if err != nil {
		return err
	}
	_, err = partial.Write(content)
	if err = errors.Join(err, partial.Close(), os.Chmod(partial.Name(), 0o644)); err == nil {
		err = os.Rename(partial.Name(), f.path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(partial.Name()))
	}
	return nil
}
