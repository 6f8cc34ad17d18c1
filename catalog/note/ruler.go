package note

import (
	"cmp"
	"context"
	"image"
	"time"

	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// Opener opens a page's view. It is asked for the true size of remote pictures, which manifests misstate.
type Opener interface {
	Open(ctx context.Context, view picture.View, canvas image.Point) (pyramid.Source, error)
}

// patience is how long failing servers are waited for, all told, before their manifests are believed.
const patience = 10 * time.Second

// ruler knows the sizes of views in pixels.
type ruler struct {
	opener Opener
	wasted time.Duration
	known  map[viewOfPage]image.Point
}

type viewOfPage struct {
	direct string
	view   int
}

func newRuler(opener Opener) *ruler {
	return &ruler{opener: opener, known: map[viewOfPage]image.Point{}}
}

func (r *ruler) size(ctx context.Context, page pages.Page, view int) image.Point {
	if view >= len(page.Views) {
		return page.Size
	}
	key := viewOfPage{page.Direct, view}
	if size, known := r.known[key]; known {
		return size
	}
	p, _ := page.Views[view].Plain()
	r.known[key] = cmp.Or(p.Size, page.Size)
	if r.opener != nil && r.wasted < patience && exactSize(page, view) == (image.Point{}) {
		ctx, cancel := context.WithTimeout(ctx, patience)
		defer cancel()
		began := time.Now()
		if source, err := r.opener.Open(ctx, page.Views[view], page.Size); err == nil {
			r.known[key] = source.Levels()[0].Size
		} else {
			r.wasted += time.Since(began)
		}
	}
	return r.known[key]
}
