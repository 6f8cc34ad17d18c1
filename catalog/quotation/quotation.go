// Package quotation saves, lists and annotates the pages and details that a person has quoted.
package quotation

import (
	"context"
	"image"
	"slices"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
)

// Quotation is a page or a region of one, with the reference that it was cited by.
type Quotation struct {
	ID     int64
	Object string // the page's holder
	Title  string // the object's
	Source string // the object's web address, if it has one

	Direct string
	Region image.Rectangle // in the full-size pixels of the view; empty for the whole page
	View   int

	// These are as they were when the quotation was made.
	Reference string
	Version   int    // of the binding that Reference went through
	Label     string // this and Position are those in the holder's canonical binding
	Position  int    // from 1; 0 for a loose page
	Bound     Bound
	URL       string // opens without deerdesk; empty for a local file

	Note string
	Tags []string
	Made time.Time
}

// Bound is where a page stood in the named binding that it was quoted through. Otherwise it is zero.
type Bound struct {
	Object string // whose binding it is
	Title  string // that object's shelfmark, or else its title
	Label  string
}

// Binding is the name of the binding that the quotation was made through, as it was then.
func (q Quotation) Binding() string {
	if name, _, mapped := strings.Cut(q.Reference, "|"); mapped {
		return name
	}
	return ""
}

// Link opens the quoted image at the quoted region.
func (q Quotation) Link() granule.Link {
	link := granule.Link{Reference: q.Direct, Region: q.Region, View: q.View, Source: q.Source}
	if q.Reference != q.Direct {
		link.Via, link.Version = q.Reference, q.Version
	}
	return link
}

// Filter narrows the list of quotations. Its zero value lets all through.
type Filter struct {
	Object string // the holder, or the object whose binding it went through
	Tag    string
	Words  string // each must occur in the title, label, note or tags
}

// List gives the quotations that pass the filter, newest first.
func List(ctx context.Context, c *catalog.Catalog, f Filter) ([]Quotation, error) {
	all, err := load(ctx, c, `?1 IN ('', object.name, q.bound_object)
		AND (?2 = '' OR EXISTS (SELECT 1 FROM quotation_tag WHERE quotation = q.id AND tag = ?2))`, f.Object, f.Tag)
	wanted := strings.Fields(words.Fold(f.Words))
	return slices.DeleteFunc(all, func(q Quotation) bool {
		text := words.Fold(strings.Join(append([]string{q.Title, q.Label, q.Binding(), q.Bound.Label, q.Note}, q.Tags...), " "))
		return slices.ContainsFunc(wanted, func(word string) bool { return !strings.Contains(text, word) })
	}), err
}

// Get gives one quotation.
func Get(ctx context.Context, c *catalog.Catalog, id int64) (Quotation, error) {
	all, err := load(ctx, c, "q.id = ?", id)
	if err != nil {
		return Quotation{}, err
	}
	if len(all) == 0 {
		return Quotation{}, unknown(id)
	}
	return all[0], nil
}

func unknown(id int64) error { return i18n.Err("quotation.unknown", i18n.Int("ID", int(id))) }

// Detail is the JPEG that was saved with a quotation, or nil.
func Detail(ctx context.Context, c *catalog.Catalog, id int64) ([]byte, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]byte, error) {
		return store.Value[[]byte](tx, "SELECT detail FROM quotation WHERE id = ?", id)
	})
}

// Tags lists the tags in use.
func Tags(ctx context.Context, c *catalog.Catalog) ([]string, error) {
	return store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, "SELECT DISTINCT tag FROM quotation_tag ORDER BY tag COLLATE NOCASE")
	})
}

func load(ctx context.Context, c *catalog.Catalog, where string, args ...any) ([]Quotation, error) {
	type row struct {
		Quotation
		made int64
	}
	return store.Read(ctx, c, func(tx *store.Tx) ([]Quotation, error) {
		rows, err := store.Rows(tx, func(r *row) []any {
			return []any{&r.ID, &r.Object, &r.Title, &r.Source, &r.Direct, &r.Region.Min.X, &r.Region.Min.Y, &r.Region.Max.X, &r.Region.Max.Y,
				&r.View, &r.Reference, &r.Version, &r.Label, &r.Position, &r.URL, &r.Note, &r.made,
				&r.Bound.Object, &r.Bound.Title, &r.Bound.Label}
		}, `SELECT q.id, object.name, object.title, object.address, page.direct,
			coalesce(r.x, 0), coalesce(r.y, 0), coalesce(r.x + r.width, 0), coalesce(r.y + r.height, 0),
			q.view, q.reference, q.binding_version, q.label, q.position, q.url, q.note, q.made_at, q.bound_object, q.bound_title, q.bound_label
			FROM quotation q JOIN page ON page.id = q.page JOIN object ON object.id = page.object
			LEFT JOIN region r ON r.id = q.region WHERE `+where+" ORDER BY q.id DESC", args...)
		all := make([]Quotation, len(rows))
		for i, r := range rows {
			r.Made = time.Unix(r.made, 0).UTC()
			if r.Tags, err = store.Values[string](tx, "SELECT tag FROM quotation_tag WHERE quotation = ? ORDER BY id", r.ID); err != nil {
				return nil, err
			}
			all[i] = r.Quotation
		}
		return all, err
	})
}

// Target is the place that was quoted. That of a saved quotation is in the page's holder, since
// its binding may have gone; following its Link tells.
func (q Quotation) Target() granule.Target {
	t := granule.Target{Object: q.Object, Direct: q.Direct, Label: q.Label, Region: q.Region, View: q.View}
	if q.ID == 0 && q.Bound.Object != "" {
		t.Object, t.Binding, t.Label = q.Bound.Object, q.Binding(), q.Bound.Label
	}
	return t
}

// Count is the number of quotations.
func Count(ctx context.Context, c *catalog.Catalog) (int, error) {
	return store.Read(ctx, c, func(tx *store.Tx) (int, error) { return store.Value[int](tx, "SELECT count(*) FROM quotation") })
}
