package widgets

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/ui/internal/look"
)

// Press makes any content a flat button. It never takes the keyboard focus, so that the
// arrows go on turning pages; whatever it does has a menu entry too.
type Press struct {
	widget.BaseWidget
	OnTapped func()
	OnMenu   func(at fyne.Position) // follows a right click, if set
	Hint     string

	host                      *Host
	content                   fyne.CanvasObject
	surface                   *canvas.Rectangle
	icon                      *Icon
	hovered, active, disabled bool
}

// NewPress makes a flat button.
func NewPress(host *Host, content fyne.CanvasObject, tapped func()) *Press {
	p := &Press{OnTapped: tapped, host: host, content: content, surface: canvas.NewRectangle(color.Transparent)}
	p.surface.CornerRadius = theme.Size(theme.SizeNameSelectionRadius)
	p.ExtendBaseWidget(p)
	return p
}

// NewTool makes a flat button of an icon, which the status line explains on hover.
func NewTool(host *Host, name icons.Name, hint string, tapped func()) *Press {
	icon := NewIcon(name, theme.ColorNameForeground, theme.IconInlineSize())
	p := NewPress(host, Sized(30, 30, icon), tapped)
	p.Hint, p.icon = hint, icon
	return p
}

// NewLink makes a flat button of a word in the accent colour.
func NewLink(host *Host, text string, tapped func()) *Press {
	return NewPress(host, Pad(3, 8, Body.In(theme.ColorNamePrimary).Text(text)), tapped)
}

// SetState shows the button as the chosen one, or as one that does nothing now.
func (p *Press) SetState(active, enabled bool) {
	if p.active != active || p.disabled == enabled {
		p.active, p.disabled = active, !enabled
		p.paint()
	}
}

func (p *Press) paint() {
	surface, ink := color.Color(color.Transparent), theme.ColorNameForeground
	switch {
	case p.disabled:
		ink = theme.ColorNameDisabled
	case p.active:
		surface, ink = theme.Color(theme.ColorNameSelection), theme.ColorNamePrimary
	case p.hovered:
		surface = theme.Color(theme.ColorNameHover)
	}
	p.surface.FillColor = surface
	p.surface.Refresh()
	if p.icon != nil {
		p.icon.Set(p.icon.name, ink)
	}
}

// Tapped implements fyne.Tappable.
func (p *Press) Tapped(*fyne.PointEvent) {
	if !p.disabled {
		p.host.Hint("")
		p.OnTapped()
	}
}

// TappedSecondary implements fyne.SecondaryTappable.
func (p *Press) TappedSecondary(e *fyne.PointEvent) {
	if p.OnMenu != nil {
		p.OnMenu(e.AbsolutePosition)
	}
}

// MouseIn implements desktop.Hoverable.
func (p *Press) MouseIn(*desktop.MouseEvent) {
	p.hovered = true
	p.host.Hint(p.Hint)
	p.paint()
}

// MouseMoved implements desktop.Hoverable.
func (p *Press) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (p *Press) MouseOut() {
	p.hovered = false
	p.host.Hint("")
	p.paint()
}

// Cursor implements desktop.Cursorable, for a button that lies over a page.
func (p *Press) Cursor() desktop.Cursor { return desktop.DefaultCursor }

// CreateRenderer implements fyne.Widget.
func (p *Press) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(p.surface, p.content))
}

// Button is an ordinary button. Its icon may be "".
func Button(text string, icon icons.Name, tapped func()) *widget.Button {
	b := widget.NewButton(text, tapped)
	if icon != "" {
		b.Icon = look.Icon(icon)
	}
	return b
}

// Primary is the button that a person most likely wants.
func Primary(text string, icon icons.Name, tapped func()) *widget.Button {
	b := Button(text, icon, tapped)
	b.Importance = widget.HighImportance
	return b
}
