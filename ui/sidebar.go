package ui

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/searches"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const sidebarWidth = 196

// sidebar lists the ways into the catalogue, with how much lies behind each.
type sidebar struct {
	frame   *frame
	content fyne.CanvasObject
	column  *fyne.Container
	loading shell.Latest
	shelves []shelf
	buttons []*widgets.Press // beside shelves
	// made lets a button outlive a change to the others, as during an import.
	made map[shelf]*widgets.Press

	quotations, kept int
}

func newSidebar(f *frame) *sidebar {
	b := &sidebar{frame: f, column: widgets.Column(1)}
	var add *widget.Button
	add = widgets.Button(i18n.T("sidebar.add"), icons.Add, func() {
		f.ShowMenu(f.app.Driver().AbsolutePositionForObject(add), shell.AddFiles, shell.AddPictures, shell.AddRecords, shell.AddAddress, shell.BrowseLibraries)
	})
	b.content = widgets.Sized(sidebarWidth, 0, widgets.On(look.Panel,
		widgets.Edges(nil, widgets.Pad(8, 8, add), nil, nil, container.NewVScroll(widgets.Pad(2, 8, b.column)))))
	return b
}

func (b *sidebar) reload() {
	s := b.frame.session
	shell.Load(b.loading.Next(s), s, func(ctx context.Context) ([]shelf, error) { return loadShelves(ctx, s.Desk.Catalog) }, func(shelves []shelf) {
		if !slices.Equal(shelves, b.shelves) {
			b.shelves = shelves
			b.fill()
			b.frame.ScreenChanged()
		}
	})
}

func (b *sidebar) fill() {
	made := b.made
	b.column.Objects, b.buttons, b.made = nil, nil, map[shelf]*widgets.Press{}
	for i, s := range b.shelves {
		if s.route.Place == shell.Quotations {
			b.quotations = s.count
		} else if s.section == librarySection && s.route.Filter.Kept {
			b.kept = s.count
		}
		if i == 0 || s.section != b.shelves[i-1].section {
			b.column.Objects = append(b.column.Objects, widgets.Gap(8), widgets.Pad(3, 8, widgets.Caption.Line(s.section.heading())))
		}
		if b.made[s] = made[s]; made[s] == nil {
			b.made[s] = b.newButton(s)
		}
		b.buttons = append(b.buttons, b.made[s])
		b.column.Objects = append(b.column.Objects, b.buttons[i])
	}
	b.content.Refresh()
}

func (b *sidebar) newButton(s shelf) *widgets.Press {
	count := ""
	if s.count > 0 {
		count = i18n.Number(s.count)
	}
	icon := widgets.Row(0, widgets.NewIcon(s.icon, look.Muted, 17), widgets.Gap(9))
	row := widgets.Pad(5, 8, widgets.Edges(nil, nil, icon, widgets.Row(0, widgets.Gap(4), widgets.Caption.Text(count)), widgets.Body.Line(s.name)))
	button := widgets.NewPress(b.frame.host, row, func() { b.frame.Go(s.route) })
	if s.section >= collectionSection {
		button.Hint = cmp.Or(s.problem, s.name)
	}
	switch s.section {
	case listSection:
		button.OnMenu = func(at fyne.Position) { searches.ShowListMenu(b.frame.session, s.name, at) }
	case savedSection:
		button.OnMenu = func(at fyne.Position) { searches.ShowSavedMenu(b.frame.session, s.name, at) }
	}
	return button
}

// mark shows which entry the screen is: a saved search, or else the shelf that is being searched.
func (b *sidebar) mark() {
	here := b.frame.state.Route
	find := func(route shell.Route) int {
		return slices.IndexFunc(b.shelves, func(s shelf) bool { return s.route == route })
	}
	marked := find(shell.Route{Place: here.Place, Filter: here.Filter})
	if marked < 0 {
		marked = find(shell.Route{Place: here.Place, Filter: here.Filter.Shelf()})
	}
	for i, button := range b.buttons {
		button.SetState(i == marked, true)
	}
}
