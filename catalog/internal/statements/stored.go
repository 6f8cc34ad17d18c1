package statements

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Stored is a subject's statements as its row has them.
type Stored struct {
	JSON       string
	ImportedAt int64
}

// Columns is where "statements, imported_at" are read to.
func (s *Stored) Columns() []any { return []any{&s.JSON, &s.ImportedAt} }

type value struct {
	Value   string `json:"value"`
	Lang    string `json:"lang,omitempty"`
	Field   string `json:"field,omitempty"`
	Concept string `json:"concept,omitempty"`
	Range   string `json:"range,omitempty"`
	By      string `json:"by,omitempty"`
	At      int64  `json:"at,omitempty"`
}

// Encode keeps the properties in the order in which they first occur, which a map would lose.
func Encode(all []Statement) Stored {
	var stored Stored
	if i := slices.IndexFunc(all, func(s Statement) bool { return s.By == System }); i >= 0 {
		stored.ImportedAt = all[i].At.Unix()
	}
	var text bytes.Buffer
	text.Grow(96 * len(all))
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	var written []string
	var values []value
	text.WriteByte('{')
	for i := range all {
		name := &all[i].Property
		if slices.Contains(written, *name) {
			continue
		}
		if written, values = append(written, *name), values[:0]; len(written) > 1 {
			text.WriteByte(',')
		}
		for _, s := range all[i:] {
			if s.Property == *name {
				values = append(values, stored.value(s))
			}
		}
		_ = encoder.Encode(name) // strings cannot fail
		text.Bytes()[text.Len()-1] = ':'
		_ = encoder.Encode(&values)
		text.Truncate(text.Len() - 1) // the encoder's newline
	}
	text.WriteByte('}')
	stored.JSON = text.String()
	return stored
}

func (s Stored) value(statement Statement) value {
	v := value{Value: statement.Value, Lang: statement.Lang, Field: statement.Field, Concept: statement.Concept, Range: statement.Range}
	if statement.By != System || statement.At.Unix() != s.ImportedAt {
		v.By, v.At = statement.By, statement.At.Unix()
	}
	return v
}

// Decode undoes Encode.
func (s Stored) Decode() ([]Statement, error) {
	r := reader{text: cmp.Or(s.JSON, "{}")}
	all := make([]Statement, 0, len(s.JSON)/48)
	for more := r.open('{', '}'); more; more = r.next('}') {
		name := r.key()
		for more := r.open('[', ']'); more; more = r.next(']') {
			all = append(all, s.statement(&r, name))
		}
	}
	return all, r.failure()
}

func (s Stored) statement(r *reader, property string) Statement {
	one, at := Statement{Statement: draft.Statement{Property: property}, By: System}, s.ImportedAt
	for more := r.open('{', '}'); more; more = r.next('}') {
		switch r.key() {
		case "value":
			one.Value = r.string()
		case "lang":
			one.Lang = r.string()
		case "field":
			one.Field = r.string()
		case "concept":
			one.Concept = r.string()
		case "range":
			one.Range = r.string()
		case "by":
			one.By = r.string()
		case "at":
			at = r.number()
		default:
			r.fail()
		}
	}
	one.At = time.Unix(at, 0).UTC()
	return one
}

// EncodeFields gives a record's own fields as table source has them.
func EncodeFields(fields []record.Field) string {
	cells, rows := make([]string, 0, 3*len(fields)), make([][]string, len(fields))
	for i, f := range fields {
		start := len(cells)
		if cells = append(cells, f.Name, f.Value); f.Lang != "" {
			cells = append(cells, f.Lang)
		}
		rows[i] = cells[start:]
	}
	text, _ := json.Marshal(rows) // strings cannot fail
	return string(text)
}

// DecodeFields undoes EncodeFields.
func DecodeFields(text string) ([]record.Field, error) {
	r := reader{text: cmp.Or(text, "[]")}
	fields := make([]record.Field, 0, len(text)/32)
	for more := r.open('[', ']'); more; more = r.next(']') {
		var cells [3]string
		for i, more := 0, r.open('[', ']'); more; i, more = i+1, r.next(']') {
			cells[min(i, len(cells)-1)] = r.string()
		}
		fields = append(fields, record.Field{Name: cells[0], Value: cells[1], Lang: cells[2]})
	}
	return fields, r.failure()
}
