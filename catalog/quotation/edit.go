package quotation

import (
	"cmp"
	"context"
	"image"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// New is the quotation of a page in a book, not yet saved.
func New(book binding.Book, page binding.Page, view int, region image.Rectangle) Quotation {
	holder := book.Holder(page)
	q := Quotation{
		Object: holder.ID, Title: holder.Title, Source: holder.Address,
		Direct: page.Direct, Region: region, View: view,
		Reference: cmp.Or(page.Reference, page.Direct), Version: book.Version,
		Label: page.Home.Label, Position: page.Home.Position, Made: time.Now().UTC(),
	}
	if q.Binding() != binding.Canonical {
		q.Bound = Bound{book.Object.ID, cmp.Or(book.Object.Value(property.Shelfmark), book.Object.Title, book.Object.ID), page.Label}
	}
	if page.Placeholder {
		q.Label = page.Label
	}
	return q
}

// Save stores a new quotation with a JPEG of what it shows, which may be nil, and gives its id.
func Save(ctx context.Context, c *catalog.Catalog, q Quotation, detail []byte) (id int64, err error) {
	if !q.Region.Empty() && min(q.Region.Min.X, q.Region.Min.Y) < 0 {
		return 0, i18n.Err("picture.bad_region", i18n.Str("Region", picture.FormatRegion(q.Region)))
	}
	err = store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.quote", i18n.Str("Reference", q.Reference))
		page, err := store.Value[int64](e.Tx, "SELECT id FROM page WHERE direct = ?", q.Direct)
		if err != nil {
			return err
		}
		if page == 0 {
			return i18n.Err("granule.unknown", i18n.Str("Reference", q.Direct))
		}
		region, err := addRegion(e.Tx, page, q.Region)
		if err != nil {
			return err
		}
		id, err = e.Insert(`INSERT INTO quotation (page, region, view, reference, binding_version, label, position, url, note, made_at, detail,
			bound_object, bound_title, bound_label)
			VALUES (?, nullif(?, 0), ?, ?, ?, ?, ?, ?, '', ?, nullif(?, x''), ?, ?, ?)`,
			page, region, q.View, q.Reference, q.Version, q.Label, q.Position, q.URL, e.Now.Unix(), detail, q.Bound.Object, q.Bound.Title, q.Bound.Label)
		if err != nil {
			return err
		}
		return annotate(e, id, q.Note, q.Tags)
	})
	return id, err
}

func addRegion(tx *store.Tx, page int64, r image.Rectangle) (int64, error) {
	if r.Empty() {
		return 0, nil
	}
	row, err := tx.Insert("INSERT INTO subject (kind) VALUES ('region')")
	if err != nil {
		return 0, err
	}
	return row, tx.Exec("INSERT INTO region (id, page, x, y, width, height) VALUES (?, ?, ?, ?, ?, ?)", row, page, r.Min.X, r.Min.Y, r.Dx(), r.Dy())
}

// Annotate replaces a quotation's note and tags.
func Annotate(ctx context.Context, c *catalog.Catalog, id int64, note string, tags []string) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.annotate")
		return annotate(e, id, note, tags)
	})
}

func annotate(e *store.Edit, id int64, note string, tags []string) error {
	if err := touch(e, id); err != nil {
		return err
	}
	if err := e.Exec("UPDATE quotation SET note = ? WHERE id = ?", norm.NFC.String(strings.TrimSpace(note)), id); err != nil {
		return err
	}
	tags = SplitTags(strings.Join(tags, ","))
	old, err := store.Values[string](e.Tx, "SELECT tag FROM quotation_tag WHERE quotation = ? ORDER BY id", id)
	if err != nil || slices.Equal(old, tags) {
		return err
	}
	if err := e.Exec("DELETE FROM quotation_tag WHERE quotation = ?", id); err != nil {
		return err
	}
	for _, tag := range tags {
		if err := e.Exec("INSERT INTO quotation_tag (quotation, tag) VALUES (?, ?)", id, tag); err != nil {
			return err
		}
	}
	return nil
}

// SplitTags reads tags that are separated by commas, each once.
func SplitTags(text string) []string {
	var tags []string
	for tag := range strings.SplitSeq(norm.NFC.String(text), ",") {
		if tag = strings.Join(strings.Fields(tag), " "); tag != "" && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

// Delete removes quotations. The references and links made from them go on working.
func Delete(ctx context.Context, c *catalog.Catalog, ids ...int64) error {
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	return store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.unquote", i18n.Count(len(ids)))
		for _, id := range ids {
			if err := touch(e, id); err != nil {
				return err
			}
			if err := cmp.Or(
				e.Exec("DELETE FROM region WHERE id = (SELECT region FROM quotation WHERE id = ?)", id),
				e.Exec("DELETE FROM subject WHERE id = (SELECT region FROM quotation WHERE id = ?)", id),
				e.Exec("DELETE FROM quotation_tag WHERE quotation = ?", id),
				e.Exec("DELETE FROM quotation WHERE id = ?", id),
			); err != nil {
				return err
			}
		}
		return nil
	})
}

// touch puts the edit into the history of the quoted object.
func touch(e *store.Edit, id int64) error {
	object, err := store.Value[string](e.Tx, `SELECT object.name FROM quotation JOIN page ON page.id = quotation.page
		JOIN object ON object.id = page.object WHERE quotation.id = ?`, id)
	if err != nil {
		return err
	}
	if object == "" {
		return unknown(id)
	}
	return e.Touch(object)
}
