package search

import (
	"cmp"
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// RenameSaved gives a saved search a name that no other has.
func RenameSaved(ctx context.Context, c *catalog.Catalog, name, to string) error {
	if to = statements.Tidy(to); to == "" {
		return i18n.Err("search.needs_name")
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		s, err := savedNamed(e.Tx, name)
		if err != nil {
			return err
		}
		if others, err := loadSaved(e.Tx, "name = ? AND name <> ?", to, s.Name); err != nil || len(others) > 0 {
			return cmp.Or(err, i18n.Err("search.name_taken", i18n.Str("Name", to)))
		}
		e.Message = i18n.M("change.rename_search", i18n.Str("Name", s.Name), i18n.Str("To", to))
		return e.Exec("UPDATE saved_search SET name = ? WHERE name = ?", to, s.Name)
	})
}
