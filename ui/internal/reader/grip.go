package reader

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/ui/widgets"
)

// grip is a panel's left edge, by which it is made wider or narrower.
type grip struct {
	widget.BaseWidget
	widen func(by float32)
}

func newGrip(widen func(by float32)) *grip {
	g := &grip{widen: widen}
	g.ExtendBaseWidget(g)
	return g
}

func (g *grip) Dragged(e *fyne.DragEvent) { g.widen(-e.Dragged.DX) }
func (g *grip) DragEnd()                  {}
func (g *grip) Cursor() desktop.Cursor    { return desktop.HResizeCursor }

func (g *grip) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(widgets.Gap(5)) }
