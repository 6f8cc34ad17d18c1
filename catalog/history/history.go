// Package history lists a catalogue's changes, and undoes and redoes them.
package history

import (
	"context"
	"encoding/json"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Change is one transaction that someone made.
type Change struct {
	What   i18n.Message
	By     string // the account that made it
	At     time.Time
	Undone bool
}

// Undo reverses the latest change, whichever process made it.
func Undo(ctx context.Context, c *catalog.Catalog) (Change, error) {
	return reverse(ctx, c, store.NextUndo, i18n.Err("history.nothing_to_undo"))
}

// Redo makes again the change that was undone last.
func Redo(ctx context.Context, c *catalog.Catalog) (Change, error) {
	return reverse(ctx, c, store.NextRedo, i18n.Err("history.nothing_to_redo"))
}

func reverse(ctx context.Context, c *catalog.Catalog, next string, nothing error) (Change, error) {
	id, err := store.Reverse(ctx, c, next)
	if err != nil {
		return Change{}, err
	}
	changes, err := list(context.WithoutCancel(ctx), c, "id = ?", id)
	if err != nil {
		return Change{}, err
	}
	if len(changes) == 0 {
		return Change{}, nothing
	}
	return changes[0], nil
}

// Next gives the changes that Undo and Redo would take; each is nil when there is none.
func Next(ctx context.Context, c *catalog.Catalog) (undo, redo *Change, err error) {
	changes, err := list(ctx, c, "id IN (("+store.NextUndo+"), ("+store.NextRedo+"))")
	for _, change := range changes {
		if change.Undone {
			redo = &change
		} else {
			undo = &change
		}
	}
	return undo, redo, err
}

// Of lists the changes to one object, newest first.
func Of(ctx context.Context, c *catalog.Catalog, objectID string) ([]Change, error) {
	return list(ctx, c, "id IN (SELECT change FROM change_object WHERE object = ?)", objectID)
}

// All lists every change, newest first.
func All(ctx context.Context, c *catalog.Catalog) ([]Change, error) { return list(ctx, c, "true") }

func list(ctx context.Context, c *catalog.Catalog, where string, args ...any) ([]Change, error) {
	type row struct {
		Change
		message []byte
		at      int64
	}
	return store.Read(ctx, c, func(tx *store.Tx) ([]Change, error) {
		rows, err := store.Rows(tx, func(r *row) []any { return []any{&r.message, &r.By, &r.at, &r.Undone} },
			"SELECT message, made_by, made_at, state IN ('undone', 'abandoned') FROM change WHERE "+where+" ORDER BY id DESC", args...)
		changes := make([]Change, len(rows))
		for i, r := range rows {
			r.At = time.Unix(r.at, 0).UTC()
			if err := json.Unmarshal(r.message, &r.What); err != nil {
				return nil, err
			}
			changes[i] = r.Change
		}
		return changes, err
	})
}

// String says what was done, and whether it was undone.
func (c Change) String() string {
	if c.Undone {
		return i18n.T("history.undone", i18n.Str("What", c.What.String()))
	}
	return c.What.String()
}
