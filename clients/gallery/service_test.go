package gallery

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

func onlyWidths(widths ...int) quirk {
	return refuse(http.StatusNotFound, func(a *ask) bool {
		return a.isImage() && (!strings.Contains(a.path, "/page/full/") || !slices.Contains(widths, a.size.X))
	})
}

func lacking(part string) quirk {
	return refuse(http.StatusNotFound, func(a *ask) bool { return a.isImage() && !strings.Contains(a.path, part) })
}

func TestEveryKindOfServiceReadsAndKeeps(t *testing.T) {
	const sizes = `, "sizes": [{"width": 600, "height": 34}, {"width": 2500, "height": 142}]`
	for name, service := range map[string]struct {
		info     string
		quirk    quirk
		sharpest int // the long side that it gives at best
		tiled    bool
	}{
		"version 1":     {`"profile": "http://library.stanford.edu/iiif/image-api/1.1/compliance.html#level2"`, lacking("/native.jpg"), long.X, false},
		"version 3":     {`"@context": "http://iiif.io/api/image/3/context.json", "profile": "level1"`, refuse(400, func(a *ask) bool { return strings.Contains(a.path, "/full/0/") }), long.X, false},
		"stated limit":  {narrowLimit, refuseOver(600), long.X, true},
		"secret limit":  {level2Tiles, refuseOver(1024), long.X, true},
		"silent limit":  {level2Tiles, shrinkTo(1000), long.X, true},
		"sizes only":    {level0 + sizes, onlyWidths(600, 2500, long.X), long.X, false},
		"no full size":  {level0 + sizes, onlyWidths(600, 2500), 2500, false},
		"bare level 0":  {level0, lacking("/full/full/"), long.X, false},
		"one tile size": {level0 + `, "tiles": [{"width": 512, "scaleFactors": [1]}]`, refuse(403, func(a *ask) bool { return a.isImage() && !strings.Contains(a.path, "/full/0/") }), long.X, true},
		"area limit": {`"profile": ["http://iiif.io/api/image/2/level1.json", {"maxArea": 90000}]`,
			refuse(400, func(a *ask) bool { return a.isImage() && pixels(a.size) > 90000 }), long.X, true},
		"rounds down": {level2Tiles, func(_ http.ResponseWriter, a *ask) bool {
			if a.region.Max.X == long.X {
				a.size = a.size.Sub(image.Pt(1, 1))
			}
			return false
		}, long.X, false},
		"full is a thumbnail": {level2Tiles, func(w http.ResponseWriter, a *ask) bool {
			return strings.Contains(a.path, "/full/full/") && shrinkTo(90)(w, a)
		}, long.X, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			l := newLibrary(t, long, service.info, service.quirk)
			wantLevels(t, newDesk(t).open(l.view()), long, service.sharpest)

			d := newDesk(t)
			d.keep(l.view(), Full)
			if tiled := len(d.keptImages()) > 1; tiled != service.tiled {
				t.Errorf("kept as %v", d.keptImages())
			}
			l.asked()
			wantLevels(t, d.travel().open(l.view()), long, service.sharpest)
			if asked := l.asked(); len(asked) > 0 {
				t.Errorf("a kept page asked for %v", asked)
			}
		})
	}
}

func TestWhatIsNotThePageIsNeverStored(t *testing.T) {
	for id, answer := range map[string]func(http.ResponseWriter, *ask){
		"gallery.web_page":     func(w http.ResponseWriter, _ *ask) { fmt.Fprint(w, errorPage) },
		"picture.not_an_image": func(w http.ResponseWriter, _ *ask) { fmt.Fprint(w, `{"error": "quota"}`) },
		"picture.empty":        func(http.ResponseWriter, *ask) {},
		"transport.login":      func(w http.ResponseWriter, _ *ask) { w.WriteHeader(http.StatusUnauthorized) },
		"gallery.wrong_shape": func(w http.ResponseWriter, a *ask) {
			_ = jpeg.Encode(w, paint(a.region, image.Pt(200, 500)), nil) // a "not available" placard
		},
		"picture.truncated": func(w http.ResponseWriter, a *ask) {
			var data bytes.Buffer
			_ = jpeg.Encode(&data, paint(a.region, a.size), nil) // a buffer takes everything
			_, _ = w.Write(data.Bytes()[:data.Len()*2/3])
		},
	} {
		t.Run(id, func(t *testing.T) {
			size := image.Pt(1100, 300)
			l := newLibrary(t, size, level2Tiles, func(w http.ResponseWriter, a *ask) bool {
				if a.isImage() {
					w.Header().Set("Content-Type", "image/jpeg")
					answer(w, a)
				}
				return a.isImage()
			})
			d := newDesk(t)
			_, err := d.open(l.view()).Tile(t.Context(), pyramid.Address{})
			wantSentence(t, err, id, l.URL)
			_, err = d.Keep(t.Context(), l.view(), Full)
			wantSentence(t, err, id, l.URL)
			if d.Kept(l.view(), Reading) || len(d.keptImages()) > 0 {
				t.Errorf("kept %v", d.keptImages())
			}
			l.behave(nil)
			wantLevels(t, d.open(l.view()), size, size.X)
		})
	}
}

func TestAWebPageInPlaceOfInfoIsNotCached(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, func(w http.ResponseWriter, _ *ask) bool {
		fmt.Fprint(w, errorPage)
		return true
	})
	d := newDesk(t)
	_, err := d.Open(t.Context(), l.view(), noCanvas)
	wantSentence(t, err, "gallery.bad_info", l.URL+"/page/info.json")
	l.behave(nil)
	wantLevels(t, d.open(l.view()), long, 1000)
}

