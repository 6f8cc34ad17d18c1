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
}

// Find gives an object's binding by name; "" is the canonical one.
func Find(tx *store.Tx, object, name string) (Binding, error) {
	b, found, err := store.Row(tx, func(b *Binding) []any { return []any{&b.Row, &b.Object, &b.Name, &b.Version} },
		`SELECT binding.id, object.name, binding.name, version FROM binding JOIN object ON object.id = binding.object
		WHERE object.name = ? AND binding.name = ?`, object, name)
	if err == nil && !found {
		err = i18n.Err("binding.unknown", i18n.Str("Name", name), i18n.Str("ID", object))
	}
	return b, err
}

// Reference is the mapped reference of the page with this key.
func (b Binding) Reference(key string) string { return b.Name + "|" + b.Object + "_" + key }

func fields(p *Placement) []any { return []any{&p.Page, &p.Label, &p.Key, &p.Relabelled, &p.Shifted} }

// Load gives the binding's pages in order.
func (b Binding) Load(tx *store.Tx) ([]Placement, error) {
	return store.Rows(tx, fields, "SELECT page, label, key, relabelled, shifted FROM placement WHERE binding = ? ORDER BY position", b.Row)
}

// Former gives the pages that have left the binding, as they last stood in it, latest first.
func (b Binding) Former(tx *store.Tx) ([]Placement, error) {
	return store.Rows(tx, fields, "SELECT page, label, key, relabelled, shifted FROM former_placement WHERE binding = ? ORDER BY id DESC", b.Row)
}

// Replace gives the binding these pages. Any change of order or label makes a new version.
func (b Binding) Replace(tx *store.Tx, next []Placement) error {
	old, err := b.Load(tx)
	if err != nil {
		return err
	}
	former, err := store.Rows(tx, func(p *Placement) []any { return []any{&p.Page, &p.Key} }, "SELECT page, key FROM former_key WHERE binding = ?", b.Row)
	if err != nil {
		return err
	}
	assignKeys(next, old, former)
	if slices.Equal(old, next) {
		return nil
	}
	stays := func(position int) bool { return position < min(len(old), len(next)) && old[position] == next[position] }
	keys := make(map[int64]string, len(next))
	for _, p := range next {
		keys[p.Page] = p.Key
	}
	for position, p := range old {
		if !stays(position) {
			if err := b.take(tx, p, keys[p.Page]); err != nil {
				return err
			}
		}
	}
	for position, p := range next {
		if !stays(position) {
			if err := b.put(tx, position, p); err != nil {
				return err
			}
		}
	}
	return tx.Exec("UPDATE binding SET version = version + 1 WHERE id = ?", b.Row)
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

func (b Binding) put(tx *store.Tx, position int, p Placement) error {
	return cmp.Or(
		tx.Exec("DELETE FROM former_key WHERE binding = ? AND key = ?", b.Row, p.Key),
		tx.Exec("DELETE FROM former_placement WHERE binding = ? AND page = ?", b.Row, p.Page),
		tx.Exec("INSERT INTO placement (binding, position, page, label, key, relabelled, shifted) VALUES (?, ?, ?, ?, ?, ?, ?)",
			b.Row, position, p.Page, p.Label, p.Key, p.Relabelled, p.Shifted),
	)
}
