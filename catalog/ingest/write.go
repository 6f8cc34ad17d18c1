package ingest

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

func (r *run) report(e *entry) {
	if len(r.result.IDs) < MaxIDs {
		r.result.IDs = append(r.result.IDs, e.object.id)
	}
}

// insertFresh makes the objects of the new entries.
func (r *run) insertFresh() error {
	fresh := r.fresh
	r.fresh = nil
	if err := r.name(fresh); err != nil {
		return err
	}
	first, err := store.NextID(r.Tx, "subject")
	if err != nil {
		return err
	}
	subjects := store.NewBulk("subject", "id, kind, statements, imported_at")
	objects := store.NewBulk("object", "id, name, collection, dataset, kind, title, sort_key, direction, layout, origin, address, digest, called")
	sources, bindings := store.NewBulk("source", "object, format, identifier, fields, body"), store.NewBulk("binding", "object, name")
	for i, e := range fresh {
		o := e.object
		o.row, o.collection = first+int64(i), r.dataset.Collection
		if e.called == "" {
			e.sortKey = statements.SortKey(o.id)
		}
		subjects.Add(o.row, "object", e.stored.JSON, e.stored.ImportedAt)
		objects.Add(o.row, o.id, o.collection, r.dataset.Row, string(e.kind), cmp.Or(e.called, o.id), e.sortKey,
			string(cmp.Or(r.feed.Direction, draft.LeftToRight)), string(e.layout()), e.key, "", e.digest, e.called)
		sources.Add(o.row, string(e.Format), e.ID, e.fields, e.Body)
		bindings.Add(o.row, "")
	}
	if err := store.Flush(r.Tx, subjects, objects, sources, bindings); err != nil {
		return err
	}
	clear(r.reserved)
	for _, e := range fresh {
		r.result.Added++
		r.report(e)
		if err := r.complete(e, false, true); err != nil {
			return err
		}
	}
	err, r.touched = r.TouchAll(r.touched), nil
	return err
}

func (e *entry) layout() draft.Layout {
	if e.kind == draft.Codex {
		return draft.Paged
	}
	return draft.Individuals
}

// name gives each entry its wish for an id, or the next that is free.
func (r *run) name(entries []*entry) error {
	wishes := make([]string, len(entries))
	for i, e := range entries {
		if e.Depth == 0 && r.options.ID != "" {
			e.wish = r.options.ID
		}
		wishes[i] = e.wish
	}
	taken, err := store.Values[string](r.Tx, `SELECT value FROM json_each(?)
		WHERE EXISTS (SELECT 1 FROM object WHERE name = value) OR EXISTS (SELECT 1 FROM page WHERE direct = value)`, store.List(wishes))
	if err != nil {
		return err
	}
	for _, name := range taken {
		r.reserved[name] = true
	}
	for _, e := range entries {
		switch e.object.id = e.wish; {
		case !r.reserved[e.wish]:
		case e.Depth == 0 && r.options.ID != "":
			return i18n.Err("ingest.id_taken", i18n.Str("ID", e.wish))
		default:
			if e.object.id, err = r.newID(e.wish); err != nil {
				return err
			}
		}
		r.reserved[e.object.id] = true
	}
	return nil
}

// complete stores the pages of an entry whose row is written, and indexes it if its document is true.
func (r *run) complete(e *entry, hadPages, asPrepared bool) error {
	o := e.object
	if r.touched = append(r.touched, o.id); len(e.Pages) > 0 || hadPages {
		if err := r.storePages(*o, draft.Object{Pages: e.Pages}); err != nil {
			return err
		}
	}
	if !asPrepared {
		return nil
	}
	return r.index.Put(index.Object{Row: o.row, Collection: o.collection, ID: o.id, Kind: e.kind}, e.document)
}

// renew brings an earlier object up to date with its entry.
func (r *run) renew(e *entry, o known) error {
	if len(r.result.IDs) < MaxIDs { // the new ones before it come first
		if err := r.insertFresh(); err != nil {
			return err
		}
	}
	*e.object, r.seen[o.row] = o, true
	r.report(e)
	if r.options.Collection != "" {
		e.object.collection = r.dataset.Collection
	}
	moved := o.removed || o.collection != e.object.collection
	if moved {
		r.touched = append(r.touched, o.id)
		if err := r.Exec("UPDATE object SET removed = 0, collection = ? WHERE id = ?", e.object.collection, o.row); err != nil {
			return err
		}
	}
	switch e.unchanged = !moved && o.digest == e.digest && !r.remapped[o.row]; {
	case o.removed:
		r.result.Added++
	case e.unchanged:
		r.result.Unchanged++
	default:
		r.result.Updated++
	}
	if e.object.removed = false; o.digest == e.digest {
		return nil
	}
	err := r.Exec("UPDATE source SET format = ?, identifier = ?, fields = ?, body = ? WHERE object = ?", e.Format, e.ID, e.fields, e.Body, o.row)
	if err != nil {
		return err
	}
	return r.rewrite(e)
}

// rewrite replaces what the system has said of an entry's object.
func (r *run) rewrite(e *entry) error {
	o := e.object
	edited, err := statements.Edited(r.Tx, o.row)
	if err != nil {
		return err
	}
	all, err := r.withEdits(o.row, e.statements, edited)
	if err != nil {
		return err
	}
	if err := statements.Save(r.Tx, o.row, o.id, all); err != nil {
		return err
	}
	direction := r.feed.Direction
	if slices.Contains(edited, statements.Direction) {
		direction = ""
	}
	hadPages, err := store.Value[bool](r.Tx, `UPDATE object SET kind = ?, layout = ?, direction = coalesce(nullif(?, ''), direction),
		origin = ?, called = ?, digest = ? WHERE id = ? RETURNING start <> ''`, e.kind, e.layout(), direction, e.key, e.called, e.digest, o.row)
	if err != nil {
		return err
	}
	return r.complete(e, hadPages, len(edited) == 0 && !o.removed)
}
