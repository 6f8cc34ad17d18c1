package library

import (
	"context"
	"errors"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// listing is what one request gave.
type listing struct {
	results   *search.Results // nil before the first, and after a failure
	container object.Object
	// These count the request's shelf and the whole catalogue, without what narrows them.
	onShelf, inAll int
	// fault is in the query. The results are then those of the last request that had none,
	// or the whole shelf if that found nothing.
	fault   *cql.SyntaxError
	failure error

	firstRows []row
	sample    []row // from all over the results, where a look is still to be settled
}

// Reload implements shell.Screen.
func (l *Screen) Reload() {
	desk, request, fallback, wantsSample := l.session.Desk, l.request, l.request, l.natural == nil
	if fallback.Query, fallback.Typing, fallback.Strict = "", false, false; l.results != nil {
		last := l.results.Request
		fallback.Query, fallback.Typing, fallback.Strict = last.Query, last.Typing, last.Strict
	}
	ctx := l.loading.Next(l.session)
	shell.Try(ctx, l.session, func(ctx context.Context) (listing, error) {
		found, err := load(ctx, desk, request, fallback)
		if err == nil && wantsSample {
			found.sample, err = readSample(ctx, desk.Catalog, found.results)
		}
		return found, err
	}, func(found listing, err error) {
		if err != nil {
			l.take(listing{failure: err, container: found.container}, nil, nil)
			return
		}
		if l.submitted && !request.Typing && found.fault == nil && found.results.Len() == 0 {
			l.request.Typing = true // Enter must not take away what the beginning of a word had found
			l.Reload()
			return
		}
		l.carrySelection(ctx, found)
	})
}

func load(ctx context.Context, desk *clients.Desk, request, fallback search.Request) (found listing, err error) {
	if request.Container != "" {
		book, err := importer.Load(ctx, desk, request.Container, binding.Canonical)
		if found.container = book.Object; err != nil {
			return found, err
		}
	}
	for _, r := range []search.Request{request, fallback, request.Shelf()} {
		found.results, err = search.Run(ctx, desk.Catalog, r)
		fault, isFault := errors.AsType[*cql.SyntaxError](err)
		if !isFault && (err != nil || found.fault == nil || found.results.Len() > 0) {
			break
		}
		if found.fault == nil {
			found.fault = fault
		}
	}
	if err != nil {
		return found, err
	}
	counts, err := search.Count(ctx, desk.Catalog, request.Shelf(), search.Request{})
	if err != nil {
		return found, err
	}
	found.onShelf, found.inAll = counts[0], counts[1]
	found.firstRows, err = readRows(ctx, desk.Catalog, found.results, 0, pageLength)
	return found, err
}

// take puts a listing on show, with these of its objects selected.
func (l *Screen) take(found listing, selected widgets.Spans, ids []string) {
	moved := l.results == nil || found.results == nil || l.results.Request != found.results.Request
	arriving := l.results == nil
	l.listing = found
	l.rows.reset(found.results, found.firstRows)
	if l.natural == nil && l.count() > 0 {
		l.natural = appearanceOf(found.sample, found.onShelf)
		l.makeGrid()
	}
	if l.table != nil {
		l.table.update()
	}
	l.grid.SetCount(l.count())
	l.grid.SelectSpans(selected)
	l.chosen.set(selected.Len(), ids)
	l.arrange()
	if arriving && len(selected) > 0 {
		l.grid.Reveal(selected[0].First)
	} else if moved && l.count() > 0 {
		l.grid.Reveal(0)
	}
	if l.submitted && found.results != nil && found.fault == nil {
		shell.Load(l.session.Context(), l.session, found.results.Remember, func(int64) {})
	}
	l.submitted = false
	l.session.Frame.ScreenChanged()
}

// isBare reports whether there is nothing here to search or to look at.
func (l *Screen) isBare() bool {
	return l.results == nil || l.onShelf == 0 && !l.request.Narrows()
}

func (l *Screen) arrange() {
	widgets.SetVisible(l.toolbar.content, !l.isBare())
	widgets.SetVisible(l.facets.Content(), l.showsFacets())
	if l.facets.Stop(); l.showsFacets() {
		l.facets.Show(l.results)
	}
	if !l.isBare() {
		l.toolbar.update()
	}
	widgets.Relayout(l.content)
	switch {
	case l.count() == 0:
		widgets.SetContent(l.body, l.empty())
	case l.table != nil:
		widgets.SetContent(l.body, l.table.content)
	default:
		widgets.SetContent(l.body, l.grid)
	}
}
