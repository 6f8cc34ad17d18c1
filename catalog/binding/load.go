package binding

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/placements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/i18n"
)

// Load gives an object in the named binding.
func Load(ctx context.Context, c *catalog.Catalog, id, name string) (Book, error) {
	o, err := object.Get(ctx, c, id)
	if err != nil {
		return Book{}, err
	}
	book, err := store.Read(ctx, c, func(tx *store.Tx) (Book, error) { return load(tx, o, name) })
	if err != nil {
		return book, err
	}
	for _, page := range book.Pages {
		if book.Holder(page).ID != page.Object {
			lender, err := object.Get(ctx, c, page.Object)
			if err != nil {
				return book, err
			}
			book.Lenders = append(book.Lenders, lender)
		}
	}
	return book, nil
}

func load(tx *store.Tx, o object.Object, name string) (Book, error) {
	b, err := placements.Find(tx, o.ID, name)
	if err != nil {
		return Book{}, err
	}
	book := Book{Object: o, Binding: b.Name, Version: b.Version}
	start, _, err := store.Row(tx, func(start *string) []any { return []any{start, &book.Author, &book.Reasoning} },
		"SELECT start, author, reasoning FROM binding JOIN object ON object.id = binding.object WHERE binding.id = ?", b.Row)
	if err != nil {
		return book, err
	}
	placed, err := b.Load(tx)
	if err != nil {
		return book, err
	}
	positions := make(map[int64]int, len(placed))
	for i, p := range placed {
		positions[p.Page] = i
	}
	homes := homes{}
	if b.Name == Canonical {
		homes.add(o.ID, placed)
	}
	if err := book.loadPages(tx, b, placed, positions, homes); err != nil {
		return book, err
	}
	book.Start = max(book.Index(start), 0)
	if err := book.loadModel(tx, b); err != nil {
		return book, err
	}
	return book, book.loadContents(tx, positions, homes[o.ID])
}

// homes holds the canonical places of pages, by their object and their row.
type homes map[string]map[int64]Home

func (h homes) add(id string, placed []placements.Placement) {
	h[id] = make(map[int64]Home, len(placed))
	for i, p := range placed {
		h[id][p.Page] = Home{p.Label, i + 1, len(placed)}
	}
}

func (h homes) of(tx *store.Tx, page pages.Page) (Home, error) {
	if h[page.Object] == nil {
		b, err := placements.Find(tx, page.Object, Canonical)
		if err != nil {
			return Home{}, err
		}
		placed, err := b.Load(tx)
		if err != nil {
			return Home{}, err
		}
		h.add(page.Object, placed)
	}
	if home, bound := h[page.Object][page.Row]; bound {
		return home, nil
	}
	return Home{Label: page.Label, Pages: len(h[page.Object])}, nil
}

func (book *Book) loadPages(tx *store.Tx, b placements.Binding, placed []placements.Placement, positions map[int64]int, h homes) error {
	stored, err := pages.Load(tx, "page.id IN (SELECT page FROM placement WHERE binding = ? UNION SELECT id FROM page WHERE object = ?)", b.Row, b.Owner)
	book.Pages = make([]Page, len(placed))
	for _, s := range stored {
		home, err := h.of(tx, s)
		if err != nil {
			return err
		}
		page := Page{
			Object: s.Object, Direct: s.Direct, Label: home.Label, Behaviour: s.Behaviour,
			Placeholder: s.Placeholder, Size: s.Size, Views: s.Views, Home: home,
		}
		switch i, bound := positions[s.Row]; {
		case bound:
			page.Label, page.Reference, page.Shifted = placed[i].Label, b.Reference(placed[i].Key), placed[i].Shifted
			book.Pages[i] = page
		case s.Placeholder:
			book.strays = append(book.strays, page)
		default:
			book.Loose = append(book.Loose, page)
		}
	}
	return err
}

func (book *Book) loadModel(tx *store.Tx, b placements.Binding) (err error) {
	if b.Name == Canonical {
		book.pairIntoLeaves()
		return nil
	}
	if book.Model, err = b.Model(tx, b.Version); err != nil {
		return err
	}
	sides := book.Model.Sides()
	if len(sides) != len(book.Pages) {
		return i18n.Err("catalog.damaged")
	}
	for i, side := range sides {
		book.Pages[i].Leaf = side.Leaf
	}
	return nil
}

func (book *Book) pairIntoLeaves() {
	all := make([]collation.Page, len(book.Pages))
	for i, p := range book.Pages {
		all[i] = collation.Page{Direct: p.Direct, Label: p.Label, Behaviour: p.Behaviour, Shifted: p.Shifted}
	}
	book.Model = collation.FromPages(all)
	book.Model.RightToLeft = book.Object.Direction == draft.RightToLeft
	pictured := slices.DeleteFunc(book.Model.Sides(), func(side collation.Placed) bool { return side.Direct == "" })
	for i, side := range pictured {
		book.Pages[i].Leaf = side.Leaf
	}
}
