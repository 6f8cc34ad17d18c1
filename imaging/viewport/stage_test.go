package viewport

import (
	"context"
	"errors"
	"image"
	"image/color"
	"sync/atomic"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

var (
	mat     = color.RGBA{1, 2, 3, 255}
	blank   = color.RGBA{4, 5, 6, 255}
	errDown = errors.New("the server is down")
	square  = Rect{Max: Vec{1, 1}}
)

// gradient is a picture whose red tells x, whose green tells y, and whose blue tells the level.
type gradient struct {
	tiles atomic.Int32
	hook  func(context.Context, pyramid.Address) error
}

func (g *gradient) Levels() []pyramid.Level {
	tile := image.Pt(64, 64)
	return []pyramid.Level{{Size: image.Pt(1000, 1000), Tile: tile}, {Size: image.Pt(250, 250), Tile: tile}, {Size: image.Pt(63, 63), Tile: tile}}
}

func (g *gradient) Tile(ctx context.Context, at pyramid.Address) (*image.RGBA, error) {
	g.tiles.Add(1)
	if g.hook != nil {
		if err := g.hook(ctx, at); err != nil {
			return nil, err
		}
	}
	level := g.Levels()[at.Level]
	bounds := level.Bounds(at.Column, at.Row)
	tile := image.NewRGBA(image.Rectangle{Max: bounds.Size()})
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			tile.SetRGBA(x, y, color.RGBA{uint8((bounds.Min.X + x) * 256 / level.Size.X), uint8((bounds.Min.Y + y) * 256 / level.Size.Y), uint8(100 + at.Level), 255})
		}
	}
	return tile, nil
}

func (g *gradient) shot(key string, camera Camera) Shot {
	return Shot{camera, []Sheet{{key, square, func(context.Context) (pyramid.Source, error) { return g, nil }}}}
}

// audience receives a stage's frames.
type audience struct {
	*Stage
	frames chan Frame
	shown  *image.RGBA
	serial int
}

func newAudience() *audience {
	a := &audience{frames: make(chan Frame, 2)}
	a.Stage = NewStage(func(f Frame) { a.frames <- f })
	return a
}

func (a *audience) show(t rapid.TB, scene Scene, until func(Frame) bool) Frame {
	a.serial++
	scene.Serial, scene.Mat, scene.Blank = a.serial, mat, blank
	a.Show(scene)
	for {
		select {
		case f := <-a.frames:
			if a.shown != nil {
				a.Recycle(a.shown)
			}
			if a.shown = f.Image; f.Scene.Serial == a.serial && until(f) {
				return f
			}
		case <-time.After(time.Minute):
			t.Fatal("the frame never came")
		}
	}
}

func settled(f Frame) bool { return f.Settled }

func closeUp() Camera { return Camera{Size: image.Pt(100, 100), Centre: Vec{0.5, 0.5}, Zoom: 1000} }

func TestEveryPixelShowsWhatTheCameraSees(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := newAudience()
		defer a.Close()
		camera := drawCamera(t)
		camera.Centre, camera.Zoom = camera.Centre.Mul(0.01).Add(Vec{0.5, 0.5}), camera.Zoom+40
		frame := a.show(t, Scene{Shot: new(gradient).shot("page", camera)}, settled)
		edge := 1 / camera.Zoom
		inside, around := Rect{Vec{edge, edge}, Vec{1 - edge, 1 - edge}}, Rect{Vec{-edge, -edge}, Vec{1 + edge, 1 + edge}}
		for y := range camera.Size.Y {
			for x := range camera.Size.X {
				at, got := camera.ToPlane(Vec{float64(x) + 0.5, float64(y) + 0.5}), frame.Image.RGBAAt(x, y)
				off := Vec{float64(got.R), float64(got.G)}.Sub(at.Mul(256))
				if inside.Contains(at) && (max(off.X, -off.X, off.Y, -off.Y) > 6 || got.B < 100) || !around.Contains(at) && got != mat {
					t.Fatalf("pixel %d,%d shows %v for the point %v", x, y, got, at)
				}
			}
		}
	})
}

func TestACoarsePictureShowsWhileTheSharpOneLoads(t *testing.T) {
	a, release := newAudience(), make(chan struct{})
	defer a.Close()
	source := &gradient{hook: func(_ context.Context, at pyramid.Address) error {
		if at.Level == 0 {
			<-release
		}
		return nil
	}}
	scene := Scene{Shot: source.shot("page", closeUp())}
	coarse := a.show(t, scene, func(f Frame) bool { return f.Sheets[0].Shown })
	if level := coarse.Image.RGBAAt(50, 50).B - 100; level != 2 || coarse.Settled {
		t.Errorf("the first picture is of level %d", level)
	}
	close(release)
	if level := a.show(t, scene, settled).Image.RGBAAt(50, 50).B - 100; level != 0 {
		t.Errorf("the last picture is of level %d", level)
	}
}

