package reader

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// hitBar counts the hits, and steps through them.
type hitBar struct {
	content fyne.CanvasObject
	tools   *shell.Tools
	says    *script.Label
}

func newFinder(r *Screen) *finder {
	s := r.session
	b := &hitBar{tools: shell.NewTools(s), says: script.NewLine(s.Host, widgets.Body)}
	f := &finder{reader: r, current: -1, bar: b}
	everywhere := widgets.NewLink(s.Host, i18n.T("study.search_library"), func() { s.Frame.Go(shell.Route{Filter: f.request}) })
	b.content = band(b.says.Content, widgets.Row(2, b.tools.Add(shell.PreviousHit, icons.ChevronUp), b.tools.Add(shell.NextHit, icons.ChevronDown), widgets.Gap(4)),
		widgets.Row(2, everywhere, widgets.NewTool(s.Host, icons.Close, i18n.T("study.end_search"), f.end)))
	return f
}

// band is a thin bar under the toolbar. It is hidden at first.
func band(middle, left, right fyne.CanvasObject) fyne.CanvasObject {
	bar := widgets.On(look.Panel, widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(1, 6, widgets.Edges(nil, nil, left, right, middle))))
	bar.Hide()
	return bar
}

// end goes to the same page without the search, which empties the top bar's box too.
func (f *finder) end() { f.reader.session.Frame.Go(shell.To(f.reader.place())) }

func (f *finder) offer(state *shell.State) {
	r := f.reader
	if len(f.all) > 0 {
		state.Commands[shell.NextHit], state.Commands[shell.PreviousHit] = func() { f.step(1) }, func() { f.step(-1) }
	}
	f.bar.tools.Update(state.Commands, nil)
	// A book with nothing to search in has no use for the bar: Enter leads to the library.
	r.showBand(f.bar.content, f.known && (len(f.all) > 0 || r.text.bookHasText || len(r.notes) > 0))
	says := f.summary()
	f.bar.says.SetMarked(says.Value, says.Marks...)
}

func (f *finder) summary() search.Match {
	h, there := f.hit()
	switch {
	case len(f.all) == 0:
		return search.Match{Value: i18n.T("study.no_hits")}
	case !there:
		return search.Match{Value: i18n.T("study.hits", i18n.Count(len(f.all)))}
	}
	count := i18n.T("study.hit_of", i18n.Int("Number", f.current+1), i18n.Int("Total", len(f.all)))
	page := f.reader.nameOf(min(h.page, len(f.reader.pages)-1))
	if h.Note == 0 {
		return search.Match{Value: i18n.T("study.hit_in_line", i18n.Str("Hit", count), i18n.Str("Page", page), i18n.Int("Line", h.Line+1))}
	}
	near := h.Near(70)
	says := search.Match{Value: i18n.T("study.hit_in_note", i18n.Str("Hit", count), i18n.Str("Page", page)) + " "}
	for _, m := range near.Marks {
		says.Marks = append(says.Marks, search.Mark{Start: len(says.Value) + m.Start, End: len(says.Value) + m.End})
	}
	says.Value += near.Value
	return says
}
