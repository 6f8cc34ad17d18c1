package keeper

import (
	"cmp"
	"context"
	"net/http"
	"os"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	pagesAtOnce = 2
	// patience is how many pages in a row a server may refuse before it is left in peace.
	patience = 5
)

// Result counts pages. A page on this computer, or kept before, counts as kept.
type Result struct {
	Kept, Failed int
	Bytes        int64 // fetched this time
	Warnings     []error
}

// run is one pass over a plan.
type run struct {
	*Plan
	size     gallery.Size
	progress func(done, total int)
	total    int

	mu       sync.Mutex
	result   Result
	refusals int
	halted   bool // for the rest of this book
}

// Keep fetches what is not kept yet, so a second call goes on where the first broke off.
// Progress may be nil.
func (p *Plan) Keep(ctx context.Context, size gallery.Size, progress func(done, total int)) (Result, error) {
	r := run{Plan: p, size: size, progress: progress, result: Result{Failed: len(p.unfetched), Warnings: slices.Clone(p.unfetched)}}
	r.total = len(p.unfetched)
	for _, book := range p.books {
		for _, page := range book.Pages {
			r.total += min(len(page.Views), 1)
		}
	}
	for _, book := range p.books {
		if err := r.keepBook(transport.Background(ctx), book); err != nil {
			return r.result, err
		}
	}
	return r.result, nil
}

func (r *run) keepBook(ctx context.Context, book binding.Book) error {
	r.refusals, r.halted = 0, false
	if err := r.note(ctx, book); err != nil {
		return err
	}
	var group errgroup.Group
	group.SetLimit(pagesAtOnce)
	for _, page := range book.Pages {
		if len(page.Views) > 0 && ctx.Err() == nil {
			group.Go(func() error { return r.keepPage(ctx, book, page) })
		}
	}
	return cmp.Or(group.Wait(), r.note(context.WithoutCancel(ctx), book), ctx.Err())
}

// note records how much of a book is there. It is asked of the files, so it is true after any break.
func (r *run) note(ctx context.Context, book binding.Book) error {
	views := remoteViews(book.Pages...)
	if len(views) == 0 {
		return nil
	}
	state := kept.State{Object: book.Object.ID, Size: string(r.size), Whole: r.has(book.Pages, r.size)}
	if r.has(book.Pages, gallery.Full) {
		state.Size = string(gallery.Full)
	}
	return kept.Set(ctx, r.desk.Catalog, state)
}

func (r *run) has(pages []binding.Page, size gallery.Size) bool {
	for _, view := range remoteViews(pages...) {
		if !r.desk.Gallery.Kept(view, size) {
			return false
		}
	}
	return true
}

func (r *run) keepPage(ctx context.Context, book binding.Book, page binding.Page) error {
	r.mu.Lock()
	halted := r.halted
	r.mu.Unlock()
	done := r.has([]binding.Page{page}, r.size)
	var fetched int64
	var failure error
	if !done && !halted {
		for _, view := range remoteViews(page) {
			bytes, err := r.desk.Gallery.Keep(ctx, view, r.size)
			fetched, failure = fetched+bytes, cmp.Or(failure, err)
		}
		done = failure == nil
	}
	if lost := lostFile(page); done && lost != nil {
		done, failure = false, lost
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.result.Bytes += fetched
	if done {
		r.result.Kept++
		r.refusals = 0
	} else {
		r.fail(book, page, failure)
	}
	if r.progress != nil {
		r.progress(r.result.Kept+r.result.Failed, r.total)
	}
	return nil
}

// lostFile says which of a page's pictures on this computer is no longer there, or is nil.
func lostFile(page binding.Page) error {
	for _, view := range page.Views {
		for _, p := range view.Pictures {
			if p.Remote() {
				continue
			}
			if _, err := os.Stat(p.Location); err != nil {
				return i18n.Wrap(err, "gallery.missing", i18n.Str("Path", p.Location))
			}
		}
	}
	return nil
}

// fail counts a page as failed, and halts the book when going on would be futile or rude.
func (r *run) fail(book binding.Book, page binding.Page, err error) {
	r.result.Failed++
	if r.halted {
		return
	}
	status := transport.Status(err)
	if transport.Unreachable(err) || slices.Contains([]int{http.StatusUnauthorized, http.StatusForbidden, http.StatusServiceUnavailable}, status) {
		r.refusals++
	}
	unwritable := i18n.Is(err, "gallery.keep_failed") || i18n.DiskFull(err)
	r.halted = r.refusals >= patience || status == http.StatusTooManyRequests || unwritable || i18n.Is(err, "transport.offline")
	if r.halted {
		err = i18n.Wrap(err, "keep.halted", i18n.Str("ID", book.Object.ID))
	} else {
		err = i18n.Wrap(err, "keep.page_failed", i18n.Str("Reference", page.Reference))
	}
	r.result.Warnings = append(r.result.Warnings, err)
}

// String sums the result up.
func (r Result) String() string {
	if r.Failed > 0 {
		return i18n.T("keep.result_partial", i18n.Int("Kept", r.Kept), i18n.Count(r.Kept+r.Failed))
	}
	return i18n.T("keep.result", i18n.Count(r.Kept))
}
