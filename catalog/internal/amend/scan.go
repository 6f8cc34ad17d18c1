package amend

import (
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// atOnce is how many records are in memory together.
const atOnce = 256

// Scan says which records to read.
type Scan struct {
	Rows []int32
	// Only, if set, is the one property to read, which is faster. Such records must not be changed.
	Only string
	// Worth, if set, tells from a record's JSON whether to decode it at all.
	Worth    func(json string) bool
	Progress func(done, total int) // may be nil
}

// Rows gives the rows of the objects with exactly these ids, oldest first and each once.
func Rows(tx *store.Tx, ids []string) ([]int32, error) {
	rows := make([]int32, 0, len(ids))
	for some := range slices.Chunk(ids, 16*atOnce) {
		some = slices.Clone(some)
		for i, id := range some {
			some[i] = norm.NFC.String(id)
		}
		found, err := store.Numbers(tx, "SELECT object.id AS n FROM json_each(?) CROSS JOIN object ON name = value", store.List(some))
		if err != nil {
			return nil, err
		}
		if len(found) < len(some) {
			id, err := store.Value[string](tx, "SELECT value FROM json_each(?) WHERE NOT EXISTS (SELECT 1 FROM object WHERE name = value)", store.List(some))
			if err != nil {
				return nil, err
			}
			return nil, i18n.Err("object.unknown", i18n.Str("ID", id))
		}
		rows = append(rows, found...)
	}
	slices.Sort(rows)
	return slices.Compact(rows), nil
}

// Each visits the records in the order of their rows.
func (s Scan) Each(tx *store.Tx, visit func(*Record) error) error {
	done := 0
	for some := range slices.Chunk(s.Rows, atOnce) {
		rows, err := s.read(tx, some)
		if err != nil {
			return err
		}
		for i := range rows {
			r := &rows[i]
			if s.Worth != nil && !s.Worth(r.stored.JSON) {
				continue
			}
			if r.Statements, err = r.stored.Decode(); err != nil {
				return err
			}
			r.tx = tx
			if err := visit(&r.Record); err != nil {
				return err
			}
		}
		if done += len(some); s.Progress != nil {
			s.Progress(done, len(s.Rows))
		}
	}
	return nil
}

type storedRecord struct {
	Record
	stored statements.Stored
}

func (s Scan) read(tx *store.Tx, rows []int32) ([]storedRecord, error) {
	// A path would need quoting for the names of a source's own fields.
	return store.Rows(tx, func(r *storedRecord) []any { return append(r.stored.Columns(), &r.Row, &r.ID, &r.Title) },
		`SELECT iif(?2 = '', statements, coalesce((SELECT '{' || json_quote(p.key) || ':' || p.value || '}' FROM json_each(statements) p WHERE p.key = ?2), '')),
			imported_at, object.id, name, title
		FROM json_each(?1) wanted CROSS JOIN object ON object.id = wanted.value CROSS JOIN subject ON subject.id = object.id`, store.List(rows), s.Only)
}
