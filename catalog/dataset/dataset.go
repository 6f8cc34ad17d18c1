// Package dataset tells where records came from: their files, their mappings, and their own fields.
package dataset

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Dataset is a file or address that records were imported from.
type Dataset struct {
	Name       string
	Origin     string // its path or address at the latest import
	Collection string
	Format     record.Format
	Columns    []string
	Mapping    mapping.Mapping
	Records    int // those in the library
}

func describe(tx *store.Tx, row datasets.Row) (Dataset, error) {
	count, err := store.Value[int](tx, "SELECT count(*) FROM object WHERE dataset = ? AND removed = 0", row.Row)
	return Dataset{row.Name, row.Location(tx.File()), row.CollectionName, row.Format, row.Columns, row.Mapping, count}, err
}

// All lists the datasets that have records in the library, oldest first.
func All(ctx context.Context, c *catalog.Catalog) ([]Dataset, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]Dataset, error) {
		rows, err := datasets.Load(tx, "EXISTS (SELECT 1 FROM object WHERE object.dataset = dataset.id AND removed = 0)")
		all := make([]Dataset, len(rows))
		for i := 0; i < len(rows) && err == nil; i++ {
			all[i], err = describe(tx, rows[i])
		}
		return all, err
	})
}

// Get gives the dataset of this name, or else the latest of the collection of this name.
func Get(ctx context.Context, c *catalog.Catalog, name string) (Dataset, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Dataset, error) {
		row, err := datasets.Named(tx, name)
		if err != nil {
			return Dataset{}, err
		}
		return describe(tx, row)
	})
}

// Sample gives a dataset's first records as they arrived, at most limit of them.
func Sample(ctx context.Context, c *catalog.Catalog, name string, limit int) ([]record.Record, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]record.Record, error) {
		d, err := datasets.Named(tx, name)
		if err != nil {
			return nil, err
		}
		rows, err := store.Values[int64](tx, "SELECT id FROM object WHERE dataset = ? AND removed = 0 ORDER BY id LIMIT ?", d.Row, limit)
		records := make([]record.Record, len(rows))
		for i := 0; i < len(rows) && err == nil; i++ {
			records[i], err = datasets.Record(tx, rows[i])
			records[i].Place = record.Place{Number: i + 1}
		}
		return records, err
	})
}

// Original is an object's record in its source's own terms.
type Original struct {
	Dataset string // empty for an object that came from no record
	Format  record.Format
	Fields  []record.Field
	Mapping mapping.Mapping // it has the fields' labels and help
}

// OriginalOf gives the original of the object with this id.
func OriginalOf(ctx context.Context, c *catalog.Catalog, objectID string) (Original, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Original, error) {
		var row int64
		var fields string
		o, found, err := store.Row(tx, func(o *Original) []any { return []any{&row, &o.Format, &fields} },
			"SELECT dataset, format, fields FROM object JOIN source ON source.object = object.id WHERE name = ? AND dataset IS NOT NULL", objectID)
		if err != nil || !found {
			return o, err
		}
		rows, err := datasets.Load(tx, "dataset.id = ?", row)
		if err != nil {
			return o, err
		}
		if o.Dataset, o.Mapping = rows[0].Name, rows[0].Mapping; o.Format != rows[0].Format {
			o.Mapping, _ = mapping.Crosswalk(o.Format)
		}
		o.Fields, err = statements.DecodeFields(fields)
		return o, err
	})
}
