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
	Members  int
	Progress func(done, total int)
}

// Result counts objects. Its warnings say why each rejected one was.
type Result struct {
	ingest.Result
	Rejected int
}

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
	var drafts []draft.Object
	sources = distinct(sources)
	for _, source := range sources {
		found, err := r.read(ctx, source)
		if ctx.Err() != nil {
			return Result{}, ctx.Err()
		}
		if err != nil {
			r.reject(err)
		}
		for _, d := range found {
			d.Direction = cmp.Or(options.Direction, d.Direction)
			drafts = append(drafts, d)
		}
	}
	stored, err := ingest.Store(ctx, desk.Catalog, describedFirst(drafts), ingest.Options{Source: Name(sources), ID: options.ID, Collection: options.Collection})
	stored.Warnings = append(r.warnings, stored.Warnings...)
	return Result{stored, r.rejected}, err
}

func (r *reader) read(ctx context.Context, source string) ([]draft.Object, error) {
	if granule.IsAddress(source) {
		d, err := r.readAddress(ctx, source)
		if err != nil {
			return nil, err
		}
		return []draft.Object{r.withMembers(ctx, d)}, nil
	}
	return r.readPath(ctx, source)
}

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
		{r.Rejected, i18n.T("import.rejected", i18n.Count(r.Rejected))},
	} {
		if part.count > 0 {
			parts = append(parts, part.sentence)
		}
	}
	return strings.Join(parts, " ")
}
