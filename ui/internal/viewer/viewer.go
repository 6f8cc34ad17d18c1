// Package viewer is the deep-zoom widget. All it does on the UI thread is move a camera and
// swap in frames that a viewport.Stage has painted.
package viewer

import (
	"cmp"
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	margin = 26 // round fitted pages, with room for their captions
	// deepest is the most screen pixels to one pixel of a picture.
	deepest = 6
	// shallowest is the least zoom, as a part of the one that fits.
	shallowest = 0.4
)

// Page is one picture of a spread.
type Page struct {
	Key     string
	Caption string
	Size    image.Point     // as far as it is known
	Open    viewport.Opener // nil when the page has no picture
	Lacking string          // why it has none, if there is more to say than that
}

// Spread is pages side by side, or one above the other.
type Spread struct {
	Pages    []Page
	Vertical bool
	// Current is the page that commands apply to. In a Strip the camera fits it alone.
	Current int
	Strip   bool
}

// Selection is a rectangle on a page of the spread, in full-size pixels.
type Selection struct {
	Page   int
	Region image.Rectangle
}

// Absence is what a placeholder says: why the page has no pixels, and perhaps a way out.
type Absence struct {
	Icon   icons.Name
	Reason string
	Verb   string
	Action func()
}

// Viewer shows a spread.
type Viewer struct {
	widget.BaseWidget
	// OnChanged follows a change of the selection, of the current page, or of Degraded.
	OnChanged func()
	// OnMoved, if set, follows a zoom, pan, fit, turn or mirroring that a person has asked for.
	OnMoved func()
	OnMenu  func(at fyne.Position)
	Explain func(error) Absence
	// Selecting makes a drag draw a rectangle, as Shift does.
	Selecting bool
	// Pointing gives the next click or rectangle to OnPointed. A click is an empty region.
	Pointing  bool
	OnPointed func(Selection)

	host   *widgets.Host
	stage  *viewport.Stage
	closed bool

	spread    Spread
	ahead     []Spread
	sheets    []viewport.Sheet
	trueSizes map[string]image.Point
	serial    int
	camera    viewport.Camera
	// framing is what the camera keeps in view until a person moves it; nil after that.
	framing   func() viewport.Camera
	tone      viewport.Tone
	selection Selection
	gesture   gesture
	marking

	frame   viewport.Frame
	picture *canvas.Image
	overlay *overlay
}

// New makes a viewer. The bar floats beside a selection.
func New(host *widgets.Host, selectionBar fyne.CanvasObject) *Viewer {
	v := &Viewer{host: host, trueSizes: map[string]image.Point{}, picture: &canvas.Image{ScaleMode: canvas.ImageScaleFastest}}
	v.overlay = newOverlay(v, selectionBar)
	v.stage = viewport.NewStage(func(frame viewport.Frame) { host.Post(func() { v.present(frame) }) })
	v.ExtendBaseWidget(v)
	return v
}

// Close lets go of the pixels. The function that it gives waits for the loads to end.
func (v *Viewer) Close() (wait func()) {
	v.closed = true
	v.frame, v.picture.Image = viewport.Frame{}, nil
	v.picture.Refresh()
	return v.stage.Close
}

// Open fits a spread into the window, and loads those ahead meanwhile.
func (v *Viewer) Open(spread Spread, ahead ...Spread) {
	v.selection, v.framing = Selection{}, v.fitted
	v.Replace(spread, ahead...)
}

// Replace is Open for other pictures of the same pages: the camera stays.
func (v *Viewer) Replace(spread Spread, ahead ...Spread) {
	if len(spread.Pages) != len(v.spread.Pages) || v.selection.Page >= len(spread.Pages) ||
		spread.Pages[v.selection.Page].Key != v.spread.Pages[v.selection.Page].Key {
		v.selection = Selection{}
	}
	if !slices.EqualFunc(spread.Pages, v.spread.Pages, func(a, b Page) bool { return a.Key == b.Key }) {
		v.marking = marking{}
		v.overlay.hint("", fyne.Position{})
	}
	v.spread, v.ahead = spread, ahead
	v.serial++
	v.sheets = v.lay(spread)
	v.placeMarks()
	v.update()
}

// Retry tries again what could not be loaded.
func (v *Viewer) Retry() { v.stage.Retry() }

// Current is the page that commands apply to: the one last clicked, or in the middle of a strip.
func (v *Viewer) Current() int { return v.spread.Current }

// Selection is the rectangle that is marked; its region is empty when there is none.
func (v *Viewer) Selection() Selection { return v.selection }

// Select marks a rectangle; the zero Selection clears it.
func (v *Viewer) Select(s Selection) {
	v.selection = s
	v.overlay.arrange()
	v.OnChanged()
}

