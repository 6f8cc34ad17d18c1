package ui

import (
	"context"
	"maps"
	"path/filepath"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/bench"
	"github.com/deerdesk/deerdesk/ui/internal/comparison"
	"github.com/deerdesk/deerdesk/ui/internal/inspector"
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/mapper"
	"github.com/deerdesk/deerdesk/ui/internal/notes"
	"github.com/deerdesk/deerdesk/ui/internal/pair"
	"github.com/deerdesk/deerdesk/ui/internal/quotations"
	"github.com/deerdesk/deerdesk/ui/internal/reader"
	"github.com/deerdesk/deerdesk/ui/internal/searches"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// frame is the window while one catalogue is open. It implements shell.Frame.
type frame struct {
	*window
	session *shell.Session

	screen        shell.Screen
	state         shell.State
	handlers      shell.Handlers
	back, forward []shell.Route
	undo, redo    *history.Change
	reading       shell.Latest // of undo and redo

	topBar    *topBar
	sidebar   *sidebar
	inspector *inspector.Panel
	statusBar *statusBar
	menus     *menus
	middle    *fyne.Container
	left      fyne.CanvasObject
	right     fyne.CanvasObject
	layout    *fyne.Container
}

func newFrame(w *window, desk *clients.Desk, route shell.Route) *frame {
	f := &frame{window: w}
	f.state.Route = route
	f.session = shell.NewSession(w.host, desk, w.settings, f)
	f.build()
	f.watch()
	return f
}

// build makes all widgets, in the present theme and language, at the present route.
func (f *frame) build() {
	f.topBar, f.sidebar, f.inspector = newTopBar(f), newSidebar(f), inspector.New(f.session)
	f.statusBar, f.menus = newStatusBar(f), &menus{frame: f}
	f.host.Hint = f.statusBar.setHint
	f.middle = container.NewStack()
	f.left = widgets.Edges(nil, nil, nil, widgets.Rule(), f.sidebar.content)
	f.right = widgets.Edges(nil, nil, widgets.Rule(), nil, f.inspector.Content())
	f.layout = widgets.Edges(f.topBar.content, f.statusBar.content, f.left, f.right, f.middle)
	f.show(f.state.Route)
	f.host.Window.SetContent(f.layout)
	f.JobsChanged()
	f.readCounts()
}

func (f *frame) close() (wait func() error) {
	for f.host.CloseDialog() {
	}
	f.screen.Close()
	return f.session.End()
}

// watch notices what the command line changes, and whether the network answers.
func (f *frame) watch() {
	s := f.session
	s.Start(func() {
		ctx := s.Context()
		revision, _ := catalog.Revision(ctx, s.Desk.Catalog) // a failure shows when the catalogue is read
		reachable := true
		ticker := time.NewTicker(watchEvery)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
			}
			latest, err := catalog.Revision(ctx, s.Desk.Catalog)
			changed, flipped := err == nil && latest != revision, reachable != s.Desk.Network.Reachable()
			if !changed && !flipped {
				continue
			}
			revision, reachable = latest, reachable != flipped
			s.Post(func() {
				switch {
				case ctx.Err() != nil:
				case changed:
					f.CatalogueChanged()
				default:
					f.ScreenChanged()
				}
			})
		}
	})
}

// Route implements shell.Frame.
func (f *frame) Route() shell.Route { return f.state.Route }

// Go implements shell.Frame.
func (f *frame) Go(route shell.Route) {
	here := f.state.Route
	// The reader passes a container on to the library, and is no place to come back to.
	passedOn := here.Place == shell.Reader && route.Filter.Container == here.Target.Object
	if route != here && !passedOn {
		f.back, f.forward = append(f.back, here), nil
	}
	f.travel(route)
}

// retrace takes the last route of one trail, and leaves the present one on the other.
func (f *frame) retrace(from, to *[]shell.Route) {
	route := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, f.state.Route)
	f.travel(route)
}

func (f *frame) travel(route shell.Route) {
	f.host.Window.Canvas().Unfocus()
	f.statusBar.clear()
	f.topBar.resolving.Stop() // what was entered before must not pull the person back
	f.topBar.setSearch(route.Filter.Query)
	if follower, ok := f.screen.(shell.Follower); ok && follower.Follow(route) {
		f.ScreenChanged()
		return
	}
	f.show(route)
}

func (f *frame) show(route shell.Route) {
	if f.screen != nil {
		f.screen.Close()
		f.screen = nil
	}
	switch route.Place {
	case shell.Reader:
		f.screen = reader.New(f.session, route)
	case shell.Quotations:
		f.screen = quotations.New(f.session)
	case shell.Searches:
		f.screen = searches.New(f.session)
	case shell.Mapper:
		f.screen = mapper.New(f.session, route)
	case shell.Bench:
		f.screen = bench.New(f.session, route)
	case shell.Comparison, shell.Sheets:
		f.screen = comparison.New(f.session, route)
	case shell.Pair:
		f.screen = pair.New(f.session, route)
	case shell.Notes:
		f.screen = notes.New(f.session, route)
	default:
		f.screen = library.New(f.session, route)
	}
	f.ScreenChanged()
	widgets.SetContent(f.middle, f.screen.Content())
}

// ScreenChanged implements shell.Frame.
func (f *frame) ScreenChanged() {
	if f.screen == nil {
		return
	}
	title := f.state.Title
	f.state = f.screen.State()
	f.handlers = f.commands()
	maps.Copy(f.handlers, f.state.Commands)
	f.settings.Reading, f.settings.Binding = "", ""
	if f.state.Route.Place == shell.Reader && f.state.Page >= 0 {
		f.settings.Reading, f.settings.Binding = f.state.Route.Target.Object, f.state.Route.Target.Binding
	}
	if title != f.state.Title {
		name := strings.TrimSuffix(filepath.Base(f.session.Desk.Catalog.Path()), catalog.Extension)
		f.host.Window.SetTitle(i18n.T("window.title", i18n.Str("Screen", f.state.Title), i18n.Str("Catalogue", name)))
	}
	f.arrange()
	f.topBar.update()
	f.sidebar.mark()
	f.statusBar.update()
	f.inspector.Show(f.state.Objects, f.state.Page)
	f.menus.update()
}

func (f *frame) arrange() {
	moved := false
	for part, visible := range map[fyne.CanvasObject]bool{
		f.topBar.content: !f.state.Immersive,
		f.left:           !f.state.Immersive && !f.settings.HideSidebar,
		f.right:          !f.state.Immersive && !f.settings.HideInspector && !f.state.Wide,
	} {
		moved = moved || part.Visible() != visible
		widgets.SetVisible(part, visible)
	}
	if moved {
		widgets.Relayout(f.layout)
	}
}

// CatalogueChanged implements shell.Frame.
func (f *frame) CatalogueChanged() {
	f.screen.Reload()
	f.inspector.Reload()
	f.readCounts()
}

func (f *frame) readCounts() {
	f.sidebar.reload()
	shell.Load(f.reading.Next(f.session), f.session, func(ctx context.Context) (next [2]*history.Change, err error) {
		next[0], next[1], err = history.Next(ctx, f.session.Desk.Catalog)
		return next, err
	}, func(next [2]*history.Change) {
		f.undo, f.redo = next[0], next[1]
		f.ScreenChanged()
	})
}

// Notify implements shell.Frame.
func (f *frame) Notify(notice shell.Notice) { f.statusBar.notify(notice) }

// JobsChanged implements shell.Frame.
func (f *frame) JobsChanged() { f.statusBar.showJobs() }
