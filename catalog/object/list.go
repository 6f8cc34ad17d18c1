package object

import (
	"context"
	"image"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Filter narrows the library. Its zero value lets everything through, but for members that
// are only listed: they show inside their containers alone.
type Filter struct {
	Kind       draft.Kind
	Collection string
	Container  string // the members of this object, in its order
	Kept       bool   // only what is kept offline
	Words      string // each must occur in the id, title, creator, date, place, library or shelfmark
}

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

// clauses gives the query from FROM on, its order, and its arguments.
func (f Filter) clauses() (from, order string, args []any) {
	from, order = " FROM object WHERE removed = 0 AND NOT listed", " ORDER BY sort_key, object.id"
	and := func(condition string, arg string) {
		from, args = from+" AND "+condition, append(args, arg)
	}
	if f.Container != "" {
		from, order = " FROM member JOIN object ON object.id = member.object WHERE removed = 0", " ORDER BY member.position"
		and("member.container = (SELECT id FROM object WHERE name = ?)", f.Container)
	}
	if f.Kind != "" {
		and("kind = ?", string(f.Kind))
	}
	if f.Collection != "" {
		and("collection = (SELECT id FROM collection WHERE name = ?)", norm.NFC.String(f.Collection))
	}
	if f.Kept {
		from += " AND name IN (SELECT object FROM kept)"
	}
	for word := range strings.FieldsSeq(statements.Fold(f.Words)) {
		and("instr(words, ?) > 0", word)
	}
	return from, order, args
}

// IDs lists the objects that pass the filter, by title.
func IDs(ctx context.Context, c *catalog.Catalog, f Filter) ([]string, error) {
	from, order, args := f.clauses()
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, "SELECT name"+from+order, args...)
	})
}

// Count is the number of objects that pass the filter.
func Count(ctx context.Context, c *catalog.Catalog, f Filter) (int, error) {
	from, _, args := f.clauses()
	return store.Read(ctx, c, func(tx *store.Tx) (int, error) { return store.Value[int](tx, "SELECT count(*)"+from, args...) })
}

// Collections lists the names of the collections that hold anything.
func Collections(ctx context.Context, c *catalog.Catalog) ([]string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, `SELECT name FROM collection WHERE name <> ''
			AND EXISTS (SELECT 1 FROM object WHERE object.collection = collection.id AND NOT removed) ORDER BY name COLLATE NOCASE`)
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
	}, `SELECT id, name, title, kind, listed,
		coalesce((SELECT value FROM statement WHERE subject = o.id AND property = ? ORDER BY id), ''),
		coalesce((SELECT value FROM statement WHERE subject = o.id AND property = ? ORDER BY id), ''),
		(SELECT count(*) FROM binding JOIN placement ON placement.binding = binding.id WHERE binding.object = o.id AND binding.name = ''),
		(SELECT count(*) FROM member JOIN object m ON m.id = member.object WHERE container = o.id AND NOT m.removed),
		EXISTS (SELECT 1 FROM kept WHERE kept.object = o.name AND whole)
		FROM object o WHERE name = ?`, property.Creator, property.Date, id)
	if err != nil {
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
