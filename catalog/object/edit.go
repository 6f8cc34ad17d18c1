package object

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// ParseDirection reads "right-to-left", or its initials "rtl", and the like.
func ParseDirection(name string) (draft.Direction, error) {
	switch strings.ToLower(name) {
	case "ltr", string(draft.LeftToRight):
		return draft.LeftToRight, nil
	case "rtl", string(draft.RightToLeft):
		return draft.RightToLeft, nil
	case "ttb", string(draft.TopToBottom):
		return draft.TopToBottom, nil
	case "btt", string(draft.BottomToTop):
		return draft.BottomToTop, nil
	}
	return "", i18n.Err("object.bad_direction", i18n.Str("Direction", name))
}

// Remove takes objects out of the library. No file is touched, their references and
// quotations go on working, and importing them again brings them back.
func Remove(ctx context.Context, c *catalog.Catalog, ids ...string) error {
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.remove", i18n.Count(len(ids)))
		for _, id := range ids {
			row, id, err := findExactly(e.Tx, id)
			if err != nil {
				return err
			}
			if err := e.Exec("UPDATE object SET removed = 1 WHERE id = ?", row); err != nil {
				return err
			}
			if err := e.Touch(id); err != nil {
				return err
			}
		}
		return nil
	})
}
