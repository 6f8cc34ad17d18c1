package pdfium

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

// startEngine keeps the compiled module on disk where it can: compiling takes seconds.
func startEngine() (pdfium.Pool, error) {
	runtime := wazero.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling)
	if root, err := os.UserCacheDir(); err == nil {
		dir := filepath.Join(root, "deerdesk", "pdfium")
		if cache, err := wazero.NewCompilationCacheWithDir(dir); err == nil {
			if pool, err := newPool(runtime.WithCompilationCache(cache)); err == nil {
				return pool, nil
			}
			_ = os.RemoveAll(dir) // it may be damaged; the next start fills it again
		}
	}
	pool, err := newPool(runtime)
	if err != nil {
		return nil, cannotStart(err)
	}
	return pool, nil
}

func newPool(runtime wazero.RuntimeConfig) (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		Context: moduleContext(), MaxTotal: 1, RuntimeConfig: runtime,
		FSConfig: wazero.NewFSConfig(), // empty; the default mounts the whole disk
		Stdout:   io.Discard, Stderr: io.Discard,
	})
}

// withDocument opens each document in a fresh instance, since only closing one frees its memory.
func withDocument(pool pdfium.Pool, in *io.SectionReader, work func(document) error) (err error) {
	defer fault.Recover(&err)
	engine, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return cannotStart(err)
	}
	defer engine.Close()
	opened, err := engine.OpenDocument(&requests.OpenDocument{FileReader: in, FileReaderSize: in.Size()})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return fault.Locked.New("an encrypted PDF")
	case err != nil:
		return err
	}
	return work(document{engine, opened.Document})
}
