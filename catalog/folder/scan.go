package folder

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"os"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/imaging"
)

// scan is one image file.
type scan struct {
	path string
	name string // its name as text

	// What inspect finds out.
	info     imaging.Info
	checksum string
	bytes    int64
	err      error // a sentence with the file's name
}

func newScan(path string) *scan { return &scan{path: path, name: nameOf(path)} }

func (s *scan) inspect(ctx context.Context) {
	var err error
	if s.info, err = imaging.Probe(ctx, s.path); err == nil {
		s.checksum, s.bytes, err = hashFile(ctx, s.path)
	}
	if err != nil {
		s.info, s.err = imaging.Info{}, picture.Explain(s.path, err)
	}
}

func (s *scan) picture(frame int) picture.Picture {
	return picture.Picture{
		Kind: picture.File, Location: s.path, Size: s.info.Frames[frame].Size,
		Frame: frame, Checksum: s.checksum, Bytes: s.bytes,
	}
}

// inspectAll inspects files on all cores. It fails only when ctx is done.
func inspectAll(ctx context.Context, scans []*scan, progress func(done, total int)) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	var reporting sync.Mutex
	done := 0
	for _, s := range scans {
		if ctx.Err() != nil {
			break
		}
		group.Go(func() error {
			s.inspect(ctx)
			if progress != nil {
				reporting.Lock()
				defer reporting.Unlock()
				done++
				progress(done, len(scans))
			}
			return nil
		})
	}
	_ = group.Wait() // failures stay with their scans
	return ctx.Err()
}

// Checksum is the SHA-256 of a file in hex, as a picture.Picture holds it.
func Checksum(ctx context.Context, path string) (string, error) {
	sum, _, err := hashFile(ctx, path)
	if err != nil {
		return "", unreadable(path, err)
	}
	return sum, nil
}

func hashFile(ctx context.Context, path string) (sum string, length int64, err error) {
	file, err := os.Open(path)
	if err != nil {
		return "", 0, err
	}
	defer file.Close()
	const stride = 8 << 20 // between looks at ctx
	hash := sha256.New()
	for ctx.Err() == nil {
		n, err := io.CopyN(hash, file, stride)
		length += n
		if errors.Is(err, io.EOF) {
			return hex.EncodeToString(hash.Sum(nil)), length, nil
		}
		if err != nil {
			return "", 0, err
		}
	}
	return "", 0, ctx.Err()
}
