// Package scribe brings transcriptions into a catalogue, from files and from the web, and writes them out.
package scribe

import (
	"context"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

// Result counts pages, and under Failed the texts that could not be read or placed.
type Result struct {
	Added, Updated, Unchanged, Failed int
	Warnings                          []error
}

func (r Result) String() string {
	return i18n.T("transcript.result", i18n.Int("Added", r.Added), i18n.Int("Updated", r.Updated), i18n.Int("Unchanged", r.Unchanged), i18n.Int("Failed", r.Failed))
}

func (r *Result) fail(err error) { r.Failed, r.Warnings = r.Failed+1, append(r.Warnings, err) }

// Import gives an object's pages the transcriptions in these files and folders, as one change.
// Without paths it fetches those that the object's source links. Progress may be nil.
func Import(ctx context.Context, desk *clients.Desk, id string, paths []string, progress func(done, total int)) (Result, error) {
	if progress == nil {
		progress = func(int, int) {}
	}
	book, err := importer.Load(ctx, desk, id, binding.Canonical)
	if err != nil {
		return Result{}, err
	}
	if len(book.Pages) == 0 {
		return Result{}, i18n.Err("transcript.no_pages", i18n.Str("ID", book.Object.ID))
	}
	if len(paths) == 0 {
		return fetchAll(ctx, desk, book, progress)
	}
	return importFiles(ctx, desk.Catalog, book, paths, progress)
}

func directs(book binding.Book) []string {
	all := make([]string, len(book.Pages))
	for i, page := range book.Pages {
		all[i] = page.Direct
	}
	return all
}

// imageName is the path or address of a page's picture, or "".
func imageName(page binding.Page) string {
	if len(page.Views) == 0 || len(page.Views[0].Pictures) == 0 {
		return ""
	}
	return page.Views[0].Pictures[0].Location
}
