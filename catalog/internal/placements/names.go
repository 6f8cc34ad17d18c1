package placements

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// fold leaves out of a name what does not survive typing and mail: case, spaces, invisible marks,
// and the shape of an apostrophe.
func fold(name string) string {
	if name == "" {
		return ""
	}
	return norm.NFC.String(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r), unicode.Is(unicode.Cf, r):
			return -1
		case r == '’', r == '‘':
			return '\''
		}
		return r
	}, cases.Fold().String(norm.NFD.String(name))))
}

// SameName reports whether two spellings name one binding.
func SameName(a, b string) bool { return fold(a) == fold(b) }

// GiveUpName records that the binding's name has meant it up to its present version.
func (b Binding) GiveUpName(tx *store.Tx) error {
	return tx.Exec("INSERT INTO former_name (object, name, last_version, binding) VALUES (?, ?, ?, ?)", b.Owner, fold(b.Name), b.Version, b.Row)
}

// TakeName names the binding, and moves its count of versions past all that the name has had.
func (b *Binding) TakeName(tx *store.Tx, name string) error {
	last, err := store.Value[int](tx, "SELECT coalesce(max(last_version), 0) FROM former_name WHERE object = ? AND name = ?", b.Owner, fold(name))
	if err != nil {
		return err
	}
	b.Name, b.Version = name, max(b.Version, last)
	return tx.Exec("UPDATE binding SET name = ? WHERE id = ?", name, b.Row)
}

// Formerly finds the binding that had this name at this version and has given it up since; for
// version 0, the last one to do so. Its Row is 0 if it has been dropped.
func Formerly(tx *store.Tx, object, name string, version int) (b Binding, found bool, err error) {
	row, found, err := store.Row(tx, func(row *int64) []any { return []any{row} },
		`SELECT coalesce(binding, 0) FROM former_name WHERE object = (SELECT id FROM object WHERE name = ?1)
		AND name = ?2 AND last_version >= ?3 ORDER BY iif(?3 = 0, -last_version, last_version) LIMIT 1`, object, fold(name), version)
	if err != nil || row == 0 {
		return b, found, err
	}
	all, err := bindings(tx, "binding.id = ?", row)
	if len(all) > 0 {
		b = all[0]
	}
	return b, true, err
}
