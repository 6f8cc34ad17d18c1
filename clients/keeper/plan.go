// Package keeper keeps whole books offline.
package keeper

import (
	"context"
	"errors"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/importer"
)

// Plan is the books to keep: those that were named, and the members of those that are containers.
type Plan struct {
	desk  *clients.Desk
	books []binding.Book
	// unfetched says why the manifests of some listed members could not be had.
	unfetched []error
}

// NewPlan finds the books behind the ids, and fetches the manifests of those only listed.
func NewPlan(ctx context.Context, desk *clients.Desk, ids ...string) (*Plan, error) {
	p := &Plan{desk: desk}
	return p, p.add(ctx, ids, map[string]bool{}, true)
}

func (p *Plan) add(ctx context.Context, ids []string, seen map[string]bool, fetch bool) error {
	for _, id := range ids {
		book, err := loadWithBorrowed(ctx, p.desk, id)
		if err != nil {
			return err
		}
		if seen[book.Object.ID] {
			continue
		}
		seen[book.Object.ID] = true
		if book.Object.Listed && fetch {
			if book, err = importer.Load(ctx, p.desk, id, binding.Canonical); err != nil {
				p.unfetched = append(p.unfetched, err)
			}
		}
		p.books = append(p.books, book)
		if err := p.add(ctx, book.Object.Members, seen, fetch); err != nil {
			return err
		}
	}
	return nil
}

// loadWithBorrowed gives the canonical pages, and after them those that only named bindings show.
func loadWithBorrowed(ctx context.Context, desk *clients.Desk, id string) (binding.Book, error) {
	book, err := binding.Load(ctx, desk.Catalog, id, binding.Canonical)
	if err != nil {
		return book, err
	}
	named, err := binding.All(ctx, desk.Catalog, id)
	seen := map[string]bool{}
	for _, info := range named {
		rebound, err := binding.Load(ctx, desk.Catalog, id, info.Name)
		if err != nil {
			return book, err
		}
		for _, page := range rebound.Pages {
			if canonical := page.Object == book.Object.ID && page.Home.Position > 0; !canonical && !seen[page.Direct] {
				book.Pages, seen[page.Direct] = append(book.Pages, page), true
			}
		}
	}
	return book, err
}

func remoteViews(pages ...binding.Page) []picture.View {
	var views []picture.View
	for _, page := range pages {
		for _, view := range page.Views {
			if slices.ContainsFunc(view.Pictures, picture.Picture.Remote) {
				views = append(views, view)
			}
		}
	}
	return views
}

// RemotePages counts the pages that come over the network, kept already or not.
func (p *Plan) RemotePages() int {
	count := 0
	for _, book := range p.books {
		for _, page := range book.Pages {
			count += min(len(remoteViews(page)), 1)
		}
	}
	return count
}

// Estimate is about how many bytes keeping would still fetch.
func (p *Plan) Estimate(ctx context.Context, size gallery.Size) (int64, error) {
	var views []picture.View
	for _, book := range p.books {
		views = append(views, remoteViews(book.Pages...)...)
	}
	return p.desk.Gallery.Estimate(ctx, views, size)
}

// Release deletes the kept pages of these objects, but for those that another kept book
// shows too, and gives the number of pages that it let go.
func Release(ctx context.Context, desk *clients.Desk, ids ...string) (int, error) {
	p, going := &Plan{desk: desk}, map[string]bool{}
	if err := p.add(ctx, ids, going, false); err != nil {
		return 0, err
	}
	needed, err := picturesKeptByOthers(ctx, desk, going)
	if err != nil {
		return 0, err
	}
	released := 0
	for _, book := range p.books {
		if err := kept.Forget(ctx, desk.Catalog, book.Object.ID); err != nil {
			return released, err
		}
		for _, page := range slices.Concat(book.Pages, book.Loose) {
			had := false
			for _, view := range remoteViews(page) {
				if slices.ContainsFunc(view.Pictures, func(p picture.Picture) bool { return needed[p.Location] }) {
					continue
				}
				had = had || desk.Gallery.Kept(view, gallery.Reading)
				if err := desk.Gallery.Release(view); err != nil {
					return released, err
				}
			}
			if had {
				released++
			}
		}
	}
	return released, nil
}

func picturesKeptByOthers(ctx context.Context, desk *clients.Desk, going map[string]bool) (map[string]bool, error) {
	states, err := kept.All(ctx, desk.Catalog)
	needed := map[string]bool{}
	for _, state := range states {
		if going[state.Object] {
			continue
		}
		book, err := loadWithBorrowed(ctx, desk, state.Object)
		if err != nil {
			return nil, err
		}
		for _, view := range remoteViews(book.Pages...) {
			for _, p := range view.Pictures {
				needed[p.Location] = true
			}
		}
	}
	return needed, err
}

// Unfetched says why the manifests of listed members could not be had, or is nil.
func (p *Plan) Unfetched() error { return errors.Join(p.unfetched...) }
