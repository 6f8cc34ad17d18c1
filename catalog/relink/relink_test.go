package relink_test

import (
	"context"
	"errors"
	"image"
	"os"
	"path/filepath"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/history"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/relink"
)

// imported is a catalogue of the folder "ms", and an empty folder elsewhere.
func imported(t *testing.T, shades ...byte) (c *catalog.Catalog, dir, elsewhere string) {
	c, dir = ct.New(t), filepath.Join(ct.Dir(t), "ms")
	ct.Scans(t, dir, shades...)
	ct.Import(t, c, dir)
	return c, dir, ct.Dir(t)
}

func search(t *testing.T, c *catalog.Catalog, dir string) relink.Result {
	t.Helper()
	return ct.Must(relink.Search(t.Context(), c, dir, nil))(t)
}

func TestPicturesAreFoundByContentNotByName(t *testing.T) {
	c, dir, elsewhere := imported(t, 1, 2, 3)
	ct.OK(t, os.Remove(filepath.Join(dir, "f1r.svg")))
	ct.OK(t, os.Remove(filepath.Join(dir, "f1v.svg")))
	ct.Scan(t, filepath.Join(elsewhere, "deep/down/renamed.dat"), 1)
	ct.Scan(t, filepath.Join(elsewhere, "f1v.svg"), 9)
	ct.Scan(t, filepath.Join(elsewhere, "f2r.svg"), 3)

	result := search(t, c, elsewhere)
	ct.Equal(t, "result", result, relink.Result{Found: 1, Missing: []string{filepath.Join(dir, "f1v.svg")}})
	ct.Says(t, errors.Join(result.Warnings()...), "f1v.svg is still missing")
	pages := ct.Book(t, c, "ms").Pages
	ct.Equal(t, "the moved one", ct.Location(pages[0]), filepath.Join(elsewhere, "deep/down/renamed.dat"))
	ct.Equal(t, "the one in place", ct.Location(pages[2]), filepath.Join(dir, "f2r.svg"))
	ct.Equal(t, "direct references", ct.Directs(pages), "ms_f1r.svg ms_f1v.svg ms_f2r.svg")

	ct.Equal(t, "a second search", search(t, c, elsewhere).Found, 0)
	ct.Equal(t, "undone", ct.Must(history.Undo(t.Context(), c))(t).What.String(), "Find 1 moved picture")
	ct.Equal(t, "after undo", ct.Location(ct.Book(t, c, "ms").Pages[0]), filepath.Join(dir, "f1r.svg"))
}

func TestIdenticalScansKeepTheirNamesAndTheNewFolderIsKnown(t *testing.T) {
	c, dir, elsewhere := imported(t, 7, 7)
	moved := filepath.Join(elsewhere, "moved")
	ct.OK(t, os.Rename(dir, moved))
	ct.Equal(t, "result", search(t, c, elsewhere), relink.Result{Found: 2})
	ct.Equal(t, "second page", ct.Location(ct.Book(t, c, "ms").Pages[1]), filepath.Join(moved, "f1v.svg"))
	ct.Equal(t, "imported again", ct.Import(t, c, moved).IDs, []string{"ms"})
}

func TestAReplacedScanIsMissedOnlyIfItWasQuoted(t *testing.T) {
	c, dir, elsewhere := imported(t, 1, 2, 3)
	book := ct.Book(t, c, "ms")
	ct.Must(quotation.Save(t.Context(), c, quotation.New(book, book.Pages[0], 0, image.Rectangle{}), nil))(t)
	ct.Scans(t, dir, 8, 9, 3)
	ct.Import(t, c, dir)
	ct.Equal(t, "result", search(t, c, elsewhere), relink.Result{Missing: []string{filepath.Join(dir, "f1r.svg")}})
	ct.Scans(t, elsewhere, 1)
	ct.Equal(t, "with the old scan", search(t, c, elsewhere), relink.Result{Found: 1})
}

func TestASearchThatCannotRun(t *testing.T) {
	c, dir, elsewhere := imported(t, 1, 2)
	for _, path := range []string{filepath.Join(dir, "absent"), filepath.Join(dir, "f1r.svg")} {
		ct.Says(t, ct.Failure(relink.Search(t.Context(), c, path, nil)), path, "cannot be searched")
	}
	ct.OK(t, os.Rename(dir, filepath.Join(elsewhere, "ms")))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := relink.Search(ctx, c, elsewhere, func(_, _ int) { cancel() })
	ct.Equal(t, "cancelled", errors.Is(err, context.Canceled), true)
	ct.Equal(t, "file", ct.Location(ct.Book(t, c, "ms").Pages[0]), filepath.Join(dir, "f1r.svg"))
}
