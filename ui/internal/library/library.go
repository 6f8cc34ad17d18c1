// Package library is the screen that shows objects as a grid of thumbnails.
package library

import (
	"cmp"
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/internal/welcome"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the library. It holds the ids of all that pass its filter, and the summaries of
// those near the part in sight.
type Screen struct {
	session *shell.Session
	filter  search.Request
	loading shell.Latest
	wanted  []string // to select once the ids are there

	ids       []string
	container object.Object
	summaries *summaries
	grid      *widgets.Grid
	content   *fyne.Container
}

// New shows the objects that pass the route's filter.
func New(s *shell.Session, route shell.Route) *Screen {
	l := &Screen{session: s, filter: route.Filter, wanted: []string{route.Target.Object}}
	l.grid = widgets.NewGrid(s.Host, widgets.Wrap, cellSize, 12, l.newCell)
	l.grid.Multiple, l.grid.OnSelected, l.grid.OnOpen = true, s.Frame.ScreenChanged, l.open
	l.grid.OnMenu = func(at fyne.Position) {
		s.Frame.ShowMenu(at, shell.Open, shell.EditRecord, shell.CopyReference, shell.Separator, shell.Keep, shell.Release, shell.Separator, shell.Delete)
	}
	l.summaries = newSummaries(s, l.grid.Rebind)
	l.content = container.NewStack(l.grid)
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
	l.summaries.loading.Stop()
	l.grid.Release()
}

// Search implements shell.Searcher.
func (l *Screen) Search(words string) {
	l.filter.Query, l.filter.Typing = words, words != ""
	l.grid.Reveal(0)
	l.Reload()
}

type listing struct {
	ids       []string
	container object.Object
	isEmpty   bool // the whole catalogue, not just this list
}

// Reload implements shell.Screen.
func (l *Screen) Reload() {
	desk, filter := l.session.Desk, l.filter
	shell.Try(l.loading.Next(l.session), l.session, func(ctx context.Context) (found listing, err error) {
		if filter.Container != "" {
			book, err := importer.Load(ctx, desk, filter.Container, binding.Canonical)
			if found.container = book.Object; err != nil {
				return found, err
			}
		}
		results, err := search.Run(ctx, desk.Catalog, filter)
		if err != nil {
			return found, err
		}
		found.ids = results.IDs()
		counts, err := search.Count(ctx, desk.Catalog, search.Request{})
		found.isEmpty = err == nil && counts[0] == 0
		return found, err
	}, l.take)
}

func (l *Screen) take(found listing, err error) {
	wanted := map[string]bool{}
	for _, id := range append(l.selected(), l.wanted...) {
		wanted[id] = true
	}
	var chosen []int
	for i, id := range found.ids {
		if wanted[id] {
			chosen = append(chosen, i)
		}
	}
	l.ids, l.container = found.ids, found.container
	l.summaries.reset(found.ids)
	l.grid.SetCount(len(l.ids))
	l.grid.Select(chosen...)
	if l.wanted != nil && len(chosen) > 0 {
		l.grid.Reveal(chosen[0])
	}
	l.wanted = nil
	if len(l.ids) > 0 {
		widgets.SetContent(l.content, l.grid)
	} else {
		widgets.SetContent(l.content, l.empty(found, err))
	}
	l.session.Frame.ScreenChanged()
}

func (l *Screen) empty(found listing, err error) fyne.CanvasObject {
	s := l.session
	switch {
	case err != nil:
		return widgets.Empty(icons.Offline, i18n.T("reader.cannot_open"), i18n.Describe(err), widgets.Primary(i18n.T("button.retry"), "", l.Reload))
	case l.filter.Query != "":
		return widgets.Empty(icons.Search, i18n.T("library.no_match", i18n.Str("Words", l.filter.Query)), i18n.T("library.no_match_help"),
			widgets.Button(i18n.T("library.show_all"), "", func() { s.Frame.Run(shell.GoLibrary) }))
	case l.filter.Kept:
		return widgets.Empty(icons.Kept, i18n.T("library.none_kept"), i18n.T("library.none_kept_help"), s.Button(shell.AddAddress, icons.Link))
	case l.filter.Kind == draft.Codex:
		return widgets.Empty(icons.Codex, i18n.T("library.no_codices"), i18n.T("library.no_codices_help"), s.Button(shell.AddFiles, icons.Folder))
	case l.filter.Kind == draft.Item:
		return widgets.Empty(icons.Picture, i18n.T("library.no_pictures"), i18n.T("library.no_pictures_help"), s.Button(shell.AddPictures, icons.Folder))
	case found.isEmpty:
		return welcome.New(s)
	}
	return widgets.Empty(icons.Collection, i18n.T("library.no_members"), i18n.T("library.no_members_help"), s.Button(shell.GoLibrary, icons.Library))
}

func (l *Screen) selected() []string {
	var ids []string
	for _, i := range l.grid.Selected() {
		ids = append(ids, l.ids[i])
	}
	return ids
}

func (l *Screen) open(index int) {
	summary, _ := l.summaries.get(index) // until it is there, the reader sends a container on
	l.session.Frame.Go(shell.ToObject(l.ids[index], summary.Kind))
}

// Title is what to call the objects that pass a filter.
func Title(f search.Request) string {
	switch {
	case f.Collection != "":
		return f.Collection
	case f.Kept:
		return i18n.T("library.kept")
	case f.Kind == draft.Codex:
		return i18n.T("library.codices")
	case f.Kind == draft.Item:
		return i18n.T("library.pictures")
	case f.Kind == draft.Container:
		return i18n.T("library.containers")
	}
	return i18n.T("library.all")
}

// State implements shell.Screen.
func (l *Screen) State() shell.State {
	s, ids := l.session, l.selected()
	state := shell.State{
		Route: shell.Route{Filter: l.filter}, Title: cmp.Or(l.container.Title, Title(l.filter)), Objects: ids, Page: -1,
		Commands: shell.Handlers{}, Wide: len(l.ids) == 0 && l.filter.Query == "",
	}
	if len(l.ids) > 0 {
		state.Status = i18n.T("library.count", i18n.Count(len(l.ids)))
		state.Commands[shell.SelectAll] = l.grid.SelectAll
	}
	if len(ids) == 0 {
		if l.container.ID != "" {
			state.Objects = []string{l.container.ID}
		}
		return state
	}
	state.Route.Target.Object = ids[0]
	state.Status = i18n.T("library.count_selected", i18n.Int("Selected", len(ids)), i18n.Count(len(l.ids)))
	state.Commands[shell.Open] = func() { l.open(l.grid.Selected()[0]) }
	state.Commands[shell.Delete] = func() { tasks.Remove(s, ids) }
	state.Commands[shell.CopyReference] = func() { tasks.Copy(s, strings.Join(ids, "\n")) }
	return state
}
