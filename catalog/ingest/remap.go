package ingest

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/i18n"
)

// Remap gives a dataset another mapping, and applies it to the records as they arrived. What a
// person has set stays, and so do the objects' ids. Progress may be nil.
func Remap(ctx context.Context, c *catalog.Catalog, dataset string, m mapping.Mapping, progress func(done, total int)) (Result, error) {
	s := newSession(Options{Progress: progress})
	err := store.Change(ctx, c, func(e *store.Edit) error {
		d, err := datasets.Named(e.Tx, dataset)
		if err != nil {
			return err
		}
		s.Edit, e.Message = e, i18n.M("change.remap", i18n.Str("Source", d.Name))
		m.Source = over(m.Source, d.Mapping.Source)
		d.Mapping, s.result.Datasets = m, []string{d.Name}
		r, err := s.newRun(Feed{Origin: d.Location(e.File())}, d)
		if err != nil {
			return err
		}
		if err := d.Save(e.Tx, d.Name); err != nil {
			return err
		}
		if err := r.remapAll(); err != nil {
			return err
		}
		r.sumUp()
		total, err := store.Value[int](e.Tx, "SELECT count(*) FROM object WHERE dataset = ?", d.Row)
		s.result.Updated, s.result.Unchanged = len(r.remapped), total-len(r.remapped)
		return err
	})
	if err != nil {
		return Result{}, err
	}
	return s.result, nil
}

func (r *run) remapAll() error {
	rows, err := store.Numbers(r.Tx, "SELECT id AS n FROM object WHERE dataset = ? ORDER BY id", r.dataset.Row)
	if err != nil {
		return err
	}
	done := 0
	for some := range slices.Chunk(rows, chunkRecords) {
		for _, row := range some {
			if err := r.remap(int64(row)); err != nil {
				return err
			}
		}
		if err, r.touched = r.TouchAll(r.touched), nil; err != nil {
			return err
		}
		done += len(some)
		r.options.Progress(done, len(rows))
	}
	return r.index.Flush()
}

func (r *run) remap(row int64) error {
	objects, err := r.objects("id = ?", row)
	if err != nil {
		return err
	}
	o := &objects[0]
	rec, err := datasets.Record(r.Tx, row)
	if err != nil {
		return err
	}
	rec.Global = strings.HasPrefix(o.origin, globalKey)
	e := r.prepare(item{Record: rec})
	if e.object = o; e.digest == o.digest && e.key == o.origin {
		return nil
	}
	for _, warning := range e.Warnings {
		r.tell(&r.doubts, i18n.Wrap(warning, "import.warning", i18n.Str("Source", o.id)))
	}
	r.remapped[row] = true
	return r.rewrite(e)
}
