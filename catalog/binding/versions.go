package binding

import (
	"context"
	"encoding/json"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/i18n"
)

// Version is one step in the making of a named binding.
type Version struct {
	Number int
	At     time.Time
	By     string
	What   i18n.Message
}

// Change gives a named binding a new version, as one step that can be undone. An error from
// change leaves all as it was. Change holds the catalogue's write lock while it calls change.
func Change(ctx context.Context, c *catalog.Catalog, id, name string, what i18n.Message, change func(collation.Model) (collation.Model, error)) error {
	return Step(ctx, c, id, name, func(m collation.Model) (collation.Model, i18n.Message, error) {
		m, err := change(m)
		return m, what, err
	})
}

// Step is Change for a change that says itself what it has done.
func Step(ctx context.Context, c *catalog.Catalog, id, name string, step func(collation.Model) (collation.Model, i18n.Message, error)) error {
	return editNamed(ctx, c, id, name, func(e *store.Edit, b placements.Binding) error {
		return b.Revise(e, func(m collation.Model) (_ collation.Model, err error) {
			m, e.Message, err = step(m)
			return m, err
		})
	})
}

// Restore makes an earlier version the latest again.
func Restore(ctx context.Context, c *catalog.Catalog, id, name string, version int) error {
	return editNamed(ctx, c, id, name, func(e *store.Edit, b placements.Binding) error {
		e.Message = i18n.M("change.restore_binding", i18n.Str("Name", b.Name), i18n.Int("Version", version))
		return b.Revise(e, func(collation.Model) (collation.Model, error) { return b.Model(e.Tx, version) })
	})
}

// Versions lists a named binding's versions, oldest first.
func Versions(ctx context.Context, c *catalog.Catalog, id, name string) ([]Version, error) {
	type row struct {
		Version
		at      int64
		message []byte
	}
	return read(ctx, c, id, name, func(tx *store.Tx, b placements.Binding) ([]Version, error) {
		rows, err := store.Rows(tx, func(r *row) []any { return []any{&r.Number, &r.at, &r.By, &r.message} },
			"SELECT number, made_at, made_by, message FROM binding_version WHERE binding = ? ORDER BY number", b.Row)
		all := make([]Version, len(rows))
		for i, r := range rows {
			r.At = time.Unix(r.at, 0).UTC()
			if err := json.Unmarshal(r.message, &r.What); err != nil {
				return nil, err
			}
			all[i] = r.Version
		}
		return all, err
	})
}

// ModelAt gives a named binding's model as it was at a version.
func ModelAt(ctx context.Context, c *catalog.Catalog, id, name string, version int) (collation.Model, error) {
	return read(ctx, c, id, name, func(tx *store.Tx, b placements.Binding) (collation.Model, error) { return b.Model(tx, version) })
}

func read[T any](ctx context.Context, c *catalog.Catalog, id, name string, get func(*store.Tx, placements.Binding) (T, error)) (none T, err error) {
	if id, err = object.TrueID(ctx, c, id); err != nil {
		return none, err
	}
	return store.Read(ctx, c, func(tx *store.Tx) (T, error) {
		b, err := placements.Find(tx, id, name)
		if err != nil {
			return none, err
		}
		return get(tx, b)
	})
}
