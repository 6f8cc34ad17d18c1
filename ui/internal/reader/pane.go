package reader

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// NewPane makes a reader for half a window. It shows single pages, and has no toolbar: its
// owner names the binding and places the controls for paging. The cover lies over the pages and their text.
func NewPane(s *shell.Session, route shell.Route, cover fyne.CanvasObject) (r *Screen, paging fyne.CanvasObject) {
	r = New(s, route)
	r.mode, r.zoomed, r.pane = single, single, true
	t := r.toolbar
	r.top.Remove(t.content)
	r.top.Remove(r.rebound.content)
	t.paging, t.content = widgets.Row(0, t.left, widgets.Sized(92, 0, t.page), t.right), container.NewWithoutLayout()
	beneath := r.split.Layout
	r.split.Layout = &widgets.Layout{Arrange: func(objects []fyne.CanvasObject, size fyne.Size) {
		beneath.Layout(objects[:len(objects)-1], size)
		cover.Resize(size)
	}}
	r.split.Add(cover)
	open := r.overview.OnOpen
	r.overview.OnOpen = func(index int) {
		if open(index); r.OnTurned != nil {
			r.OnTurned(0)
		}
	}
	return r, t.paging
}

// Position is the index of the current page, and the number of pages.
func (r *Screen) Position() (page, pages int) { return r.current, len(r.pages) }

// ShowPage goes to the page with this index, or as near as the book allows. It does not call OnTurned.
func (r *Screen) ShowPage(page int) {
	if page = min(max(page, 0), len(r.pages)-1); page >= 0 && page != r.current {
		r.current = page
		r.show(true)
	}
}
