package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"image"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/canvas"
	fynedesktop "fyne.io/fyne/v2/driver/desktop"

	"github.com/deerdesk/deerdesk/assets/testenv"
)

// The test program can stand in for deerdesk, to time its UI thread from the inside, or for the
// peer: a bare Fyne window that shows a new window-sized image with every frame.
const roleVariable = "DEERDESK_BENCHMARK_ROLE"

func init() {
	role := os.Getenv(roleVariable)
	if role == "" {
		return
	}
	go probeUIThread()
	if role == "deerdesk" {
		main()
	}
	app.SetMetadata(fyne.AppMetadata{ID: appID, Migrations: map[string]bool{"fyneDo": true}})
	window := app.NewWithID(appID).NewWindow("peer")
	picture := &canvas.Image{Image: image.NewRGBA(image.Rect(0, 0, desktopWidth, desktopHeight)), ScaleMode: canvas.ImageScaleFastest}
	window.SetContent(picture)
	window.Resize(fyne.NewSize(desktopWidth, desktopHeight))
	window.Canvas().AddShortcut(&fynedesktop.CustomShortcut{KeyName: fyne.KeyQ, Modifier: fyne.KeyModifierControl}, func(fyne.Shortcut) { window.Close() })
	go func() {
		for range time.Tick(time.Second / 60) {
			fyne.Do(picture.Refresh)
		}
	}()
	window.ShowAndRun()
	os.Exit(0)
}

// probeUIThread notes, between two lines on standard input, how long the UI thread keeps a
// posted function waiting, and prints the waits of over a millisecond.
func probeUIThread() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Scan()
	var ended atomic.Bool
	go func() {
		lines.Scan()
		ended.Store(true)
	}()
	var waits []float64
	for answered := make(chan struct{}); !ended.Load(); time.Sleep(time.Millisecond) {
		posted := time.Now()
		fyne.Do(func() { answered <- struct{}{} })
		<-answered
		if wait := time.Since(posted); wait > time.Millisecond {
			waits = append(waits, wait.Seconds()*1000)
		}
	}
	_ = json.NewEncoder(os.Stdout).Encode(waits) // the benchmark notices if it is missing
}

// probe runs a role, and gives the UI thread's sorted steps, in milliseconds, while work went on.
func (d *desktop) probe(role, title string, work func(), args ...string) []float64 {
	process := d.command(os.Args[0], args...)
	process.Env = append(process.Env, roleVariable+"="+role)
	signals, err := process.StdinPipe()
	d.check(err)
	report, err := process.StdoutPipe()
	d.check(err)
	d.launch(process, title)
	d.still()
	fmt.Fprintln(signals)
	work()
	fmt.Fprintln(signals)
	var steps []float64
	d.check(json.NewDecoder(report).Decode(&steps))
	d.quit()
	slices.Sort(steps)
	return steps
}

// BenchmarkRealWindowPanAndZoom includes what Fyne and the OpenGL driver do on the UI thread.
func BenchmarkRealWindowPanAndZoom(b *testing.B) {
	d := newDesktop(b)
	d.output(d.program, "import", testenv.HundredMegapixels(b, d.dir), "--id", "large")
	ours := d.probe("deerdesk", "large", func() {
		for range 3 {
			d.point(image.Pt(500, 300))
			d.input("click", "--repeat", "14", "--delay", "40", "4")
			moves := []string{"mousedown", "1"}
			for i := range 100 {
				moves = append(moves, "mousemove", strconv.Itoa(500+4*i), strconv.Itoa(300+2*i), "sleep", "0.016")
			}
			d.input(append(moves, "mouseup", "1")...)
			d.input("click", "--repeat", "14", "--delay", "40", "5")
		}
	}, "large")
	peer := d.probe("peer", "peer", func() { time.Sleep(5 * time.Second) })
	b.ReportMetric(ours[len(ours)/2], "median-ms")
	b.ReportMetric(ours[len(ours)-1], "longest-ms")
	b.ReportMetric(peer[len(peer)/2], "peer-median-ms")
	b.ReportMetric(peer[len(peer)-1], "peer-longest-ms")
	b.ReportMetric(ours[len(ours)/2]/peer[len(peer)/2], "x-peer")
}

// megabytes reads a figure of the running program's memory from /proc.
func (d *desktop) megabytes(field string) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", d.process.Process.Pid))
	d.check(err)
	_, rest, _ := strings.Cut(string(status), field+":")
	kibibytes, err := strconv.ParseFloat(strings.Fields(rest)[0], 64)
	d.check(err)
	return kibibytes * 1024 / 1e6
}

// BenchmarkMemoryAfter500Pages has the same program with an empty catalogue for its peer.
func BenchmarkMemoryAfter500Pages(b *testing.B) {
	const pages = 500
	d := newDesktop(b)
	d.open("All objects")
	d.still()
	empty := d.megabytes("VmRSS")
	d.quit()
	d.output(d.program, "import", testenv.Scans(b, d.dir, pages), "--id", "long")
	d.open("scans", "long")
	d.keys("1")
	for range pages - 1 {
		d.output("xdotool", "key", "Right")
		time.Sleep(350 * time.Millisecond) // so that each page is decoded and painted
	}
	d.still()
	if d.keys("ctrl+c"); d.output("xclip", "-o", "-selection", "clipboard") != "|long_500" {
		b.Fatal("the last page is not open")
	}
	b.ReportMetric(d.megabytes("VmRSS"), "MB")
	b.ReportMetric(d.megabytes("VmHWM"), "peak-MB")
	b.ReportMetric(empty, "empty-MB")
	b.ReportMetric(d.megabytes("VmRSS")/empty, "x-empty")
	d.quit()
}
