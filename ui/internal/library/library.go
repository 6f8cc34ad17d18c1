// Package library is the screen that shows objects, as thumbnails or in a table, and narrows them down.
package library

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/library/facets"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the library. It holds the results of its request, and the records of those near the part in sight.
type Screen struct {
	session *shell.Session
	// request is what was asked for last. The results on show may be those of an earlier one.
	request   search.Request
	submitted bool // the request is to go into the history
	loading   shell.Latest
	listing
	rows   *rows
	chosen chosen

	// natural is the look that suits the objects, for all that a person has not chosen. It is
	// settled by the first results, so that nothing flips during a search.
	natural *appearance
	grid    *widgets.Grid
	table   *table // nil while thumbnails show
	toolbar *toolbar
	facets  *facets.Band
	body    *fyne.Container
	content *fyne.Container
}

// New shows the objects that the route's request finds.
func New(s *shell.Session, route shell.Route) *Screen {
	l := &Screen{session: s, request: route.Filter, body: container.NewStack()}
	if id := route.Target.Object; id != "" {
		l.chosen.ids = []string{id}
	}
	l.rows = newRows(s, func() { l.grid.Rebind() })
	l.toolbar, l.facets = newToolbar(l), facets.New(s, l.change)
	l.content = widgets.Edges(widgets.Column(0, l.toolbar.content, l.facets.Content()), nil, nil, nil, l.body)
	l.toolbar.content.Hide()
	l.facets.Content().Hide()
	l.makeGrid()
	l.Reload()
	return l
}

// Content implements shell.Screen.
func (l *Screen) Content() fyne.CanvasObject { return l.content }

// Key implements shell.Screen.
func (l *Screen) Key(key fyne.KeyName) { l.grid.Key(key) }

// Close implements shell.Screen.
func (l *Screen) Close() {
	l.loading.Stop()
	l.rows.loading.Stop()
	l.chosen.naming.Stop()
	l.facets.Stop()
	l.grid.Release()
}

// Search implements shell.Searcher.
func (l *Screen) Search(words string) {
	if strings.TrimSpace(words) == "" {
		words = ""
	}
	l.change(func(r *search.Request) { r.Query, r.Typing, r.Strict = words, words != "", false })
}

// Submit runs a finished query, and puts it into the history.
func (l *Screen) Submit(query string) {
	l.request.Query, l.request.Typing, l.request.Strict, l.submitted = query, false, false, true
	l.Reload()
}

func (l *Screen) change(edit func(*search.Request)) {
	edit(&l.request)
	l.submitted = false
	l.Reload()
}

func (l *Screen) count() int {
	if l.results == nil {
		return 0
	}
	return l.results.Len()
}

// IsRecordOnly reports whether an object has nothing to read: neither pages nor members, here or at its source.
func IsRecordOnly(s object.Summary) bool {
	return s.Pages == 0 && !s.Listed && s.Kind != draft.Container
}

func (l *Screen) open(index int) {
	s, id := l.session, l.results.ID(index)
	results := l.results
	show := func(r row) {
		route := shell.ToObject(id, r.Kind)
		if r.passage != nil && route.Place == shell.Reader {
			route.Target.Direct, route.Filter = r.passage.Direct, results.Request
		}
		if IsRecordOnly(r.Summary) {
			s.Frame.Run(shell.EditRecord)
		} else {
			s.Frame.Go(route)
		}
	}
	if known := l.rows.get(index); known.ID != "" {
		show(known)
		return
	}
	shell.Load(l.rows.ctx, s, func(ctx context.Context) ([]row, error) {
		return readRows(ctx, s.Desk.Catalog, results, index, index+1)
	}, func(all []row) { show(all[0]) })
}

func (l *Screen) showMenu(at fyne.Position) {
	commands := []shell.Command{shell.Open, shell.EditRecord, shell.CopyReference, shell.Separator, shell.AddToList}
	if l.request.List != "" {
		commands = append(commands, shell.RemoveFromList)
	}
	l.session.Frame.ShowMenu(at, append(commands, shell.Separator, shell.Keep, shell.Release, shell.Separator, shell.Delete)...)
}

// Title is what to call the objects among which a request looks.
func Title(r search.Request) string {
	switch {
	case r.Run != 0:
		return i18n.T("library.past_run")
	case r.List != "" || r.Collection != "":
		return cmp.Or(r.List, r.Collection)
	case r.Kept:
		return i18n.T("library.kept")
	case r.Kind == draft.Codex:
		return i18n.T("library.codices")
	case r.Kind == draft.Item:
		return i18n.T("library.pictures")
	case r.Kind == draft.Container:
		return i18n.T("library.containers")
	}
	return i18n.T("library.all")
}

// State implements shell.Screen.
func (l *Screen) State() shell.State {
	s, ids := l.session, l.chosen.ids
	state := shell.State{
		Route: shell.Route{Filter: l.request}, Title: cmp.Or(l.container.Title, Title(l.request)), Page: -1,
		Commands: shell.Handlers{}, Wide: l.results != nil && l.isBare() || l.failure != nil,
	}
	if len(ids) > 0 {
		state.Route.Target.Object = ids[0]
	}
	if l.results == nil {
		return state
	}
	if !l.isBare() {
		l.offerViews(&state)
	}
	if l.count() > 0 {
		state.Commands[shell.SelectAll] = l.grid.SelectAll
	}
	if l.chosen.count > 0 {
		state.Status = i18n.T("library.count_selected", i18n.Int("Selected", l.chosen.count), i18n.Count(l.count()))
	} else if l.container.ID != "" {
		state.Objects = []string{l.container.ID}
	}
	if len(ids) > 0 {
		state.Objects = ids
		state.Commands[shell.Open] = func() { l.open(l.grid.SelectedSpans()[0].First) }
		state.Commands[shell.Delete] = func() { tasks.Remove(s, ids) }
		state.Commands[shell.CopyReference] = func() { tasks.Copy(s, strings.Join(ids, "\n")) }
	}
	if len(ids) == 1 {
		state.Commands[shell.ImportTranscriptions] = func() { tasks.ImportTranscriptions(s, ids[0]) }
	}
	return state
}
