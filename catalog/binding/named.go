package binding

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// Info describes a named binding. Only its name, author and reasoning can be set.
type Info struct {
	Name, Author, Reasoning string
	Version, Leaves         int
	Changed                 time.Time
}

// All lists an object's named bindings by name.
func All(ctx context.Context, c *catalog.Catalog, id string) ([]Info, error) {
	id, err := object.TrueID(ctx, c, id)
	if err != nil {
		return nil, err
	}
	type row struct {
		Info
		at int64
	}
	rows, err := store.Read(ctx, c, func(tx *store.Tx) ([]row, error) {
		return store.Rows(tx, func(r *row) []any { return []any{&r.Name, &r.Author, &r.Reasoning, &r.Version, &r.Leaves, &r.at} },
			`SELECT b.name, author, reasoning, version, leaves, made_at FROM binding b JOIN object ON object.id = b.object
			JOIN binding_version v ON v.binding = b.id AND v.number = b.version WHERE object.name = ? ORDER BY b.name`, id)
	})
	var all []Info
	for _, r := range rows {
		r.Changed = time.Unix(r.at, 0).UTC()
		all = append(all, r.Info)
	}
	slices.SortStableFunc(all, func(a, b Info) int { return cmp.Compare(words.Fold(a.Name), words.Fold(b.Name)) })
	return all, err
}

// Create makes a copy of the binding from. Without an author it is by DefaultAuthor.
func Create(ctx context.Context, c *catalog.Catalog, id string, info Info, from string) error {
	book, err := Load(ctx, c, id, from)
	if err != nil {
		return err
	}
	what := i18n.M("binding.version.copied_canonical")
	if book.Binding != Canonical {
		what = i18n.M("binding.version.copied", i18n.Str("Name", book.Binding), i18n.Int("Version", book.Version))
	}
	info.Author = cmp.Or(clean(info.Author), DefaultAuthor())
	return create(ctx, c, book.Object.ID, info, book.Binding, what, book.Model)
}

// CreateWith makes a binding from a model, whose sides may name the pages of any object.
// The author stays as given, since the model may be someone else's.
func CreateWith(ctx context.Context, c *catalog.Catalog, id string, info Info, m collation.Model) error {
	id, err := object.TrueID(ctx, c, id)
	if err != nil {
		return err
	}
	return create(ctx, c, id, info, Canonical, i18n.M("binding.version.made"), m)
}

// create gives pages the keys that they have in the binding like, so that "12~2" means the same in both.
func create(ctx context.Context, c *catalog.Catalog, id string, info Info, like string, what i18n.Message, m collation.Model) error {
	if err := CheckName(info.Name); err != nil {
		return err
	}
	name := tidyName(info.Name)
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.bind", i18n.Str("Name", name), i18n.Str("ID", id))
		source, err := placements.Find(e.Tx, id, like)
		if err = cmp.Or(err, checkFree(e.Tx, id, name, 0)); err != nil {
			return err
		}
		keys, err := source.Load(e.Tx)
		if err != nil {
			return err
		}
		b := placements.Binding{Owner: source.Owner, Object: id}
		b.Row, err = e.Insert("INSERT INTO binding (object, name, author, reasoning) VALUES (?, ?, ?, ?)", b.Owner, name, clean(info.Author), clean(info.Reasoning))
		if err = cmp.Or(err, b.TakeName(e.Tx, name)); err != nil {
			return err
		}
		return b.Commit(e, what, m, keys)
	})
}

// Describe sets a binding's name, author and reasoning. A new name makes a new version, and the
// old one leads to the binding until another takes it.
func Describe(ctx context.Context, c *catalog.Catalog, id, name string, info Info) error {
	if err := CheckName(info.Name); err != nil {
		return err
	}
	to := tidyName(info.Name)
	return editNamed(ctx, c, id, name, func(e *store.Edit, b placements.Binding) error {
		e.Message = i18n.M("change.describe_binding", i18n.Str("Name", b.Name), i18n.Str("ID", b.Object))
		err := cmp.Or(checkFree(e.Tx, b.Object, to, b.Row),
			e.Exec("UPDATE binding SET author = ?, reasoning = ? WHERE id = ?", clean(info.Author), clean(info.Reasoning), b.Row))
		if err != nil || to == b.Name {
			return err
		}
		e.Message = i18n.M("change.rename_binding", i18n.Str("Name", b.Name), i18n.Str("To", to))
		m, err := b.Model(e.Tx, b.Version)
		if err = cmp.Or(err, b.GiveUpName(e.Tx)); err != nil {
			return err
		}
		if err := b.TakeName(e.Tx, to); err != nil {
			return err
		}
		return b.Commit(e, e.Message, m, nil)
	})
}

// Drop deletes a binding and its versions. What was quoted through it still opens.
func Drop(ctx context.Context, c *catalog.Catalog, id, name string) error {
	return editNamed(ctx, c, id, name, func(e *store.Edit, b placements.Binding) error {
		e.Message = i18n.M("change.drop_binding", i18n.Str("Name", b.Name), i18n.Str("ID", b.Object))
		return cmp.Or(
			b.GiveUpName(e.Tx),
			e.Exec("UPDATE former_name SET binding = NULL WHERE binding = ?", b.Row),
			e.Exec("DELETE FROM placement WHERE binding = ?", b.Row),
			e.Exec("DELETE FROM former_placement WHERE binding = ?", b.Row),
			e.Exec("DELETE FROM former_key WHERE binding = ?", b.Row),
			e.Exec("DELETE FROM binding_version WHERE binding = ?", b.Row),
			e.Exec("DELETE FROM binding WHERE id = ?", b.Row),
		)
	})
}

func editNamed(ctx context.Context, c *catalog.Catalog, id, name string, edit func(*store.Edit, placements.Binding) error) error {
	id, err := object.TrueID(ctx, c, id)
	if err != nil {
		return err
	}
	return store.Change(ctx, c, func(e *store.Edit) error {
		b, err := placements.Find(e.Tx, id, name)
		if err != nil {
			return err
		}
		if b.Name == Canonical {
			return i18n.Err("binding.canonical_is_fixed", i18n.Str("ID", id))
		}
		return cmp.Or(edit(e, b), e.Touch(id))
	})
}
