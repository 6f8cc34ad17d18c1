// Package comparison has the screens that look at the make-up of a book: two bindings side by
// side, and the sheets of one before they were folded.
package comparison

import (
	"slices"

	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// New makes the screen that the route names.
func New(s *shell.Session, route shell.Route) shell.Screen {
	if route.Place == shell.Sheets {
		return newSheets(s, route.Target)
	}
	return newBindings(s, route)
}

// Commands gives the ways to these screens from a book.
func Commands(s *shell.Session, state shell.State) shell.Handlers {
	if len(state.Objects) != 1 {
		return nil
	}
	here := granule.Target{Object: state.Objects[0]}
	if t := state.Route.Target; t.Object == here.Object {
		here.Binding, here.Direct = t.Binding, t.Direct
	}
	h := shell.Handlers{}
	for command, place := range map[shell.Command]shell.Place{shell.CompareBindings: shell.Comparison, shell.ShowSheets: shell.Sheets} {
		if state.Route.Place != place {
			h[command] = func() { s.Frame.Go(shell.Route{Place: place, Target: here}) }
		}
	}
	return h
}

// BindingChoice offers an object's bindings, the canonical one first.
type BindingChoice struct {
	Select *widget.Select
	names  []string
}

// NewBindingChoice makes a choice that tells of the name that a person picks.
func NewBindingChoice(s *shell.Session, changed func(name string)) *BindingChoice {
	c := &BindingChoice{}
	c.Select = widget.NewSelect(nil, func(string) {
		s.Window.Canvas().Unfocus()
		changed(c.Name())
	})
	c.Set(nil, binding.Canonical)
	return c
}

// Set replaces the named bindings, and shows one as chosen.
func (c *BindingChoice) Set(all []binding.Info, chosen string) {
	c.names, c.Select.Options = []string{binding.Canonical}, []string{bindingName(binding.Canonical)}
	for _, info := range all {
		c.names, c.Select.Options = append(c.names, info.Name), append(c.Select.Options, info.Name)
	}
	c.Select.Selected = bindingName(chosen)
	c.Select.Refresh()
}

// Name is that of the chosen binding.
func (c *BindingChoice) Name() string { return c.names[max(c.Select.SelectedIndex(), 0)] }

func bindingName(name string) string {
	if name == binding.Canonical {
		return i18n.T("comparison.canonical")
	}
	return name
}

// volume is a book with its pages and leaves at hand by name.
type volume struct {
	binding.Book
	pages  map[string]binding.Page
	leaves map[collation.LeafID]int
}

func newVolume(book binding.Book) volume {
	v := volume{book, map[string]binding.Page{}, map[collation.LeafID]int{}}
	for _, page := range book.Pages {
		v.pages[page.Direct] = page
	}
	for i, leaf := range book.Model.Leaves {
		v.leaves[leaf.ID] = i
	}
	return v
}

func (v volume) leaf(id collation.LeafID) collation.Leaf { return v.Model.Leaves[v.leaves[id]] }

// firstPage is the direct reference of the side that a reader meets first, or "" for a stub.
func (v volume) firstPage(id collation.LeafID) string {
	if i := slices.IndexFunc(v.Pages, func(p binding.Page) bool { return p.Leaf == id }); i >= 0 {
		return v.Pages[i].Direct
	}
	return ""
}

func (v volume) at(direct string) granule.Target {
	return granule.Target{Object: v.Object.ID, Binding: v.Binding, Direct: direct}
}

// fill puts a side's picture into a thumbnail.
func (v volume) fill(s *shell.Session, thumbnail *widgets.Thumbnail, side collation.Side) {
	page, icon := v.pages[side.Direct], icons.Picture
	if len(page.Views) == 0 {
		icon = icons.Missing
	}
	thumbnail.Set(s.PagePicture(page), icon)
}
