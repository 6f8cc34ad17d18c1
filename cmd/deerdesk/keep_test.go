package main

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/deerdesk/deerdesk/assets/testenv"
	"github.com/deerdesk/deerdesk/imaging"
)

// keeps runs keep, which must count these pages, and gives its warnings.
func (s *scholar) keeps(kept, failed int, args ...string) (stderr string) {
	s.Helper()
	result, stderr := askAnyway[keepJSON](s, min(failed, exitFailed), append([]string{"keep"}, args...)...)
	same(s, "kept and failed", [2]int{result.Kept, result.Failed}, [2]int{kept, failed})
	same(s, "warned", stderr != "", failed > 0)
	return stderr
}

func TestAKeptBookIsQuotedWithoutServerOrCache(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 4))
	estimate := ask[estimateJSON](s, "keep", "psalter", "--estimate")
	same(s, "pages and bytes to fetch", estimate.Pages == 4 && estimate.Bytes > 0, true)
	s.keeps(4, 0, "psalter", "psalter")
	same(s, "listed as kept", s.does("list", "--kept"), "psalter  Psalter\n")
	l.asked("")
	s.keeps(4, 0, "psalter")
	same(s, "requests of a second keep", l.asked(""), 0)

	l.Close()
	s.dropCache()
	s.does("quote", "|psalter_2r", "--region", detailText, "--image", "detail.png")
	s.shows("detail.png", leafPart(2, detail), 2)

	same(s, "released", ask[releaseJSON](s, "keep", "psalter", "--release").Released, 4)
	same(s, "listed as kept", s.does("list", "--kept"), "")
	s.dropCache()
	s.fails(words("quote |psalter_2r --image detail.png"), "detail.png", "cannot be reached")
}

func TestKeepResumesAfterBadAnswers(t *testing.T) {
	for status, cause := range map[int]string{http.StatusOK: "sign in", http.StatusForbidden: "403", http.StatusNotFound: "404"} {
		t.Run(cause, func(t *testing.T) {
			s := newScholar(t)
			l := s.library()
			s.does("import", l.book("psalter", 4))
			l.behave(refusing(status, "psalter-2/"))
			s.says(s.keeps(3, 1, "psalter"), "|psalter_2r", cause)
			l.behave(refusing(http.StatusNotFound, "psalter-1/")) // which is kept, and not asked for again
			s.keeps(4, 0, "psalter")
			s.dropCache()
			s.does("quote", "--offline", "|psalter_2r", "--region", detailText, "--image", "detail.png")
			s.shows("detail.png", leafPart(2, detail), 2)
		})
	}
}

func TestKeepResumesAfterAnInterrupt(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 8))
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	l.behave(func(_ http.ResponseWriter, path string) bool {
		if strings.Contains(path, "psalter-5/") {
			interrupt()
		}
		return false
	})
	var stdout, stderr bytes.Buffer
	same(s, "status", run(ctx, []string{"--catalog", s.catalog, "--lang", "en", "keep", "psalter"}, &stdout, &stderr), exitFailed)
	s.says(stderr.String(), "cancelled")
	l.asked("")
	s.keeps(8, 0, "psalter")
	if fetched := l.asked("default.jpg"); fetched < 1 || fetched > 5 {
		t.Errorf("%d images were fetched after the break", fetched)
	}
}

func TestKeepWaitsAsLongAsItIsAsked(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 1))
	var refused time.Time
	l.behave(func(w http.ResponseWriter, _ string) bool {
		if !refused.IsZero() {
			same(s, "waited", time.Since(refused) >= time.Second, true)
			return false
		}
		refused = time.Now()
		w.Header().Set("Retry-After", "1")
		w.WriteHeader(http.StatusTooManyRequests)
		return true
	})
	s.keeps(1, 0, "psalter")
}

func TestKeepLeavesARefusingServerInPeace(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	s.does("import", l.book("psalter", 30))
	for status, most := range map[int]int{http.StatusForbidden: 8, http.StatusTooManyRequests: 2} {
		l.behave(refusing(status, "/iiif/"))
		s.says(s.keeps(0, 30, "psalter"), "Keeping psalter has stopped")
		if pages := l.asked("info.json"); pages > most {
			t.Errorf("after HTTP %d, %d pages were asked for", status, pages)
		}
	}
}

