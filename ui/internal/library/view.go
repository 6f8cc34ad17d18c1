package library

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/prefs"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// fewObjects can be taken in without facets.
const fewObjects = 40

// appearance is a way to show a list.
type appearance struct {
	table, facets bool
	columns       []prefs.Column
}

// appearanceOf chooses thumbnails where a third of the objects have a picture, and columns that most of them fill.
func appearanceOf(sample []row, onShelf int) *appearance {
	having := func(holds func(row) bool) (n int) {
		for _, r := range sample {
			if holds(r) {
				n++
			}
		}
		return n
	}
	pictured := having(func(r row) bool { return r.Pages > 0 || r.Listed || len(r.Cover.Pictures) > 0 })
	a := &appearance{table: 3*pictured < len(sample), facets: onShelf > fewObjects, columns: []prefs.Column{{Property: property.Title}}}
	for _, alternatives := range [][]string{
		{property.Creator, property.Contributor}, {property.Date, property.Created, property.Issued},
		{property.Shelfmark, property.Medium, property.Type, property.Identifier, property.Format},
	} {
		if i := slices.IndexFunc(alternatives, func(p string) bool {
			return 4*having(func(r row) bool { return r.values[p].Value != "" }) >= len(sample)
		}); i >= 0 {
			a.columns = append(a.columns, prefs.Column{Property: alternatives[i]})
		}
	}
	return a
}

// viewName is that under which the settings keep this shelf's view.
func (l *Screen) viewName() string {
	switch r := l.request; {
	case r.Collection != "":
		return "collection:" + r.Collection
	case r.List != "":
		return "list:" + r.List
	case r.Container != "":
		return "container:" + r.Container
	default:
		return cmp.Or(string(r.Kind), "all")
	}
}

// appearance is what a person chose for this shelf, and for the rest what suits it.
func (l *Screen) appearance() appearance {
	a := *cmp.Or(l.natural, &appearance{columns: []prefs.Column{{Property: property.Title}}})
	settings := l.session.Settings
	view := settings.Views[l.viewName()]
	a.table, a.facets = *cmp.Or(view.Table, &a.table), *cmp.Or(settings.Facets, &a.facets)
	if len(view.Columns) > 0 {
		a.columns = view.Columns
	}
	return a
}

func (l *Screen) remember(edit func(*prefs.View)) {
	view := l.session.Settings.Views[l.viewName()]
	edit(&view)
	l.session.Settings.SetView(l.viewName(), view)
}

func (l *Screen) showsFacets() bool { return !l.isBare() && l.appearance().facets }

// makeGrid replaces the grid with an empty one of the present appearance.
func (l *Screen) makeGrid() {
	if l.grid != nil {
		l.grid.Release()
	}
	if a := l.appearance(); a.table {
		l.table = newTable(l, a.columns)
		l.grid = l.table.grid
	} else {
		l.table, l.grid = nil, widgets.NewGrid(l.session.Host, widgets.Wrap, cellSize, 12, l.newCell)
	}
	l.grid.Multiple, l.grid.OnSelected, l.grid.OnOpen, l.grid.OnMenu = true, l.selected, l.open, l.showMenu
}

// changeView shows the same objects, with the same selection, in another way.
func (l *Screen) changeView(edit func(*prefs.View)) {
	l.remember(edit)
	selected := l.grid.SelectedSpans()
	l.makeGrid()
	l.grid.SetCount(l.count())
	l.grid.SelectSpans(selected)
	if l.arrange(); len(selected) > 0 {
		l.grid.Reveal(selected[0].First)
	}
	l.session.Frame.ScreenChanged()
}

func (l *Screen) offerViews(state *shell.State) {
	state.Commands[shell.ViewThumbnails] = func() { l.changeView(func(v *prefs.View) { v.Table = new(false) }) }
	state.Commands[shell.ViewTable] = func() { l.changeView(func(v *prefs.View) { v.Table = new(true) }) }
	state.Commands[shell.ChooseColumns] = l.chooseColumns
	state.Commands[shell.ShowFacets] = func() {
		l.session.Settings.Facets = new(!l.showsFacets())
		l.arrange()
	}
	if state.Checked = []shell.Command{shell.ViewThumbnails}; l.table != nil {
		state.Checked[0] = shell.ViewTable
	}
	if l.showsFacets() {
		state.Checked = append(state.Checked, shell.ShowFacets)
	}
}
