package searches

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Commands gives those of the commands for searches and lists that can be carried out in this state.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	request, ids := state.Route.Filter, state.Objects
	h := shell.Handlers{
		shell.GoSearches: func() { s.Frame.Go(shell.Route{Place: shell.Searches}) },
		shell.SearchForm: func() { showForm(s, request) },
	}
	if request.Narrows() {
		h[shell.SaveSearch] = func() { save(s, request) }
	}
	if len(ids) > 0 {
		h[shell.AddToList] = func() { addToList(s, ids) }
	}
	if len(ids) > 0 && request.List != "" {
		h[shell.RemoveFromList] = func() { takeOffList(s, request.List, ids) }
	}
	return h
}

// naming is a dialog that asks for a name, and changes the catalogue with it.
type naming struct {
	title, verb string
	entry       *widgets.Entry
	below       fyne.CanvasObject // may be nil
	change      func(ctx context.Context, name string) error
	done        func(name string)
}

func (n naming) show(s *shell.Session) *widgets.Dialog {
	var dialog *widgets.Dialog
	n.entry.OnSubmitted = func(name string) {
		s.Edit(func(ctx context.Context) error { return n.change(ctx, name) }, func(err error) {
			if dialog.Finish(err); err == nil {
				n.done(name)
			}
		})
	}
	content := widgets.Column(10, widgets.Field(i18n.T("searches.name"), n.entry))
	if n.below != nil {
		content.Add(n.below)
	}
	dialog = s.ShowDialog(n.title, 440, content, s.CancelButton(), widgets.Primary(n.verb, "", func() { n.entry.OnSubmitted(n.entry.Text) }))
	n.entry.Take()
	return dialog
}

func save(s *shell.Session, request search.Request) {
	naming{
		title: i18n.T("searches.save_title"), verb: i18n.T("button.save"), entry: widgets.NewEntry(s.Host, request.String(), ""),
		below: widgets.Quiet.Paragraph(i18n.T("searches.save_help")),
		change: func(ctx context.Context, name string) error {
			return search.Save(ctx, s.Desk.Catalog, search.Saved{Name: name, Request: request})
		},
		done: func(name string) { s.Announce(i18n.T("searches.saved_as", i18n.Str("Name", name)))(nil) },
	}.show(s)
}

func renameSaved(s *shell.Session, name string) {
	naming{
		title: i18n.T("searches.rename_title"), verb: i18n.T("searches.rename_verb"), entry: widgets.NewEntry(s.Host, name, ""),
		change: func(ctx context.Context, to string) error { return search.RenameSaved(ctx, s.Desk.Catalog, name, to) },
		done:   func(string) {},
	}.show(s)
}

func deleteSaved(s *shell.Session, name string) {
	s.Edit(func(ctx context.Context) error { return search.DeleteSaved(ctx, s.Desk.Catalog, name) },
		s.Announce(i18n.T("searches.deleted", i18n.Str("Name", name))))
}

// ShowSavedMenu offers to rename or delete a saved search.
func ShowSavedMenu(s *shell.Session, name string, at fyne.Position) {
	showMenu(s, at, func() { renameSaved(s, name) }, func() { deleteSaved(s, name) })
}

func showMenu(s *shell.Session, at fyne.Position, rename, remove func()) {
	menu := fyne.NewMenu("", fyne.NewMenuItem(i18n.T("searches.rename"), rename), fyne.NewMenuItem(i18n.T("searches.delete"), remove))
	widget.ShowPopUpMenuAtPosition(menu, s.Window.Canvas(), at)
}

// run shows what a request finds now, and puts that into the history.
func run(s *shell.Session, request search.Request) {
	s.Frame.Go(shell.Route{Filter: request})
	if !request.Narrows() {
		return
	}
	shell.Load(s.Context(), s, func(ctx context.Context) (int64, error) {
		if results, err := search.Run(ctx, s.Desk.Catalog, request); err == nil {
			return results.Remember(ctx)
		}
		return 0, nil // the library says what is wrong with it
	}, func(int64) {})
}
