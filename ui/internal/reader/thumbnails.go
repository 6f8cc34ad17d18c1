package reader

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// pageCell shows a page's thumbnail over its label.
func (r *Screen) pageCell(box fyne.Size, style widgets.Style, padding float32) widgets.Cell {
	thumbnail, label := r.session.Thumbnails.New(box), style.Centred().Line("")
	thumbnail.Anchor.Y = 1
	return widgets.Cell{
		Content: widgets.Pad(padding, 4, widgets.Column(padding/2, thumbnail, label)),
		Hint:    func(index int) string { return r.pages[index].Label },
		Bind: func(index int) {
			if index < 0 {
				thumbnail.Set(widgets.Picture{}, "")
				return
			}
			label.SetText(shell.PageName(foliation.Short(r.pages[index].Label), index))
			icon := icons.Picture
			if len(r.pages[index].Views) == 0 {
				icon = icons.Missing
			}
			thumbnail.Set(r.session.PagePicture(r.pages[index]), icon)
		},
	}
}

func (r *Screen) newFilmstrip() *widgets.Grid {
	g := widgets.NewGrid(r.session.Host, widgets.Strip, fyne.NewSize(62, 86), 3, func() widgets.Cell {
		return r.pageCell(fyne.NewSize(52, 60), widgets.Caption, 5)
	})
	g.OnSelected = func() { r.turnTo(g.Selected()[0]) }
	return g
}

func (r *Screen) newOverview() *widgets.Grid {
	g := widgets.NewGrid(r.session.Host, widgets.Wrap, fyne.NewSize(124, 186), 10, func() widgets.Cell {
		return r.pageCell(fyne.NewSize(110, 146), widgets.Body, 8)
	})
	g.Multiple = true
	g.OnSelected = func() {
		if chosen := g.Selected(); len(chosen) > 0 {
			r.current = chosen[0]
			r.session.Frame.ScreenChanged()
		}
	}
	g.OnOpen = func(index int) {
		r.current = index
		r.setMode(r.zoomed)
	}
	g.OnMenu = func(at fyne.Position) {
		r.session.Frame.ShowMenu(at, shell.Quote, shell.AddNote, shell.CopyReference, shell.CopyLink, shell.Separator, shell.LabelPages)
	}
	return g
}
