// Package kept records which objects are kept offline. Their pages lie in catalog.KeptDir.
package kept

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// State is how far an object is kept.
type State struct {
	Object string
	Size   string
	Whole  bool // false while pages are still to come
}

// Set records a state. That is no edit, and cannot be undone.
func Set(ctx context.Context, c *catalog.Catalog, s State) error {
	return store.Write(ctx, c, func(tx *store.Tx) error {
		return tx.Exec("INSERT OR REPLACE INTO kept (object, size, whole) VALUES (?, ?, ?)", s.Object, s.Size, s.Whole)
	})
}

// Forget records that an object is no longer kept.
func Forget(ctx context.Context, c *catalog.Catalog, objectID string) error {
	return store.Write(ctx, c, func(tx *store.Tx) error { return tx.Exec("DELETE FROM kept WHERE object = ?", objectID) })
}

// All lists the objects that are kept, whole or in part.
func All(ctx context.Context, c *catalog.Catalog) ([]State, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]State, error) {
		return store.Rows(tx, func(s *State) []any { return []any{&s.Object, &s.Size, &s.Whole} },
			"SELECT kept.object, size, whole FROM kept JOIN object ON object.name = kept.object ORDER BY sort_key")
	})
}
