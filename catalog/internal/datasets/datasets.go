// Package datasets reads and writes the rows of the sources that records came from.
package datasets

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Row is one dataset.
type Row struct {
	Row, Collection      int64
	Name, CollectionName string
	Origin, Sheet        string
	Format               record.Format
	Columns              []string
	Mapping              mapping.Mapping
}

// Origin is a path or an address as a dataset stores it.
func Origin(f *store.File, location string) string {
	if filepath.IsAbs(location) {
		return pages.Relative(f, pages.Real(location))
	}
	return location
}

// Location undoes Origin.
func (d Row) Location(f *store.File) string {
	if strings.Contains(d.Origin, "://") {
		return d.Origin
	}
	return pages.Locate(f, d.Origin, 0)
}

// Load gives the datasets for which the condition holds, oldest first.
func Load(tx *store.Tx, where string, args ...any) ([]Row, error) {
	type stored struct {
		Row
		columns, mapping []byte
	}
	rows, err := store.Rows(tx, func(s *stored) []any {
		return []any{&s.Row.Row, &s.Collection, &s.Name, &s.CollectionName, &s.Origin, &s.Sheet, &s.Format, &s.columns, &s.mapping}
	}, `SELECT dataset.id, collection, dataset.name, collection.name, origin, sheet, format, columns, mapping
		FROM dataset JOIN collection ON collection.id = dataset.collection WHERE `+where+" ORDER BY dataset.id", args...)
	all := make([]Row, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		all[i] = rows[i].Row
		if err = json.Unmarshal(rows[i].columns, &all[i].Columns); err == nil && len(rows[i].mapping) > 0 {
			all[i].Mapping, err = mapping.Parse(rows[i].mapping)
		} else {
			all[i].Mapping, _ = mapping.Crosswalk(all[i].Format)
		}
	}
	return all, err
}

// Named gives the dataset of this name, or else the latest of the collection of this name.
func Named(tx *store.Tx, name string) (Row, error) {
	for _, column := range []string{"dataset.name", "nullif(collection.name, '')"} {
		found, err := Load(tx, column+" = ?", statements.Tidy(name))
		if err != nil {
			return Row{}, err
		}
		if len(found) > 0 {
			return found[len(found)-1], nil
		}
	}
	return Row{}, i18n.Err("dataset.unknown", i18n.Str("Name", name))
}

// SameMapping reports whether two mappings give the same statements.
func SameMapping(a, b mapping.Mapping) bool {
	a.Source, b.Source = record.Dialect{}, record.Dialect{}
	return bytes.Equal(a.Encode(), b.Encode())
}

// Save writes a dataset. A new one gets its row, and a name like the wished one.
func (d *Row) Save(tx *store.Tx, wish string) error {
	text := string(d.Mapping.Encode())
	if crosswalk, standard := mapping.Crosswalk(d.Format); standard && text == string(crosswalk.Encode()) {
		text = "" // so that it follows the crosswalk into later versions
	}
	if d.Row != 0 {
		return tx.Exec("UPDATE dataset SET origin = ?, collection = ?, sheet = ?, columns = ?, mapping = ? WHERE id = ?",
			d.Origin, d.Collection, d.Sheet, store.List(d.Columns), text, d.Row)
	}
	d.Name = wish
	for attempt := 2; ; attempt++ {
		taken, err := store.Value[bool](tx, "SELECT count(*) FROM dataset WHERE name = ?", d.Name)
		if err != nil {
			return err
		}
		if !taken {
			d.Row, err = tx.Insert("INSERT INTO dataset (name, origin, collection, format, sheet, columns, mapping) VALUES (?, ?, ?, ?, ?, ?, ?)",
				d.Name, d.Origin, d.Collection, d.Format, d.Sheet, store.List(d.Columns), text)
			return err
		}
		d.Name = wish + " (" + strconv.Itoa(attempt) + ")"
	}
}

// Record gives the record that an object was made from, as its reader gave it.
func Record(tx *store.Tx, object int64) (record.Record, error) {
	var fields string
	var kind draft.Kind
	stored, _, err := store.Row(tx, func(r *record.Record) []any { return []any{&r.Format, &r.ID, &fields, &r.Body, &kind} },
		"SELECT format, identifier, fields, body, kind FROM source JOIN object ON object.id = source.object WHERE source.object = ?", object)
	if err != nil {
		return stored, err
	}
	r := stored
	if len(stored.Body) > 0 {
		r, err = formats.Reread(stored.Format, stored.Body)
	} else {
		r.Fields, err = statements.DecodeFields(fields)
	}
	r.ID, r.Container, r.Warnings = stored.ID, kind == draft.Container, nil
	return r, err
}
