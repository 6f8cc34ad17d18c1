package object

import (
	"context"
	"image"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Summary is what a list shows of an object.
type Summary struct {
	ID, Title string
	Kind      draft.Kind
	Creator   string
	Date      string
	Pages     int
	Members   int
	Listed    bool
	Kept      bool
	Cover     picture.View // has no pictures when the object has none
	CoverSize image.Point
}

// Collections lists the names of the collections that hold anything.
func Collections(ctx context.Context, c *catalog.Catalog) ([]string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, `SELECT name FROM collection WHERE name <> ''
			AND EXISTS (SELECT 1 FROM object WHERE object.collection = collection.id AND removed = 0) ORDER BY name COLLATE NOCASE`)
	})
}

// Summaries gives one summary for each id, in their order. That of an unknown id is empty.
func Summaries(ctx context.Context, c *catalog.Catalog, ids ...string) ([]Summary, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (all []Summary, err error) {
		all = make([]Summary, len(ids))
		for i, id := range ids {
			if all[i], err = summarise(tx, id); err != nil {
				return nil, err
			}
		}
		return all, nil
	})
}

func summarise(tx *store.Tx, id string) (Summary, error) {
	var row int64
	s, _, err := store.Row(tx, func(s *Summary) []any {
		return []any{&row, &s.ID, &s.Title, &s.Kind, &s.Listed, &s.Creator, &s.Date, &s.Pages, &s.Members, &s.Kept}
	}, `SELECT o.id, name, title, o.kind, listed,
		coalesce(statements -> ? -> 0 ->> 'value', ''),
		coalesce(statements -> ? -> 0 ->> 'value', statements -> ? -> 0 ->> 'value', statements -> ? -> 0 ->> 'value', ''),
		(SELECT count(*) FROM binding JOIN placement ON placement.binding = binding.id WHERE binding.object = o.id AND binding.name = ''),
		(SELECT count(*) FROM member JOIN object m ON m.id = member.object WHERE container = o.id AND NOT m.removed),
		EXISTS (SELECT 1 FROM kept WHERE kept.object = o.name AND whole)
		FROM object o JOIN subject ON subject.id = o.id WHERE name = ?`, property.Creator, property.Date, property.Created, property.Issued, id)
	if err != nil || s.Pages+s.Members == 0 {
		return s, err
	}
	// The cover is the page to open first, or the first with a picture; a container borrows a member's.
	cover, err := pages.Load(tx, `page.id = (SELECT p.id
		FROM (SELECT ?1 AS object, -1 AS rank UNION ALL SELECT object, position FROM member WHERE container = ?1 AND position < 8) owner
		JOIN object o ON o.id = owner.object JOIN binding ON binding.object = o.id AND binding.name = ''
		JOIN placement ON placement.binding = binding.id JOIN page p ON p.id = placement.page
		WHERE EXISTS (SELECT 1 FROM picture WHERE picture.page = p.id)
		ORDER BY owner.rank, p.direct <> o.start, placement.position LIMIT 1)`, row)
	if len(cover) > 0 {
		s.Cover, s.CoverSize = cover[0].Views[0], cover[0].Size
	}
	return s, err
}
