package gallery

import (
	"fmt"
	"image"
	"image/jpeg"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/picture"
)

// long is a strip, so that a picture beyond reading size stays cheap to make.
var long = image.Pt(5301, 301)

const (
	level2Tiles = `"profile": "http://iiif.io/api/image/2/level2.json", "tiles": [{"width": 512, "scaleFactors": [1, 2, 4, 8]}]`
	narrowLimit = `"profile": ["http://iiif.io/api/image/2/level1.json", {"maxWidth": 600}]`
	level0      = `"profile": "http://iiif.io/api/image/2/level0.json"`
	errorPage   = `<!DOCTYPE html><html><body><svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>Sign in</body></html>`
)

// ask is an image request as the library understood it. A quirk may change it.
type ask struct {
	path   string
	region image.Rectangle
	size   image.Point
}

// quirk misbehaves, and reports whether it has answered the request itself.
type quirk func(w http.ResponseWriter, a *ask) bool

// library is an image server for the test picture. Every first path segment is a service.
type library struct {
	*httptest.Server
	size image.Point
	info string

	mu    sync.Mutex
	quirk quirk
	paths []string
}

func newLibrary(t *testing.T, size image.Point, info string, q quirk) *library {
	l := &library{size: size, info: info, quirk: q}
	l.Server = httptest.NewServer(l)
	t.Cleanup(l.Close)
	return l
}

func (l *library) view() picture.View { return viewOf(picture.Service, l.URL+"/page") }

func (l *library) behave(q quirk) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.quirk = q
}

// asked gives the paths requested since the last call.
func (l *library) asked() []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	paths := l.paths
	l.paths = nil
	return paths
}

func (l *library) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	l.mu.Lock()
	l.paths = append(l.paths, r.URL.Path)
	misbehave := l.quirk
	l.mu.Unlock()
	a := l.parse(r.URL.Path)
	switch {
	case misbehave != nil && misbehave(w, &a):
	case strings.HasSuffix(a.path, "/info.json"):
		fmt.Fprintf(w, `{"@id": "%s/wrong", "width": %d, "height": %d, %s}`, l.URL, l.size.X, l.size.Y, l.info)
	case strings.HasPrefix(a.path, "/wrong"), !a.region.In(image.Rectangle{Max: l.size}), min(a.size.X, a.size.Y) < 1:
		w.WriteHeader(http.StatusBadRequest)
	default:
		_ = jpeg.Encode(w, paint(a.region, a.size), &jpeg.Options{Quality: 90}) // the client may have left
	}
}

func (l *library) parse(path string) ask {
	a := ask{path, image.Rectangle{Max: l.size}, l.size}
	parts := strings.Split(path, "/")
	if len(parts) != 6 {
		return a
	}
	var x, y, w, h int
	if n, _ := fmt.Sscanf(parts[2], "%d,%d,%d,%d", &x, &y, &w, &h); n == 4 {
		a.region = image.Rect(x, y, x+w, y+h)
	}
	switch n, _ := fmt.Sscanf(parts[3], "%d,%d", &w, &h); n {
	case 0:
		a.size = a.region.Size()
	case 1:
		a.size = image.Pt(w, (a.region.Dy()*w+a.region.Dx()/2)/a.region.Dx())
	case 2:
		a.size = image.Pt(w, h)
	}
	return a
}

func (a *ask) isImage() bool { return !strings.HasSuffix(a.path, ".json") }

// refuse answers with a status where the condition holds.
func refuse(status int, when func(*ask) bool) quirk {
	return func(w http.ResponseWriter, a *ask) bool {
		if !when(a) {
			return false
		}
		w.WriteHeader(status)
		return true
	}
}

func refuseOver(side int) quirk {
	return refuse(http.StatusForbidden, func(a *ask) bool { return a.isImage() && longSide(a.size) > side })
}

func shrinkTo(side int) quirk {
	return func(_ http.ResponseWriter, a *ask) bool {
		if longSide(a.size) > side {
			a.size = a.size.Mul(side).Div(longSide(a.size))
		}
		return false
	}
}
