package search

import (
	"context"
	"encoding/json"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Saved is a request under a name. It finds what the catalogue has whenever it is run.
type Saved struct {
	Name    string
	Request Request
}

// Save keeps a request, in the place of any of that name.
func Save(ctx context.Context, c *catalog.Catalog, s Saved) error {
	if s.Name = statements.Tidy(s.Name); s.Name == "" {
		return i18n.Err("search.needs_name")
	}
	if _, err := s.Request.parse(); err != nil {
		return err
	}
	request, err := json.Marshal(s.Request)
	if err != nil {
		return err
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.save_search", i18n.Str("Name", s.Name))
		return e.Exec("INSERT INTO saved_search (name, request) VALUES (?, ?) ON CONFLICT DO UPDATE SET request = excluded.request", s.Name, string(request))
	})
}

// AllSaved lists the saved searches by name.
func AllSaved(ctx context.Context, c *catalog.Catalog) ([]Saved, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]Saved, error) { return loadSaved(tx, "true") })
}

// GetSaved gives the saved search of this name.
func GetSaved(ctx context.Context, c *catalog.Catalog, name string) (Saved, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Saved, error) { return savedNamed(tx, name) })
}

// DeleteSaved deletes the saved search of this name.
func DeleteSaved(ctx context.Context, c *catalog.Catalog, name string) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		s, err := savedNamed(e.Tx, name)
		if err != nil {
			return err
		}
		e.Message = i18n.M("change.delete_search", i18n.Str("Name", s.Name))
		return e.Exec("DELETE FROM saved_search WHERE name = ?", s.Name)
	})
}

func savedNamed(tx *store.Tx, name string) (Saved, error) {
	found, err := loadSaved(tx, "name = ?", statements.Tidy(name))
	if err != nil {
		return Saved{}, err
	}
	if len(found) == 0 {
		return Saved{}, i18n.Err("search.unknown_saved", i18n.Str("Name", name))
	}
	return found[0], nil
}

func loadSaved(tx *store.Tx, where string, args ...any) ([]Saved, error) {
	rows, err := store.Rows(tx, func(r *[2]string) []any { return []any{&r[0], &r[1]} },
		"SELECT name, request FROM saved_search WHERE "+where+" ORDER BY name COLLATE NOCASE", args...)
	all := make([]Saved, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		all[i].Name, err = rows[i][0], json.Unmarshal([]byte(rows[i][1]), &all[i].Request)
	}
	return all, err
}
