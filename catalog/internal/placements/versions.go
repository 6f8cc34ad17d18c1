package placements

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Model gives a named binding's model as it was at a version.
func (b Binding) Model(tx *store.Tx, version int) (m collation.Model, err error) {
	packed, err := store.Value[[]byte](tx, "SELECT model FROM binding_version WHERE binding = ? AND number = ?", b.Row, version)
	if err != nil {
		return m, err
	}
	if packed == nil {
		return m, i18n.Err("binding.no_such_version", i18n.Str("Name", b.Name), i18n.Int("Version", version))
	}
	text, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		err = json.NewDecoder(text).Decode(&m)
	}
	if err != nil {
		return m, i18n.Wrap(err, "catalog.damaged")
	}
	return m, nil
}

// Revise gives a named binding a new version with the edit's message, unless change leaves its model as it is.
func (b Binding) Revise(e *store.Edit, change func(collation.Model) (collation.Model, error)) error {
	old, err := b.Model(e.Tx, b.Version)
	if err != nil {
		return err
	}
	next, err := change(clone(old))
	if err != nil || reflect.DeepEqual(old, next) {
		return err
	}
	return b.Commit(e, e.Message, next, nil)
}

// clone shares nothing with m.
func clone(m collation.Model) collation.Model {
	m.Leaves, m.Quires, m.Notes = slices.Clone(m.Leaves), slices.Clone(m.Quires), slices.Clone(m.Notes)
	for i, leaf := range m.Leaves {
		m.Leaves[i].Attachments, m.Leaves[i].Further = slices.Clone(leaf.Attachments), slices.Clone(leaf.Further)
	}
	for i, note := range m.Notes {
		m.Notes[i].Leaves = slices.Clone(note.Leaves)
	}
	return m
}

// Commit makes m the binding's next version and places its pages. A page that is new to the
// binding takes its key from inherited, if that has one for it.
func (b Binding) Commit(e *store.Edit, what i18n.Message, m collation.Model, inherited []Placement) error {
	if err := m.Check(); err != nil {
		return err
	}
	m = clone(m)
	for i, leaf := range m.Leaves {
		m.Leaves[i].Further = slices.DeleteFunc(leaf.Further, func(p collation.Picture) bool { return p.Direct == "" })
	}
	if err := b.place(e.Tx, m, inherited); err != nil {
		return err
	}
	message, err := json.Marshal(what)
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed) // the level is valid
	if err := cmp.Or(json.NewEncoder(packer).Encode(m), packer.Close()); err != nil {
		return err
	}
	leaves := 0
	for _, leaf := range m.Leaves {
		if !leaf.Extra {
			leaves++
		}
	}
	return cmp.Or(
		e.Exec("INSERT INTO binding_version (binding, number, made_at, made_by, message, leaves, model) VALUES (?, ?, ?, ?, ?, ?, ?)",
			b.Row, b.Version+1, e.Now.Unix(), e.Person(), string(message), leaves, packed.Bytes()),
		e.Exec("UPDATE binding SET version = ? WHERE id = ?", b.Version+1, b.Row),
		e.Touch(b.Object),
	)
}

// Succeed puts new scans in the place of old ones, by their rows, in every named binding.
func Succeed(e *store.Edit, successors map[int64]int64) error {
	if len(successors) == 0 {
		return nil
	}
	all, err := bindings(e.Tx, "binding.name <> '' AND binding.id IN (SELECT binding FROM placement WHERE page IN (SELECT value FROM json_each(?)))",
		store.List(slices.Collect(maps.Keys(successors))))
	for _, b := range all {
		if err := b.succeed(e, successors); err != nil {
			return err
		}
	}
	return err
}

func (b Binding) succeed(e *store.Edit, successors map[int64]int64) error {
	placed, err := b.Load(e.Tx)
	if err != nil {
		return err
	}
	bound, renamed := ByPage(placed), map[string]string{}
	var heirs []Placement
	for _, p := range placed {
		heir := successors[p.Page]
		if _, doubled := bound[heir]; heir == 0 || doubled {
			continue
		}
		directs, _, err := store.Row(e.Tx, func(d *[2]string) []any { return []any{&d[0], &d[1]} },
			"SELECT was.direct, heir.direct FROM page was, page heir WHERE was.id = ? AND heir.id = ?", p.Page, heir)
		if err != nil {
			return err
		}
		renamed[directs[0]], p.Page = directs[1], heir
		heirs = append(heirs, p)
	}
	m, err := b.Model(e.Tx, b.Version)
	if err != nil || len(heirs) == 0 {
		return err
	}
	for _, direct := range directsOf(m) {
		*direct = cmp.Or(renamed[*direct], *direct)
	}
	return b.Commit(e, i18n.M("binding.version.new_scans", i18n.Count(len(heirs))), m, heirs)
}
