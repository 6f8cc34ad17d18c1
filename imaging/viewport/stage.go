package viewport

import (
	"context"
	"image"
	"image/color"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

// Opener makes a sheet's source. It may block.
type Opener func(context.Context) (pyramid.Source, error)

// Sheet is one picture on the plane.
type Sheet struct {
	Key   string // the same for the same pixels
	Place Rect
	Open  Opener // nil for a page without a picture
}

// Shot is sheets seen through a camera.
type Shot struct {
	Camera Camera
	Sheets []Sheet
}

// Scene is what to show. Its slices must not change once a stage has it.
type Scene struct {
	Shot
	Serial     int // comes back in each frame of this scene
	Tone       Tone
	Mat, Blank color.RGBA // round the pages, and where a page has no pixels yet
	Marks      []Mark     // the last on top
	Ahead      []Shot     // likely to be shown next, and so loaded meanwhile
}

// Frame is a scene, painted with the tiles that had arrived.
type Frame struct {
	Scene  Scene
	Image  *image.RGBA
	Sheets []SheetState
	// Settled says that nothing more will arrive for the sheets on show; Idle, nor for those ahead.
	Settled, Idle bool
}

// SheetState is how far a sheet has come.
type SheetState struct {
	Size  image.Point // in full-size pixels; zero until it is open
	Shown bool        // has pixels on the screen
	Err   error       // why it has none, or only coarse ones
}

// Stage paints scenes on a goroutine of its own. No method blocks but Close.
type Stage struct {
	mu      sync.Mutex
	scene   Scene
	retry   bool
	wake    chan struct{}
	free    chan *image.RGBA
	stop    context.CancelFunc
	stopped chan struct{}
}

// NewStage starts a stage. It calls present, from its goroutine, with each new frame. There are
// two images: the receiver gives one back with Recycle when it shows the next.
func NewStage(present func(Frame)) *Stage {
	ctx, stop := context.WithCancel(context.Background())
	s := &Stage{wake: make(chan struct{}, 1), free: make(chan *image.RGBA, 2), stop: stop, stopped: make(chan struct{})}
	s.free <- &image.RGBA{}
	s.free <- &image.RGBA{}
	go s.run(ctx, present)
	return s
}

// Show replaces the scene. Scenes that come faster than frames are skipped.
func (s *Stage) Show(scene Scene) { s.change(func() { s.scene = scene }) }

// Retry opens the sheets anew and asks again for the tiles that failed.
func (s *Stage) Retry() { s.change(func() { s.retry = true }) }

func (s *Stage) change(apply func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	apply()
	select {
	case s.wake <- struct{}{}:
	default:
	}
}

// Recycle takes back the image of a frame that is no longer on show.
func (s *Stage) Recycle(img *image.RGBA) { s.free <- img }

// Close stops the stage and waits for its loads to end.
func (s *Stage) Close() {
	s.stop()
	<-s.stopped
}

func (s *Stage) run(ctx context.Context, present func(Frame)) {
	defer close(s.stopped)
	l := newLoader()
	defer l.loads.Wait()
	var last Frame
	var lastPatches []patch
	for s.await(ctx, l) {
		frame, patches := l.compose(ctx, s.latest(l))
		size := frame.Scene.Camera.Size
		if size.X <= 0 || size.Y <= 0 || frame.sameAs(last) && slices.Equal(patches, lastPatches) {
			continue
		}
		select {
		case frame.Image = <-s.free:
		case <-ctx.Done():
			return
		}
		if frame.Image.Rect.Size() != size {
			frame.Image = image.NewRGBA(image.Rectangle{Max: size})
		}
		paint(frame.Image, frame.Scene, patches)
		for _, mark := range frame.Scene.Marks {
			mark.paint(frame.Image, frame.Scene.Camera)
		}
		present(frame)
		last, lastPatches = frame, patches
	}
}

func (f Frame) sameAs(g Frame) bool {
	return f.Scene.Serial == g.Scene.Serial && f.Scene.Camera == g.Scene.Camera && f.Scene.Tone == g.Scene.Tone &&
		slices.EqualFunc(f.Scene.Marks, g.Scene.Marks, Mark.equal) && f.Settled == g.Settled && f.Idle == g.Idle && slices.EqualFunc(f.Sheets, g.Sheets, func(a, b SheetState) bool {
		return a.Size == b.Size && a.Shown == b.Shown && (a.Err == nil) == (b.Err == nil)
	})
}

// await sleeps until there is a new scene or a load has ended, and takes in all that have.
func (s *Stage) await(ctx context.Context, l *loader) bool {
	select {
	case <-s.wake:
		l.forgetFailures(time.Now().Add(-retryAfter))
	case result := <-l.done:
		l.receive(result)
	case <-ctx.Done():
		return false
	}
	for len(l.done) > 0 {
		l.receive(<-l.done)
	}
	return true
}

func (s *Stage) latest(l *loader) Scene {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.retry {
		s.retry = false
		l.forgetFailures(time.Now())
		clear(l.sources)
	}
	return s.scene
}

// survey is what some shots need.
type survey struct {
	requests []request
	sheets   map[string]bool
	bytes    int
}

// compose plans a frame, and sets the loads going that the scene still needs.
func (l *loader) compose(ctx context.Context, scene Scene) (Frame, []patch) {
	needs := survey{sheets: map[string]bool{}}
	frame := Frame{Scene: scene}
	var patches []patch
	frame.Sheets, patches = l.survey(scene.Shot, &needs)
	onShow := len(needs.requests)
	// Both pages of an opening show coarsely before either is sharp.
	slices.SortStableFunc(needs.requests, func(a, b request) int { return a.key.level.X - b.key.level.X })
	for _, shot := range scene.Ahead {
		l.survey(shot, &needs)
	}
	for i := range needs.requests[onShow:] {
		needs.requests[onShow+i].ahead = true
	}
	frame.Settled, frame.Idle = onShow == 0, len(needs.requests) == 0
	maps.DeleteFunc(l.sources, func(key string, _ pyramid.Source) bool { return !needs.sheets[key] })
	l.tiles.SetLimit(needs.bytes + spareTileBytes)
	l.want(ctx, needs.requests)
	return frame, patches
}

func (l *loader) survey(shot Shot, needs *survey) (states []SheetState, patches []patch) {
	camera := shot.Camera.upright()
	states = make([]SheetState, len(shot.Sheets))
	for i, sheet := range shot.Sheets {
		source, clip := l.sources[sheet.Key], visible(camera, sheet)
		needs.sheets[sheet.Key] = true
		if source != nil {
			states[i].Size = source.Levels()[0].Size
		}
		switch {
		case clip.Empty():
		case source != nil:
			p := l.plan(camera, sheet, source)
			states[i].Shown, states[i].Err = p.shown, p.failure
			patches, needs.requests, needs.bytes = append(patches, p.patches...), append(needs.requests, p.wanted...), needs.bytes+p.bytes
		default:
			patches = append(patches, patch{clip: clip})
			key := tileKey{sheet: sheet.Key}
			if states[i].Err = l.failure(key); states[i].Err == nil && sheet.Open != nil {
				needs.requests = append(needs.requests, request{key: key, open: sheet.Open})
			}
		}
	}
	return states, patches
}
