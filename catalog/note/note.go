// Package note keeps what a person remarks on a page, a point or a region of it, and exchanges
// it as W3C Web Annotations.
package note

import (
	"context"
	"image"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// Shape is how much of a page a note is about.
type Shape string

// The shapes.
const (
	Page   Shape = "page"
	Point  Shape = "point"
	Region Shape = "region"
)

// Note is a remark on a page. It belongs to the image, and so shows in every binding that has it.
type Note struct {
	ID     int64
	IRI    string // its name as a Web Annotation
	Object string // that holds the page
	Title  string // the object's
	Direct string
	Label  string // in the canonical binding
	View   int
	Shape  Shape
	Region image.Rectangle // in the full-size pixels of the view; a point is its Min

	Text          string
	Tags          []string
	By            string
	Made, Changed time.Time
}

// Target is the place of the note. That of a point is the one pixel.
func (n Note) Target() granule.Target {
	target := granule.Target{Object: n.Object, Direct: n.Direct, Label: n.Label, View: n.View}
	switch n.Shape {
	case Point:
		target.Region = image.Rectangle{Min: n.Region.Min, Max: n.Region.Min.Add(image.Pt(1, 1))}
	case Region:
		target.Region = n.Region
	case Page:
	}
	return target
}

// Link opens the page at the note's place.
func (n Note) Link() granule.Link {
	return granule.Link{Reference: n.Direct, Region: n.Target().Region, View: n.View}
}

// Filter narrows the list of notes. Its zero value lets all through.
type Filter struct {
	Object  string
	Directs []string // if any, the pages
	Tag     string
	Words   string // each must occur in the title, label, text, tags or author
}

// List gives the notes that pass the filter: by object, in the order of its pages, oldest first.
func List(ctx context.Context, c *catalog.Catalog, f Filter) ([]Note, error) {
	where, args := "1", []any{}
	narrow := func(given bool, condition, value string) {
		if given {
			where, args = where+" AND "+condition, append(args, value)
		}
	}
	narrow(f.Object != "", "object.name = ?", f.Object)
	narrow(len(f.Directs) > 0, "page.direct IN (SELECT value FROM json_each(?))", store.List(f.Directs))
	narrow(f.Tag != "", "EXISTS (SELECT 1 FROM note_tag WHERE note = n.id AND tag = ?)", cleanTag(f.Tag))
	all, err := store.Read(ctx, c, func(tx *store.Tx) ([]Note, error) { return load(tx, where, args...) })
	wanted := strings.Fields(words.Fold(f.Words))
	if len(wanted) == 0 {
		return all, err
	}
	return slices.DeleteFunc(all, func(n Note) bool {
		text := words.Fold(strings.Join(append([]string{n.Title, n.Label, n.Text, n.By}, n.Tags...), " "))
		return slices.ContainsFunc(wanted, func(word string) bool { return !strings.Contains(text, word) })
	}), err
}

// Get gives one note.
func Get(ctx context.Context, c *catalog.Catalog, id int64) (Note, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (Note, error) { return get(tx, id) })
}

func get(tx *store.Tx, id int64) (Note, error) {
	all, err := load(tx, "n.id = ?", id)
	if err != nil {
		return Note{}, err
	}
	if len(all) == 0 {
		return Note{}, i18n.Err("note.unknown", i18n.Str("ID", strconv.FormatInt(id, 10)))
	}
	return all[0], nil
}

// Count is the number of notes.
func Count(ctx context.Context, c *catalog.Catalog) (int, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (int, error) { return store.Value[int](tx, "SELECT count(*) FROM note") })
}

// Tags lists the tags in use.
func Tags(ctx context.Context, c *catalog.Catalog) ([]string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, "SELECT DISTINCT tag FROM note_tag ORDER BY tag COLLATE NOCASE")
	})
}

func load(tx *store.Tx, where string, args ...any) ([]Note, error) {
	type row struct {
		Note
		made, changed int64
		tags          string
	}
	rows, err := store.Rows(tx, func(r *row) []any {
		return []any{&r.ID, &r.IRI, &r.Object, &r.Title, &r.Direct, &r.Label, &r.View, &r.Shape,
			&r.Region.Min.X, &r.Region.Min.Y, &r.Region.Max.X, &r.Region.Max.Y, &r.Text, &r.By, &r.made, &r.changed, &r.tags}
	}, `SELECT n.id, n.iri, object.name, object.title, page.direct, coalesce(p.label, page.label), n.view, n.shape,
			n.x, n.y, n.x + n.width, n.y + n.height, n.text, n.made_by, n.made_at, n.set_at,
			coalesce((SELECT group_concat(tag, char(10) ORDER BY id) FROM note_tag WHERE note = n.id), '')
		FROM note n JOIN page ON page.id = n.page JOIN object ON object.id = page.object
		LEFT JOIN placement p ON p.page = page.id AND p.binding = (SELECT id FROM binding WHERE object = page.object AND name = '')
		WHERE `+where+" ORDER BY object.sort_key, object.id, p.position NULLS LAST, page.id, n.id", args...)
	all := make([]Note, len(rows))
	for i, r := range rows {
		r.Made, r.Changed = time.Unix(r.made, 0).UTC(), time.Unix(r.changed, 0).UTC()
		if r.tags != "" {
			r.Tags = strings.Split(r.tags, "\n")
		}
		all[i] = r.Note
	}
	return all, err
}

// Pictures gives the views of the page that a note is on, and the extent of its coordinates.
func Pictures(ctx context.Context, c *catalog.Catalog, direct string) ([]picture.View, image.Point, error) {
	page, err := store.Read(ctx, c, func(tx *store.Tx) (pages.Page, error) { return pageOf(tx, direct) })
	return page.Views, page.Size, err
}
