package amend

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats"
	"github.com/deerdesk/deerdesk/catalog/formats/dc"
	"github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/formats/mets"
	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Sources reads again what objects' sources said of them. It compiles each mapping once.
type Sources map[origin]*mapping.Mapper

type origin struct {
	dataset int64
	format  record.Format
}

// Said gives the statements of an object's source, if the catalogue holds enough to make them again.
func (s Sources) Said(tx *store.Tx, object int64) (said []draft.Statement, known bool, err error) {
	var address string
	from, _, err := store.Row(tx, func(o *origin) []any { return []any{&o.dataset, &o.format, &address} },
		"SELECT coalesce(dataset, 0), format, address FROM object JOIN source ON source.object = object.id WHERE object.id = ?", object)
	switch {
	case err != nil:
		return nil, false, err
	case from.dataset != 0:
		said, err = s.mapped(tx, object, from)
		return said, err == nil, err
	}
	body, err := store.Value[[]byte](tx, "SELECT body FROM source WHERE object = ?", object)
	said, known = reread(formats.Format(from.format), body, address)
	return said, known, err
}

func reread(format formats.Format, body []byte, address string) (said []draft.Statement, known bool) {
	switch format {
	case formats.IIIF:
		manifest, err := iiif.Parse(body, address)
		return manifest.Object.Statements, err == nil
	case formats.METS:
		object, err := mets.Parse(body, address)
		return object.Statements, err == nil
	case formats.DublinCore:
		object, err := dc.Parse(body)
		return object.Statements, err == nil
	default:
		return nil, false
	}
}

func (s Sources) mapped(tx *store.Tx, object int64, from origin) ([]draft.Statement, error) {
	if s[from] == nil {
		rows, err := datasets.Load(tx, "dataset.id = ?", from.dataset)
		if err != nil {
			return nil, err
		}
		rules := rows[0].Mapping
		if from.format != rows[0].Format {
			rules, _ = mapping.Crosswalk(from.format)
		}
		if s[from], err = mapping.Compile(rules); err != nil {
			return nil, err
		}
	}
	arrived, err := datasets.Record(tx, object)
	if err != nil {
		return nil, err
	}
	return s[from].Apply(arrived).Statements, nil
}

// Revert gives edited properties back to the source. Where what that said cannot be made again,
// they stay as they are until the next import.
func (r *Record) Revert(sources Sources, names []string) error {
	if len(names) == 0 {
		return nil
	}
	freed, err := store.Values[string](r.tx, "DELETE FROM edited WHERE subject = ? AND property IN (SELECT value FROM json_each(?)) RETURNING property",
		r.Row, store.List(names))
	if err != nil || len(freed) == 0 {
		return err
	}
	r.changed = true
	said, known, err := sources.Said(r.tx, r.Row)
	if err != nil {
		return err
	}
	if known {
		at := r.tx.Now
		if i := slices.IndexFunc(r.Statements, func(s statements.Statement) bool { return s.By == statements.System }); i >= 0 {
			at = r.Statements[i].At
		}
		for _, name := range freed {
			r.put(name, statements.Of(r.Statements, name), statements.Of(statements.Imported(said, at), name))
		}
	}
	if known && !slices.Contains(freed, statements.Direction) {
		return nil
	}
	return r.tx.Exec("UPDATE object SET digest = '' WHERE id = ?", r.Row) // so that no import takes it for unchanged
}
