// Package statements reads and writes what is said about an object, and keeps its row in step.
package statements

import (
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// Who last set a statement.
const (
	System = "system"
	User   = "user"
)

// Direction stands in the table of edited properties for the reading direction.
const Direction = "deer:direction"

// Statement is a value with who last set it, and when.
type Statement struct {
	draft.Statement
	By string
	At time.Time
}

// Tidy is a value as it is stored.
func Tidy(value string) string {
	return norm.NFC.String(strings.TrimSpace(strings.ToValidUTF8(value, "\uFFFD")))
}

// Imported gives a source's statements as the system's, without the blank ones.
func Imported(all []draft.Statement, at time.Time) []Statement {
	kept := make([]Statement, 0, len(all))
	for _, s := range all {
		if s.Value = Tidy(s.Value); s.Value != "" {
			kept = append(kept, Statement{s, System, at})
		}
	}
	return kept
}

// Load gives a subject's statements, those of one property together.
func Load(tx *store.Tx, subject int64) ([]Statement, error) {
	stored, _, err := store.Row(tx, (*Stored).Columns, "SELECT statements, imported_at FROM subject WHERE id = ?", subject)
	if err != nil {
		return nil, err
	}
	return stored.Decode()
}

// Save replaces the statements of the object with this row and id.
func Save(tx *store.Tx, object int64, id string, all []Statement) error {
	stored := Encode(all)
	if err := tx.Exec("UPDATE subject SET statements = ?, imported_at = ? WHERE id = ?", stored.JSON, stored.ImportedAt, object); err != nil {
		return err
	}
	title := Title(all, id)
	return tx.Exec("UPDATE object SET title = ?1, sort_key = ?2 WHERE id = ?3 AND title <> ?1", title, SortKey(title), object)
}

// Title is what lists call an object.
func Title(all []Statement, id string) string {
	if i := slices.IndexFunc(all, func(s Statement) bool { return s.Property == property.Title }); i >= 0 {
		return all[i].Value
	}
	return id
}

// SortKey orders titles. Their beginnings are enough, and keep the index on them small.
func SortKey(title string) string {
	const enough = 64
	key := words.SortKey(title)
	return strings.ToValidUTF8(key[:min(len(key), enough)], "")
}

// Edited lists the properties of a subject that a person has set.
func Edited(tx *store.Tx, subject int64) ([]string, error) {
	return store.Values[string](tx, "SELECT property FROM edited WHERE subject = ?", subject)
}

// MarkEdited protects a property from imports. Former is what it had before.
func MarkEdited(tx *store.Tx, subject int64, property string, former ...Statement) error {
	var fields []string
	for _, s := range former {
		fields = append(fields, s.Field)
	}
	return tx.Exec("INSERT OR IGNORE INTO edited (subject, property, fields) VALUES (?, ?, ?)", subject, property, store.List(slices.Compact(fields)))
}

// Replace puts values in the place of those that a property has, or else at the end.
func Replace(all []Statement, property string, values []Statement) []Statement {
	has := func(s Statement) bool { return s.Property == property }
	at := slices.IndexFunc(all, has)
	if at < 0 {
		at = len(all)
	}
	return slices.Insert(slices.DeleteFunc(slices.Clone(all), has), at, values...)
}

// Of gives the statements of one property.
func Of(all []Statement, property string) []Statement {
	return slices.DeleteFunc(slices.Clone(all), func(s Statement) bool { return s.Property != property })
}
