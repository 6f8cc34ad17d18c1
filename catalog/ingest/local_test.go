package ingest_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
)

// counts is added, updated and unchanged.
func counts(r ingest.Result) [3]int { return [3]int{r.Added, r.Updated, r.Unchanged} }

var updated, unchanged = [3]int{0, 1, 0}, [3]int{0, 0, 1}

const fourScans = "ms_f1r.svg ms_f1v.svg ms_f2r.svg ms_f2v.svg"

// imported is a catalogue with the folder "ms" beside it, of four scans.
func imported(t *testing.T) (c *catalog.Catalog, dir string) {
	home := filepath.Join(ct.Dir(t), "home")
	c, dir = ct.Open(t, home), filepath.Join(home, "ms")
	ct.Scans(t, dir, 1, 2, 3, 4)
	ct.Equal(t, "the first import", counts(ct.Import(t, c, dir)), [3]int{1, 0, 0})
	return c, dir
}

func TestAnUnchangedFolderLeavesNoTrace(t *testing.T) {
	c, dir := imported(t)
	ct.Equal(t, "counts", counts(ct.Import(t, c, dir)), unchanged)
	ct.Equal(t, "changes", len(ct.Must(history.All(t.Context(), c))(t)), 1)
	ct.Equal(t, "direct references", ct.Directs(ct.Book(t, c, "ms").Pages), fourScans)
}

func TestDirectReferencesFollowRenamedScans(t *testing.T) {
	c, dir := imported(t)
	for _, names := range [][2]string{{"f1r.svg", "f3r.svg"}, {"f1v.svg", "f1r.svg"}} {
		ct.OK(t, os.Rename(filepath.Join(dir, names[0]), filepath.Join(dir, names[1])))
	}
	ct.Equal(t, "counts", counts(ct.Import(t, c, dir)), updated)
	book := ct.Book(t, c, "ms")
	ct.Equal(t, "direct references", ct.Directs(book.Pages), "ms_f1v.svg ms_f2r.svg ms_f2v.svg ms_f1r.svg")
	ct.Equal(t, "references", ct.References(book.Pages), "|ms_1r |ms_2r |ms_2v |ms_3r")
	ct.Equal(t, "file", ct.Location(book.Pages[3]), filepath.Join(dir, "f3r.svg"))
}

func TestAReplacedScanIsANewPageWithTheOldLabel(t *testing.T) {
	c, dir := imported(t)
	ct.OK(t, binding.Relabel(t.Context(), c, ct.Book(t, c, "ms"), 1, []string{"Frontispiece"}))
	ct.Scan(t, filepath.Join(dir, "f1v.svg"), 9)
	ct.Says(t, errors.Join(ct.Import(t, c, dir).Warnings...), "1 image of ms")
	book := ct.Book(t, c, "ms")
	ct.Equal(t, "references", ct.References(book.Pages), "|ms_1r |ms_Frontispiece |ms_2r |ms_2v")
	ct.Equal(t, "loose", ct.Directs(book.Loose), "ms_f1v.svg")
	if got := book.Pages[1].Direct; !strings.HasPrefix(got, "ms_f1v~") {
		t.Errorf("the new scan is %s", got)
	}

	ct.Scan(t, filepath.Join(dir, "f1v.svg"), 2)
	ct.Import(t, c, dir)
	book = ct.Book(t, c, "ms")
	ct.Equal(t, "with the old scan back", ct.Directs(book.Pages), fourScans)
	ct.Equal(t, "its reference", book.Pages[1].Reference, "|ms_Frontispiece")
}

func TestADroppedScanStillResolvesAndComesBackAsItWas(t *testing.T) {
	c, dir := imported(t)
	ct.OK(t, binding.Relabel(t.Context(), c, ct.Book(t, c, "ms"), 2, []string{"1bis"}))
	before := ct.Book(t, c, "ms").Pages
	ct.OK(t, os.Remove(filepath.Join(dir, "f2r.svg")))
	ct.Says(t, errors.Join(ct.Import(t, c, dir).Warnings...), "1 image of ms")
	ct.Equal(t, "labels", ct.Labels(ct.Book(t, c, "ms").Pages), "1r 1v 2v")
	for _, reference := range []string{"ms_f2r.svg", "|ms_1bis"} {
		ct.Equal(t, reference, ct.Must(granule.Resolve(t.Context(), c, reference))(t).Direct, "ms_f2r.svg")
	}
	ct.Scans(t, dir, 1, 2, 3, 4)
	ct.Import(t, c, dir)
	ct.Equal(t, "pages", ct.Book(t, c, "ms").Pages, before)
}

func TestIdenticalScansKeepTheirOwnReferences(t *testing.T) {
	c, dir := ct.New(t), filepath.Join(ct.Dir(t), "ms")
	ct.Scans(t, dir, 7, 7, 7)
	ct.Import(t, c, dir)
	ct.OK(t, os.Remove(filepath.Join(dir, "f1r.svg")))
	ct.Import(t, c, dir)
	ct.Equal(t, "direct references", ct.Directs(ct.Book(t, c, "ms").Pages), "ms_f1v.svg ms_f2r.svg")
}

func TestMoving(t *testing.T) {
	for name, c := range map[string]struct{ from, to, home, scans string }{
		"both together":       {"home", "new", "new", "new/ms"},
		"the catalogue alone": {"home/test.deer", "test.deer", ".", "home/ms"},
	} {
		t.Run(name, func(t *testing.T) {
			old, dir := imported(t)
			in := func(path string) string { return filepath.Join(dir, "../..", path) }
			ct.OK(t, old.Close())
			ct.OK(t, os.Rename(in(c.from), in(c.to)))
			moved := ct.Open(t, in(c.home))
			ct.Equal(t, "file", ct.Location(ct.Book(t, moved, "ms").Pages[0]), in(c.scans+"/f1r.svg"))
			result := ct.Import(t, moved, in(c.scans))
			ct.Equal(t, "ids", result.IDs, []string{"ms"})
			ct.Equal(t, "unchanged", counts(result) == unchanged, name == "both together")
			ct.Equal(t, "direct references", ct.Directs(ct.Book(t, moved, "ms").Pages), fourScans)
		})
	}
}

func TestARenamedFolderIsTheSameObjectAndANamesakeIsNot(t *testing.T) {
	c, dir := imported(t)
	ct.OK(t, os.Rename(dir, dir+" renamed"))
	ct.Equal(t, "renamed", counts(ct.Import(t, c, dir+" renamed")), updated)
	ct.Equal(t, "direct references", ct.Directs(ct.Book(t, c, "ms").Pages), fourScans)
	ct.Scans(t, dir, 5, 6)
	ct.Equal(t, "a namesake", ct.Import(t, c, dir).IDs, []string{"ms-2"})
}

func TestAFileNameThatStartsWithTheIDStandsAlone(t *testing.T) {
	c, dir := ct.New(t), filepath.Join(ct.Dir(t), "kn28")
	ct.Scan(t, filepath.Join(dir, "kn28_164.svg"), 1)
	ct.Scan(t, filepath.Join(dir, "spine.svg"), 2)
	ct.Import(t, c, dir)
	ct.Equal(t, "direct references", ct.Directs(ct.Book(t, c, "kn28").Pages), "kn28_164.svg kn28_spine.svg")
}
