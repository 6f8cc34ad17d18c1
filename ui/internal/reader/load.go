package reader

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/bookmark"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
)

// loaded is a book, and all that the reader shows with it.
type loaded struct {
	book     binding.Book
	bookmark string
	hasText  bool
	apparatus
}

// apparatus is what scholars have added to a book.
type apparatus struct {
	bindings []binding.Info
	notes    map[string][]note.Note // by direct reference
}

// load gives the canonical binding in place of one that has gone. known are the bindings that there were before.
func load(ctx context.Context, desk *clients.Desk, target granule.Target, known []binding.Info) (l loaded, err error) {
	c := desk.Catalog
	if l.book, err = importer.Load(ctx, desk, target.Object, target.Binding); err != nil && target.Binding != binding.Canonical {
		if all, failed := binding.All(ctx, c, target.Object); failed == nil && !named(all, target.Binding) {
			l.book, err = importer.Load(ctx, desk, target.Object, successor(known, all))
		}
	}
	if err != nil {
		return l, err
	}
	if l.bookmark, err = bookmark.Get(ctx, c, l.book.Object.ID); err != nil {
		return l, err
	}
	directs := make([]string, len(l.book.Pages))
	for i, page := range l.book.Pages {
		directs[i] = page.Direct
	}
	having, err := transcript.Having(ctx, c, directs)
	if err != nil {
		return l, err
	}
	l.hasText = slices.ContainsFunc(directs, func(direct string) bool { return having[direct] })
	return l, l.read(ctx, c, l.book)
}

func named(all []binding.Info, name string) bool {
	return slices.ContainsFunc(all, func(b binding.Info) bool { return b.Name == name })
}

// successor is the new name of a binding that has gone, if it was only renamed; else the canonical one.
func successor(before, after []binding.Info) string {
	fresh := slices.DeleteFunc(slices.Clone(after), func(b binding.Info) bool { return named(before, b.Name) })
	if len(before) == len(after) && len(fresh) == 1 {
		return fresh[0].Name
	}
	return binding.Canonical
}

func (a *apparatus) read(ctx context.Context, c *catalog.Catalog, book binding.Book) (err error) {
	if a.bindings, err = binding.All(ctx, c, book.Object.ID); err != nil {
		return err
	}
	a.notes = map[string][]note.Note{}
	for _, id := range objectsOf(book) {
		all, err := note.List(ctx, c, note.Filter{Object: id})
		if err != nil {
			return err
		}
		for _, n := range all {
			a.notes[n.Direct] = append(a.notes[n.Direct], n)
		}
	}
	return nil
}

// objectsOf lists the objects whose pages are in a book.
func objectsOf(book binding.Book) []string {
	ids := []string{book.Object.ID}
	for _, lender := range book.Lenders {
		ids = append(ids, lender.ID)
	}
	return ids
}
