// Package importer brings files, folders and web addresses into a catalogue. It knows a
// source by its content, and one bad source does not hold up the others.
package importer

import (
	"cmp"
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
)

// DefaultMembers is how many of a collection's members are fetched with it.
const DefaultMembers = 500

// Options steer an import.
type Options struct {
	ID         string
	Collection string
	AsPictures bool            // one object for each image of a folder
	Direction  draft.Direction // in the place of what the sources say
	// Members is how many members of collections to fetch. The rest are listed, and fetched
	// when they are opened. 0 means DefaultMembers; below 0, none.
	Members int
	// Mapping and Dialect are for files of records. Without them, see ingest.Feed.
	Mapping  *mapping.Mapping
	Dialect  record.Dialect
	Progress func(done, total int)
}

// Result counts objects.
type Result struct{ ingest.Result }

// reader gathers the drafts of one import.
type reader struct {
	desk     *clients.Desk
	options  Options
	rejected int
	warnings []error
	// fetched holds the addresses of collections and members, so that none is followed twice.
	fetched map[string]bool
	// refusal is the member at which a server had had enough. No other is asked for after it.
	refusal atomic.Pointer[fetchedMember]
}

// Import reads all sources, and stores what they hold as one change that can be undone.
func Import(ctx context.Context, desk *clients.Desk, sources []string, options Options) (Result, error) {
	options.Members = cmp.Or(options.Members, DefaultMembers)
	if options.Progress == nil {
		options.Progress = func(int, int) {}
	}
	r := reader{desk: desk, options: options, fetched: map[string]bool{}}
	var found []ingest.Source
	sources = distinct(sources)
	for _, source := range sources {
		more, err := r.read(ctx, source)
		if ctx.Err() != nil {
			return Result{}, ctx.Err()
		}
		if found = append(found, more...); err != nil {
			r.reject(err)
		}
	}
	r.arrange(found)
	stored, err := ingest.StoreAll(ctx, desk.Catalog, found, ingest.Options{
		Source: Name(sources), ID: options.ID, Collection: options.Collection, Progress: options.Progress,
	})
	stored.Warnings, stored.Rejected = append(r.warnings, stored.Warnings...), r.rejected+stored.Rejected
	return Result{stored}, err
}

// arrange applies the options to the drafts, and puts descriptions before mere mentions across all sources.
func (r *reader) arrange(sources []ingest.Source) {
	var drafts []draft.Object
	for _, source := range sources {
		for _, d := range source.Drafts {
			d.Direction = cmp.Or(r.options.Direction, d.Direction)
			drafts = append(drafts, d)
		}
	}
	drafts = describedFirst(drafts)
	for i, source := range sources {
		sources[i].Drafts, drafts = drafts[:len(source.Drafts)], drafts[len(source.Drafts):]
	}
}

func (r *reader) read(ctx context.Context, source string) ([]ingest.Source, error) {
	if !granule.IsAddress(source) {
		return r.readPath(ctx, source)
	}
	d, err := r.readAddress(ctx, source)
	switch {
	case err != nil:
		return nil, err
	case d.records != nil:
		return []ingest.Source{{Feed: r.options.replyFeed(d.from, d.records)}}, nil
	}
	return drafted(r.withMembers(ctx, d)), nil
}

func drafted(drafts ...draft.Object) []ingest.Source { return []ingest.Source{{Drafts: drafts}} }

func (r *reader) reject(err error) {
	r.rejected++
	r.warnings = append(r.warnings, err)
}

func cannotImport(source string, err error) error {
	return i18n.Wrap(err, "import.failed", i18n.Str("Source", source))
}

// Load is binding.Load, after fetching an object that a collection has only listed. When that
// fetch fails, the book is the listed one, beside the error.
func Load(ctx context.Context, desk *clients.Desk, id, bindingName string) (binding.Book, error) {
	book, err := binding.Load(ctx, desk.Catalog, id, bindingName)
	if err != nil || !book.Object.Listed {
		return book, err
	}
	result, err := Import(ctx, desk, []string{book.Object.Address}, Options{ID: book.Object.ID, Members: -1})
	if err != nil {
		return book, err
	}
	if len(result.IDs) == 0 {
		return book, errors.Join(result.Warnings...)
	}
	return binding.Load(ctx, desk.Catalog, id, bindingName)
}

// String sums the result up.
func (r Result) String() string {
	var parts []string
	for _, part := range []struct {
		count    int
		sentence string
	}{
		{r.Added, i18n.T("import.added", i18n.Count(r.Added))},
		{r.Updated, i18n.T("import.updated", i18n.Count(r.Updated))},
		{r.Unchanged, i18n.T("import.unchanged", i18n.Count(r.Unchanged))},
		{r.Deleted, i18n.T("import.deleted", i18n.Count(r.Deleted))},
		{r.Rejected, i18n.T("import.rejected", i18n.Count(r.Rejected))},
	} {
		if part.count > 0 {
			parts = append(parts, part.sentence)
		}
	}
	return strings.Join(parts, " ")
}
