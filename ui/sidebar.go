package ui

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/library"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const sidebarWidth = 196

// shelf is one entry of the sidebar.
type shelf struct {
	route shell.Route
	icon  icons.Name
	count int
}

// sidebar lists the ways into the catalogue, with how much lies behind each.
type sidebar struct {
	frame   *frame
	content fyne.CanvasObject
	column  *fyne.Container
	loading shell.Latest
	shelves []shelf
	buttons map[shell.Route]*widgets.Press

	quotations, kept int
}

func newSidebar(f *frame) *sidebar {
	b := &sidebar{frame: f, column: widgets.Column(1)}
	var add *widget.Button
	add = widgets.Button(i18n.T("sidebar.add"), icons.Add, func() {
		f.ShowMenu(f.app.Driver().AbsolutePositionForObject(add), shell.AddFiles, shell.AddPictures, shell.AddAddress, shell.BrowseLibraries)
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

func loadShelves(ctx context.Context, c *catalog.Catalog) ([]shelf, error) {
	of := func(f search.Request, icon icons.Name) shelf { return shelf{route: shell.Route{Filter: f}, icon: icon} }
	shelves := []shelf{
		of(search.Request{}, icons.Library), of(search.Request{Kind: draft.Codex}, icons.Codex), of(search.Request{Kind: draft.Item}, icons.Picture),
		of(search.Request{Kind: draft.Container}, icons.Collection), of(search.Request{Kept: true}, icons.Kept),
		{route: shell.Route{Place: shell.Quotations}, icon: icons.Quote},
	}
	names, err := object.Collections(ctx, c)
	for _, name := range names {
		shelves = append(shelves, of(search.Request{Collection: name}, icons.Folder))
	}
	for i := 0; i < len(shelves) && err == nil; i++ {
		if shelves[i].route.Place == shell.Quotations {
			shelves[i].count, err = quotation.Count(ctx, c)
		} else {
			var counts []int
			if counts, err = search.Count(ctx, c, shelves[i].route.Filter); err == nil {
				shelves[i].count = counts[0]
			}
		}
	}
	return slices.DeleteFunc(shelves, func(s shelf) bool { return s.route.Filter.Kind == draft.Container && s.count == 0 }), err
}

func (b *sidebar) fill() {
	b.column.Objects, b.buttons = nil, map[shell.Route]*widgets.Press{}
	section := ""
	for _, s := range b.shelves {
		name, heading := library.Title(s.route.Filter), shell.GoLibrary.Label()
		switch {
		case s.route.Place == shell.Quotations:
			name, heading, b.quotations = shell.GoQuotations.Label(), i18n.T("sidebar.work"), s.count
		case s.route.Filter.Collection != "":
			heading = i18n.T("sidebar.collections")
		case s.route.Filter.Kept:
			b.kept = s.count
		}
		if heading != section {
			section = heading
			b.column.Objects = append(b.column.Objects, widgets.Gap(8), widgets.Pad(3, 8, widgets.Caption.Line(heading)))
		}
		count := ""
		if s.count > 0 {
			count = i18n.Number(s.count)
		}
		icon := widgets.Row(0, widgets.NewIcon(s.icon, look.Muted, 17), widgets.Gap(9))
		row := widgets.Pad(6, 8, widgets.Edges(nil, nil, icon, widgets.Caption.Text(count), widgets.Body.Line(name)))
		b.buttons[s.route] = widgets.NewPress(b.frame.host, row, func() { b.frame.Go(s.route) })
		b.column.Objects = append(b.column.Objects, b.buttons[s.route])
	}
	b.content.Refresh()
}

// mark shows which entry the screen is.
func (b *sidebar) mark() {
	here := b.frame.state.Route
	here.Filter, here.Target = here.Filter.Shelf(), granule.Target{}
	for route, button := range b.buttons {
		button.SetState(route == here, true)
	}
}
