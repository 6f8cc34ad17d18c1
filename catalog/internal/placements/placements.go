// Package placements reads and writes the order and the labels that a binding gives its pages.
package placements

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Binding is a stored binding.
type Binding struct {
	Row     int64
	Owner   int64 // the object's row
	Object  string
	Name    string
	Version int
}

// Placement is one page in a binding.
type Placement struct {
	Page       int64
	Label      string
	Key        string // the label as it stands in a reference; Replace keeps it if it can
	Relabelled bool   // by a person, so that an import leaves the label alone
	Shifted    bool
	position   int64 // as stored, which gives only the order
}

// Find gives an object's binding by name; "" is the canonical one.
func Find(tx *store.Tx, object, name string) (Binding, error) {
	all, err := bindings(tx, "object.name = ?", object)
	if err != nil {
		return Binding{}, err
	}
	for _, b := range all {
		if fold(b.Name) == fold(name) {
			return b, nil
		}
	}
	return Binding{}, i18n.Err("binding.unknown", i18n.Str("Name", name), i18n.Str("ID", object))
}

func bindings(tx *store.Tx, where string, args ...any) ([]Binding, error) {
	return store.Rows(tx, func(b *Binding) []any { return []any{&b.Row, &b.Owner, &b.Object, &b.Name, &b.Version} },
		`SELECT binding.id, object.id, object.name, binding.name, version FROM binding JOIN object ON object.id = binding.object
		WHERE `+where, args...)
}

// Reference is the mapped reference of the page with this key.
func (b Binding) Reference(key string) string { return b.Name + "|" + b.Object + "_" + key }

func fields(p *Placement) []any {
	return []any{&p.Page, &p.Label, &p.Key, &p.Relabelled, &p.Shifted, &p.position}
}

// Load gives the binding's pages in order.
func (b Binding) Load(tx *store.Tx) ([]Placement, error) {
	return store.Rows(tx, fields, "SELECT page, label, key, relabelled, shifted, position FROM placement WHERE binding = ? ORDER BY position", b.Row)
}

// Former gives the pages that have left the binding, as they last stood in it, latest first.
func (b Binding) Former(tx *store.Tx) ([]Placement, error) {
	return store.Rows(tx, fields, "SELECT page, label, key, relabelled, shifted, 0 FROM former_placement WHERE binding = ? ORDER BY id DESC", b.Row)
}

// Replace gives the binding these pages. Any change of order or label makes a new version.
func (b Binding) Replace(tx *store.Tx, next []Placement) error {
	old, err := b.Load(tx)
	if err != nil {
		return err
	}
	if changed, err := b.replace(tx, old, next); err != nil || !changed {
		return err
	}
	return tx.Exec("UPDATE binding SET version = version + 1 WHERE id = ?", b.Row)
}

// replace writes only the rows of the pages that move or change.
func (b Binding) replace(tx *store.Tx, old, next []Placement) (changed bool, err error) {
	former, err := store.Rows(tx, func(p *Placement) []any { return []any{&p.Page, &p.Key} }, "SELECT page, key FROM former_key WHERE binding = ?", b.Row)
	if err != nil {
		return false, err
	}
	assignKeys(next, old, former)
	assignPositions(next, old)
	if slices.Equal(old, next) {
		return false, nil
	}
	was, is := ByPage(old), ByPage(next)
	for _, p := range old {
		if is[p.Page] != p {
			if err := b.take(tx, p, is[p.Page].Key); err != nil {
				return false, err
			}
		}
	}
	for _, p := range next {
		if was[p.Page] != p {
			if err := b.put(tx, p); err != nil {
				return false, err
			}
		}
	}
	return true, nil
}

// ByPage indexes placements by their pages' rows. Of two for one page, the later counts.
func ByPage(placed []Placement) map[int64]Placement {
	index := make(map[int64]Placement, len(placed))
	for _, p := range placed {
		index[p.Page] = p
	}
	return index
}

// take lifts a page out of the binding. Its next key is empty if it is not to be put back.
func (b Binding) take(tx *store.Tx, p Placement, nextKey string) error {
	err := tx.Exec("DELETE FROM placement WHERE binding = ? AND page = ?", b.Row, p.Page)
	if err == nil && nextKey != p.Key {
		err = tx.Exec("INSERT INTO former_key (binding, key, page) VALUES (?, ?, ?)", b.Row, p.Key, p.Page)
	}
	if err == nil && nextKey == "" {
		err = tx.Exec("INSERT INTO former_placement (binding, page, label, key, relabelled, shifted) VALUES (?, ?, ?, ?, ?, ?)",
			b.Row, p.Page, p.Label, p.Key, p.Relabelled, p.Shifted)
	}
	return err
}

func (b Binding) put(tx *store.Tx, p Placement) error {
	return cmp.Or(
		tx.Exec("DELETE FROM former_key WHERE binding = ? AND key = ?", b.Row, p.Key),
		tx.Exec("DELETE FROM former_placement WHERE binding = ? AND page = ?", b.Row, p.Page),
		tx.Exec("INSERT INTO placement (binding, position, page, label, key, relabelled, shifted) VALUES (?, ?, ?, ?, ?, ?, ?)",
			b.Row, p.position, p.Page, p.Label, p.Key, p.Relabelled, p.Shifted),
	)
}
