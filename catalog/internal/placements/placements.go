// Package placements reads and writes the order and the labels that a binding gives its pages.
package placements

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/foliation"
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
	Key        string // the label as it stands in a reference; Replace sets it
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

// Load gives the binding's pages in order.
func (b Binding) Load(tx *store.Tx) ([]Placement, error) {
	return store.Rows(tx, func(p *Placement) []any { return []any{&p.Page, &p.Label, &p.Key, &p.Relabelled, &p.Shifted} },
		"SELECT page, label, key, relabelled, shifted FROM placement WHERE binding = ? ORDER BY position", b.Row)
}

// Replace gives the binding these pages. Any change of order or label makes a new version.
func (b Binding) Replace(tx *store.Tx, next []Placement) error {
	old, err := b.Load(tx)
	if err != nil {
		return err
	}
	assignKeys(old, next)
	if slices.Equal(old, next) {
		return nil
	}
	for _, p := range old {
		if err := tx.Exec(`INSERT INTO former_key (binding, key, page) VALUES (?, ?, ?)
			ON CONFLICT DO UPDATE SET page = excluded.page`, b.Row, p.Key, p.Page); err != nil {
			return err
		}
	}
	if err := tx.Exec("DELETE FROM placement WHERE binding = ?", b.Row); err != nil {
		return err
	}
	for position, p := range next {
		if err := tx.Exec("INSERT INTO placement (binding, position, page, label, key, relabelled, shifted) VALUES (?, ?, ?, ?, ?, ?, ?)",
			b.Row, position, p.Page, p.Label, p.Key, p.Relabelled, p.Shifted); err != nil {
			return err
		}
	}
	return errors.Join(
		tx.Exec("DELETE FROM former_key WHERE binding = ?1 AND key IN (SELECT key FROM placement WHERE binding = ?1)", b.Row),
		tx.Exec("UPDATE binding SET version = version + 1 WHERE id = ?", b.Row),
	)
}

// assignKeys makes the keys distinct. A page whose label is unchanged keeps its key, so that
// its reference survives pages being added round it. Otherwise a repeated "12" becomes "12~2",
// and the seventh page is "n7" if its label says nothing.
func assignKeys(old, next []Placement) {
	before := make(map[int64]Placement, len(old))
	for _, p := range old {
		before[p.Page] = p
	}
	taken := make(map[string]bool, len(next))
	for i, p := range next {
		next[i].Key = ""
		if was, ok := before[p.Page]; ok && was.Label == p.Label {
			next[i].Key, taken[strings.ToLower(was.Key)] = was.Key, true
		}
	}
	for i, p := range next {
		if p.Key != "" {
			continue
		}
		base := foliation.Key(p.Label)
		if base == "" {
			base = "n" + strconv.Itoa(i+1)
		}
		key := base
		for n := 2; taken[strings.ToLower(key)]; n++ {
			key = base + "~" + strconv.Itoa(n)
		}
		next[i].Key, taken[strings.ToLower(key)] = key, true
	}
}