func TestKeepStopsWhereItCannotWrite(t *testing.T) {
	s := newScholar(t)
	s.does("import", s.library().book("psalter", 6))
	s.write("work.kept", nil)
	stderr := s.keeps(0, 6, "psalter")
	s.says(stderr, "work.kept", "not a folder")
	same(s, "sentences", strings.Count(stderr, "\n"), 1)
}

func TestKeepCountsNoMissingFileAsKept(t *testing.T) {
	s := newScholar(t)
	s.scans("book")
	s.does("import", "book")
	s.check(os.Remove("book/f01v.png"))
	s.says(s.keeps(3, 1, "book"), "f01v.png is missing")
}

func TestReleaseSparesWhatAnotherBookKeeps(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	anthology := l.publish("/anthology/manifest.json", manifest(l.URL+"/anthology/manifest.json", l.URL+"/iiif/psalter-1"))
	s.does("import", l.collection("shelf", "", l.book("psalter", 3), anthology))
	s.keeps(4, 0, "shelf")
	same(s, "released", ask[releaseJSON](s, "keep", "psalter", "--release").Released, 2)
	s.dropCache()
	s.keeps(1, 0, "anthology", "--offline")
}

func TestOfflineMakesNoRequest(t *testing.T) {
	s := newScholar(t)
	l := s.library()
	top := l.collection("shelf", "", l.book("psalter", 2), l.book("listed", 2))
	askAnyway[importJSON](s, exitDone, "import", top, "--members", "1")
	l.asked("")
	for line, status := range map[string]int{
		"import " + top: exitFailed, "show listed": exitDone, "pages listed": exitDone, "resolve |listed_1r": exitFailed,
		"quote |psalter_1r": exitDone, "quote |psalter_1r --image a.png": exitFailed, "keep shelf": exitFailed, "keep shelf --estimate": exitFailed,
	} {
		o := s.run(words(line + " --offline")...)
		same(s, line, o.status, status)
		s.says(o.stderr, "working offline")
	}
	same(s, "requests", l.asked(""), 0)
}

func TestABookFromIIPImageIsQuotedAfterItStops(t *testing.T) {
	vips, dir := testenv.Program(t, "vips"), t.TempDir()
	base, stop := testenv.IIPServer(t, dir)
	s := newScholar(t)
	var services []string
	for n := range 2 {
		name := fmt.Sprintf("leaf%d.tif", n)
		s.scan("scan.png", n)
		s.check(exec.CommandContext(t.Context(), vips, "tiffsave", "scan.png", filepath.Join(dir, name), "--tile", "--pyramid").Run())
		services = append(services, base+"/"+name)
	}
	s.write("psalter.json", []byte(manifest(base+"/psalter/manifest.json", services...)))
	s.does("import", "psalter.json", "--id", "psalter")
	s.keeps(2, 0, "psalter")
	stop()
	s.dropCache()
	q := ask[quotationJSON](s, "quote", "|psalter_1v", "--region", detailText, "--image", "detail.png")
	s.shows("detail.png", leafPart(1, detail), 2)
	s.leadsToDetail(q.URL, q.Direct)
}

func TestTheStaticTileSetIsQuotedAfterItsServerStops(t *testing.T) {
	dir := testenv.Shared(t, "data/images/iiif-static")
	s := newScholar(t)
	files := http.FileServer(http.Dir(dir))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		data, err := os.ReadFile(filepath.Join(dir, r.URL.Path))
		if err != nil || filepath.Ext(r.URL.Path) != ".json" {
			files.ServeHTTP(w, r)
			return
		}
		fmt.Fprint(w, strings.ReplaceAll(string(data), "127.0.0.1:8000", r.Host))
	}))
	defer server.Close()
	const root = "/img/derivatives/iiif/"
	s.does("import", server.URL+root+"obj6/manifest.json", "--id", "map")
	s.keeps(1, 0, "map")
	server.Close()
	s.dropCache()
	q := ask[quotationJSON](s, words("quote map --region 1100,100,300,200 --image detail.png")...)
	tile, err := imaging.Decode(t.Context(), dir+root+"images/obj6/1024,0,512,512/512,/0/default.jpg", 0)
	s.check(err)
	s.shows("detail.png", tile.SubImage(image.Rect(76, 100, 376, 300)), 4)
	sameList(s, "region of "+q.URL, ask[targetJSON](s, "resolve", q.URL).Region, 1100, 100, 300, 200)
}
