// Package bench is the screen on which a codex is rebound: its quires drawn as nested bifolia,
// whose leaves are moved by hand or by key.
package bench

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Screen is the binding bench.
type Screen struct {
	session *shell.Session
	loading shell.Latest
	target  granule.Target // where it was sent
	// trail names the bindings that were asked for. The last that exists is shown, so that
	// the bench follows when a binding's making, renaming or dropping is undone.
	trail  []string
	closed bool

	stock
	model    collation.Model  // on show: the stored one with the steps that are being saved, or a past one
	past     *binding.Version // set while an earlier version is looked at
	chosen   selection
	saving   saving
	dragging *drag

	content, layout, work, side *fyne.Container

	toolbar  *toolbar
	formula  *formulaBar
	banner   *banner
	board    *board
	warnings *warningList
	panel    *panel
	tray     *tray
	ghost    *ghost
}

const sideWidth = 268

// New opens the route's object in the route's binding.
func New(s *shell.Session, route shell.Route) *Screen {
	b := &Screen{session: s, target: route.Target, trail: []string{route.Target.Binding}}
	b.pages, b.titles = map[string]binding.Page{}, map[string]string{}
	b.toolbar, b.formula, b.banner = newToolbar(b), newFormulaBar(b), newBanner(b)
	b.board, b.warnings, b.panel, b.tray, b.ghost = newBoard(b), newWarningList(b), newPanel(b), newTray(b), newGhost(s)
	b.side = container.NewStack(b.panel.content, b.tray.content)
	b.work = widgets.Edges(widgets.Column(0, b.formula.content, b.banner.content), b.warnings.content, nil, nil, b.board.content)
	side := widgets.Edges(nil, nil, widgets.Rule(), nil, widgets.On(look.Panel, widgets.Sized(sideWidth, 0, b.side)))
	b.layout = widgets.Edges(b.toolbar.content, nil, nil, side, b.work)
	b.content = container.NewStack()
	b.Reload()
	return b
}

// Content implements shell.Screen.
func (b *Screen) Content() fyne.CanvasObject { return b.content }

// Model is the structure on show.
func (b *Screen) Model() collation.Model { return b.model }

// Close implements shell.Screen. Steps that are being saved are finished all the same.
func (b *Screen) Close() {
	b.closed, b.dragging = true, nil
	b.loading.Stop()
	b.board.release()
	b.panel.release()
	b.tray.close()
}

// Follow implements shell.Follower: a page of the binding on show is selected.
func (b *Screen) Follow(route shell.Route) bool {
	t := route.Target
	if route.Place != shell.Bench || t.Object != b.book.Object.ID || t.Binding != b.book.Binding || b.past != nil {
		return false
	}
	b.choosePage(t.Direct)
	return true
}

// Reload implements shell.Screen. While steps are being saved, the catalogue is behind the screen.
func (b *Screen) Reload() {
	if b.saving.pending > 0 || b.closed {
		return
	}
	desk, id, trail := b.session.Desk, b.target.Object, slices.Clone(b.trail)
	shell.Try(b.loading.Next(b.session), b.session, func(ctx context.Context) (stock, error) { return load(ctx, desk, id, trail) }, b.take)
}

func (b *Screen) take(loaded stock, err error) {
	defer b.session.Frame.ScreenChanged()
	if err != nil || loaded.book.Object.Kind == draft.Container {
		b.book, b.model, b.chosen = loaded.book, collation.Model{}, selection{}
		widgets.SetContent(b.content, b.nothingToBind(err))
		return
	}
	first := len(b.content.Objects) < 2
	if loaded.book.Binding != b.book.Binding || loaded.book.Version != b.book.Version {
		b.past = nil
	}
	b.book, b.bindings = loaded.book, loaded.bindings
	b.learn(loaded)
	if b.past == nil {
		b.show(loaded.book.Model)
	}
	if first {
		b.content.Objects = []fyne.CanvasObject{b.layout, b.ghost.layer}
		b.content.Refresh()
		b.choosePage(b.target.Direct)
	}
}

func (b *Screen) nothingToBind(err error) fyne.CanvasObject {
	back := b.session.Button(shell.GoLibrary, icons.Library)
	if err == nil {
		return widgets.Empty(icons.Codex, b.book.Object.Title, i18n.T("bench.no_pages"), back)
	}
	return widgets.Empty(icons.Missing, i18n.T("reader.cannot_open"), i18n.Describe(err), back, widgets.Primary(i18n.T("button.retry"), "", b.Reload))
}

// show puts a model on the bench, keeping the selection and the place.
func (b *Screen) show(m collation.Model) {
	b.model = m
	b.chosen.keep(m)
	b.formula.update()
	b.banner.update()
	b.warnings.update()
	b.arrange()
	b.board.update()
	b.panel.update()
	b.tray.update()
}

// arrange follows a bar that has come or gone.
func (b *Screen) arrange() {
	widgets.Relayout(b.work)
}

// open switches to another of the object's bindings.
func (b *Screen) open(name string) {
	b.whenSaved(func() {
		b.trail, b.past, b.chosen = append(b.trail, name), nil, selection{}
		b.Reload()
	})
}

// place is the binding on show, at the leaf that was selected last.
func (b *Screen) place() granule.Target {
	target := granule.Target{Object: b.book.Object.ID, Binding: b.book.Binding}
	if at := b.model.Index(b.chosen.cursor); at >= 0 && len(b.chosen.leaves) > 0 {
		// A stub has no page, so the next leaf stands in.
		for _, leaf := range b.model.Leaves[at:] {
			if target.Direct = cmp.Or(leaf.Recto.Direct, leaf.Verso.Direct); target.Direct != "" {
				break
			}
		}
	}
	return target
}

func (b *Screen) read() { b.whenSaved(func() { b.session.Frame.Go(shell.To(b.place())) }) }
