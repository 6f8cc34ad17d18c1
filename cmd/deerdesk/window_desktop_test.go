package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"image"
	"image/draw"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
)

const desktopWidth, desktopHeight = 1280, 720

// desktop is an X server of the test's own, on which it runs the real program.
type desktop struct {
	testing.TB
	dir, program, display string
	process               *exec.Cmd
	log                   bytes.Buffer
}

func newDesktop(tb testing.TB) *desktop {
	d := &desktop{TB: tb, dir: tb.TempDir()}
	d.program = filepath.Join(d.dir, "deerdesk")
	d.output("go", "build", "-o", d.program, ".")
	for _, tool := range []string{"xdotool", "xclip", "import"} {
		testenv.Program(tb, tool)
	}
	server := exec.CommandContext(context.Background(), testenv.Program(tb, "Xvfb"),
		"-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", fmt.Sprintf("%dx%dx24", desktopWidth, desktopHeight))
	number, err := server.StdoutPipe()
	d.check(err)
	d.check(server.Start())
	tb.Cleanup(func() {
		if d.process != nil {
			d.check(d.process.Process.Kill())
			tb.Logf("the program was still running (%v), and had logged: %s", d.process.Wait(), &d.log)
		}
		d.check(server.Process.Signal(os.Interrupt))
		d.check(server.Wait())
	})
	line, err := bufio.NewReader(number).ReadString('\n')
	d.check(err)
	d.display = ":" + strings.TrimSpace(line)
	return d
}

func (d *desktop) check(err error) {
	d.Helper()
	if err != nil {
		d.Fatal(err)
	}
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.CommandContext(context.Background(), name, args...)
	if name != "go" { // which needs the real home for its caches
		command.Env = []string{
			"PATH=" + os.Getenv("PATH"), "HOME=" + d.dir, "DISPLAY=" + d.display, "LANG=en_GB.UTF-8", "FYNE_SCALE=1", "FYNE_THEME=light",
			"DEERDESK_CATALOG=" + filepath.Join(d.dir, "catalogue.deer"), "DEERDESK_CACHE=" + filepath.Join(d.dir, "cache"),
		}
	}
	return command
}

func (d *desktop) output(name string, args ...string) string {
	d.Helper()
	command := d.command(name, args...)
	var complaints bytes.Buffer
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		d.Fatalf("%s %q: %v: %s", name, args, err, &complaints)
	}
	return string(out)
}

// input hands words to xdotool, and leaves the window a few frames to take them in.
func (d *desktop) input(words ...string) {
	d.Helper()
	d.output("xdotool", words...)
	time.Sleep(150 * time.Millisecond)
}

func (d *desktop) keys(keys ...string) {
	for _, key := range keys {
		d.input("key", key)
	}
}

func (d *desktop) enter(text string) {
	d.input("type", "--delay", "10", "--", text)
	d.keys("Return")
}

func (d *desktop) point(at image.Point) { d.input("mousemove", strconv.Itoa(at.X), strconv.Itoa(at.Y)) }

func (d *desktop) drag(from, to image.Point) {
	d.point(from)
	d.input("mousedown", "1")
	for step := 1; step <= 4; step++ {
		d.point(from.Add(to.Sub(from).Mul(step).Div(4)))
	}
	d.input("mouseup", "1")
}

func (d *desktop) until(what string, holds func() bool) {
	d.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(100 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.Fatalf("waited in vain until %s", what)
		}
	}
}

// await waits for a window with this in its title, and gives it the keyboard: there is no window manager.
func (d *desktop) await(title string) {
	d.Helper()
	var id []byte
	d.until("a window is called "+title, func() bool {
		id, _ = d.command("xdotool", "search", "--onlyvisible", "--name", title).Output() // it fails while there is none
		return len(id) > 0
	})
	window := strings.Fields(string(id))[0]
	d.input("windowmove", window, "0", "0", "windowfocus", window)
}

func (d *desktop) launch(process *exec.Cmd, title string) {
	d.Helper()
	process.Stderr = &d.log
	d.check(process.Start())
	d.process = process
	d.await(title)
}

func (d *desktop) open(title string, args ...string) { d.launch(d.command(d.program, args...), title) }

// quit ends the program as a person would. It must have had nothing to complain of.
func (d *desktop) quit() {
	d.Helper()
	d.keys("ctrl+q")
	impatient := time.AfterFunc(time.Minute, func() { _ = d.process.Process.Kill() }) // Wait then reports it
	err := d.process.Wait()
	impatient.Stop()
	if d.process = nil; err != nil || d.log.Len() > 0 {
		d.Fatalf("the program ended with %v, and logged: %s", err, &d.log)
	}
}

func (d *desktop) screen() *image.RGBA {
	d.Helper()
	shot, err := imaging.DecodeBytes(d.Context(), []byte(d.output("import", "-window", "root", "-depth", "8", "png24:-")))
	d.check(err)
	return shot
}

// still gives the screen once it has stopped changing, but for the blink of a caret.
func (d *desktop) still() *image.RGBA {
	d.Helper()
	shot, calm := d.screen(), 0
	d.until("the screen is still", func() bool {
		time.Sleep(200 * time.Millisecond)
		next := d.screen()
		if calm++; desktopDifference(shot, next) > 0.02 {
			calm = 0
		}
		shot = next
		return calm == 3
	})
	return shot
}

// desktopDifference is the mean difference of two images of one size, in levels of 255.
func desktopDifference(a, b *image.RGBA) float64 {
	sum := 0
	for i := range a.Pix {
		sum += max(int(a.Pix[i])-int(b.Pix[i]), int(b.Pix[i])-int(a.Pix[i]))
	}
	return float64(sum) / float64(len(a.Pix)) * 4 / 3
}

// desktopPart is a rectangle of an image, at a size that two can be compared at.
func desktopPart(img *image.RGBA, r image.Rectangle) *image.RGBA {
	part := image.NewRGBA(image.Rectangle{Max: r.Size()})
	draw.Draw(part, part.Rect, img, r.Min, draw.Src)
	return imaging.Resize(part, image.Pt(60, 40))
}
