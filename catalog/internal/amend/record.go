// Package amend changes records as a person asks, and keeps what is known of the values that stay.
package amend

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Record is an object's statements while they are read or changed.
type Record struct {
	Row        int64
	ID, Title  string
	Statements []statements.Statement

	tx               *store.Tx
	rewrite, changed bool
}

// Values gives those of one property.
func (r *Record) Values(name string) (values []draft.Statement) {
	for _, s := range r.Statements {
		if s.Property == name {
			values = append(values, s.Statement)
		}
	}
	return values
}

// Set gives a property these values. If that alters it, imports leave it alone from now on.
func (r *Record) Set(name string, values []draft.Statement) error {
	old := statements.Of(r.Statements, name)
	wanted, err := normalise(old, values)
	if err != nil {
		return err
	}
	if !r.put(name, old, reconcile(old, wanted, r.tx.Now)) {
		return nil
	}
	return statements.MarkEdited(r.tx, r.Row, name, old...)
}

func (r *Record) put(name string, old, values []statements.Statement) (altered bool) {
	if slices.Equal(old, values) {
		return false
	}
	r.Statements, r.rewrite, r.changed = statements.Replace(r.Statements, name, values), true, true
	return true
}

// Update sets a column of the object's row, and reports whether that altered it.
func Update[T int64 | draft.Direction](r *Record, column string, value T) (altered bool, err error) {
	altered, err = store.Value[bool](r.tx, "UPDATE object SET "+column+" = ?1 WHERE id = ?2 AND "+column+" <> ?1 RETURNING 1", value, r.Row)
	r.changed = r.changed || altered
	return altered, err
}

// Change has alter work on each record that a scan gives, and counts those that it changed.
func Change(e *store.Edit, scan Scan, alter func(*Record) error) (changed int, err error) {
	err = scan.Each(e.Tx, func(r *Record) error {
		if err := alter(r); err != nil || !r.changed {
			return err
		}
		if changed++; r.rewrite {
			if err := statements.Save(e.Tx, r.Row, r.ID, r.Statements); err != nil {
				return err
			}
		}
		return e.Touch(r.ID)
	})
	return changed, err
}

// Collection is the row of the collection with this name in any case, which is made if need be.
func Collection(tx *store.Tx, name string) (int64, error) {
	name = statements.Tidy(name)
	row, err := store.Value[int64](tx, "SELECT id FROM collection WHERE name = ?1 COLLATE NOCASE ORDER BY name <> ?1", name)
	if err != nil || row != 0 {
		return row, err
	}
	return tx.Insert("INSERT INTO collection (name) VALUES (?)", name)
}
