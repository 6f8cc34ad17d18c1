// Package whereabouts finds objects and pages by what is the same in every catalogue, as ids are not:
// shelfmarks, addresses and checksums. It passes over objects that have been removed.
package whereabouts

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// Page is a page as its source described it.
type Page struct {
	draft.Page
	Object, Direct string
}

// Pages gives those of the pages that the catalogue has, by their direct references.
func Pages(ctx context.Context, c *catalog.Catalog, directs []string) (map[string]Page, error) {
	all, err := load(ctx, c, "direct IN (SELECT value FROM json_each(?))", store.List(directs))
	found := make(map[string]Page, len(all))
	for _, p := range all {
		found[p.Direct] = p
	}
	return found, err
}

// PagesOf lists all pages that an object has had from its source, oldest first.
func PagesOf(ctx context.Context, c *catalog.Catalog, id string) ([]Page, error) {
	return load(ctx, c, "object.name = ?", id)
}

func load(ctx context.Context, c *catalog.Catalog, where, argument string) ([]Page, error) {
	stored, err := store.Read(ctx, c, func(tx *store.Tx) ([]pages.Page, error) { return pages.Load(tx, where, argument) })
	var all []Page
	for _, p := range stored {
		if !p.Placeholder {
			all = append(all, Page{p.Page, p.Object, p.Direct})
		}
	}
	return all, err
}

// At lists the objects that came from an address.
func At(ctx context.Context, c *catalog.Catalog, address string) ([]string, error) {
	bare := strings.TrimPrefix(strings.TrimPrefix(address, "https://"), "http://")
	if bare == "" {
		return nil, nil
	}
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, `SELECT name FROM object WHERE NOT +removed
			AND (origin = ?1 OR address <> '' AND address IN ('http://' || ?1, 'https://' || ?1)) ORDER BY id`, bare)
	})
}

// Holding lists the objects that have pages with these marks, those with most first. A mark is a
// canvas's id, a picture's address or a file's checksum.
func Holding(ctx context.Context, c *catalog.Catalog, marks []string) ([]string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, `WITH mark AS (SELECT value FROM json_each(?))
			SELECT name FROM page JOIN object ON object.id = page.object WHERE NOT +removed AND page.id IN (
				SELECT id FROM page WHERE canvas <> '' AND canvas IN mark
				UNION SELECT page FROM picture WHERE location IN mark
				UNION SELECT page FROM picture WHERE checksum <> '' AND checksum IN mark)
			GROUP BY object.id ORDER BY count(*) DESC, object.id`, store.List(marks))
	})
}

// Called lists the objects with this shelfmark, which may also be their title or id. If there
// are none, it lists those with this title that have no other shelfmark.
func Called(ctx context.Context, c *catalog.Catalog, shelfmark, title string) ([]string, error) {
	type row struct{ id, title, shelfmark string }
	rows, err := store.Read(ctx, c, func(tx *store.Tx) ([]row, error) {
		return store.Rows(tx, func(r *row) []any { return []any{&r.id, &r.title, &r.shelfmark} },
			`SELECT name, title, coalesce(statements ->> '$."deer:shelfmark"[0].value', '') FROM object JOIN subject USING (id)
			WHERE NOT removed AND object.kind <> ? ORDER BY id`, draft.Container)
	})
	shelfmark, title = spelling(shelfmark), spelling(title)
	var shelved, titled []string
	for _, r := range rows {
		switch {
		case shelfmark != "" && slices.Contains([]string{spelling(r.shelfmark), spelling(r.title), spelling(r.id)}, shelfmark):
			shelved = append(shelved, r.id)
		case title != "" && spelling(r.title) == title && (shelfmark == "" || r.shelfmark == ""):
			titled = append(titled, r.id)
		}
	}
	if len(shelved) > 0 {
		return shelved, err
	}
	return titled, err
}

// spelling is the same for "Lewis E 23" and "lewis_e_023".
func spelling(name string) string {
	parts := words.Split(name)
	for i, part := range parts {
		parts[i] = strings.TrimLeft(part, "0")
	}
	return strings.Join(parts, " ")
}
