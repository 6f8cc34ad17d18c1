package note

import (
	"cmp"
	"context"
	"image"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/google/uuid"
	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// Add stores a new note and gives its id. Without a Shape, it is about its Region, or else the page.
func Add(ctx context.Context, c *catalog.Catalog, n Note) (id int64, err error) {
	err = store.Change(ctx, c, func(e *store.Edit) error {
		page, err := pageOf(e.Tx, n.Direct)
		if err != nil {
			return err
		}
		if n, err = n.fittedTo(page); err != nil {
			return err
		}
		person, err := store.Value[string](e.Tx, "SELECT made_by FROM change ORDER BY id DESC LIMIT 1")
		if err != nil {
			return err
		}
		n.IRI, n.By, n.Made, n.Changed = uuid.New().URN(), cmp.Or(cleanTag(n.By), person), e.Now, e.Now
		e.Message = i18n.M("change.add_note", i18n.Str("Reference", n.Direct))
		id, err = insert(e, page, n)
		return err
	})
	return id, err
}

// Update gives the note with this ID another text, tags and place on its page.
func Update(ctx context.Context, c *catalog.Catalog, n Note) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		old, err := get(e.Tx, n.ID)
		if err != nil {
			return err
		}
		page, err := pageOf(e.Tx, old.Direct)
		if err != nil {
			return err
		}
		n.Direct, n.By, n.Made, n.Changed = old.Direct, old.By, old.Made, e.Now
		if n, err = n.fittedTo(page); err != nil || n.says(old) {
			return err
		}
		e.Message = i18n.M("change.edit_note", i18n.Str("Reference", n.Direct))
		return replace(e, page, old, n)
	})
}

// Delete removes notes.
func Delete(ctx context.Context, c *catalog.Catalog, ids ...int64) error {
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.delete_notes", i18n.Count(len(ids)))
		for _, id := range ids {
			old, err := get(e.Tx, id)
			if err != nil {
				return err
			}
			if err := cmp.Or(e.Touch(old.Object), setTags(e, id, nil), e.Exec("DELETE FROM note WHERE id = ?", id)); err != nil {
				return err
			}
		}
		return nil
	})
}

// says reports whether both notes say the same about the same place.
func (n Note) says(other Note) bool {
	return n.Direct == other.Direct && n.View == other.View && n.Shape == other.Shape && n.Region == other.Region &&
		n.Text == other.Text && slices.Equal(n.Tags, other.Tags)
}

func pageOf(tx *store.Tx, direct string) (pages.Page, error) {
	found, err := pages.Load(tx, "page.direct = ?", direct)
	if err != nil {
		return pages.Page{}, err
	}
	if len(found) == 0 {
		return pages.Page{}, i18n.Err("granule.unknown", i18n.Str("Reference", direct))
	}
	return found[0], nil
}

// fittedTo is the note as it is stored, or says why it cannot be on this page.
func (n Note) fittedTo(page pages.Page) (Note, error) {
	n.Text, n.Tags = cleanText(n.Text), cleanTags(n.Tags)
	switch {
	case n.Shape == Point:
		n.Region.Max = n.Region.Min
	case n.Shape == Region, n.Shape == "" && !n.Region.Empty():
		n.Shape = Region
	default:
		n.Shape, n.Region = Page, image.Rectangle{}
	}
	place, size := n.Target().Region, exactSize(page, n.View)
	switch {
	case n.View < 0 || n.View >= max(len(page.Views), 1):
		return n, i18n.Err("excerpt.no_such_view", i18n.Str("Reference", page.Direct), i18n.Count(len(page.Views)))
	case n.Shape == Page && n.Text == "" && len(n.Tags) == 0:
		return n, i18n.Err("note.empty")
	case n.Shape == Page:
	case place.Empty() || min(place.Min.X, place.Min.Y) < 0:
		return n, i18n.Err("picture.bad_region", i18n.Str("Region", picture.FormatRegion(place)))
	case size != (image.Point{}) && !place.In(image.Rectangle{Max: size}):
		return n, outside(page, size)
	}
	return n, nil
}

func outside(page pages.Page, size image.Point) error {
	return i18n.Err("note.outside", i18n.Str("Reference", page.Direct), i18n.Str("Width", strconv.Itoa(size.X)), i18n.Str("Height", strconv.Itoa(size.Y)))
}

// exactSize is that of a local picture. A remote one may be larger than its manifest claims.
func exactSize(page pages.Page, view int) image.Point {
	if view >= 0 && view < len(page.Views) {
		if p, plain := page.Views[view].Plain(); plain && !p.Remote() {
			return p.Size
		}
	}
	return image.Point{}
}

func cleanText(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return '\n'
		case r == '\uFEFF', unicode.IsControl(r) && r != '\n' && r != '\t':
			return -1
		}
		return r
	}, strings.ReplaceAll(text, "\r\n", "\n"))
	return norm.NFC.String(strings.TrimSpace(text))
}

func cleanTag(tag string) string { return strings.Join(strings.Fields(cleanText(tag)), " ") }

func cleanTags(given []string) (tags []string) {
	for _, tag := range given {
		if tag = cleanTag(tag); tag != "" && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

func insert(e *store.Edit, page pages.Page, n Note) (int64, error) {
	id, err := e.Insert(`INSERT INTO note (iri, page, view, shape, x, y, width, height, text, made_by, made_at, set_at)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, n.IRI, page.Row, n.View, string(n.Shape),
		n.Region.Min.X, n.Region.Min.Y, n.Region.Dx(), n.Region.Dy(), n.Text, n.By, n.Made.Unix(), n.Changed.Unix())
	if err != nil {
		return 0, err
	}
	return id, cmp.Or(setTags(e, id, n.Tags), e.Touch(page.Object))
}

func replace(e *store.Edit, page pages.Page, old, n Note) error {
	return cmp.Or(
		e.Exec("UPDATE note SET (page, view, shape, x, y, width, height, text, made_by, made_at, set_at) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) WHERE id = ?",
			page.Row, n.View, string(n.Shape), n.Region.Min.X, n.Region.Min.Y, n.Region.Dx(), n.Region.Dy(), n.Text, n.By, n.Made.Unix(), n.Changed.Unix(), old.ID),
		setTags(e, old.ID, n.Tags), e.Touch(old.Object), e.Touch(page.Object))
}

func setTags(e *store.Edit, id int64, tags []string) error {
	return cmp.Or(e.Exec("DELETE FROM note_tag WHERE note = ?", id),
		e.Exec("INSERT INTO note_tag (note, tag) SELECT ?, value FROM json_each(?) WHERE type = 'text' ORDER BY key", id, store.List(tags)))
}
