package bench

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var ghostSize = fyne.NewSize(250, 54)

// ghost follows the pointer in a drag, and says what goes where.
type ghost struct {
	layer, card *fyne.Container
	picture     *widgets.Thumbnail
	what, where *widgets.Line
}

func newGhost(s *shell.Session) *ghost {
	g := &ghost{picture: s.Thumbnails.New(sideBox), what: widgets.Strong.Line(""), where: widgets.Caption.In(theme.ColorNamePrimary).Line("")}
	surface := widgets.Fill(look.Card, 6)
	surface.StrokeColor, surface.StrokeWidth = theme.Color(theme.ColorNamePrimary), 1
	g.card = container.NewStack(surface, widgets.Pad(6, 0,
		widgets.Edges(nil, nil, widgets.Pad(0, 8, g.picture), nil, widgets.Pad(3, 0, widgets.Column(0, g.what, g.where)))))
	g.card.Hide()
	g.layer = container.New(&widgets.Layout{Arrange: func([]fyne.CanvasObject, fyne.Size) {}}, g.card)
	return g
}

func (g *ghost) lift(picture widgets.Picture, name string) {
	g.card.Resize(ghostSize)
	g.picture.Set(picture, icons.Missing)
	g.what.SetText(name)
	g.card.Show()
}

func (g *ghost) moveTo(pointer fyne.Position) {
	at, room := pointer.Subtract(fyne.CurrentApp().Driver().AbsolutePositionForObject(g.layer)), g.layer.Size().Subtract(ghostSize)
	widgets.Put(g.card, min(at.X+18, room.Width), min(at.Y+14, room.Height), ghostSize.Width, ghostSize.Height)
	canvas.Refresh(g.layer)
}

func (g *ghost) hide() {
	g.card.Hide()
	g.picture.Set(widgets.Picture{}, "")
}
