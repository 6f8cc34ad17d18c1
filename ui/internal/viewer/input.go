package viewer

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/deerdesk/deerdesk/imaging/viewport"
)

const (
	// unitsPerDoubling is how far the wheel turns to zoom twofold: about three notches.
	unitsPerDoubling = 75
	// leastSelection, in screen pixels, tells a rectangle from a click that slipped.
	leastSelection = 6
)

// gesture is a drag under way.
type gesture struct {
	active  bool
	drawing bool
	shifted bool         // Shift was down at the press
	from    viewport.Vec // on the plane
	to      viewport.Vec
}

func (v *Viewer) onScreen(p fyne.Position) viewport.Vec {
	return viewport.Vec{X: float64(p.X), Y: float64(p.Y)}.Mul(float64(v.host.PixelsPerUnit()))
}

// Scrolled implements fyne.Scrollable: the wheel zooms at the pointer.
func (v *Viewer) Scrolled(e *fyne.ScrollEvent) {
	v.MouseOut()
	v.zoomAt(v.onScreen(e.Position), math.Exp2(min(max(float64(e.Scrolled.DY)/unitsPerDoubling, -1), 1)))
}

// DoubleTapped implements fyne.DoubleTappable.
func (v *Viewer) DoubleTapped(e *fyne.PointEvent) { v.zoomAt(v.onScreen(e.Position), 2) }

// MouseDown implements desktop.Mouseable.
func (v *Viewer) MouseDown(e *desktop.MouseEvent) {
	v.gesture.shifted = e.Modifier&fyne.KeyModifierShift != 0
	if v.ready() && !v.spread.Strip && v.selection.Region.Empty() {
		v.pick(v.camera.ToPlane(v.onScreen(e.Position)))
	}
}

// MouseUp implements desktop.Mouseable.
func (v *Viewer) MouseUp(e *desktop.MouseEvent) {
	switch {
	case e.Button == desktop.MouseButtonSecondary:
		v.OnMenu(e.AbsolutePosition)
	case !v.gesture.active && !v.selection.Region.Empty():
		v.Select(Selection{})
	}
}

// Dragged implements fyne.Draggable: it pans, or draws a rectangle.
func (v *Viewer) Dragged(e *fyne.DragEvent) {
	if !v.ready() {
		return
	}
	g := &v.gesture
	if !g.active {
		g.active, g.drawing = true, v.Selecting || v.Pointing || g.shifted
		v.MouseOut()
		g.from = v.camera.ToPlane(v.onScreen(e.Position.Subtract(e.Dragged)))
	}
	if !g.drawing {
		v.move(v.camera.Pan(v.onScreen(fyne.NewPos(e.Dragged.DX, e.Dragged.DY))))
		return
	}
	g.to = v.camera.ToPlane(v.onScreen(e.Position))
	v.selection = Selection{}
	// A rectangle that starts on the mat belongs to the page that it runs onto.
	if v.pick(g.from) || v.pick(g.to) || v.pick(viewport.Span(g.from, g.to).Centre()) {
		page := v.spread.Current
		v.selection = Selection{page, v.sheets[page].Place.Pixels(viewport.Span(g.from, g.to), v.trueSizes[v.sheets[page].Key])}
	}
	v.overlay.arrange()
}

// DragEnd implements fyne.Draggable.
func (v *Viewer) DragEnd() {
	g := v.gesture
	v.gesture = gesture{}
	if !g.drawing {
		return
	}
	if size := viewport.Span(g.from, g.to).Size().Mul(v.camera.Zoom); min(size.X, size.Y) < leastSelection {
		v.selection = Selection{}
	}
	v.Selecting = v.Selecting && v.selection.Region.Empty()
	v.Select(v.selection)
	if v.Pointing && !v.selection.Region.Empty() {
		v.Pointing = false
		v.OnPointed(v.selection)
	}
}

// Cursor implements desktop.Cursorable.
func (v *Viewer) Cursor() desktop.Cursor {
	switch {
	case v.Selecting, v.Pointing:
		return desktop.CrosshairCursor
	case v.hovered > 0:
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
