package searches

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/list"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func addToList(s *shell.Session, ids []string) {
	shell.Load(s.Context(), s, func(ctx context.Context) ([]list.List, error) { return list.All(ctx, s.Desk.Catalog) }, func(lists []list.List) {
		n := naming{
			title: i18n.T("lists.add_title", i18n.Count(len(ids))), verb: i18n.T("lists.add_verb"), entry: widgets.NewEntry(s.Host, "", i18n.T("lists.new_name")),
			change: func(ctx context.Context, name string) error { return list.Add(ctx, s.Desk.Catalog, name, ids...) },
			done:   func(name string) { s.Announce(i18n.T("lists.added", i18n.Str("Name", name)))(nil) },
		}
		existing := widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 28), 4, func() widgets.Cell {
			name, count := widgets.Body.Line(""), widgets.Caption.Text("")
			row := widgets.Edges(nil, nil, nil, count, name)
			return widgets.Cell{Content: widgets.Pad(0, 8, row), Bind: func(index int) {
				if index >= 0 {
					name.SetText(lists[index].Name)
					count.Text = i18n.Number(lists[index].Count)
					row.Refresh()
				}
			}}
		})
		existing.OnSelected = func() { n.entry.SetText(lists[existing.Selected()[0]].Name) }
		existing.OnOpen = func(index int) { n.entry.OnSubmitted(lists[index].Name) }
		if existing.SetCount(len(lists)); len(lists) > 0 {
			n.below = widgets.Field(i18n.T("lists.existing"), widgets.Sized(0, float32(min(len(lists), 8))*28+8, widgets.Card(existing)))
		}
		n.show(s).OnKey = existing.Key
	})
}

func takeOffList(s *shell.Session, name string, ids []string) {
	s.Edit(func(ctx context.Context) error { return list.Remove(ctx, s.Desk.Catalog, name, ids...) },
		s.Announce(i18n.T("lists.taken_off", i18n.Count(len(ids)), i18n.Str("Name", name))))
}

// ShowListMenu offers to rename or delete a list.
func ShowListMenu(s *shell.Session, name string, at fyne.Position) {
	leaveFor := func(other string) {
		if s.Frame.Route().Filter.List == name {
			s.Frame.Go(shell.Route{Filter: search.Request{List: other}})
		}
	}
	showMenu(s, at, func() {
		naming{
			title: i18n.T("lists.rename_title"), verb: i18n.T("searches.rename_verb"), entry: widgets.NewEntry(s.Host, name, ""),
			change: func(ctx context.Context, to string) error { return list.Rename(ctx, s.Desk.Catalog, name, to) },
			done:   func(to string) { leaveFor(strings.TrimSpace(to)) },
		}.show(s)
	}, func() {
		leaveFor("")
		s.Edit(func(ctx context.Context) error { return list.Delete(ctx, s.Desk.Catalog, name) }, s.Announce(i18n.T("lists.deleted", i18n.Str("Name", name))))
	})
}
