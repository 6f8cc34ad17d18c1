// Package gallery gives the pixels of any view of a page: from a local file, the kept
// folder, the cache or the network, in that order. It also keeps pages for reading offline.
package gallery

import (
	"context"
	"image"
	"path/filepath"

	"golang.org/x/sync/semaphore"

	"github.com/deerdesk/deerdesk/clients/gallery/internal/downloads"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/flight"
	"github.com/deerdesk/deerdesk/clients/gallery/internal/shelf"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/imaging/diskcache"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

const (
	cacheBytes    = 2 << 30
	downloadBytes = 1 << 30
	// wholesAtOnce bounds the whole images that are in memory between network and disk.
	wholesAtOnce = 4
)

// Gallery is safe for concurrent use.
type Gallery struct {
	client    *transport.Client
	keptDir   string
	cache     *diskcache.Cache
	downloads downloads.Folder
	files     *pyramid.Files

	wholeSlots *semaphore.Weighted
	decoding   *semaphore.Weighted // in pixels
	keeping    shelf.Locks

	checksums flight.Group[string]
	infos     flight.Group[description]
	pieces    flight.Group[piece]
	wholes    flight.Group[string]
}

// New makes a gallery without touching the disk. keptDir is made when something is first kept.
func New(client *transport.Client, cacheDir, keptDir string) *Gallery {
	cache := diskcache.New(cacheDir, cacheBytes)
	return &Gallery{
		client:     client,
		keptDir:    keptDir,
		cache:      cache,
		downloads:  downloads.Folder{Dir: filepath.Join(cacheDir, "downloads"), MaxBytes: downloadBytes},
		files:      pyramid.NewFiles(cache),
		wholeSlots: semaphore.NewWeighted(wholesAtOnce),
		decoding:   semaphore.NewWeighted(decodingPixels),
	}
}

// Flush waits until the tiles that are being written behind are in the cache.
func (g *Gallery) Flush(ctx context.Context) error { return g.files.Flush(ctx) }

// remember caches what can be had again, so a cache that cannot be written only costs time.
func (g *Gallery) remember(key string, data []byte) { _ = g.cache.Put(key, data) }

func boundsOf(src pyramid.Source) image.Rectangle { return image.Rectangle{Max: src.Levels()[0].Size} }

func longSide(size image.Point) int { return max(size.X, size.Y) }

func pixels(size image.Point) int64 { return int64(size.X) * int64(size.Y) }
