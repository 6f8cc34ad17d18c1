package binding

import (
	"cmp"
	"os/user"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	// notInName would end or split a reference inside an address.
	notInName    = `|"/\?#%<>`
	maxNameRunes = 80
)

// CheckName says why text cannot be a binding's name, or gives nil.
func CheckName(text string) error {
	name := tidyName(text)
	switch at := strings.IndexAny(name, notInName); {
	case placements.SameName(name, Canonical):
		return i18n.Err("binding.name_empty")
	case at >= 0:
		return i18n.Err("binding.name_breaks_reference", i18n.Str("Name", name), i18n.Str("Part", name[at:at+1]))
	case strings.Contains(strings.ToLower(name), "deerdesk:"):
		return i18n.Err("binding.name_breaks_reference", i18n.Str("Name", name), i18n.Str("Part", "deerdesk:"))
	case !utf8.ValidString(text) || strings.ContainsFunc(name, unicode.IsControl):
		return i18n.Err("binding.name_unprintable")
	case utf8.RuneCountInString(name) > maxNameRunes:
		return i18n.Err("binding.name_long", i18n.Int("Limit", maxNameRunes))
	}
	return nil
}

func tidyName(text string) string { return strings.Join(strings.Fields(clean(text)), " ") }

// checkFree refuses a name that any binding of the object has, other than the one in row own.
func checkFree(tx *store.Tx, id, name string, own int64) error {
	other, err := placements.Find(tx, id, name)
	if i18n.Is(err, "binding.unknown") {
		return nil
	}
	if err != nil || other.Row == own {
		return err
	}
	return i18n.Err("binding.name_taken", i18n.Str("Name", other.Name), i18n.Str("ID", id))
}

// DefaultAuthor is the name of the person whose account this is.
func DefaultAuthor() string {
	account, err := user.Current()
	if err != nil {
		return ""
	}
	return cmp.Or(clean(account.Name), account.Username)
}
