package reader

import (
	"image"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Key implements shell.Screen. The arrows that lie along the book turn its pages, in its
// direction; the others, and all with Shift, pan.
func (r *Screen) Key(key fyne.KeyName) {
	switch {
	case len(r.pages) == 0:
	case key == fyne.KeyEscape:
		r.escape()
	case r.mode == overview:
		r.overview.Key(key)
	case key == fyne.KeyReturn && r.viewer.Pointing:
		r.addNote()
	case key == fyne.KeyReturn && r.hits.isCurrent(r.text.view.Marked()):
		r.hits.step(1)
	case widgets.HeldModifiers()&fyne.KeyModifierShift == 0 && r.text.key(key):
	case key == fyne.KeyPageDown, key == fyne.KeySpace:
		r.turnTo(r.neighbour(1))
	case key == fyne.KeyPageUp, key == fyne.KeyBackspace:
		r.turnTo(r.neighbour(-1))
	case key == fyne.KeyHome:
		r.turnTo(0)
	case key == fyne.KeyEnd:
		r.turnTo(len(r.pages) - 1)
	default:
		r.arrow(key)
	}
}

func (r *Screen) arrow(key fyne.KeyName) {
	const panStep = 0.15
	way, isArrow := map[fyne.KeyName]image.Point{fyne.KeyLeft: {-1, 0}, fyne.KeyRight: {1, 0}, fyne.KeyUp: {0, -1}, fyne.KeyDown: {0, 1}}[key]
	switch {
	case !isArrow:
	case widgets.HeldModifiers()&fyne.KeyModifierShift != 0, way.Y != 0 && !r.vertical():
		r.viewer.Pan(panStep*float64(way.X), panStep*float64(way.Y))
	case r.backwards() && (way.Y != 0) == r.vertical():
		r.turnTo(r.neighbour(-way.X - way.Y))
	default:
		r.turnTo(r.neighbour(way.X + way.Y))
	}
}

// escape leaves one state at a time.
func (r *Screen) escape() {
	switch {
	case r.viewer.Selecting || r.viewer.Pointing || !r.viewer.Selection().Region.Empty():
		r.viewer.Selecting, r.viewer.Pointing = false, false
		r.viewer.Select(viewer.Selection{})
	case r.adjust.open:
		r.adjust.open = false
	case r.mode == overview:
		r.setMode(r.zoomed)
	case r.text.typist.active:
		r.text.typist.finish()
	case r.immersive:
		r.immersive = false
	case r.hits.request.Query != "":
		r.hits.end()
	default:
		r.text.choose(script.Place{})
	}
	r.arrange()
	r.session.Frame.ScreenChanged()
}
