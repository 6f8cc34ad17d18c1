// Package reader is the screen that shows a book: a page, an opening or an overview.
package reader

import (
	"cmp"
	"context"
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/opening"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

type mode int

const (
	single mode = iota
	openings
	overview
)

// Screen is the reader.
type Screen struct {
	// OnTurned, if set, hears by how many pages a person has turned, in reading order.
	OnTurned func(by int)

	session *shell.Session
	loading shell.Latest
	target  granule.Target // where it was sent, until the book is there

	opening bool // the first load is under way

	book binding.Book
	apparatus
	pages    []binding.Page // the book's, and after them a loose one if that was asked for
	openings []opening.Opening
	shown    []int // the pages in the viewer, in the order on the screen
	current  int
	view     int
	mode     mode
	zoomed   mode // the mode to go back to from the overview

	immersive bool
	pane      bool // one of two, whose owner names and chooses its binding
	bookmarks bookmarker

	content   *fyne.Container
	top       *fyne.Container
	split     *fyne.Container // the middle and the text
	middle    *fyne.Container
	text      *textPanel
	hits      *finder
	rebound   *bindingBar
	viewer    *viewer.Viewer
	toolbar   *toolbar
	adjust    *adjustPanel
	filmstrip *widgets.Grid
	overview  *widgets.Grid
	stripBar  fyne.CanvasObject
}

// New opens the route's target.
func New(s *shell.Session, route shell.Route) *Screen {
	r := &Screen{session: s, target: route.Target, opening: true, mode: openings, bookmarks: bookmarker{session: s}}
	if s.Settings.SinglePage {
		r.mode = single
	}
	r.zoomed = r.mode
	r.viewer = viewer.New(s.Host, r.selectionBar())
	r.viewer.OnChanged, r.viewer.Explain = r.viewerChanged, r.explain
	r.viewer.OnMenu, r.viewer.OnPointed = r.showPictureMenu, r.noteAt
	r.text, r.hits, r.rebound = newTextPanel(r), newFinder(r), newBindingBar(r)
	r.toolbar, r.adjust = newToolbar(r), newAdjustPanel(r)
	r.filmstrip, r.overview = r.newFilmstrip(), r.newOverview()
	r.stripBar = widgets.Edges(widgets.Rule(), nil, nil, nil, widgets.On(look.Panel, r.filmstrip))
	r.middle = container.NewStack(r.viewer, r.overview, r.adjust.content)
	r.top, r.split = widgets.Column(0, r.toolbar.content, r.rebound.content, r.hits.bar.content), r.text.beside(r.middle)
	r.content = container.NewStack(widgets.Edges(r.top, r.stripBar, nil, nil, r.split))
	r.arrange()
	if route.Filter.Query != "" {
		r.hits.arrive(route)
	}
	r.Reload()
	return r
}

// Content implements shell.Screen.
func (r *Screen) Content() fyne.CanvasObject { return r.content }

// Viewer is the widget that shows the pages.
func (r *Screen) Viewer() *viewer.Viewer { return r.viewer }

// Close implements shell.Screen.
func (r *Screen) Close() {
	r.loading.Stop()
	r.hits.loading.Stop()
	r.text.close()
	r.filmstrip.Release()
	r.overview.Release()
	r.session.Start(r.viewer.Close())
}

// Reload implements shell.Screen.
func (r *Screen) Reload() {
	desk, target, known := r.session.Desk, r.target, r.bindings
	shell.Try(r.loading.Next(r.session), r.session, func(ctx context.Context) (loaded, error) { return load(ctx, desk, target, known) }, r.take)
}

func (r *Screen) take(l loaded, err error) {
	first := len(r.pages) == 0
	own := ""
	if !first {
		r.target.Direct, own = r.pages[r.current].Direct, r.pages[r.nearestOwn()].Direct
	}
	if err == nil {
		r.followBinding(l.book)
	}
	r.opening, r.apparatus, r.text.bookHasText = false, l.apparatus, l.hasText
	r.book, r.pages, r.openings = l.book, l.book.Pages, l.book.Openings()
	if page, found := l.book.Page(r.target.Direct); found && l.book.Index(page.Direct) < 0 {
		r.openings = append(r.openings, opening.Opening{Verso: opening.None, Recto: len(r.pages), Alone: true})
		r.pages = append(slices.Clip(r.pages), page)
	}
	r.filmstrip.Reversed = l.book.Object.Direction == draft.RightToLeft
	r.overview.Reversed = r.filmstrip.Reversed
	r.filmstrip.SetCount(len(r.pages))
	r.overview.SetCount(len(r.pages))
	r.content.Objects = r.content.Objects[:1]
	widgets.SetVisible(r.content.Objects[0], len(r.pages) > 0)
	switch {
	case l.book.Object.Kind == draft.Container:
		r.session.Frame.Go(shell.ToObject(l.book.Object.ID, draft.Container))
		return
	case len(r.pages) == 0:
		r.shown, r.current = nil, 0
		r.text.loading.Stop()
		r.text.typist.finish()
		r.content.Add(r.nothingToRead(err))
	case first:
		r.arrive(r.target, cmp.Or(r.target.Direct, l.bookmark))
	default:
		if r.current = r.indexOf(r.target.Direct); r.current < 0 {
			r.current = max(r.indexOf(own), 0)
		}
		r.viewer.Retry()
		r.show(false)
	}
	r.arrange()
	r.session.Frame.ScreenChanged()
	r.hits.reload()
}

// followBinding takes the name of the binding that was loaded, and says so if the one asked for has gone.
func (r *Screen) followBinding(book binding.Book) {
	if asked := r.target.Binding; asked != binding.Canonical && book.Binding == binding.Canonical {
		r.session.Frame.Notify(shell.Notice{Text: i18n.T("study.binding_gone", i18n.Str("Binding", asked)), Failed: true})
	}
	r.target.Binding = book.Binding
}

func (r *Screen) indexOf(direct string) int {
	return slices.IndexFunc(r.pages, func(p binding.Page) bool { return p.Direct == direct })
}

// arrive goes to a page, or to the book's start, and marks the target's region on it.
func (r *Screen) arrive(target granule.Target, direct string) {
	index := r.indexOf(direct)
	if index < 0 {
		index = r.book.Start
	}
	if r.mode == overview {
		r.mode = r.zoomed
	}
	r.view = target.View
	r.current = index
	r.show(true)
	r.reveal(target)
	if target.Notice != "" {
		r.session.Frame.Notify(shell.Notice{Text: target.Notice, Failed: true})
	}
}

// reveal zooms to the target's region on the current page. A single pixel is a note's point, and no detail to select.
func (r *Screen) reveal(target granule.Target) {
	switch page := slices.Index(r.shown, r.current); {
	case target.Region.Empty():
	case target.Region.Size() == image.Pt(1, 1):
		r.viewer.Approach(viewer.Mark{Page: page, Outline: viewer.Corners(target.Region)})
	default:
		r.viewer.Reveal(viewer.Selection{Page: page, Region: target.Region})
	}
}

// Follow implements shell.Follower, for a page of the book that is open.
func (r *Screen) Follow(route shell.Route) bool {
	t := route.Target
	if route.Place != shell.Reader || t.Object != r.book.Object.ID || t.Binding != r.book.Binding || r.indexOf(t.Direct) < 0 {
		return false
	}
	if t != r.place() || r.mode == overview || !t.Region.Empty() { // else only the search differs, and the zoom stays
		r.arrive(t, t.Direct)
	}
	r.hits.arrive(route)
	r.arrange()
	return true
}

func (r *Screen) nothingToRead(err error) fyne.CanvasObject {
	back := r.session.Button(shell.GoLibrary, icons.Library)
	switch {
	case err == nil:
		return widgets.Empty(icons.Codex, r.book.Object.Title, i18n.T("reader.no_pages"), back)
	case object.IsUnknown(err):
		return widgets.Empty(icons.Missing, i18n.T("reader.cannot_open"), i18n.Describe(err), back)
	}
	return widgets.Empty(icons.Offline, i18n.T("reader.cannot_open"), i18n.Describe(err), back, widgets.Primary(i18n.T("button.retry"), "", r.Reload))
}

func (r *Screen) explain(err error) viewer.Absence {
	run := func(c shell.Command) func() { return func() { r.session.Frame.Run(c) } }
	switch {
	case gallery.Missing(err):
		return viewer.Absence{Icon: icons.Missing, Reason: i18n.Describe(err), Verb: shell.Relink.Label(), Action: run(shell.Relink)}
	case !transport.Unreachable(err):
		return viewer.Absence{Icon: icons.Warning, Reason: i18n.Describe(err), Verb: i18n.T("button.retry"), Action: r.Reload}
	case r.session.Desk.Network.Offline():
		return viewer.Absence{Icon: icons.Offline, Reason: i18n.T("reader.offline"), Verb: i18n.T("reader.go_online"), Action: run(shell.WorkOffline)}
	}
	return viewer.Absence{Icon: icons.Offline, Reason: i18n.T("reader.unreachable"), Verb: i18n.T("button.retry"), Action: r.Reload}
}

// arrange shows the parts that the mode and the settings call for.
func (r *Screen) arrange() {
	widgets.SetVisible(r.viewer, r.mode != overview)
	widgets.SetVisible(r.overview, r.mode == overview)
	widgets.SetVisible(r.adjust.content, r.adjust.open && r.mode != overview)
	widgets.SetVisible(r.top, !r.immersive)
	widgets.SetVisible(r.stripBar, !r.immersive && r.mode != overview && len(r.pages) > 1 && !r.session.Settings.HideFilmstrip)
	widgets.Relayout(r.middle, r.top, r.content.Objects[0].(*fyne.Container), r.split, r.content)
}

// showBand shows or hides one of the bars under the toolbar.
func (r *Screen) showBand(bar fyne.CanvasObject, visible bool) {
	if bar.Visible() != visible {
		widgets.SetVisible(bar, visible)
		r.arrange()
	}
}
