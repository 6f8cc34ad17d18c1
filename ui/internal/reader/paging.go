package reader

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/opening"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

func (r *Screen) backwards() bool {
	d := r.book.Object.Direction
	return d == draft.RightToLeft || d == draft.BottomToTop
}

func (r *Screen) vertical() bool {
	d := r.book.Object.Direction
	return d == draft.TopToBottom || d == draft.BottomToTop
}

// isStrip reports whether all pages lie end to end, as those of a scroll do.
func (r *Screen) isStrip() bool {
	return r.zoomed == openings && r.book.Object.Layout == draft.Continuous
}

func (r *Screen) paired() bool { return r.zoomed == openings && !r.isStrip() }

// together lists the pages that show with this one, in the order on the screen.
func (r *Screen) together(page int) []int {
	switch {
	case r.isStrip():
		all := make([]int, len(r.pages))
		for i := range all {
			all[i] = i
		}
		if r.backwards() {
			slices.Reverse(all)
		}
		return all
	case r.paired():
		first, second := r.openings[opening.Holding(r.openings, page)].Sides(r.book.Object.Direction)
		return slices.DeleteFunc([]int{first, second}, func(i int) bool { return i == opening.None })
	}
	return []int{page}
}

// neighbour is the first page of the view that lies a step on in reading order, or below 0.
func (r *Screen) neighbour(step int) int {
	if r.paired() {
		if i := opening.Holding(r.openings, r.current) + step; i >= 0 && i < len(r.openings) {
			return r.openings[i].First()
		}
		return opening.None
	}
	if i := r.current + step; i < len(r.pages) {
		return i
	}
	return opening.None
}

// viewOf is the chosen one of a page's images, as far as the page has that many.
func (r *Screen) viewOf(page int) int {
	if r.view < len(r.pages[page].Views) {
		return r.view
	}
	return 0
}

// nameOf is what to call a page within a sentence, such as "fol. 5r" or "p. 6".
func (r *Screen) nameOf(page int) string {
	return locator(r.book.Object.Title, binding.Home{Label: r.pages[page].Label, Position: page + 1, Pages: len(r.pages)})
}

func locator(title string, at binding.Home) string {
	place := citation.Passage{Work: citation.Work{Title: title}, Label: at.Label, Position: at.Position, Pages: at.Pages}
	return cmp.Or(citation.Locator(place), shell.PageName(at.Label, max(at.Position-1, 0)))
}

func (r *Screen) spread(page int) viewer.Spread {
	indexes := r.together(page)
	spread := viewer.Spread{Vertical: r.vertical(), Strip: r.isStrip(), Current: slices.Index(indexes, page)}
	for _, i := range indexes {
		p := r.pages[i]
		shown := viewer.Page{Key: p.Direct, Size: p.Size, Lacking: r.lacking(p)}
		if len(r.pages) > 1 {
			shown.Caption = shell.PageName(p.Label, i)
		}
		if lender := r.book.Holder(p); lender.ID != r.book.Object.ID {
			shown.Caption = i18n.T("study.caption_from", i18n.Str("Page", shown.Caption), i18n.Str("Title", lender.Title))
		}
		if len(p.Views) > 0 {
			view, pictures := p.Views[r.viewOf(i)], r.session.Desk.Gallery
			shown.Key = shell.ViewKey(view)
			shown.Open = func(ctx context.Context) (pyramid.Source, error) { return pictures.Open(ctx, view, p.Size) }
			if plain, ok := view.Plain(); ok {
				shown.Size = cmp.Or(plain.Size, p.Size)
			}
			if len(p.Views) > 1 && view.Label != "" {
				shown.Caption = strings.TrimPrefix(shown.Caption+" · "+view.Label, " · ")
			}
		}
		spread.Pages = append(spread.Pages, shown)
	}
	return spread
}

// show hands the current view to the viewer. Unless it must refit, the same pages keep their zoom.
func (r *Screen) show(refit bool) {
	var ahead []viewer.Spread
	for _, step := range []int{1, -1} {
		if page := r.neighbour(step); page >= 0 {
			ahead = append(ahead, r.spread(page))
		}
	}
	before := r.shown
	r.shown = r.together(r.current)
	if refit || !slices.Equal(before, r.shown) {
		r.viewer.Open(r.spread(r.current), ahead...)
	} else {
		r.viewer.Replace(r.spread(r.current), ahead...)
	}
	r.remark()
	r.markCurrent()
}

func (r *Screen) turnTo(page int) {
	if page >= 0 && page < len(r.pages) {
		from := r.current
		r.current = page
		r.show(true)
		r.turned(from)
	}
}

func (r *Screen) turned(from int) {
	if r.OnTurned != nil && r.current != from {
		r.OnTurned(r.current - from)
	}
}

// markCurrent brings all that names the current page up to date.
func (r *Screen) markCurrent() {
	marked := []int{r.current}
	if r.paired() {
		marked = r.shown
	}
	r.filmstrip.Select(marked...)
	r.filmstrip.Reveal(r.current)
	r.bookmarks.set(granule.Target{Object: r.book.Object.ID, Direct: r.pages[r.nearestOwn()].Direct})
	r.text.typist.turned()
	r.text.follow()
	r.session.Frame.ScreenChanged()
}

func (r *Screen) viewerChanged() {
	if i := r.viewer.Current(); i < len(r.shown) && r.shown[i] != r.current && r.mode != overview {
		r.current = r.shown[i]
		r.markCurrent()
		return
	}
	r.session.Frame.ScreenChanged()
}

func (r *Screen) setMode(m mode) {
	r.mode = m
	if m == overview {
		r.text.typist.finish()
		r.viewer.Pointing = false
		r.overview.Select(r.current)
	} else {
		r.zoomed, r.session.Settings.SinglePage = m, m == single
	}
	r.arrange()
	r.overview.Reveal(r.current)
	r.show(true)
}

// goTo turns to the page that a person has named.
func (r *Screen) goTo(typed string) {
	page, err := r.book.Find(typed)
	if err != nil {
		r.session.Frame.Notify(shell.Notice{Text: i18n.T("reader.no_such_page", i18n.Str("Label", typed)), Failed: true})
		return
	}
	r.session.Window.Canvas().Unfocus()
	r.session.Frame.Notify(shell.Notice{})
	from := r.current
	r.current = page
	r.setMode(r.mode)
	r.turned(from)
}
