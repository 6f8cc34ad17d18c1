package object

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Description is a person's correction of a record.
type Description struct {
	// Values replace all values of the properties they name. A blank one empties its property.
	Values []draft.Statement
	// Direction replaces the reading direction, unless it is empty.
	Direction draft.Direction
}

// Describe corrects a record. What it sets, later imports leave alone.
func Describe(ctx context.Context, c *catalog.Catalog, id string, d Description) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		row, id, err := findExactly(e.Tx, id)
		if err != nil {
			return err
		}
		e.Message = i18n.M("change.describe", i18n.Str("ID", id))
		if err := setValues(e.Tx, row, id, d.Values); err != nil {
			return err
		}
		if err := setDirection(e.Tx, row, d.Direction); err != nil {
			return err
		}
		return e.Touch(id)
	})
}

func setValues(tx *store.Tx, object int64, id string, values []draft.Statement) error {
	all, err := statements.Load(tx, object)
	if err != nil {
		return err
	}
	var set []statements.Statement
	for _, s := range statements.Imported(values, tx.Now) {
		set = append(set, statements.Statement{Statement: s.Statement, By: statements.User, At: s.At})
	}
	for _, s := range values {
		if prefix, name, _ := strings.Cut(s.Property, ":"); prefix == "" || name == "" {
			return i18n.Err("object.bad_property", i18n.Str("Property", s.Property))
		}
		if err := statements.MarkEdited(tx, object, s.Property); err != nil {
			return err
		}
		all = statements.Replace(all, s.Property, statements.Of(set, s.Property))
	}
	return statements.Save(tx, object, id, all)
}

func setDirection(tx *store.Tx, object int64, direction draft.Direction) error {
	if direction == "" {
		return nil
	}
	direction, err := ParseDirection(string(direction))
	if err != nil {
		return err
	}
	if err := tx.Exec("UPDATE object SET direction = ? WHERE id = ?", direction, object); err != nil {
		return err
	}
	return statements.MarkEdited(tx, object, statements.Direction)
}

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
