package widgets

import (
	"image/color"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	doubleClick = 400 * time.Millisecond
	// wheelGain makes a notch of the wheel move about a third of a row of thumbnails.
	wheelGain = 3
)

// slot holds a cell, and shows whether it is hovered or selected.
type slot struct {
	widget.BaseWidget
	grid    *Grid
	cell    Cell
	index   int
	hovered bool
	surface *canvas.Rectangle
	pressed time.Time
}

func newSlot(g *Grid) *slot {
	s := &slot{grid: g, cell: g.newCell(), surface: canvas.NewRectangle(color.Transparent)}
	s.surface.CornerRadius = theme.Size(theme.SizeNameSelectionRadius)
	s.ExtendBaseWidget(s)
	return s
}

func (s *slot) paint() {
	fill := color.Color(color.Transparent)
	if s.grid.chosen.has(s.index) {
		fill = theme.Color(theme.ColorNameSelection)
	} else if s.hovered {
		fill = theme.Color(theme.ColorNameHover)
	}
	if fill != s.surface.FillColor {
		s.surface.FillColor = fill
		s.surface.Refresh()
	}
}

func (s *slot) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(Pad(1, 1, s.surface), s.cell.Content))
}

func (s *slot) MouseIn(*desktop.MouseEvent) {
	s.hovered = true
	if s.cell.Hint != nil && s.index < s.grid.count {
		s.grid.host.Hint(s.cell.Hint(s.index))
	}
	s.paint()
}

func (s *slot) MouseMoved(*desktop.MouseEvent) {}

func (s *slot) MouseOut() {
	s.hovered = false
	s.grid.host.Hint("")
	s.paint()
}

// MouseDown counts clicks itself: Fyne would hold back every single click to wait for a second.
func (s *slot) MouseDown(e *desktop.MouseEvent) {
	g := s.grid
	switch {
	case s.index >= g.count:
	case e.Button != desktop.MouseButtonPrimary:
		if !g.chosen.has(s.index) {
			g.choose(s.index, 0)
		}
	case e.Modifier == 0 && time.Since(s.pressed) < doubleClick && g.chosen.has(s.index) && g.OnOpen != nil:
		s.pressed = time.Time{}
		g.OnOpen(s.index)
	default:
		s.pressed = time.Now()
		g.choose(s.index, e.Modifier)
	}
}

func (s *slot) MouseUp(e *desktop.MouseEvent) {
	if e.Button == desktop.MouseButtonSecondary && s.grid.OnMenu != nil {
		s.grid.OnMenu(e.AbsolutePosition)
	}
}

// wheel is a grid's scrolled content. It takes the wheel to go faster, and sideways in a strip.
type wheel struct {
	widget.BaseWidget
	grid *Grid
}

func newWheel(g *Grid) *wheel {
	w := &wheel{grid: g}
	w.ExtendBaseWidget(w)
	return w
}

func (w *wheel) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(w.grid.content) }

func (w *wheel) Refresh() {}

func (w *wheel) Scrolled(e *fyne.ScrollEvent) {
	g, by := w.grid, e.Scrolled
	if g.flow == Strip {
		g.scrollTo(g.scroll.Offset.X-(by.DX+by.DY)*wheelGain, 0)
		return
	}
	if by.DX != 0 && g.OnSideways != nil {
		g.OnSideways(-by.DX * wheelGain)
	}
	g.scrollTo(0, g.top-float64(by.DY*wheelGain))
}

// Key moves the selection with the arrows, Home, End and the page keys, and opens it with Enter.
func (g *Grid) Key(key fyne.KeyName) {
	if g.count == 0 {
		return
	}
	across, down := 1, g.columns()
	if g.Reversed {
		across = -1
	}
	screenful := down * max(int(g.Size().Height/g.cellSize.Height), 1)
	steps := map[fyne.KeyName]int{
		fyne.KeyRight: across, fyne.KeyLeft: -across, fyne.KeyDown: down, fyne.KeyUp: -down,
		fyne.KeyPageDown: screenful, fyne.KeyPageUp: -screenful, fyne.KeyEnd: g.count, fyne.KeyHome: -g.count,
	}
	step, moves := steps[key]
	switch {
	case moves && len(g.chosen) == 0 && key != fyne.KeyEnd:
		g.choose(0, 0)
		g.Reveal(0)
	case moves:
		g.choose(min(max(g.cursor+step, 0), g.count-1), HeldModifiers()&fyne.KeyModifierShift)
		g.Reveal(g.cursor)
	case (key == fyne.KeyReturn || key == fyne.KeyEnter) && len(g.chosen) > 0 && g.OnOpen != nil:
		g.OnOpen(g.cursor)
	}
}

// HeldModifiers gives the modifier keys that are down, which Fyne's key and drag events lack.
func HeldModifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}
