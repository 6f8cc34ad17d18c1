package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/ui/internal/look"
)

// Icon is an icon of a fixed size in a colour of the theme.
type Icon struct {
	widget.BaseWidget
	image  *canvas.Image
	name   icons.Name
	colour fyne.ThemeColorName
}

// NewIcon makes an icon that stays in the middle of its place.
func NewIcon(name icons.Name, colour fyne.ThemeColorName, side float32) *Icon {
	i := &Icon{image: &canvas.Image{FillMode: canvas.ImageFillContain}}
	i.image.SetMinSize(fyne.NewSquareSize(side))
	i.ExtendBaseWidget(i)
	i.Set(name, colour)
	return i
}

// Set changes the icon; "" shows none. Fyne parses an SVG at each refresh, so an equal one is left alone.
func (i *Icon) Set(name icons.Name, colour fyne.ThemeColorName) {
	if name == i.name && colour == i.colour {
		return
	}
	i.name, i.colour = name, colour
	SetVisible(i.image, name != "")
	if name != "" {
		i.image.Resource = look.Tinted(name, colour)
		i.image.Refresh()
	}
	canvas.Refresh(i) // an image that was never on show cannot ask for a repaint itself
}

// Refresh does nothing, since only Set changes an icon.
func (i *Icon) Refresh() {}

// CreateRenderer implements fyne.Widget.
func (i *Icon) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			own := i.image.MinSize()
			Put(i.image, (size.Width-own.Width)/2, (size.Height-own.Height)/2, own.Width, own.Height)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return i.image.MinSize() },
	}, i.image))
}
