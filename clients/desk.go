// Package clients joins a catalogue to the network. The packages below it speak the
// protocols, and hold the operations that need both: importing, keeping and quoting.
package clients

import (
	"context"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/transport"
)

// Desk is what the window and the command line work at.
type Desk struct {
	Catalog *catalog.Catalog
	Network *transport.Client
	Gallery *gallery.Gallery
}

// Open opens the catalogue at path, with its kept pages and the cache.
func Open(ctx context.Context, path string, network *transport.Client) (*Desk, error) {
	c, err := catalog.Open(ctx, path)
	if err != nil {
		return nil, err
	}
	return &Desk{c, network, gallery.New(network, catalog.CacheDir(c), catalog.KeptDir(c))}, nil
}

// Close closes the catalogue.
func (d *Desk) Close() error {
	// Tiles still on their way to the cache get a moment; they can be made again.
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	_ = d.Gallery.Flush(ctx)
	return d.Catalog.Close()
}
