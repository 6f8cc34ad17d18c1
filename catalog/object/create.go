package object

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/internal/amend"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// handMade begins the origin of a record that no source will ever match.
const handMade = "deerdesk:record/"

// Create makes a record without pages, and gives its id. An empty id is made from its shelfmark or title.
func Create(ctx context.Context, c *catalog.Catalog, id string, d Description) (string, error) {
	values := slices.DeleteFunc(slices.Concat(d.Values, d.Translations, d.Add), func(s draft.Statement) bool { return statements.Tidy(s.Value) == "" })
	if len(values) == 0 {
		return "", i18n.Err("object.empty_record")
	}
	err := store.Change(ctx, c, func(e *store.Edit) (err error) {
		if id, err = freeID(e.Tx, norm.NFC.String(id), values); err != nil {
			return err
		}
		e.Message = i18n.M("change.create", i18n.Str("ID", id))
		row, err := e.Insert("INSERT INTO subject (kind) VALUES ('object')")
		if err != nil {
			return err
		}
		if err := cmp.Or(
			e.Exec(`INSERT INTO object (id, name, collection, kind, direction, layout, origin, address)
				SELECT ?, ?, id, ?, ?, ?, ?, '' FROM collection WHERE name = ''`, row, id, draft.Item, draft.LeftToRight, draft.Individuals, handMade+id),
			e.Exec("INSERT INTO binding (object, name) VALUES (?, '')", row),
		); err != nil {
			return err
		}
		_, err = d.apply(e, amend.Scan{Rows: []int32{int32(row)}})
		return err
	})
	return id, err
}

func freeID(tx *store.Tx, wish string, values []draft.Statement) (string, error) {
	base := wish
	if wish == "" {
		base = idFrom(values)
	} else if err := ingest.CheckID(wish); err != nil {
		return "", err
	}
	for id, attempt := base, 2; ; id, attempt = base+"-"+strconv.Itoa(attempt), attempt+1 {
		taken, err := store.Value[bool](tx, "SELECT EXISTS (SELECT 1 FROM object WHERE name = ?1) OR EXISTS (SELECT 1 FROM page WHERE direct = ?1)", id)
		switch {
		case err != nil || !taken:
			return id, err
		case wish != "":
			return "", i18n.Err("ingest.id_taken", i18n.Str("ID", wish))
		}
	}
}

func idFrom(values []draft.Statement) string {
	const mostWords, mostRunes = 5, 48
	for _, name := range []string{property.Shelfmark, property.Title} {
		for _, s := range values {
			parts := words.Split(s.Value)
			runes := []rune(strings.Join(parts[:min(len(parts), mostWords)], "-"))
			if id := norm.NFC.String(string(runes[:min(len(runes), mostRunes)])); s.Property == name && ingest.CheckID(id) == nil {
				return id
			}
		}
	}
	return "record"
}
