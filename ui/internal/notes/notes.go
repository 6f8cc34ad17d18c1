// Package notes is the screen that lists notes, the dialog that writes one, and their import and export.
package notes

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the list of notes.
type Screen struct {
	session *shell.Session
	filter  note.Filter
	loading shell.Latest
	listing

	list    *widgets.Grid
	tag     *widget.Select
	tools   *shell.Tools
	toolbar fyne.CanvasObject
	middle  *fyne.Container
	content *fyne.Container
}

type listing struct {
	notes []note.Note
	tags  []string
}

// New lists the notes, book by book.
func New(s *shell.Session, route shell.Route) *Screen {
	n := &Screen{session: s, tools: shell.NewTools(s), filter: note.Filter{Words: route.Filter.Query}}
	n.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 96), 10, n.newRow)
	n.list.Multiple, n.list.OnSelected = true, s.Frame.ScreenChanged
	n.list.OnOpen = func(index int) { open(s, n.notes[index]) }
	n.list.OnMenu = func(at fyne.Position) {
		s.Frame.ShowMenu(at, shell.Open, shell.Annotate, shell.Separator, shell.CopyLink, shell.ExportNotes, shell.Separator, shell.Delete)
	}
	n.tag = widget.NewSelect(nil, func(string) {
		n.filter.Tag = ""
		if i := n.tag.SelectedIndex(); i > 0 {
			n.filter.Tag = n.tags[i-1]
		}
		s.Window.Canvas().Unfocus()
		n.Reload()
	})
	edit := n.tools.Add(shell.Annotate, icons.Edit)
	edit.Hint = i18n.T("notes.edit")
	n.toolbar = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 8, widgets.Row(4,
		widgets.Outlined(170, n.tag), layout.NewSpacer(),
		edit, n.tools.Add(shell.CopyLink, icons.Link), n.tools.Add(shell.Delete, icons.Delete),
		s.Button(shell.ImportNotes, icons.Download), s.Button(shell.ExportNotes, icons.Export))))
	n.toolbar.Hide()
	n.middle = container.NewStack(n.list)
	n.content = widgets.Edges(n.toolbar, nil, nil, nil, n.middle)
	n.Reload()
	return n
}

func open(s *shell.Session, n note.Note) { s.Frame.Go(shell.To(n.Target())) }

// Content implements shell.Screen.
func (n *Screen) Content() fyne.CanvasObject { return n.content }

// Key implements shell.Screen.
func (n *Screen) Key(key fyne.KeyName) { n.list.Key(key) }

// Close implements shell.Screen.
func (n *Screen) Close() {
	n.loading.Stop()
	n.list.Release()
}

// Search implements shell.Searcher.
func (n *Screen) Search(words string) {
	n.filter.Words = words
	n.Reload()
}

// Reload implements shell.Screen.
func (n *Screen) Reload() {
	c, filter := n.session.Desk.Catalog, n.filter
	shell.Load(n.loading.Next(n.session), n.session, func(ctx context.Context) (l listing, err error) {
		if l.tags, err = note.Tags(ctx, c); err != nil {
			return l, err
		}
		if !slices.Contains(l.tags, filter.Tag) {
			filter.Tag = ""
		}
		l.notes, err = note.List(ctx, c, filter)
		return l, err
	}, n.take)
}

func (n *Screen) take(l listing) {
	wasChosen := map[int64]bool{}
	for _, each := range n.chosen() {
		wasChosen[each.ID] = true
	}
	var chosen widgets.Spans
	for i, each := range l.notes {
		if wasChosen[each.ID] {
			chosen = chosen.Append(i)
		}
	}
	n.listing = l
	n.list.SetCount(len(l.notes))
	n.list.SelectSpans(chosen)
	n.tag.Options = append([]string{i18n.T("quotations.all_tags")}, l.tags...)
	n.tag.Selected = n.tag.Options[slices.Index(l.tags, n.filter.Tag)+1]
	n.tag.Refresh()
	back := n.session.Button(shell.GoLibrary, icons.Library)
	switch {
	case len(l.notes) > 0:
		widgets.SetContent(n.middle, n.list)
	case n.filter.Words != "":
		widgets.SetContent(n.middle, widgets.Empty(icons.Search,
			i18n.T("library.no_match", i18n.Str("Words", n.filter.Words)), i18n.T("quotations.no_match_help"), back))
	default:
		widgets.SetContent(n.middle, widgets.Empty(icons.Note, i18n.T("notes.none"), i18n.T("notes.none_help"),
			back, n.session.Button(shell.ImportNotes, icons.Download)))
	}
	widgets.SetVisible(n.toolbar, len(l.notes) > 0 || n.filter.Words != "")
	widgets.Relayout(n.content)
	n.session.Frame.ScreenChanged()
}

func (n *Screen) newRow() widgets.Cell {
	s := n.session
	place := s.Thumbnails.New(fyne.NewSize(120, 78))
	said, where, about := script.NewLine(s.Host, widgets.Strong), script.NewLine(s.Host, widgets.Body), script.NewLine(s.Host, widgets.Caption)
	text := widgets.Column(3, widgets.Gap(4), said.Content, where.Content, about.Content)
	return widgets.Cell{
		Content: widgets.Pad(9, 10, widgets.Edges(nil, nil, widgets.Row(0, place, widgets.Gap(16)), nil, text)),
		Hint:    func(index int) string { return gist(n.notes[index]) },
		Bind: func(index int) {
			if index < 0 {
				place.Set(widgets.Picture{}, "")
				return
			}
			each := n.notes[index]
			place.Set(placePicture(s, each), icons.Note)
			said.SetText(gist(each))
			where.SetText(joined(each.Title, placeName(each)))
			about.SetText(joined(signature(each), strings.Join(each.Tags, ", ")))
		},
	}
}

// gist is the start of a note on one line.
func gist(n note.Note) string {
	const longest = 300
	text := []rune(strings.Join(strings.Fields(n.Text), " "))
	if len(text) == 0 {
		return i18n.T("notes.no_text")
	}
	return string(text[:min(len(text), longest)])
}

func (n *Screen) chosen() (chosen []note.Note) {
	for _, i := range n.list.Selected() {
		chosen = append(chosen, n.notes[i])
	}
	return chosen
}

// State implements shell.Screen.
func (n *Screen) State() shell.State {
	s, h, chosen := n.session, shell.Handlers{}, n.chosen()
	state := shell.State{Route: shell.Route{Place: shell.Notes}, Title: shell.GoNotes.Label(), Page: -1, Commands: h, Wide: true}
	state.Route.Filter.Query = n.filter.Words
	if len(n.notes) > 0 {
		state.Status = i18n.T("notes.count", i18n.Count(len(n.notes)))
		h[shell.SelectAll] = n.list.SelectAll
		h[shell.ExportNotes] = func() { export(s, n.notes) }
	}
	if len(chosen) > 0 {
		h[shell.Open] = func() { open(s, chosen[0]) }
		h[shell.Delete] = func() { remove(s, chosen) }
	}
	switch {
	case len(chosen) == 1:
		h[shell.Annotate] = func() { Edit(s, chosen[0]) }
		h[shell.CopyLink] = func() { tasks.Copy(s, chosen[0].Link().String()) }
	case len(chosen) > 1:
		h[shell.ExportNotes] = func() { export(s, chosen) }
	}
	n.tools.Update(h, nil)
	return state
}
