// Package searches is the screen of saved and earlier searches, with the search form and the dialogs of lists.
package searches

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// entry is a row of either half.
type entry struct {
	name, detail string
	open         func()
	actions      [2]func()
}

// half is one of the screen's two lists.
type half struct {
	entries []entry
	grid    *widgets.Grid
	body    *fyne.Container
	empty   fyne.CanvasObject
}

type screen struct {
	session        *shell.Session
	loading        shell.Latest
	saved, history *half
	active         *half // the one that has the keys
	clear          *widgets.Press
	content        fyne.CanvasObject
}

// New makes the screen.
func New(s *shell.Session) shell.Screen {
	c := &screen{session: s}
	c.saved = c.newHalf([2]string{i18n.T("searches.rename"), i18n.T("searches.delete")},
		widgets.Empty(icons.Bookmark, i18n.T("searches.none_saved"), i18n.T("searches.none_saved_help"), s.Button(shell.SearchForm, icons.Search)))
	c.history = c.newHalf([2]string{i18n.T("searches.as_it_was"), i18n.T("searches.run_again")},
		widgets.Empty(icons.History, i18n.T("searches.no_history"), i18n.T("searches.no_history_help"), s.Button(shell.Search, icons.Search)))
	c.active, c.clear = c.saved, widgets.NewLink(s.Host, i18n.T("searches.clear"), c.clearHistory)
	titled := func(name string, link fyne.CanvasObject, h *half) fyne.CanvasObject {
		top := widgets.Sized(0, 44, widgets.Pad(8, 16, widgets.Edges(nil, nil, nil, link, widgets.Strong.Line(name))))
		return widgets.Edges(widgets.Column(0, top, widgets.Rule()), nil, nil, nil, h.body)
	}
	c.content = widgets.Columns(0, widgets.Edges(nil, nil, nil, widgets.Rule(), titled(i18n.T("searches.saved"), nil, c.saved)),
		titled(i18n.T("searches.history"), c.clear, c.history))
	c.Reload()
	return c
}

func (c *screen) newHalf(verbs [2]string, empty fyne.CanvasObject) *half {
	h, host := &half{body: container.NewStack(), empty: empty}, c.session.Host
	h.grid = widgets.NewGrid(host, widgets.List, fyne.NewSize(0, 52), 6, func() widgets.Cell {
		var shown entry
		name, detail, links := widgets.Body.Line(""), widgets.Caption.Line(""), widgets.Row(0)
		for i, verb := range verbs {
			links.Add(widgets.NewLink(host, verb, func() { shown.actions[i]() }))
		}
		return widgets.Cell{
			Content: widgets.Pad(8, 10, widgets.Edges(nil, nil, nil, container.NewCenter(links), widgets.Column(1, name, detail))),
			Hint:    func(int) string { return shown.name },
			Bind: func(index int) {
				if index >= 0 && index < len(h.entries) {
					shown = h.entries[index]
					name.SetText(shown.name)
					detail.SetText(shown.detail)
				}
			},
		}
	})
	h.grid.OnOpen = func(index int) { h.entries[index].open() }
	h.grid.OnSelected = func() {
		if c.active != h {
			c.active.grid.Select()
		}
		c.active = h
		c.session.Frame.ScreenChanged()
	}
	return h
}

func (h *half) set(entries []entry) {
	h.entries = entries
	if h.grid.SetCount(len(entries)); len(entries) > 0 {
		widgets.SetContent(h.body, h.grid)
	} else {
		widgets.SetContent(h.body, h.empty)
	}
}

// describe sums a request up, with the shelves that it leaves out itself.
func describe(r search.Request) string {
	if r.Kind != "" || r.Kept || r.Run != 0 {
		return r.String() + " · " + library.Title(r)
	}
	return r.String()
}

func (c *screen) Reload() {
	s := c.session
	ctx := c.loading.Next(s)
	shell.Load(ctx, s, func(ctx context.Context) ([]search.Saved, error) { return search.AllSaved(ctx, s.Desk.Catalog) }, func(all []search.Saved) {
		var entries []entry
		for _, saved := range all {
			entries = append(entries, entry{saved.Name, describe(saved.Request), func() { run(s, saved.Request) },
				[2]func(){func() { renameSaved(s, saved.Name) }, func() { deleteSaved(s, saved.Name) }}})
		}
		c.saved.set(entries)
		s.Frame.ScreenChanged()
	})
	shell.Load(ctx, s, func(ctx context.Context) ([]search.PastRun, error) { return search.History(ctx, s.Desk.Catalog) }, func(all []search.PastRun) {
		var entries []entry
		for _, past := range all {
			reopen := func() { s.Frame.Go(shell.Route{Filter: search.Request{Run: past.Number}}) }
			detail := i18n.T("searches.run_detail", i18n.Str("Time", i18n.Time(past.At)), i18n.Count(past.Total))
			entries = append(entries, entry{describe(past.Request), detail, reopen, [2]func(){reopen, func() { run(s, past.Request) }}})
		}
		c.history.set(entries)
		widgets.SetVisible(c.clear, len(entries) > 0)
		c.content.Refresh()
		s.Frame.ScreenChanged()
	})
}

func (c *screen) clearHistory() {
	s := c.session
	s.Confirm(i18n.T("searches.clear_title"), i18n.T("searches.clear_question"), i18n.T("searches.clear_verb"), func() {
		s.Edit(func(ctx context.Context) error { return search.ClearHistory(ctx, s.Desk.Catalog) }, func(err error) {
			if err != nil {
				s.Fail(err)
			}
		})
	})
}

func (c *screen) Content() fyne.CanvasObject { return c.content }

func (c *screen) Close() { c.loading.Stop() }

func (c *screen) Key(key fyne.KeyName) {
	switch {
	case key == fyne.KeyLeft:
		c.saved.grid.Key(fyne.KeyHome)
	case key == fyne.KeyRight:
		c.history.grid.Key(fyne.KeyHome)
	case len(c.saved.entries) == 0:
		c.history.grid.Key(key)
	default:
		c.active.grid.Key(key)
	}
}

func (c *screen) State() shell.State {
	state := shell.State{Route: shell.Route{Place: shell.Searches}, Title: shell.GoSearches.Label(), Page: -1, Wide: true, Commands: shell.Handlers{}}
	for _, index := range c.active.grid.Selected() {
		chosen := c.active.entries[index]
		if state.Commands[shell.Open], state.Commands[shell.Delete] = chosen.open, c.clearHistory; c.active == c.saved {
			state.Commands[shell.Delete] = chosen.actions[1]
		}
	}
	return state
}
