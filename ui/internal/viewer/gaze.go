package viewer

import "github.com/deerdesk/deerdesk/imaging/viewport"

// Gaze is where a viewer looks, in terms that hold for pages and windows of any size.
type Gaze struct {
	Centre viewport.Vec // from the middle of the pages, in parts of their width and height
	Scale  float64      // 1 when they fit
}

// framed is what Fit shows.
func (v *Viewer) framed() viewport.Rect {
	if v.spread.Strip {
		return v.sheets[v.spread.Current].Place
	}
	return bounds(v.sheets)
}

// Gaze is where the viewer looks now.
func (v *Viewer) Gaze() Gaze {
	if !v.ready() {
		return Gaze{Scale: 1}
	}
	off, size := v.camera.Centre.Sub(v.framed().Centre()), v.framed().Size()
	return Gaze{viewport.Vec{X: off.X / size.X, Y: off.Y / size.Y}, v.camera.Zoom / v.fitted().Zoom}
}

// Look goes as near to a gaze as the pages allow. It does not call OnMoved.
func (v *Viewer) Look(g Gaze) {
	v.framing = func() viewport.Camera {
		camera, size := v.fitted(), v.framed().Size()
		camera.Centre = v.framed().Centre().Add(viewport.Vec{X: g.Centre.X * size.X, Y: g.Centre.Y * size.Y})
		camera.Zoom = min(camera.Zoom*max(g.Scale, shallowest), v.deepestZoom())
		return camera.Within(bounds(v.sheets))
	}
	v.update()
}
