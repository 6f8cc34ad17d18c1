package quotation

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Passage is the quotation as a citation needs it, with the book's record as it is today.
func (q Quotation) Passage(book binding.Book) citation.Passage {
	o := book.Object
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
		Label: q.Label, Position: q.Position, Pages: len(book.Pages), Region: q.Region,
		Direct: q.Direct, Reference: q.Reference, Link: q.Link().String(), URL: q.URL,
		Note: q.Note, Tags: q.Tags, Quoted: q.Made,
	}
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
