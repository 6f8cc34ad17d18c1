package ui

import (
	"fmt"
	"image"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"golang.org/x/image/draw"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

// These benchmarks time deerdesk's own work. The test driver draws nothing, so what Fyne and
// OpenGL add is measured by those in cmd/deerdesk.

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func (p *person) openLarge(target string) {
	p.start(target)
	p.host.Window.Resize(fyne.NewSize(1920, 1080))
	p.until("the book is open", func() bool { return p.frame.state.Page >= 0 })
}

func (p *person) idle() {
	p.until("the pages ahead are loaded", func() bool { frame, current := p.viewer().Frame(); return current && frame.Idle })
}

func (p *person) timeVips(args ...string) time.Duration {
	began := time.Now()
	p.check(exec.CommandContext(p.Context(), testenv.Program(p, "vips"), args...).Run())
	return time.Since(began)
}

// BenchmarkPageTurn times a turn from the key to the sharp frame, reading a second an opening.
// The peer is vips making the same two pages at the same size.
func BenchmarkPageTurn(b *testing.B) {
	const turns = 30
	p := newPerson(b)
	dir := testenv.Scans(b, p.dir, 2*turns+1)
	p.importing(dir)
	p.openLarge("scans")
	var ours, peer []time.Duration
	for turn := range turns {
		arrived := time.Now()
		p.idle()
		p.until("a second has passed", func() bool { return time.Since(arrived) > time.Second })
		began := time.Now()
		p.press(fyne.KeyRight)
		height := strconv.Itoa(p.sharp().Image.Rect.Dy())
		ours = append(ours, time.Since(began))
		p.idle()
		var both time.Duration
		for page := 2*turn + 1; page <= 2*turn+2; page++ {
			both += p.timeVips("thumbnail", filepath.Join(dir, fmt.Sprintf("%03d.jpg", page)), filepath.Join(p.dir, "peer.v"), height)
		}
		peer = append(peer, both)
	}
	slices.Sort(ours)
	slices.Sort(peer)
	b.ReportMetric(milliseconds(ours[turns/2]), "median-ms")
	b.ReportMetric(milliseconds(ours[turns-1]), "longest-ms")
	b.ReportMetric(milliseconds(peer[turns/2]), "vips-ms")
	b.ReportMetric(float64(ours[turns/2])/float64(peer[turns/2]), "x-vips")
}

// BenchmarkPanAndZoom times every step of the UI thread while a 100-megapixel TIFF is zoomed to
// its pixels, panned and zoomed out again, 60 events a second. The peer is what Fyne would do on
// that thread by default: scale the picture to the screen with Catmull-Rom.
func BenchmarkPanAndZoom(b *testing.B) {
	p := newPerson(b)
	p.importing(testenv.HundredMegapixels(b, p.dir))
	p.openLarge("large")
	p.idle()
	p.steps = nil
	pointer, frames := fyne.PointEvent{Position: fyne.NewPos(500, 400)}, 0
	event := func(count int, handle func()) {
		for range count {
			next := time.Now().Add(time.Second / 60)
			p.step(handle)
			for waiting := true; waiting; {
				select {
				case f := <-p.queue:
					p.step(f)
					frames++
				case <-time.After(time.Until(next)):
					waiting = false
				}
			}
		}
	}
	began := time.Now()
	for range 3 {
		event(30, func() { p.viewer().Scrolled(&fyne.ScrollEvent{PointEvent: pointer, Scrolled: fyne.NewDelta(0, 9)}) })
		event(120, func() { p.viewer().Dragged(&fyne.DragEvent{PointEvent: pointer, Dragged: fyne.NewDelta(-20, -12)}) })
		p.viewer().DragEnd()
		event(30, func() { p.viewer().Scrolled(&fyne.ScrollEvent{PointEvent: pointer, Scrolled: fyne.NewDelta(0, -9)}) })
	}
	b.ReportMetric(float64(frames)/time.Since(began).Seconds(), "frames/s")
	longest, screen := slices.Max(p.steps), p.sharp().Image
	began = time.Now()
	draw.CatmullRom.Scale(image.NewRGBA(screen.Rect), screen.Rect, screen, screen.Rect.Inset(1), draw.Src, nil)
	peer := time.Since(began)
	b.ReportMetric(milliseconds(longest), "longest-ms")
	b.ReportMetric(milliseconds(peer), "peer-ms")
	b.ReportMetric(float64(longest)/float64(peer), "x-peer")
}
