package viewer

import (
	"cmp"
	"image"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/deerdesk/deerdesk/imaging/viewport"
)

// Ink is how a mark looks. The zero Ink shows nothing.
type Ink struct{ Fill, Stroke color.NRGBA }

// Mark is a polygon on a page of the spread or, with a single point, a pin.
type Mark struct {
	Page    int
	Outline []image.Point
	// Extent is the size of the page in the outline's coordinates; zero if those are its full-size pixels.
	Extent image.Point
	// Hovered, if set, is its ink while the pointer is over it.
	Ink, Hovered Ink
	Hint         string // shows beside the pointer
	OnTapped     func()
}

// Corners is the outline of a rectangle.
func Corners(r image.Rectangle) []image.Point {
	return []image.Point{r.Min, {r.Max.X, r.Min.Y}, r.Max, {r.Min.X, r.Max.Y}}
}

// marking is the marks, and their shapes on the plane.
type marking struct {
	marks   []Mark
	shapes  []viewport.Mark // beside marks
	painted []viewport.Mark
	hovered int // from 1; 0 for none
}

// SetMarks replaces the marks, of which the last lies on top. Other pages take them away.
func (v *Viewer) SetMarks(marks []Mark) {
	if len(marks)+len(v.marks) > 0 {
		v.marks, v.hovered = marks, 0
		v.overlay.hint("", fyne.Position{})
		v.placeMarks()
		v.update()
	}
}

func (v *Viewer) shapeOf(m Mark) viewport.Mark {
	const pen = 2
	shape := viewport.Mark{Pen: pen * float64(v.host.PixelsPerUnit())}
	if m.Page < 0 || m.Page >= len(v.sheets) {
		return shape
	}
	if size := cmp.Or(m.Extent, v.sizeOf(v.spread.Pages[m.Page])); size.X > 0 && size.Y > 0 {
		for _, p := range m.Outline {
			shape.Outline = append(shape.Outline, v.sheets[m.Page].Place.Place(image.Rectangle{Min: p, Max: p}, size).Min)
		}
	}
	return shape
}

func (v *Viewer) placeMarks() {
	v.shapes = make([]viewport.Mark, len(v.marks))
	for i, m := range v.marks {
		v.shapes[i] = v.shapeOf(m)
	}
	v.inkMarks()
}

func (v *Viewer) inkMarks() {
	v.painted = nil
	for i, shape := range v.shapes {
		ink := v.marks[i].Ink
		if i+1 == v.hovered {
			ink = cmp.Or(v.marks[i].Hovered, ink)
		}
		if shape.Fill, shape.Stroke = ink.Fill, ink.Stroke; ink != (Ink{}) {
			v.painted = append(v.painted, shape)
		}
	}
}

// markAt is the topmost mark there that answers to the pointer, from 1.
func (v *Viewer) markAt(p fyne.Position) int {
	if !v.ready() || v.Selecting || v.Pointing {
		return 0
	}
	at := v.onScreen(p)
	for i, shape := range slices.Backward(v.shapes) {
		if v.marks[i].OnTapped != nil && shape.Covers(v.camera, at) {
			return i + 1
		}
	}
	return 0
}

func (v *Viewer) hover(mark int, at fyne.Position) {
	if mark == v.hovered {
		return
	}
	hint := ""
	if v.hovered = mark; mark > 0 {
		hint = v.marks[mark-1].Hint
	}
	v.overlay.hint(hint, at)
	v.inkMarks()
	v.update()
}

// MouseIn implements desktop.Hoverable.
func (v *Viewer) MouseIn(e *desktop.MouseEvent) { v.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (v *Viewer) MouseMoved(e *desktop.MouseEvent) {
	if !v.gesture.active {
		v.hover(v.markAt(e.Position), e.Position)
	}
}

// MouseOut implements desktop.Hoverable.
func (v *Viewer) MouseOut() { v.hover(0, fyne.Position{}) }

// Tapped implements fyne.Tappable. Fyne waits to see that it is no double click.
func (v *Viewer) Tapped(e *fyne.PointEvent) {
	if v.closed {
		return
	}
	if point, onPage := v.PointAt(e.Position); v.Pointing && onPage {
		v.Pointing = false
		v.OnPointed(point)
	} else if mark := v.markAt(e.Position); mark > 0 {
		v.MouseOut()
		v.marks[mark-1].OnTapped()
	}
}

// PointAt gives the page at a position in the widget, and the pixel there as an empty region.
func (v *Viewer) PointAt(p fyne.Position) (Selection, bool) {
	if !v.ready() {
		return Selection{}, false
	}
	at := v.camera.ToPlane(v.onScreen(p))
	for i, sheet := range v.sheets {
		if size := v.sizeOf(v.spread.Pages[i]); sheet.Place.Contains(at) && size.X > 0 && size.Y > 0 {
			from, whole := at.Sub(sheet.Place.Min), sheet.Place.Size()
			pixel := image.Pt(min(int(from.X/whole.X*float64(size.X)), size.X-1), min(int(from.Y/whole.Y*float64(size.Y)), size.Y-1))
			return Selection{i, image.Rectangle{Min: pixel, Max: pixel}}, true
		}
	}
	return Selection{}, false
}

// Bring moves a mark into view, if it is not, and leaves the zoom alone.
func (v *Viewer) Bring(m Mark) {
	shape := v.shapeOf(m)
	if !v.ready() || len(shape.Outline) == 0 {
		return
	}
	seen, room := v.camera.OnScreen(shape.Bounds()), viewport.VecOf(v.camera.Size)
	shift := func(from, to, room float64) float64 {
		if from >= 0 && to <= room || from <= 0 && to >= room {
			return 0
		}
		return (room - from - to) / 2
	}
	if by := (viewport.Vec{X: shift(seen.Min.X, seen.Max.X, room.X), Y: shift(seen.Min.Y, seen.Max.Y, room.Y)}); by != (viewport.Vec{}) {
		v.move(v.camera.Pan(by))
	}
}

// Approach zooms in on a mark far enough to read it, with much of its page round it.
func (v *Viewer) Approach(m Mark) {
	const nearest = 2.5 // times the zoom that fits the page
	v.framing = func() viewport.Camera {
		shape := v.shapeOf(m)
		if len(shape.Outline) == 0 {
			return v.fitted()
		}
		gap := float64(margin * v.host.PixelsPerUnit())
		camera, page := v.camera.Fit(shape.Bounds(), 2*gap), v.camera.Fit(v.sheets[m.Page].Place, gap)
		if camera.Zoom = min(camera.Zoom, nearest*page.Zoom); camera.Zoom < page.Zoom {
			return page
		}
		return camera.Filled(bounds(v.sheets))
	}
	v.update()
}
