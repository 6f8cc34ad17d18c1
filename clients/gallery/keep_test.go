package gallery

import (
	"fmt"
	"image"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	formats "github.com/deerdesk/deerdesk/catalog/formats/iiif"
	"github.com/deerdesk/deerdesk/catalog/picture"
	"github.com/deerdesk/deerdesk/clients/iiif"
	"github.com/deerdesk/deerdesk/clients/transport"
	"github.com/deerdesk/deerdesk/imaging/pyramid"
)

func TestReadingSizeThenFullThenRelease(t *testing.T) {
	for name, info := range map[string]string{"whole": level2Tiles, "tiles": narrowLimit} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			l := newLibrary(t, long, info, nil)
			d, view := newDesk(t), l.view()
			if bytes := d.keep(view, Reading); bytes == 0 || d.Kept(view, Full) {
				t.Fatalf("%d bytes; kept in full: %v", bytes, d.Kept(view, Full))
			}
			if asked := l.asked(); name == "whole" && !slices.Equal(asked, []string{"/page/info.json", "/page/full/2651,/0/default.jpg"}) {
				t.Errorf("asked for %v", asked)
			}
			d = d.travel()
			wantLevels(t, d.open(view), long, readingMost)
			if bytes, asked := d.keep(view, Reading), l.asked(); bytes != 0 || len(asked) > 0 {
				t.Errorf("reading and keeping again added %d bytes and asked for %v", bytes, asked)
			}

			region := image.Rect(4000, 100, 4600, 300)
			d.client.SetOffline(true)
			wantPainted(t, d.detail(view, region, 0), region, region.Size().Div(2))
			d.client.SetOffline(false)
			wantPainted(t, d.detail(view, region, 0), region, region.Size())

			d.keep(view, Full)
			if !d.Kept(view, Reading) || (name == "whole" && len(d.keptImages()) != 1) {
				t.Errorf("after the upgrade: %v", d.keptImages())
			}
			must(t, d.Release(view))
			if left, _ := os.ReadDir(d.keptDir); len(left) > 0 || d.Kept(view, Reading) {
				t.Errorf("release left %v", left)
			}
		})
	}
}

func TestKeepingResumesAndMends(t *testing.T) {
	l := newLibrary(t, long, narrowLimit, refuse(http.StatusForbidden, func(a *ask) bool { return a.region.Min.X > 3000 }))
	d, view := newDesk(t), l.view()
	_, err := d.Keep(t.Context(), view, Full)
	wantSentence(t, err, "transport.forbidden", l.URL)
	before := len(d.keptImages())
	if before == 0 || d.Kept(view, Reading) {
		t.Fatalf("%d tiles before the break", before)
	}
	l.behave(nil)
	l.asked()
	var twice sync.WaitGroup
	for range 2 {
		twice.Go(func() {
			if _, err := d.Keep(t.Context(), view, Full); err != nil {
				t.Error(err)
			}
		})
	}
	twice.Wait()
	if asked, added := l.asked(), len(d.keptImages())-before; len(asked) != added+1 { // and the info.json
		t.Errorf("asked for %v to add %d tiles", asked, added)
	}

	portable := regexp.MustCompile(`^[a-z0-9-]{1,65}/[a-z0-9_-]{1,50}\.jpg$`)
	for _, path := range d.keptImages() {
		if name, _ := filepath.Rel(d.keptDir, path); !portable.MatchString(filepath.ToSlash(name)) {
			t.Errorf("%s is no portable name", name)
		}
		if strings.HasPrefix(filepath.Base(path), "0_0_600_") {
			must(t, os.Truncate(path, 900))
		}
	}
	wantLevels(t, d.open(view), long, long.X)
	if d.Kept(view, Full) {
		t.Error("a page with a damaged tile counts as kept")
	}
	d.keep(view, Reading)
	l.Close()
	wantLevels(t, d.travel().open(view), long, long.X)
}

func TestAServerThatOnlyGivesThumbnailsIsReadButNotKept(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, shrinkTo(200))
	d := newDesk(t)
	wantLevels(t, d.open(l.view()), long, long.X)
	_, err := d.Keep(t.Context(), l.view(), Reading)
	wantSentence(t, err, "gallery.smaller", l.URL)
	if len(d.keptImages()) > 0 {
		t.Errorf("kept %v", d.keptImages())
	}
}

func TestKeepingStopsWhenToldToWait(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, func(w http.ResponseWriter, a *ask) bool {
		w.Header().Set("Retry-After", "3600")
		return refuse(http.StatusTooManyRequests, (*ask).isImage)(w, a)
	})
	_, err := newDesk(t).Keep(t.Context(), l.view(), Full)
	wantSentence(t, err, "transport.come_back", l.URL)
	if asked := l.asked(); len(asked) != 2 {
		t.Errorf("asked for %v", asked)
	}
}

