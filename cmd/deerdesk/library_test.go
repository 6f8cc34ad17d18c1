package main

import (
	"fmt"
	"image"
	"image/jpeg"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
)

// library is a IIIF server on loopback. /iiif/BOOK-N is an image service that shows leaf N.
type library struct {
	*httptest.Server
	mu        sync.Mutex
	documents map[string]string
	quirk     quirk
	requests  []string
}

// quirk misbehaves, and reports whether it has answered the request. Calls do not overlap.
type quirk func(w http.ResponseWriter, path string) bool

func (s *scholar) library() *library {
	l := &library{documents: map[string]string{}}
	l.Server = httptest.NewServer(l)
	s.Cleanup(l.Close)
	return l
}

func (l *library) publish(path, document string) (address string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.documents[path] = document
	return l.URL + path
}

func (l *library) behave(q quirk) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.quirk = q
}

// asked counts the requests since the last call whose path has the part.
func (l *library) asked(part string) (count int) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, path := range l.requests {
		if strings.Contains(path, part) {
			count++
		}
	}
	l.requests = nil
	return count
}

func refusing(status int, part string) quirk {
	return func(w http.ResponseWriter, path string) bool {
		if !strings.Contains(path, part) {
			return false
		}
		if status == http.StatusTooManyRequests {
			w.Header().Set("Retry-After", "3600")
		}
		w.WriteHeader(status)
		fmt.Fprint(w, signInPage)
		return true
	}
}

const signInPage = "<!DOCTYPE html><html><body>Please sign in</body></html>"

func (l *library) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	l.mu.Lock()
	l.requests = append(l.requests, r.URL.Path)
	document, published := l.documents[r.URL.Path]
	answered := l.quirk != nil && l.quirk(w, r.URL.Path)
	l.mu.Unlock()
	parts := strings.Split(r.URL.Path, "/")
	switch {
	case answered:
	case published:
		fmt.Fprint(w, document)
	case len(parts) == 4 && parts[1] == "iiif" && parts[3] == "info.json":
		fmt.Fprintf(w, `{"@context": "http://iiif.io/api/image/2/context.json", "@id": "%s/iiif/%s", "width": %d, "height": %d,
			"protocol": "http://iiif.io/api/image", "profile": ["http://iiif.io/api/image/2/level2.json"]}`, l.URL, parts[2], leafSize.X, leafSize.Y)
	case len(parts) == 7 && parts[1] == "iiif":
		_ = jpeg.Encode(w, cut(parts[2], parts[3], parts[4]), &jpeg.Options{Quality: 95}) // the client may have left
	default:
		http.NotFound(w, r)
	}
}

func cut(service, regionText, sizeText string) image.Image {
	region := image.Rectangle{Max: leafSize}
	var x, y, w, h int
	if n, _ := fmt.Sscanf(regionText, "%d,%d,%d,%d", &x, &y, &w, &h); n == 4 {
		region = image.Rect(x, y, x+w, y+h)
	}
	size := region.Size()
	if n, _ := fmt.Sscanf(sizeText, "%d,", &w); n == 1 {
		size = image.Pt(w, size.Y*w/size.X)
	}
	return leaf(int(service[len(service)-1]-'0'), region, size)
}

// manifest describes pages 1r, 1v, 2r and so on, one for each image service.
func manifest(address string, services ...string) string {
	canvases := make([]string, len(services))
	for n, service := range services {
		canvases[n] = fmt.Sprintf(`{"@id": "%s/canvas/%d", "@type": "sc:Canvas", "label": "f. %d%c", "width": %d, "height": %d, "images": [{"resource": {
			"@id": "%s/full/full/0/default.jpg", "service": {"@id": "%[7]s", "profile": "http://iiif.io/api/image/2/level1.json"}}}]}`,
			address, n, n/2+1, "rv"[n%2], leafSize.X, leafSize.Y, service)
	}
	return fmt.Sprintf(`{"@context": "http://iiif.io/api/presentation/2/context.json", "@id": %q, "@type": "sc:Manifest", "label": "Psalter",
		"metadata": [{"label": "Shelfmark", "value": "Köln, Dombibliothek, Cod. 83"}], "sequences": [{"canvases": [%s]}]}`,
		address, strings.Join(canvases, ","))
}

// book publishes a manifest whose object will have the name as its id.
func (l *library) book(name string, pages int) (address string) {
	services := make([]string, pages)
	for n := range services {
		services[n] = fmt.Sprintf("%s/iiif/%s-%d", l.URL, name, n)
	}
	path := "/" + name + "/manifest.json"
	return l.publish(path, manifest(l.URL+path, services...))
}

// collection publishes a list of books and other collections, with any further JSON members.
func (l *library) collection(name, further string, members ...string) (address string) {
	entries := make([]string, len(members))
	for i, member := range members {
		kind := "sc:Collection"
		if strings.HasSuffix(member, "manifest.json") {
			kind = "sc:Manifest"
		}
		entries[i] = fmt.Sprintf(`{"@id": %q, "@type": %q, "label": "Entry"}`, member, kind)
	}
	return l.publish("/"+name, fmt.Sprintf(`{"@context": "http://iiif.io/api/presentation/2/context.json", "@id": "%s/%s",
		"@type": "sc:Collection", "label": %[2]q, %s "members": [%s]}`, l.URL, name, further, strings.Join(entries, ",")))
}
