package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/imaging"
)

// scholar runs commands in a working folder, a catalogue and a cache of one test's own.
type scholar struct {
	*testing.T
	dir, catalog string
}

func newScholar(t *testing.T) *scholar {
	dir := t.TempDir()
	t.Chdir(dir)
	t.Setenv("DEERDESK_CACHE", t.TempDir())
	t.Setenv("DEERDESK_CATALOG", filepath.Join(dir, "from-environment.deer"))
	t.Setenv("DISPLAY", "")
	t.Setenv("WAYLAND_DISPLAY", "")
	return &scholar{t, dir, filepath.Join(dir, "work.deer")}
}

type outcome struct {
	status         int
	stdout, stderr string
}

func (s *scholar) run(args ...string) outcome {
	var stdout, stderr bytes.Buffer
	if s.catalog != "" {
		args = append([]string{"--catalog", s.catalog}, args...)
	}
	status := run(s.Context(), append([]string{"--lang", "en"}, args...), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// does runs a command that must succeed without a warning.
func (s *scholar) does(args ...string) string {
	s.Helper()
	o := s.run(args...)
	if o.status != exitDone || o.stderr != "" {
		s.Fatalf("%q: status %d\n%s", args, o.status, o.stderr)
	}
	return o.stdout
}

// fails runs a command that must print no result, and one line that says all the parts.
func (s *scholar) fails(args []string, parts ...string) {
	s.Helper()
	o := s.run(args...)
	if o.status != exitFailed || o.stdout != "" || strings.Count(o.stderr, "\n") != 1 {
		s.Errorf("%q: %+v", args, o)
	}
	s.says(o.stderr, parts...)
}

func (s *scholar) says(text string, parts ...string) {
	s.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			s.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

func (s *scholar) check(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func words(line string) []string { return strings.Fields(line) }

// ask is does with --json.
func ask[T any](s *scholar, args ...string) (result T) {
	s.Helper()
	s.check(json.Unmarshal([]byte(s.does(append(args, "--json")...)), &result))
	return result
}

// askAnyway is ask for a command that may warn, and must end with the status.
func askAnyway[T any](s *scholar, status int, args ...string) (result T, stderr string) {
	s.Helper()
	o := s.run(append(args, "--json")...)
	if err := json.Unmarshal([]byte(o.stdout), &result); err != nil || o.status != status {
		s.Fatalf("%q: %+v", args, o)
	}
	return result, o.stderr
}

func same[T comparable](s *scholar, what string, got, want T) {
	s.Helper()
	if got != want {
		s.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

func sameList[T comparable](s *scholar, what string, got []T, want ...T) {
	s.Helper()
	if !slices.Equal(got, want) {
		s.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

type tally struct{ added, updated, unchanged, rejected int }

func (r importJSON) tally() tally { return tally{r.Added, r.Updated, r.Unchanged, r.Rejected} }

func (s *scholar) labels(id string) (labels []string) {
	s.Helper()
	for _, page := range ask[pagesJSON](s, "pages", id).Pages {
		labels = append(labels, page.Label)
	}
	return labels
}

func (s *scholar) write(name string, data []byte) {
	s.Helper()
	s.check(os.MkdirAll(filepath.Dir(name), 0o755))
	s.check(os.WriteFile(name, data, 0o644))
}

func (s *scholar) read(name string) []byte {
	s.Helper()
	data, err := os.ReadFile(name)
	s.check(err)
	return data
}

var leafSize = image.Pt(300, 400)

// leaf paints a region of page n. Every place of every page has a colour of its own.
func leaf(n int, region image.Rectangle, size image.Point) *image.RGBA {
	img := image.NewRGBA(image.Rectangle{Max: size})
	for y := range size.Y {
		for x := range size.X {
			across, down := region.Min.X+x*region.Dx()/size.X, region.Min.Y+y*region.Dy()/size.Y
			img.SetRGBA(x, y, color.RGBA{uint8(across * 255 / leafSize.X), uint8(down * 255 / leafSize.Y), uint8(n * 30), 255})
		}
	}
	return img
}

func leafPart(n int, region image.Rectangle) *image.RGBA { return leaf(n, region, region.Size()) }

func (s *scholar) scan(name string, n int) {
	s.Helper()
	var data bytes.Buffer
	s.check(png.Encode(&data, leafPart(n, image.Rectangle{Max: leafSize})))
	s.write(name, data.Bytes())
}

// scans writes a folder of four pages, 1r to 2v.
func (s *scholar) scans(dir string) {
	s.Helper()
	for n := range 4 {
		s.scan(filepath.Join(dir, fmt.Sprintf("f%02d%c.png", n/2+1, "rv"[n%2])), n)
	}
}

// shows checks an image file, whose channels may be off by tolerance on average.
func (s *scholar) shows(name string, want image.Image, tolerance float64) {
	s.Helper()
	got, err := imaging.Decode(s.Context(), name, 0)
	s.check(err)
	size := want.Bounds().Size()
	if got.Bounds().Size() != size {
		s.Fatalf("%s has %v pixels, want %v", name, got.Bounds().Size(), size)
	}
	apart := func(a, b uint32) float64 { return float64(max(a, b)-min(a, b)) / 257 }
	var sum float64
	for y := range size.Y {
		for x := range size.X {
			r1, g1, b1, _ := got.At(x, y).RGBA()
			r2, g2, b2, _ := want.At(want.Bounds().Min.X+x, want.Bounds().Min.Y+y).RGBA()
			sum += apart(r1, r2) + apart(g1, g2) + apart(b1, b2)
		}
	}
	if off := sum / float64(3*size.X*size.Y); off > tolerance {
		s.Errorf("%s is off by %.1f", name, off)
	}
}

func (s *scholar) dropCache() { s.check(os.RemoveAll(os.Getenv("DEERDESK_CACHE"))) }