func TestAFailedLevelGivesWayToTheNextUntilRetried(t *testing.T) {
	a := newAudience()
	defer a.Close()
	var online atomic.Bool
	source := &gradient{hook: func(_ context.Context, at pyramid.Address) error {
		if at.Level == 0 && !online.Load() {
			return errDown
		}
		return nil
	}}
	scene := Scene{Shot: source.shot("page", closeUp())}
	frame := a.show(t, scene, settled)
	if state := frame.Sheets[0]; frame.Image.RGBAAt(50, 50).B != 101 || !state.Shown || !errors.Is(state.Err, errDown) {
		t.Errorf("offline: %v, %+v", frame.Image.RGBAAt(50, 50), state)
	}
	online.Store(true)
	a.Retry()
	if frame = a.show(t, scene, settled); frame.Image.RGBAAt(50, 50).B != 100 || frame.Sheets[0].Err != nil {
		t.Errorf("online again: %v, %+v", frame.Image.RGBAAt(50, 50), frame.Sheets[0])
	}
}

func TestAPageThatCannotBeOpenedIsBlankAndSaysWhy(t *testing.T) {
	for name, open := range map[string]Opener{
		"an error": func(context.Context) (pyramid.Source, error) { return nil, errDown },
		"a panic":  func(context.Context) (pyramid.Source, error) { panic(errDown) },
	} {
		a := newAudience()
		frame := a.show(t, Scene{Shot: Shot{closeUp(), []Sheet{{"page", square, open}}}}, settled)
		if state := frame.Sheets[0]; state.Shown || state.Err == nil || state.Err.Error() != errDown.Error() || frame.Image.RGBAAt(9, 9) != blank {
			t.Errorf("%s: %+v", name, state)
		}
		a.Close()
	}
}

func TestAPageAheadIsSharpInItsFirstFrame(t *testing.T) {
	a, next := newAudience(), new(gradient)
	defer a.Close()
	a.show(t, Scene{Shot: new(gradient).shot("this", closeUp()), Ahead: []Shot{next.shot("next", closeUp())}}, func(f Frame) bool { return f.Idle })
	loaded := next.tiles.Load()
	first := a.show(t, Scene{Shot: next.shot("next", closeUp())}, func(Frame) bool { return true })
	if !first.Settled || first.Image.RGBAAt(50, 50).B != 100 || next.tiles.Load() != loaded {
		t.Errorf("settled %v after %d more tiles", first.Settled, next.tiles.Load()-loaded)
	}
}

func TestLeavingAPageCancelsItsLoads(t *testing.T) {
	a := newAudience()
	defer a.Close()
	// Were they not cancelled, these loads would take all the room, and the next page would never come.
	stuck := &gradient{hook: func(ctx context.Context, _ pyramid.Address) error {
		<-ctx.Done()
		return ctx.Err()
	}}
	a.show(t, Scene{Shot: stuck.shot("stuck", closeUp())}, func(f Frame) bool { return f.Sheets[0].Size.X > 0 })
	if frame := a.show(t, Scene{Shot: new(gradient).shot("next", closeUp())}, settled); !frame.Sheets[0].Shown {
		t.Error("the next page does not show")
	}
}

func TestToneChangesPagesButNotTheMat(t *testing.T) {
	a := newAudience()
	defer a.Close()
	shot := new(gradient).shot("page", Camera{Size: image.Pt(100, 100), Centre: Vec{0.5, 0.5}, Zoom: 50})
	plain := a.show(t, Scene{Shot: shot}, settled).Image.RGBAAt(35, 65)
	for tone, holds := range map[Tone]func(color.RGBA) bool{
		{Invert: true}:    func(c color.RGBA) bool { return c.R == 255-plain.R && c.G == 255-plain.G },
		{Grey: true}:      func(c color.RGBA) bool { return c.R == c.G && c.G == c.B && c.R > plain.R && c.R < plain.G },
		{Brightness: 0.2}: func(c color.RGBA) bool { return c.R > plain.R && c.G > plain.G },
		{Contrast: 0.2}:   func(c color.RGBA) bool { return c.R < plain.R && c.G > plain.G },
	} {
		frame := a.show(t, Scene{Shot: shot, Tone: tone}, settled)
		if got := frame.Image.RGBAAt(35, 65); !holds(got) || frame.Image.RGBAAt(2, 2) != mat {
			t.Errorf("%+v turns %v into %v", tone, plain, got)
		}
	}
}