// Reveal marks a rectangle and zooms to it, with some of the page round it.
func (v *Viewer) Reveal(s Selection) {
	v.selection = s
	v.framing = func() viewport.Camera {
		place, ok := v.placeOf(s)
		if !ok {
			return v.fitted()
		}
		camera := v.camera.Fit(place, float64(min(v.camera.Size.X, v.camera.Size.Y))/6)
		camera.Zoom = min(camera.Zoom, v.deepestZoom()/3)
		if camera.Zoom < v.fitted().Zoom {
			return v.fitted()
		}
		return camera
	}
	v.update()
}

// Frame is the frame on show, and whether it is that of the present pages, camera and tone.
func (v *Viewer) Frame() (frame viewport.Frame, current bool) {
	scene := v.frame.Scene
	return v.frame, scene.Serial == v.serial && scene.Camera == v.camera && scene.Tone == v.tone
}

// Degraded says why a page on show is not as sharp as it could be, or is nil.
func (v *Viewer) Degraded() error {
	for _, state := range v.frame.Sheets {
		if state.Shown && state.Err != nil {
			return state.Err
		}
	}
	return nil
}

func (v *Viewer) sizeOf(page Page) image.Point { return cmp.Or(v.trueSizes[page.Key], page.Size) }

func (v *Viewer) placeOf(s Selection) (viewport.Rect, bool) {
	if s.Region.Empty() || s.Page >= len(v.sheets) {
		return viewport.Rect{}, false
	}
	size := v.sizeOf(v.spread.Pages[s.Page])
	if size.X <= 0 || size.Y <= 0 || !s.Region.Overlaps(image.Rectangle{Max: size}) {
		return viewport.Rect{}, false
	}
	return v.sheets[s.Page].Place.Place(s.Region, size), true
}

func (v *Viewer) lay(spread Spread) []viewport.Sheet {
	sizes := make([]image.Point, len(spread.Pages))
	for i, page := range spread.Pages {
		sizes[i] = v.sizeOf(page)
	}
	sheets := make([]viewport.Sheet, len(sizes))
	for i, place := range viewport.Row(sizes, spread.Vertical) {
		sheets[i] = viewport.Sheet{Key: spread.Pages[i].Key, Place: place, Open: spread.Pages[i].Open}
	}
	return sheets
}

// update sends the scene to the stage, which paints it in its own time.
func (v *Viewer) update() {
	scale := v.host.PixelsPerUnit()
	v.camera.Size = image.Pt(int(v.Size().Width*scale+0.5), int(v.Size().Height*scale+0.5))
	if v.closed || len(v.sheets) == 0 || v.camera.Size.X <= 0 || v.camera.Size.Y <= 0 {
		return
	}
	if v.framing != nil {
		v.camera = v.framing()
	}
	scene := viewport.Scene{
		Shot: viewport.Shot{Camera: v.camera, Sheets: v.sheets}, Serial: v.serial, Tone: v.tone, Marks: v.painted,
		Mat: look.RGBA(look.Mat), Blank: look.RGBA(look.Blank),
	}
	for _, spread := range v.ahead {
		sheets := v.lay(spread)
		scene.Ahead = append(scene.Ahead, viewport.Shot{Camera: v.fit(spread, sheets), Sheets: sheets})
	}
	v.stage.Show(scene)
}

func (v *Viewer) present(frame viewport.Frame) {
	if v.closed {
		return
	}
	wasDegraded := v.Degraded() != nil
	if v.frame.Image != nil {
		v.stage.Recycle(v.frame.Image)
	}
	v.frame, v.picture.Image = frame, frame.Image
	scale := v.host.PixelsPerUnit()
	v.picture.Resize(fyne.NewSize(float32(frame.Image.Rect.Dx())/scale, float32(frame.Image.Rect.Dy())/scale))
	v.picture.Refresh()
	v.learnSizes(frame)
	v.overlay.arrange()
	if wasDegraded != (v.Degraded() != nil) {
		v.OnChanged()
	}
}

// learnSizes lays the pages out again when a picture's size is not what its source claimed.
func (v *Viewer) learnSizes(frame viewport.Frame) {
	learnt := false
	for i, state := range frame.Sheets {
		if key := frame.Scene.Sheets[i].Key; state.Size != (image.Point{}) && v.trueSizes[key] != state.Size {
			v.trueSizes[key], learnt = state.Size, true
		}
	}
	if learnt {
		v.sheets = v.lay(v.spread)
		v.placeMarks()
		v.update()
	}
}

// Refresh does nothing: it would send the frame to the graphics card again.
func (v *Viewer) Refresh() {}

// CreateRenderer implements fyne.Widget.
func (v *Viewer) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&widgets.Layout{Arrange: func(objects []fyne.CanvasObject, size fyne.Size) {
		objects[0].Resize(size)
		v.update()
	}}, widgets.Fill(look.Mat, 0), v.picture, v.overlay.content))
}
