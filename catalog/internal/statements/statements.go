// Package statements writes what is said about an object, and keeps its row in step.
package statements

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Who last set a statement.
const (
	System = "system"
	User   = "user"
)

// Direction stands in the table of edited properties for the reading direction.
const Direction = "deer:direction"

var (
	findable = []string{property.Title, property.Creator, property.Date, property.Shelfmark, property.Library, property.Place}
	digits   = regexp.MustCompile(`\d+`)
)

// Add appends a statement, unless its value is blank.
func Add(tx *store.Tx, subject int64, s draft.Statement, by string) error {
	value := norm.NFC.String(strings.TrimSpace(strings.ToValidUTF8(s.Value, "\uFFFD")))
	if value == "" {
		return nil
	}
	return tx.Exec("INSERT INTO statement (subject, property, value, lang, field, set_by, set_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
		subject, s.Property, value, s.Lang, s.Field, by, tx.Now.Unix())
}

// Edited lists the properties of a subject that a person has set.
func Edited(tx *store.Tx, subject int64) ([]string, error) {
	return store.Values[string](tx, "SELECT property FROM edited WHERE subject = ?", subject)
}

// MarkEdited protects a property from imports.
func MarkEdited(tx *store.Tx, subject int64, property string) error {
	return tx.Exec("INSERT OR IGNORE INTO edited (subject, property) VALUES (?, ?)", subject, property)
}

// Summarise brings the columns that lists use up to date with an object's statements.
func Summarise(tx *store.Tx, object int64, id string) error {
	all, err := store.Rows(tx, func(s *draft.Statement) []any { return []any{&s.Property, &s.Value} },
		"SELECT property, value FROM statement WHERE subject = ? ORDER BY id", object)
	if err != nil {
		return err
	}
	title, words := id, []string{id}
	if i := slices.IndexFunc(all, func(s draft.Statement) bool { return s.Property == property.Title }); i >= 0 {
		title = all[i].Value
	}
	for _, s := range all {
		if slices.Contains(findable, s.Property) {
			words = append(words, s.Value)
		}
	}
	return tx.Exec("UPDATE object SET title = ?, sort_key = ?, words = ? WHERE id = ?",
		title, sortKey(title), Fold(strings.Join(words, " ")), object)
}

// Fold drops case and accents.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFKD.String(cases.Fold().String(text)))
}

// sortKey puts "MS 9" before "MS 10", and "[Psalter]" under P.
func sortKey(title string) string {
	key := strings.TrimLeftFunc(Fold(title), unicode.IsPunct)
	return digits.ReplaceAllStringFunc(key, func(number string) string { return fmt.Sprintf("%08s", number) })
}
