package ui

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/reader"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// person works the window through Fyne's test driver. That has no UI thread, so the test's
// goroutine is one: it runs what is posted while it waits.
type person struct {
	testing.TB
	*window
	dir   string
	queue chan func()
	// steps holds how long each posted function took.
	steps []time.Duration
}

func newPerson(tb testing.TB) *person {
	p := &person{TB: tb, dir: tb.TempDir()}
	tb.Setenv("DEERDESK_CACHE", filepath.Join(p.dir, "cache"))
	return p
}

func (p *person) catalogPath() string { return filepath.Join(p.dir, "test.deer") }

func (p *person) network() *transport.Client {
	network, err := transport.New(transport.Options{Version: "test"})
	p.check(err)
	return network
}

func (p *person) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

// elsewhere works on the catalogue as the command line would.
func (p *person) elsewhere(work func(context.Context, *clients.Desk) error) {
	p.Helper()
	desk, err := clients.Open(p.Context(), p.catalogPath(), p.network())
	p.check(err)
	p.check(work(p.Context(), desk))
	p.check(desk.Close())
}

func (p *person) importing(sources ...string) {
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		_, err := importer.Import(ctx, desk, sources, importer.Options{})
		return err
	})
}

// launch opens the window, without waiting for a catalogue.
func (p *person) launch(open string) {
	queue := make(chan func(), 4096)
	p.queue = queue
	p.window = newWindow(test.NewApp(), Options{
		Catalog: p.catalogPath(), Open: open, Language: "en", Network: p.network(), SettingsDir: p.dir,
	}, func(f func()) { queue <- f })
	p.Cleanup(p.stop)
}

func (p *person) start(open string) {
	p.launch(open)
	p.until("the catalogue is open", func() bool { return p.frame != nil })
}

func (p *person) stop() {
	if !p.ended {
		p.quit()
		p.check(p.end())
	}
}

func (p *person) step(f func()) {
	began := time.Now()
	f()
	p.steps = append(p.steps, time.Since(began))
}

func (p *person) until(what string, holds func() bool) {
	p.Helper()
	for patience := time.After(time.Minute); !holds(); {
		select {
		case f := <-p.queue:
			p.step(f)
		case <-time.After(20 * time.Millisecond):
		case <-patience:
			p.Fatalf("waited in vain until %s; the window says %q", what, p.texts())
		}
	}
}

// visible lists what can be seen and used: the topmost dialog if there is one, or else the window.
func (p *person) visible() (all []fyne.CanvasObject) {
	var walk func(fyne.CanvasObject)
	walk = func(o fyne.CanvasObject) {
		if o == nil || !o.Visible() {
			return
		}
		all = append(all, o)
		switch parent := o.(type) {
		case *fyne.Container:
			for _, child := range parent.Objects {
				walk(child)
			}
		case fyne.Widget:
			for _, child := range test.WidgetRenderer(parent).Objects() {
				walk(child)
			}
		}
	}
	if top := p.canvas().Overlays().Top(); top != nil {
		walk(top)
	} else {
		walk(p.canvas().Content())
	}
	return all
}

func (p *person) canvas() fyne.Canvas { return p.host.Window.Canvas() }

func (p *person) texts() string {
	var texts []string
	for _, o := range p.visible() {
		if text, ok := o.(*canvas.Text); ok && text.Text != "" {
			texts = append(texts, strings.TrimSpace(text.Text))
		}
	}
	return strings.Join(texts, " ")
}

func (p *person) sees(text string) {
	p.Helper()
	p.until(fmt.Sprintf("%q shows", text), func() bool { return strings.Contains(p.texts(), text) })
}

// click presses the button, link or list item that shows exactly this text.
func (p *person) click(text string, held ...fyne.KeyModifier) {
	p.Helper()
	p.sees(text)
	var target fyne.CanvasObject
	for _, o := range p.visible() {
		switch o := o.(type) {
		case *widget.Button, *widgets.Press, desktop.Mouseable:
			target = o
		case *canvas.Text:
			if o.Text != text {
				continue
			}
			if button, ok := target.(fyne.Tappable); ok {
				test.Tap(button)
			} else {
				target.(desktop.Mouseable).MouseDown(&desktop.MouseEvent{Button: desktop.MouseButtonPrimary, Modifier: append(held, 0)[0]})
			}
			return
		}
	}
	p.Fatalf("nothing is called %q", text)
}

// choose picks a command from the menu bar.
func (p *person) choose(c shell.Command) {
	p.Helper()
	p.until(c.Label()+" can be chosen", func() bool { return !p.frame.menus.items[c].Disabled })
	p.frame.menus.items[c].Action()
}

func (p *person) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		if focused := p.canvas().Focused(); focused != nil {
			focused.TypedKey(&fyne.KeyEvent{Name: key})
		} else {
			p.canvas().OnTypedKey()(&fyne.KeyEvent{Name: key})
		}
	}
}

func (p *person) types(text string) {
	for _, r := range text {
		if focused := p.canvas().Focused(); focused != nil {
			focused.TypedRune(r)
		} else {
			p.canvas().OnTypedRune()(r)
		}
	}
}

func (p *person) enters(text string) {
	p.types(text)
	p.press(fyne.KeyReturn)
}

func (p *person) reads(direct string) {
	p.Helper()
	p.until(direct+" is open", func() bool { return p.frame.state.Page >= 0 && p.frame.state.Route.Target.Direct == direct })
}

func (p *person) viewer() *viewer.Viewer { return p.frame.screen.(*reader.Screen).Viewer() }

// sharp waits until the viewer has painted its present scene in full.
func (p *person) sharp() viewport.Frame {
	p.Helper()
	p.until("the pages are sharp", func() bool { frame, current := p.viewer().Frame(); return current && frame.Settled })
	frame, _ := p.viewer().Frame()
	return frame
}

// pagesOnShow gives the numbers of the painted pages, from left to right or top to bottom.
func (p *person) pagesOnShow() []int {
	p.Helper()
	frame := p.sharp()
	var numbers []int
	for _, sheet := range frame.Scene.Sheets {
		at := frame.Scene.Camera.ToScreen(sheet.Place.Centre())
		numbers = append(numbers, (int(frame.Image.RGBAAt(int(at.X), int(at.Y)).R)+5)/20)
	}
	return numbers
}

func (p *person) seesPages(want ...int) {
	p.Helper()
	if got := p.pagesOnShow(); !slices.Equal(got, want) {
		p.Fatalf("pages %v are on show, want %v", got, want)
	}
}

func (p *person) clipboard() string { return p.app.Clipboard().Content() }

// scans makes a folder of plain pages. The red of page n, from 1, is 20n.
func (p *person) scans(folder string, names ...string) string {
	dir := filepath.Join(p.dir, folder)
	p.check(os.MkdirAll(dir, 0o755))
	for i, name := range names {
		page := image.NewRGBA(image.Rect(0, 0, 300, 400))
		draw.Draw(page, page.Rect, image.NewUniform(color.RGBA{uint8(20 * (i + 1)), uint8(len(folder)), 200, 255}), image.Point{}, draw.Src)
		file, err := os.Create(filepath.Join(dir, name+".png"))
		p.check(err)
		p.check(png.Encode(file, page))
		p.check(file.Close())
	}
	return dir
}

// psalter imports a book of three leaves.
func (p *person) psalter() string {
	dir := p.scans("psalter", "f1r", "f1v", "f2r", "f2v", "f3r", "f3v")
	p.importing(dir)
	return dir
}
