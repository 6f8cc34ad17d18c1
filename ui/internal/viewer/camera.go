package viewer

import (
	"slices"

	"github.com/deerdesk/deerdesk/imaging/viewport"
)

func bounds(sheets []viewport.Sheet) viewport.Rect {
	return sheets[0].Place.Union(sheets[len(sheets)-1].Place)
}

func (v *Viewer) fit(spread Spread, sheets []viewport.Sheet) viewport.Camera {
	shown := bounds(sheets)
	if spread.Strip {
		shown = sheets[spread.Current].Place
	}
	return v.camera.Fit(shown, float64(margin*v.host.PixelsPerUnit()))
}

func (v *Viewer) fitted() viewport.Camera { return v.fit(v.spread, v.sheets) }

func (v *Viewer) deepestZoom() float64 {
	size := v.sizeOf(v.spread.Pages[v.spread.Current])
	return max(deepest*float64(size.X)/v.sheets[v.spread.Current].Place.Size().X, 4*v.fitted().Zoom)
}

// move takes a camera that a person has moved.
func (v *Viewer) move(camera viewport.Camera) {
	v.framing, v.camera = nil, camera.Within(bounds(v.sheets))
	if v.spread.Strip {
		v.pick(v.camera.Centre)
	}
	v.moved()
}

func (v *Viewer) moved() {
	v.update()
	if v.OnMoved != nil {
		v.OnMoved()
	}
}

// pick makes the page at a point of the plane the current one, and reports whether there is one.
func (v *Viewer) pick(at viewport.Vec) bool {
	i := slices.IndexFunc(v.sheets, func(s viewport.Sheet) bool { return s.Place.Contains(at) })
	v.Pick(i)
	return i >= 0
}

// Pick makes a page of the spread the current one.
func (v *Viewer) Pick(page int) {
	if page >= 0 && page < len(v.sheets) && page != v.spread.Current {
		v.spread.Current = page
		v.overlay.arrange()
		v.OnChanged()
	}
}

// ready reports whether there is anything to move.
func (v *Viewer) ready() bool { return len(v.sheets) > 0 && v.camera.Zoom > 0 }

func (v *Viewer) zoomAt(at viewport.Vec, factor float64) {
	if v.ready() {
		v.move(v.camera.ZoomAt(at, min(max(v.camera.Zoom*factor, shallowest*v.fitted().Zoom), v.deepestZoom())))
	}
}

// Zoom zooms at the middle.
func (v *Viewer) Zoom(factor float64) { v.zoomAt(viewport.VecOf(v.camera.Size).Mul(0.5), factor) }

// Pan moves the view by parts of its size.
func (v *Viewer) Pan(x, y float64) {
	if v.ready() {
		v.move(v.camera.Pan(viewport.Vec{X: -x * float64(v.camera.Size.X), Y: -y * float64(v.camera.Size.Y)}))
	}
}

// Fit shows the whole spread.
func (v *Viewer) Fit() {
	v.framing = v.fitted
	v.moved()
}

// Turn rotates the view by quarter turns, clockwise.
func (v *Viewer) Turn(quarters int) {
	v.camera = v.camera.Turn(quarters)
	v.moved()
}

// Mirrored reports whether left and right are swapped.
func (v *Viewer) Mirrored() bool { return v.camera.Mirrored }

// Mirror swaps left and right.
func (v *Viewer) Mirror() {
	v.camera.Mirrored = !v.camera.Mirrored
	v.moved()
}

// Tone is the brightness, contrast and colour of the view.
func (v *Viewer) Tone() viewport.Tone { return v.tone }

// SetTone changes the Tone.
func (v *Viewer) SetTone(tone viewport.Tone) {
	v.tone = tone
	v.update()
}

// Reset takes back turning, mirroring, tone and zoom.
func (v *Viewer) Reset() {
	v.camera.Turns, v.camera.Mirrored, v.tone = 0, false, viewport.Tone{}
	v.Fit()
}
