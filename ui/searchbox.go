package ui

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/cql"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients/locator"
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/reader"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
)

// isQuery reports whether text is CQL or CAQL with more to it than one term.
func isQuery(text string) bool {
	query, err := cql.ParseInput(text)
	clause, single := query.Root.(cql.Clause)
	return err == nil && !query.Plain && query.Root != nil && (!single || !clause.Bare)
}

// namesAPlace reports whether text is surely nothing to search for. Quotation marks make words of an address.
func namesAPlace(text string) bool {
	text = strings.Trim(text, " <")
	first, _, _ := strings.Cut(text, " ")
	isReference := strings.Contains(first, "|") && !strings.ContainsAny(first, `"=`)
	return filepath.IsAbs(text) || (isReference || granule.IsAddress(text) || granule.IsLink(text)) && !isQuery(text)
}

func (t *topBar) typed(text string) {
	if t.setting {
		return
	}
	t.resolving.Stop()
	if searcher, ok := t.frame.screen.(shell.Searcher); ok {
		if namesAPlace(text) {
			text = ""
		}
		searcher.Search(text)
	}
}

// submit opens what the text names, or else searches for it.
func (t *topBar) submit(text string) {
	s := t.frame.session
	if text = strings.TrimSpace(text); text == "" {
		return
	}
	shell.Load(t.resolving.Next(s), s, func(ctx context.Context) ([]object.Summary, error) {
		if target, err := locator.Resolve(ctx, s.Desk.Catalog, text); err == nil {
			return object.Summaries(ctx, s.Desk.Catalog, target.Object)
		}
		return nil, nil // where it matters, Locate says why
	}, func(named []object.Summary) {
		isRecord := len(named) > 0 && library.IsRecordOnly(named[0])
		switch place := namesAPlace(text); {
		case !place && (len(named) == 0 || isRecord):
			t.find(text)
		case isRecord:
			t.frame.Go(shell.Route{Target: granule.Target{Object: named[0].ID}})
		default:
			if searcher, ok := t.frame.screen.(shell.Searcher); ok {
				searcher.Search("") // a reference is no search to come back to
				t.frame.ScreenChanged()
			}
			tasks.Locate(s, text, s.Fail)
		}
	})
}

// find looks in the book being read, and goes on to the library if the words are not there.
func (t *topBar) find(text string) {
	book, reading := t.frame.screen.(*reader.Screen)
	if !reading {
		t.findInList(text)
		return
	}
	t.setSearch(text)
	t.frame.host.Window.Canvas().Unfocus()
	book.Find(text, func() {
		book.Search("") // so that Back returns to the page alone
		t.frame.Go(shell.Route{Filter: search.Request{Query: text}})
		t.frame.host.Window.Canvas().Focus(t.search)
		t.findInList(text)
	})
}

func (t *topBar) findInList(text string) {
	f := t.frame
	if _, ok := f.screen.(shell.Searcher); !ok {
		f.Go(shell.Route{Filter: search.Request{Query: text}})
	}
	t.setSearch(text)
	switch screen := f.screen.(type) {
	case *library.Screen:
		screen.Submit(text)
	case shell.Searcher:
		screen.Search(text)
	}
	if _, err := cql.ParseInput(text); err == nil { // else the keyboard stays, for the correction
		f.host.Window.Canvas().Unfocus()
	}
}
