// Package input feeds bytes to a codec, and tells afterwards whether a failure was the
// content's, the disk's or a cancellation.
package input

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/imaging/internal/fault"
)

var errNotAFile = errors.New("not a regular file")

// Reader is the work that a codec does on a file's bytes.
type Reader[T any] func(in *io.SectionReader) (T, error)

// File runs read on the file at path. Whatever goes wrong, a panic included, comes back as a
// fault, unless the disk or the context is the cause.
func File[T any](ctx context.Context, path string, read Reader[T]) (T, error) {
	var none T
	// Opening a named pipe would block for ever, so look first.
	info, err := os.Stat(path)
	if err != nil {
		return none, err
	}
	if !info.Mode().IsRegular() {
		return none, &fs.PathError{Op: "open", Path: path, Err: errNotAFile}
	}
	file, err := os.Open(path)
	if err != nil {
		return none, err
	}
	defer file.Close()
	return run(ctx, file, info.Size(), read)
}

// Bytes is File for data in memory.
func Bytes[T any](ctx context.Context, data []byte, read Reader[T]) (T, error) {
	return run(ctx, bytes.NewReader(data), int64(len(data)), read)
}

func run[T any](ctx context.Context, from io.ReaderAt, size int64, read Reader[T]) (T, error) {
	var none T
	source := &watched{ctx: ctx, from: from}
	result, err := guarded(io.NewSectionReader(source, 0, size), read)
	if cancelled := ctx.Err(); cancelled != nil {
		return none, cancelled
	}
	if failure := source.failure.Load(); failure != nil {
		return none, *failure
	}
	if err != nil {
		return none, fault.From(err)
	}
	return result, nil
}

func guarded[T any](in *io.SectionReader, read Reader[T]) (result T, err error) {
	defer fault.Recover(&err)
	return read(in)
}

// watched remembers the disk's errors, which decoders disguise, and starves a decoder
// whose context has ended.
type watched struct {
	ctx     context.Context
	from    io.ReaderAt
	failure atomic.Pointer[error]
}

func (w *watched) ReadAt(p []byte, offset int64) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := w.from.ReadAt(p, offset)
	if err != nil && !errors.Is(err, io.EOF) {
		w.failure.CompareAndSwap(nil, &err)
	}
	return n, err
}
