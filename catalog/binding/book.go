// Package binding orders and labels an object's pages.
package binding

import (
	"context"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/opening"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/i18n"
)

// Canonical is the name of the binding that every object has.
const Canonical = ""

// Book is an object as one of its bindings presents it.
type Book struct {
	Object   object.Object
	Binding  string
	Version  int
	Pages    []Page
	Start    int // the page to open first
	Contents []Section
	// Loose holds the object's pages that the binding lacks, such as a scan since replaced.
	Loose []Page
}

// Page is a page in a binding.
type Page struct {
	Direct    string
	Reference string // through this binding; empty for a loose page
	Label     string
	Behaviour draft.Behaviour
	Shifted   bool
	Size      image.Point // the extent of its coordinates, if known
	Views     []picture.View
}

// Section is a line in the table of contents.
type Section struct {
	Label string
	Depth int
	Page  int // or draft.NoPage
}

// Load gives an object in the named binding.
func Load(ctx context.Context, c *catalog.Catalog, id, name string) (Book, error) {
	o, err := object.Get(ctx, c, id)
	if err != nil {
		return Book{}, err
	}
	return store.Read(ctx, c, func(tx *store.Tx) (Book, error) {
		b, err := placements.Find(tx, o.ID, name)
		if err != nil {
			return Book{}, err
		}
		book := Book{Object: o, Binding: b.Name, Version: b.Version}
		positions, err := book.loadPages(tx, b)
		if err != nil {
			return book, err
		}
		start, err := store.Value[string](tx, "SELECT start FROM object WHERE name = ?", o.ID)
		if err != nil {
			return book, err
		}
		book.Start = max(book.Index(start), 0)
		return book, book.loadContents(tx, positions)
	})
}

// loadPages gives the position of each placed page by its row.
func (book *Book) loadPages(tx *store.Tx, b placements.Binding) (map[int64]int, error) {
	placed, err := b.Load(tx)
	if err != nil {
		return nil, err
	}
	positions := make(map[int64]int, len(placed))
	for i, p := range placed {
		positions[p.Page] = i
	}
	stored, err := pages.Load(tx, `page.id IN (SELECT page FROM placement WHERE binding = ?1
		UNION SELECT id FROM page WHERE object = (SELECT object FROM binding WHERE id = ?1))`, b.Row)
	book.Pages = make([]Page, len(placed))
	for _, s := range stored {
		page := Page{Direct: s.Direct, Label: s.Label, Behaviour: s.Behaviour, Size: s.Size, Views: s.Views}
		i, bound := positions[s.Row]
		if !bound {
			book.Loose = append(book.Loose, page)
			continue
		}
		page.Label, page.Reference, page.Shifted = placed[i].Label, b.Reference(placed[i].Key), placed[i].Shifted
		book.Pages[i] = page
	}
	return positions, err
}

func (book *Book) loadContents(tx *store.Tx, positions map[int64]int) error {
	type row struct {
		Section
		page int64
	}
	rows, err := store.Rows(tx, func(r *row) []any { return []any{&r.Label, &r.Depth, &r.page} },
		"SELECT label, depth, coalesce(page, 0) FROM section WHERE object = (SELECT id FROM object WHERE name = ?) ORDER BY id", book.Object.ID)
	for _, r := range rows {
		r.Page = draft.NoPage
		if i, bound := positions[r.page]; bound {
			r.Page = i
		}
		book.Contents = append(book.Contents, r.Section)
	}
	return err
}

// Index is the position of the page with this direct reference, or -1.
func (book Book) Index(direct string) int {
	return slices.IndexFunc(book.Pages, func(p Page) bool { return p.Direct == direct })
}

// Page gives the page with this direct reference, bound or loose.
func (book Book) Page(direct string) (Page, bool) {
	if i := book.Index(direct); i >= 0 {
		return book.Pages[i], true
	}
	for _, page := range book.Loose {
		if page.Direct == direct {
			return page, true
		}
	}
	return Page{}, false
}

// Find gives the position of the page that a person means by "17v", "fol. 17v", "xii" or "#5".
func (book Book) Find(typed string) (int, error) {
	labels := make([]string, len(book.Pages))
	for i, page := range book.Pages {
		labels[i] = page.Label
	}
	i, ok := foliation.Find(labels, typed)
	if !ok {
		return 0, i18n.Err("binding.no_such_page", i18n.Str("ID", book.Object.ID), i18n.Str("Label", typed))
	}
	return i, nil
}

// Openings pairs the pages as they face each other.
func (book Book) Openings() []opening.Opening {
	all := make([]opening.Page, len(book.Pages))
	for i, page := range book.Pages {
		all[i] = opening.Page{Label: page.Label, Behaviour: page.Behaviour, Shifted: page.Shifted}
	}
	return opening.Pair(all, book.Object.Layout)
}

// Run gives the pages from one label to another, both included. An empty label stands for
// the book's first or last page.
func (book Book) Run(from, to string) (first, count int, err error) {
	last := len(book.Pages) - 1
	if strings.TrimSpace(from) != "" {
		first, err = book.Find(from)
	}
	if strings.TrimSpace(to) != "" && err == nil {
		last, err = book.Find(to)
	}
	if err == nil && last < first && len(book.Pages) > 0 {
		err = i18n.Err("binding.backwards", i18n.Str("From", from), i18n.Str("To", to))
	}
	return first, last - first + 1, err
}
