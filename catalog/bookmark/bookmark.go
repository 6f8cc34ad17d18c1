// Package bookmark remembers the page at which each book was left.
package bookmark

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Set notes the page last read. That is no edit, and cannot be undone.
func Set(ctx context.Context, c *catalog.Catalog, objectID, direct string) error {
	return store.Write(ctx, c, func(tx *store.Tx) error {
		return tx.Exec("INSERT OR REPLACE INTO bookmark (object, direct) VALUES (?, ?)", objectID, direct)
	})
}

// Get is the direct reference of the page last read, or "".
func Get(ctx context.Context, c *catalog.Catalog, objectID string) (string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (string, error) {
		return store.Value[string](tx, "SELECT direct FROM bookmark WHERE object = ?", objectID)
	})
}