func TestAnUnwritableKeptFolderIsNamed(t *testing.T) {
	l, d := newLibrary(t, image.Pt(300, 200), level2Tiles, nil), newDesk(t)
	must(t, os.WriteFile(d.keptDir, nil, 0o600))
	_, err := d.Keep(t.Context(), l.view(), Full)
	wantSentence(t, err, "gallery.keep_failed", d.keptDir)
	_, err = d.Keep(t.Context(), l.view(), "huge")
	wantSentence(t, err, "gallery.bad_size", "huge")
}

func TestPlainImage(t *testing.T) {
	size := image.Pt(1500, 400)
	l := newLibrary(t, size, "", nil)
	d, view := newDesk(t), viewOf(picture.URL, l.URL+"/page.jpg")
	src := d.open(view)
	must(t, os.RemoveAll(d.cacheDir)) // it may go at any moment
	wantLevels(t, src, size, size.X)
	l.asked()
	if d.keep(view, Reading); len(l.asked()) > 0 || !d.Kept(view, Full) {
		t.Error("what is cached is kept without asking again, and in full")
	}
	l.Close()
	d = d.travel()
	wantLevels(t, d.open(view), size, size.X)

	must(t, os.Truncate(d.keptImages()[0], 900))
	d = d.travel()
	if _, err := d.Open(t.Context(), view, noCanvas); !transport.Unreachable(err) || Missing(err) || d.Kept(view, Full) {
		t.Errorf("a damaged copy gave %v", err)
	}
}

func TestEstimateIsNearWhatKeepingAdds(t *testing.T) {
	for _, size := range []Size{Reading, Full} {
		t.Run(string(size), func(t *testing.T) {
			t.Parallel()
			l, d := newLibrary(t, long, narrowLimit, nil), newDesk(t)
			views := []picture.View{viewOf(picture.File, "absent.jpg")}
			for page := range 40 {
				views = append(views, viewOf(picture.Service, fmt.Sprint(l.URL, "/page", page)))
			}
			estimate, err := d.Estimate(t.Context(), views, size)
			must(t, err)
			asked := len(l.asked())
			if ratio := float64(estimate) / float64(40*d.keep(views[1], size)); ratio < 0.75 || ratio > 1.25 || asked > 15 {
				t.Errorf("%d bytes is %.2f of the truth, after %d requests", estimate, ratio, asked)
			}
			if nothing, err := d.Estimate(t.Context(), views[:2], size); nothing != 0 || err != nil {
				t.Errorf("%d bytes for what is local or kept, %v", nothing, err)
			}
			d.client.SetOffline(true)
			if guess, err := d.Estimate(t.Context(), views[2:3], size); guess < 500_000 || guess > 5_000_000 || err != nil {
				t.Errorf("the rule of thumb gives %d bytes for a page, %v", guess, err)
			}
		})
	}
}

func TestBundlesAreSharpEnoughAndAllowed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		side := rapid.IntRange(1, 12000)
		s := iiif.Service{Info: formats.ImageInfo{
			Size:     image.Pt(side.Draw(t, "width"), side.Draw(t, "height")),
			Level:    rapid.IntRange(0, 1).Draw(t, "level"),
			MaxWidth: rapid.SampledFrom([]int{0, 800, 2500, 5000}).Draw(t, "limit"),
		}}
		if rapid.Bool().Draw(t, "tiled") {
			s.Info.Tiles = []formats.Tiling{{Size: image.Pt(512, 512), ScaleFactors: []int{1, 2, 4, 8}}}
		}
		for _, factor := range rapid.SliceOfN(rapid.IntRange(1, 9), 0, 3).Draw(t, "sizes") {
			s.Info.Sizes = append(s.Info.Sizes, s.Info.Size.Div(factor))
		}
		size := rapid.SampledFrom([]Size{Reading, Full}).Draw(t, "size")
		ways, least := bundles(s, size), longSide(s.Info.Size)
		if size == Reading {
			least = min(least, readingLeast)
		}
		if len(ways) == 0 || ways[0].lesser {
			t.Fatalf("ways: %v", ways)
		}
		for _, way := range ways {
			if len(way.cuts) == 0 || (!way.lesser && longSide(way.size) < least) || (size == Full && !way.full) {
				t.Fatalf("%d cuts for %v", len(way.cuts), way.size)
			}
			for _, cut := range way.cuts {
				if !s.Static() && (!s.Allows(cut.Size) || pixels(cut.Size) > wholePixels) {
					t.Fatalf("%v is too large", cut)
				}
			}
		}
	})
}

func TestAKeptPageWaitsForNoServer(t *testing.T) {
	l := newLibrary(t, long, level2Tiles, nil)
	d := newDesk(t)
	d.keep(l.view(), Reading)
	l.Close()
	d = d.travel()
	src := d.open(l.view())
	_, err := d.Thumbnail(t.Context(), l.view(), noCanvas, 200)
	must(t, err)
	if address := d.PublicURL(t.Context(), l.view(), wholePage); !strings.HasSuffix(address, "/full/1000,/0/default.jpg") || !d.client.Reachable() {
		t.Errorf("%s; a connection was tried: %v", address, !d.client.Reachable())
	}
	if _, err := src.Tile(t.Context(), pyramid.Address{}); !transport.Unreachable(err) {
		t.Errorf("zooming past reading size gave %v", err)
	}
}
