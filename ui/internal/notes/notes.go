// Package notes is the screen that lists notes, the dialog that writes one, and their import and export.
package notes

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tagged"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the list of notes.
type Screen struct {
	*tagged.List[note.Note]
	session *shell.Session
	tools   *shell.Tools
}

// New lists the notes, book by book.
func New(s *shell.Session, route shell.Route) *Screen {
	n := &Screen{session: s, tools: shell.NewTools(s)}
	n.List = tagged.New(s, tagged.Kind[note.Note]{
		Tags: note.Tags, RowHeight: 96, NewRow: n.newRow,
		Load: func(ctx context.Context, c *catalog.Catalog, tag, words string) ([]note.Note, error) {
			return note.List(ctx, c, note.Filter{Tag: tag, Words: words})
		},
		ID:   func(each note.Note) int64 { return each.ID },
		Open: func(each note.Note) { open(s, each) },
		Menu: []shell.Command{shell.Open, shell.Annotate, shell.Separator, shell.CopyLink, shell.ExportNotes, shell.Separator, shell.Delete},
		Empty: func(back fyne.CanvasObject) fyne.CanvasObject {
			return widgets.Empty(icons.Note, i18n.T("notes.none"), i18n.T("notes.none_help"), back, s.Button(shell.ImportNotes, icons.Download))
		},
	})
	edit := n.tools.Add(shell.Annotate, icons.Edit)
	edit.Hint = i18n.T("notes.edit")
	n.Start(route.Filter.Query, layout.NewSpacer(), edit, n.tools.Add(shell.CopyLink, icons.Link), n.tools.Add(shell.Delete, icons.Delete),
		s.Button(shell.ImportNotes, icons.Download), s.Button(shell.ExportNotes, icons.Export))
	return n
}

func open(s *shell.Session, n note.Note) { s.Frame.Go(shell.To(n.Target())) }

func (n *Screen) newRow() widgets.Cell {
	s := n.session
	place := s.Thumbnails.New(fyne.NewSize(120, 78))
	said, where, about := script.NewLine(s.Host, widgets.Strong), script.NewLine(s.Host, widgets.Body), script.NewLine(s.Host, widgets.Caption)
	text := widgets.Column(3, widgets.Gap(4), said.Content, where.Content, about.Content)
	return widgets.Cell{
		Content: widgets.Pad(9, 10, widgets.Edges(nil, nil, widgets.Row(0, place, widgets.Gap(16)), nil, text)),
		Hint:    func(index int) string { return gist(n.Items[index]) },
		Bind: func(index int) {
			if index < 0 {
				place.Set(widgets.Picture{}, "")
				return
			}
			each := n.Items[index]
			place.Set(placePicture(s, each), icons.Note)
			said.SetText(gist(each))
			where.SetText(widgets.Dotted(each.Title, placeName(each)))
			about.SetText(widgets.Dotted(signature(each), strings.Join(each.Tags, ", ")))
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

// State implements shell.Screen.
func (n *Screen) State() shell.State {
	s, h, chosen := n.session, shell.Handlers{}, n.Chosen()
	state := shell.State{Route: shell.Route{Place: shell.Notes}, Title: shell.GoNotes.Label(), Page: -1, Commands: h, Wide: true}
	state.Route.Filter.Query = n.Words
	if len(n.Items) > 0 {
		state.Status = i18n.T("notes.count", i18n.Count(len(n.Items)))
		h[shell.SelectAll] = n.Grid.SelectAll
		h[shell.ExportNotes] = func() { export(s, n.Items) }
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
