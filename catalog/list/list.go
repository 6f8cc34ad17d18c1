// Package list keeps hand-picked lists of objects. A search.Request reads one.
package list

import (
	"cmp"
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// List is a list's name, and how many of its objects are in the library.
type List struct {
	Name  string
	Count int
}

// All lists the lists by name.
func All(ctx context.Context, c *catalog.Catalog) ([]List, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]List, error) {
		return store.Rows(tx, func(l *List) []any { return []any{&l.Name, &l.Count} }, `SELECT name,
			(SELECT count(*) FROM list_entry JOIN object ON object.id = list_entry.object WHERE list = list.id AND NOT removed)
			FROM list ORDER BY name COLLATE NOCASE`)
	})
}

// Add puts objects at the end of a list, which it makes if need be. Those in it already keep their place.
func Add(ctx context.Context, c *catalog.Catalog, name string, ids ...string) error {
	if name = statements.Tidy(name); name == "" {
		return i18n.Err("list.needs_name")
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.list_add", i18n.Count(len(ids)), i18n.Str("Name", name))
		return cmp.Or(
			checkIDs(e.Tx, ids),
			e.Exec("INSERT OR IGNORE INTO list (name) VALUES (?)", name),
			e.Exec(`INSERT OR IGNORE INTO list_entry (list, object) SELECT list.id, object.id
				FROM json_each(?) AS wanted JOIN object ON object.name = wanted.value JOIN list ON list.name = ? ORDER BY wanted.key`, store.List(ids), name),
		)
	})
}

// Remove takes objects off a list.
func Remove(ctx context.Context, c *catalog.Catalog, name string, ids ...string) error {
	return change(ctx, c, name, i18n.M("change.list_remove", i18n.Count(len(ids)), i18n.Str("Name", name)), func(tx *store.Tx, row int64) error {
		return cmp.Or(checkIDs(tx, ids), tx.Exec(`DELETE FROM list_entry WHERE list = ?
			AND object IN (SELECT id FROM object WHERE name IN (SELECT value FROM json_each(?)))`, row, store.List(ids)))
	})
}

// Rename gives a list another name.
func Rename(ctx context.Context, c *catalog.Catalog, name, to string) error {
	if to = statements.Tidy(to); to == "" {
		return i18n.Err("list.needs_name")
	}
	return change(ctx, c, name, i18n.M("change.list_rename", i18n.Str("Name", name), i18n.Str("To", to)), func(tx *store.Tx, row int64) error {
		taken, err := store.Value[bool](tx, "SELECT count(*) FROM list WHERE name = ? AND id <> ?", to, row)
		if taken {
			return i18n.Err("list.name_taken", i18n.Str("Name", to))
		}
		return cmp.Or(err, tx.Exec("UPDATE list SET name = ? WHERE id = ?", to, row))
	})
}

// Delete deletes a list, and none of its objects.
func Delete(ctx context.Context, c *catalog.Catalog, name string) error {
	return change(ctx, c, name, i18n.M("change.list_delete", i18n.Str("Name", name)), func(tx *store.Tx, row int64) error {
		return cmp.Or(tx.Exec("DELETE FROM list_entry WHERE list = ?", row), tx.Exec("DELETE FROM list WHERE id = ?", row))
	})
}

func change(ctx context.Context, c *catalog.Catalog, name string, message i18n.Message, edit func(tx *store.Tx, row int64) error) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		row, err := store.Value[int64](e.Tx, "SELECT id FROM list WHERE name = ?", statements.Tidy(name))
		if err != nil || row == 0 {
			return cmp.Or(err, i18n.Err("list.unknown", i18n.Str("Name", name)))
		}
		e.Message = message
		return edit(e.Tx, row)
	})
}

func checkIDs(tx *store.Tx, ids []string) error {
	unknown, err := store.Values[string](tx, "SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM object WHERE name = value) LIMIT 1", store.List(ids))
	if len(unknown) > 0 {
		return i18n.Err("object.unknown", i18n.Str("ID", unknown[0]))
	}
	return err
}
