package quotation

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Passage is the quotation as a citation needs it, with the holder's record as it is today. The
// book is the holder, or one that has borrowed the page.
func (q Quotation) Passage(book binding.Book) citation.Passage {
	o, pages := book.Holder(binding.Page{Object: q.Object}), len(book.Pages)
	if o.ID != q.Object {
		o = object.Object{ID: q.Object, Title: q.Title, Kind: o.Kind}
	}
	if page, found := book.Page(q.Direct); found {
		pages = page.Home.Pages
	}
	rights := o.Value(property.Rights)
	if rights == "" {
		rights = o.Value(property.Licence)
	}
	return citation.Passage{
		Work: citation.Work{
			ID: o.ID, Title: o.Title, Creators: o.Values(property.Creator), Date: o.Value(property.Date),
			Place: o.Value(property.Place), Library: o.Value(property.Library), Shelfmark: o.Value(property.Shelfmark),
			Attribution: o.Value(property.Attribution), Rights: rights, Manuscript: o.Kind == draft.Codex,
		},
		Label: q.Label, Position: q.Position, Pages: pages, Region: q.Region, Rebound: q.rebound(),
		Direct: q.Direct, Reference: q.Reference, Link: q.Link().String(), URL: q.URL,
		Note: q.Note, Tags: q.Tags, Quoted: q.Made,
	}
}

// rebound is zero where the binding has nothing to add to the canonical citation.
func (q Quotation) rebound() citation.Rebound {
	r := citation.Rebound{Binding: q.Binding(), Label: q.Bound.Label}
	switch {
	case q.Bound.Object == "":
		return citation.Rebound{}
	case q.Bound.Object != q.Object:
		r.Of = q.Bound.Title
	case q.Position == 0: // the canonical binding lacks the page
		if r.Label == q.Label {
			r.Label = ""
		}
	case foliation.Key(q.Bound.Label) == foliation.Key(q.Label):
		return citation.Rebound{}
	}
	return r
}

// Passages prepares saved quotations for citing. Each says so if its reference has moved on.
func Passages(ctx context.Context, c *catalog.Catalog, quotations []Quotation) ([]citation.Passage, error) {
	books := map[string]binding.Book{}
	passages := make([]citation.Passage, len(quotations))
	for i, q := range quotations {
		if _, loaded := books[q.Object]; !loaded {
			book, err := binding.Load(ctx, c, q.Object, binding.Canonical)
			if err != nil {
				return nil, err
			}
			books[q.Object] = book
		}
		target, err := granule.Follow(ctx, c, q.Link())
		if err != nil {
			return nil, err
		}
		passages[i] = q.Passage(books[q.Object])
		passages[i].Notice = target.Notice
	}
	return passages, nil
}
