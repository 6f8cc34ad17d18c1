package bench

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// tray offers leaves to bring in: those of any other object, and this book's own that the binding lacks.
type tray struct {
	bench   *Screen
	content *fyne.Container
	middle  *fyne.Container
	loading shell.Latest
	shelf   *shelf

	source  string           // the object whose leaves are offered; "" while one is being chosen
	all     []collation.Leaf // of the source
	offered []collation.Leaf // those of them that the binding lacks
	// chosen is the selection of the grid, and before the one that a press has just replaced.
	chosen, before []int

	leaves fyne.CanvasObject
	title  *widgets.Line
	grid   *widgets.Grid
	none   *widgets.Paragraph
	add    *widget.Button
}

func newTray(b *Screen) *tray {
	s := b.session
	t := &tray{bench: b, title: widgets.Body.Line(""), none: widgets.Quiet.Centred().Paragraph(i18n.T("bench.tray.nothing"))}
	t.shelf = newShelf(b, t.openObject)
	t.grid = widgets.NewGrid(s.Host, widgets.Wrap, fyne.NewSize(122, 106), 6, t.newCell)
	t.grid.Multiple = true
	t.grid.OnSelected = func() {
		t.before, t.chosen = t.chosen, t.grid.Selected()
		t.updateButton()
	}
	t.grid.OnOpen = func(int) { t.addChosen() }
	t.add = widgets.Primary("", "", t.addChosen)
	back := widgets.NewPress(s.Host, widgets.Pad(5, 0, widgets.Edges(nil, nil,
		widgets.Pad(0, 6, widgets.NewIcon(icons.ChevronLeft, theme.ColorNamePrimary, 16)), nil, t.title)), t.open)
	back.Hint = i18n.T("bench.tray.other_book")
	foot := widgets.Pad(8, 12, widgets.Column(6, widgets.Caption.Paragraph(i18n.T("bench.tray.help")), container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { t.add.Resize(size) },
		Least:   func([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, t.add.MinSize().Height) },
	}, t.add)))
	t.leaves = widgets.Edges(widgets.Pad(0, 6, back), widgets.Column(0, widgets.Rule(), foot), nil, nil, container.NewStack(t.grid, widgets.Middle(220, t.none)))
	t.middle = container.NewStack()
	head := widgets.Edges(nil, nil, widgets.Gap(8), widgets.NewTool(s.Host, icons.Close, i18n.T("button.close"), t.close), widgets.Strong.Line(i18n.T("bench.tray.title")))
	t.content = widgets.Edges(widgets.Pad(6, 6, head), nil, nil, nil, t.middle)
	t.content.Hide()
	return t
}

// open shows the objects to take leaves from.
func (t *tray) open() {
	t.loading.Stop()
	t.source = ""
	t.bench.panel.content.Hide()
	t.content.Show()
	widgets.SetContent(t.middle, t.shelf.content)
	t.bench.side.Refresh()
	t.shelf.open()
}

func (t *tray) close() {
	t.loading.Stop()
	t.shelf.close()
	t.source = ""
	t.grid.Release()
	t.content.Hide()
	t.bench.session.Window.Canvas().Unfocus()
	t.bench.panel.content.Show()
	t.bench.side.Refresh()
}

func (t *tray) openObject(id string) {
	b, s := t.bench, t.bench.session
	shell.Load(t.loading.Next(s), s, func(ctx context.Context) (stock, error) { return load(ctx, s.Desk, id, nil) }, func(source stock) {
		b.learn(source)
		t.source, t.all, t.offered = id, source.book.Model.Leaves, nil
		if id == b.book.Object.ID {
			t.all = slices.Concat(t.all, unbound(source.book))
		}
		t.title.SetText(source.book.Object.Title)
		s.Window.Canvas().Unfocus()
		widgets.SetContent(t.middle, t.leaves)
		t.update()
		t.grid.Reveal(0)
	})
}

// unbound makes a leaf of each page that even the canonical binding lacks, such as a scan since replaced.
func unbound(canonical binding.Book) (leaves []collation.Leaf) {
	for _, page := range canonical.Loose {
		if len(page.Views) > 0 {
			leaves = append(leaves, collation.FromPages([]collation.Page{{Direct: page.Direct, Label: page.Label}}).Leaves...)
		}
	}
	for i := range leaves {
		leaves[i].ID = collation.LeafID(len(canonical.Model.Leaves) + i + 1)
	}
	return leaves
}

// lacking gives those of some leaves that have a page which a model lacks, with just such pages.
func lacking(m collation.Model, leaves []collation.Leaf) (lacked []collation.Leaf) {
	bound := map[string]bool{"": true}
	for _, leaf := range m.Leaves {
		bound[leaf.Recto.Direct], bound[leaf.Verso.Direct] = true, true
	}
	for _, leaf := range leaves {
		for _, side := range []*collation.Side{&leaf.Recto, &leaf.Verso} {
			if bound[side.Direct] {
				side.Direct = ""
			}
		}
		if leaf.Recto.Direct != "" || leaf.Verso.Direct != "" {
			lacked = append(lacked, leaf)
		}
	}
	return lacked
}

func (t *tray) update() {
	if t.source == "" {
		return
	}
	offered := lacking(t.bench.model, t.all)
	if len(offered) != len(t.offered) {
		t.chosen, t.before = nil, nil
		t.grid.Select()
	}
	t.offered = offered
	t.grid.SetCount(len(offered))
	widgets.SetVisible(t.none, len(offered) == 0)
	t.updateButton()
}
