package statements

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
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
	decoder := json.NewDecoder(strings.NewReader(cmp.Or(s.JSON, "{}")))
	_, err := decoder.Token()
	var all []Statement
	for err == nil && decoder.More() {
		var key json.Token
		var values []value
		if key, err = decoder.Token(); err == nil {
			err = decoder.Decode(&values)
		}
		name, _ := key.(string)
		for _, v := range values {
			all = append(all, Statement{
				draft.Statement{Property: name, Value: v.Value, Lang: v.Lang, Field: v.Field, Concept: v.Concept, Range: v.Range},
				cmp.Or(v.By, System), time.Unix(cmp.Or(v.At, s.ImportedAt), 0).UTC(),
			})
		}
	}
	if err != nil {
		return nil, i18n.Wrap(err, "catalog.damaged")
	}
	return all, nil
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
	var rows [][3]string
	if err := json.Unmarshal([]byte(cmp.Or(text, "[]")), &rows); err != nil {
		return nil, i18n.Wrap(err, "catalog.damaged")
	}
	fields := make([]record.Field, len(rows))
	for i, row := range rows {
		fields[i] = record.Field{Name: row[0], Value: row[1], Lang: row[2]}
	}
	return fields, nil
}
