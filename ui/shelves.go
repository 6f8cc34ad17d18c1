package ui

import (
	"context"
	"slices"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/list"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// section is a group of the sidebar's entries.
type section int

const (
	librarySection section = iota
	workSection
	collectionSection
	listSection
	savedSection
)

func (s section) heading() string {
	return [...]string{shell.GoLibrary.Label(), i18n.T("sidebar.work"), i18n.T("sidebar.collections"), i18n.T("sidebar.lists"), i18n.T("searches.saved")}[s]
}

// shelf is one entry of the sidebar.
type shelf struct {
	section section
	name    string
	route   shell.Route
	icon    icons.Name
	count   int
	problem string // why a saved search no longer runs
}

func loadShelves(ctx context.Context, c *catalog.Catalog) ([]shelf, error) {
	of := func(in section, r search.Request, icon icons.Name) shelf {
		return shelf{section: in, name: library.Title(r), route: shell.Route{Filter: r}, icon: icon}
	}
	shelves := []shelf{
		of(librarySection, search.Request{}, icons.Library), of(librarySection, search.Request{Kind: draft.Codex}, icons.Codex),
		of(librarySection, search.Request{Kind: draft.Item}, icons.Picture), of(librarySection, search.Request{Kind: draft.Container}, icons.Collection),
		of(librarySection, search.Request{Kept: true}, icons.Kept),
	}
	names, err := object.Collections(ctx, c)
	if err != nil {
		return nil, err
	}
	for _, name := range names {
		shelves = append(shelves, of(collectionSection, search.Request{Collection: name}, icons.Folder))
	}
	saved, err := search.AllSaved(ctx, c)
	if err != nil {
		return nil, err
	}
	for _, s := range saved {
		shelves = append(shelves, shelf{section: savedSection, name: s.Name, route: shell.Route{Filter: s.Request}, icon: icons.Bookmark})
	}
	if err := countShelves(ctx, c, shelves); err != nil {
		return nil, err
	}
	lists, err := list.All(ctx, c)
	if err != nil {
		return nil, err
	}
	for _, l := range lists {
		shelves = append(shelves, shelf{section: listSection, name: l.Name, route: shell.Route{Filter: search.Request{List: l.Name}}, icon: icons.List, count: l.Count})
	}
	notes, err := note.Count(ctx, c)
	if err != nil {
		return nil, err
	}
	quotations, err := quotation.Count(ctx, c)
	shelves = append(shelves,
		shelf{section: workSection, name: shell.GoQuotations.Label(), route: shell.Route{Place: shell.Quotations}, icon: icons.Quote, count: quotations},
		shelf{section: workSection, name: shell.GoNotes.Label(), route: shell.Route{Place: shell.Notes}, icon: icons.Note, count: notes},
		shelf{section: workSection, name: shell.GoSearches.Label(), route: shell.Route{Place: shell.Searches}, icon: icons.History})
	slices.SortStableFunc(shelves, func(a, b shelf) int { return int(a.section - b.section) })
	return slices.DeleteFunc(shelves, func(s shelf) bool {
		return s.section == librarySection && s.route.Filter.Kind == draft.Container && s.count == 0
	}), err
}

// countShelves counts all at once. Where that fails it halves them, until a saved search that no longer runs is alone.
func countShelves(ctx context.Context, c *catalog.Catalog, shelves []shelf) error {
	requests := make([]search.Request, len(shelves))
	for i, s := range shelves {
		requests[i] = s.route.Filter
	}
	counts, err := search.Count(ctx, c, requests...)
	switch half := len(shelves) / 2; {
	case err == nil:
		for i, count := range counts {
			shelves[i].count = count
		}
	case half > 0:
		if err := countShelves(ctx, c, shelves[:half]); err != nil {
			return err
		}
		return countShelves(ctx, c, shelves[half:])
	case shelves[0].section == savedSection && ctx.Err() == nil:
		shelves[0].icon, shelves[0].problem = icons.Warning, i18n.Describe(err)
	default:
		return err
	}
	return nil
}