func TestAnAbsurdSizeIsRefused(t *testing.T) {
	l := newLibrary(t, image.Pt(900_000, 900_000), level2Tiles, refuse(http.StatusBadRequest, (*ask).isImage))
	_, err := newDesk(t).Keep(t.Context(), l.view(), Full)
	wantSentence(t, err, "gallery.bad_info", l.URL)
}

func TestImagesFollowARedirectedInfo(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, func(w http.ResponseWriter, a *ask) bool {
		if a.path == "/page/info.json" {
			w.Header().Set("Location", "/moved/info.json")
			w.WriteHeader(http.StatusFound)
			return true
		}
		return lacking("/moved/")(w, a)
	})
	wantLevels(t, newDesk(t).open(l.view()), long, long.X)
}

func TestWhatWasViewedShowsOffline(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, nil)
	d := newDesk(t)
	thumbnail, err := d.Thumbnail(t.Context(), l.view(), noCanvas, 300)
	must(t, err)
	wantPainted(t, thumbnail, image.Rectangle{Max: long}, image.Pt(300, 17))
	if asked := l.asked(); len(asked) != 2 {
		t.Errorf("a thumbnail cost %v", asked)
	}
	seen, unseen := image.Rect(100, 50, 700, 250), image.Rect(3200, 0, 4800, 288)
	d.detail(l.view(), seen, 0)

	d = deskAt(t, d.cacheDir, d.keptDir)
	d.client.SetOffline(true)
	src := d.open(l.view())
	wantLevels(t, src, long, 400)
	wantPainted(t, d.detail(l.view(), seen, 0), seen, seen.Size())
	wantPainted(t, d.detail(l.view(), unseen, 0), unseen, image.Pt(100, 18))
	if _, err := src.Tile(t.Context(), pyramid.Address{Column: 7}); !transport.Unreachable(err) {
		t.Errorf("an unseen tile gave %v", err)
	}
	if again, err := d.Thumbnail(t.Context(), l.view(), noCanvas, 300); err != nil || difference(again, thumbnail) > jpegNoise {
		t.Errorf("the cached thumbnail differs: %v", err)
	}
}

func TestConcurrentRequestsAreMergedAndCancelAlone(t *testing.T) {
	arrived, release := make(chan struct{}, 10), make(chan struct{})
	l := newLibrary(t, long, level2Tiles, nil)
	src := newDesk(t).open(l.view())
	l.asked()
	l.behave(func(http.ResponseWriter, *ask) bool {
		arrived <- struct{}{}
		<-release
		return false
	})
	impatient, cancel := context.WithCancel(t.Context())
	var first, others sync.WaitGroup
	first.Go(func() {
		if _, err := src.Tile(impatient, pyramid.Address{}); !errors.Is(err, context.Canceled) {
			t.Errorf("the cancelled caller got %v", err)
		}
	})
	<-arrived
	for range 5 {
		others.Go(func() {
			if _, err := src.Tile(t.Context(), pyramid.Address{}); err != nil {
				t.Error(err)
			}
		})
	}
	time.Sleep(300 * time.Millisecond) // for the others to join
	cancel()
	first.Wait()
	close(release)
	others.Wait()
	if asked := l.asked(); len(asked) != 1 {
		t.Errorf("asked for %v", asked)
	}
}

func TestAFailingServiceFallsBack(t *testing.T) {
	withFallback := func(failing func(*ask) bool, status int) (*library, picture.View) {
		l := newLibrary(t, long, level2Tiles, func(w http.ResponseWriter, a *ask) bool {
			if a.path == "/plain.jpg" {
				return shrinkTo(1400)(w, a)
			}
			return refuse(status, failing)(w, a)
		})
		view := l.view()
		view.Pictures[0].Size, view.Pictures[0].Fallback = long, l.URL+"/plain.jpg"
		return l, view
	}
	t.Run("its tiles fail", func(t *testing.T) {
		_, view := withFallback((*ask).isImage, http.StatusNotFound)
		d := newDesk(t)
		wantLevels(t, d.open(view), long, 1400)
		if _, err := d.Keep(t.Context(), view, Reading); transport.Status(err) != http.StatusNotFound || d.Kept(view, Reading) {
			t.Errorf("a small stand-in was kept for a service that may recover: %v", err)
		}
	})
	t.Run("it is gone", func(t *testing.T) {
		l, view := withFallback(func(*ask) bool { return true }, http.StatusNotFound)
		d := newDesk(t)
		wantLevels(t, d.open(view), long, 1400)
		d.keep(view, Reading)
		l.asked()
		d = d.travel()
		wantLevels(t, d.open(view), long, 1400)
		if address := d.PublicURL(t.Context(), view, wholePage); address != l.URL+"/plain.jpg" || len(l.asked()) > 0 {
			t.Errorf("the public address is %s", address)
		}
	})
}

func TestPublicURLRespectsLimitsAndCrops(t *testing.T) {
	l := newLibrary(t, long, narrowLimit, nil)
	d, view := newDesk(t), l.view()
	if got := d.PublicURL(t.Context(), view, wholePage); got != l.URL+"/page/full/600,/0/default.jpg" {
		t.Errorf("the page is at %s", got)
	}
	view.Pictures[0].Crop, view.Pictures[0].Target = image.Rect(1000, 0, 2000, 300), image.Rect(50, 0, 550, 150)
	if got := d.PublicURL(t.Context(), view, image.Rect(110, 20, 410, 120)); got != l.URL+"/page/1010,20,300,100/300,/0/default.jpg" {
		t.Errorf("the region is at %s", got)
	}
}
