package index

import (
	"iter"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Record is all that the index is made from for one object.
type Record struct {
	Object
	Statements []statements.Statement
	Fields     []record.Field
	Overruled  []string // the fields of the properties that a person has edited
}

// LoadRecords gives the objects in the library for which the condition on table object holds, oldest first.
func LoadRecords(tx *store.Tx, where string, args ...any) ([]Record, error) {
	type row struct {
		Object
		stored            statements.Stored
		fields, overruled string
	}
	rows, err := store.Rows(tx, func(r *row) []any {
		return append(r.stored.Columns(), &r.Row, &r.Collection, &r.ID, &r.Kind, &r.Listed, &r.fields, &r.overruled)
	}, `SELECT statements, imported_at, object.id, collection, name, object.kind, listed, coalesce(source.fields, ''),
		coalesce((SELECT group_concat(value, char(0)) FROM edited, json_each(edited.fields) WHERE edited.subject = object.id), '')
		FROM object JOIN subject ON subject.id = object.id LEFT JOIN source ON source.object = object.id
		WHERE NOT +removed AND `+where+" ORDER BY object.id", args...)
	records := make([]Record, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		records[i].Object, records[i].Overruled = rows[i].Object, strings.Split(rows[i].overruled, "\x00")
		if records[i].Statements, err = rows[i].stored.Decode(); err == nil {
			records[i].Fields, err = statements.DecodeFields(rows[i].fields)
		}
	}
	return records, err
}

// Values yields all that a search can find of the object, its id last.
func (r Record) Values() iter.Seq[draft.Statement] {
	return func(yield func(draft.Statement) bool) {
		for value := range r.values() {
			if !yield(value) {
				return
			}
		}
		yield(draft.Statement{Property: ID, Value: r.ID})
	}
}
