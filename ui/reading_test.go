package ui

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func TestAFolderIsAddedAndReadInOpenings(t *testing.T) {
	p := newPerson(t)
	dir := p.scans("psalter", "f1r", "f1v", "f2r", "f2v")
	p.start("")
	p.click("Add a folder or file")
	p.enters(dir)
	p.reads("psalter_f1r.png")
	p.seesPages(1)
	p.press(fyne.KeyRight)
	p.seesPages(2, 3)
	p.types("1")
	p.seesPages(2)
	p.press(fyne.KeyEnd)
	p.seesPages(4)
	p.choose(shell.GoToPage)
	p.enters("fol. 2r")
	p.seesPages(3)
	p.choose(shell.GoToPage)
	p.enters("9v")
	p.sees("This book has no page “9v”.")
}

func TestArrowsFollowTheDirectionOfTheBook(t *testing.T) {
	for direction, c := range map[draft.Direction]struct {
		onwards fyne.KeyName
		opening []int
	}{
		draft.LeftToRight: {fyne.KeyRight, []int{2, 3}}, draft.RightToLeft: {fyne.KeyLeft, []int{3, 2}},
		draft.TopToBottom: {fyne.KeyDown, []int{2, 3}}, draft.BottomToTop: {fyne.KeyUp, []int{3, 2}},
	} {
		t.Run(string(direction), func(t *testing.T) {
			p := newPerson(t)
			p.psalter()
			p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
				return object.Describe(ctx, desk.Catalog, "psalter", object.Description{Direction: direction})
			})
			p.start("psalter")
			p.reads("psalter_f1r.png")
			p.press(c.onwards)
			p.seesPages(c.opening...)
			sheets := p.sharp().Scene.Sheets
			if stacked := sheets[1].Place.Min.Y > 0; stacked != (c.onwards == fyne.KeyDown || c.onwards == fyne.KeyUp) {
				t.Errorf("the pages lie at %v and %v", sheets[0].Place, sheets[1].Place)
			}
		})
	}
}

func TestAShiftedPairingAndThePageComeBackAtTheNextStart(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("plain", "a", "b", "c", "d"))
	p.start("plain")
	p.reads("plain_a.png")
	p.choose(shell.ShiftPairing)
	p.until("two pages show", func() bool { return len(p.pagesOnShow()) == 2 })
	p.press(fyne.KeyRight)
	p.seesPages(3, 4)
	p.choose(shell.ShowSidebar)
	p.stop()

	p.start("")
	p.reads("plain_c.png")
	p.seesPages(3, 4)
	if p.frame.left.Visible() {
		t.Error("the sidebar is back")
	}
}

func TestReadingModeGivesThePageNineTenths(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("psalter")
	p.reads("psalter_f1r.png")
	p.types("f")
	page, whole := p.viewer().Size(), p.canvas().Size()
	const menuBar = 28 // which the test driver does not draw
	if part := page.Width * (page.Height - menuBar) / (whole.Width * whole.Height); part < 0.9 {
		t.Errorf("the page has %.2f of the window", part)
	}
	if p.press(fyne.KeyEscape); !p.frame.left.Visible() {
		t.Error("Escape did not bring the sidebar back")
	}
}

func TestPagesAreLabelledInBulkAndThatIsUndone(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("plain", "a", "b", "c", "d"))
	p.start("plain")
	p.reads("plain_a.png")
	p.choose(shell.LabelPages)
	p.enters("cover")
	p.sees("“cover” is not a number to count on from.")
	p.canvas().Focused().(*widgets.Entry).Take()
	p.enters("12v")
	p.sees("4 pages labelled.")
	p.sees("12v 13r 13v 14r")
	p.click("Undo")
	p.sees("1 2 3 4")
}

func TestMovedPicturesSayWhyAndAreFoundAgain(t *testing.T) {
	p := newPerson(t)
	moved := filepath.Join(p.dir, "elsewhere")
	p.check(os.Rename(p.psalter(), moved))
	p.start("|psalter_1r")
	p.sees("is missing.")
	p.click("Find moved pictures…")
	p.enters(moved)
	p.sees("Pictures found again: 6.")
	p.until("the page shows", func() bool { return p.sharp().Sheets[0].Shown })
	p.seesPages(1)
}

// library serves a book whose second page has an ultraviolet image too, and whose third has none.
func (p *person) library() (server *httptest.Server, manifest string) {
	files := http.FileServer(http.Dir(p.scans("served", "1", "2", "uv")))
	server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/hours/manifest" {
			files.ServeHTTP(w, r)
			return
		}
		image := func(name, label string) string {
			return fmt.Sprintf(`{"id": "%s/%s.png", "type": "Image", "label": {"en": [%q]}, "width": 300, "height": 400}`, server.URL, name, label)
		}
		canvas := func(label, body string) string {
			if body != "" {
				body = `{"type": "AnnotationPage", "items": [{"type": "Annotation", "motivation": "painting", "body": ` + body + `}]}`
			}
			return fmt.Sprintf(`{"id": "%s/c/%s", "type": "Canvas", "label": {"none": [%[2]q]}, "width": 300, "height": 400, "items": [%s]}`, server.URL, label, body)
		}
		fmt.Fprintf(w, `{"@context": "http://iiif.io/api/presentation/3/context.json", "id": "%[1]s/hours/manifest", "type": "Manifest",
			"label": {"en": ["Book of hours"]}, "requiredStatement": {"label": {"en": ["Attribution"]}, "value": {"en": ["Lent by the Test Library"]}},
			"items": [%s, %s, %s], "structures": [{"id": "%[1]s/r/1", "type": "Range", "label": {"en": ["Calendar"]}, "items": [{"id": "%[1]s/c/1r", "type": "Canvas"}]},
			{"id": "%[1]s/r/2", "type": "Range", "label": {"en": ["Matins"]}, "items": [{"id": "%[1]s/c/1v", "type": "Canvas"}]}]}`,
			server.URL, canvas("1r", image("1", "")),
			canvas("1v", `{"type": "Choice", "items": [`+image("2", "Daylight")+","+image("uv", "Ultraviolet")+`]}`), canvas("2r", ""))
	}))
	p.Cleanup(server.Close)
	return server, server.URL + "/hours/manifest"
}

func TestAPastedBookIsKeptAndReadWithoutItsServer(t *testing.T) {
	p := newPerson(t)
	server, manifest := p.library()
	p.start("")
	p.choose(shell.Search)
	p.enters(manifest)
	p.reads("hours_1.png")
	p.sees("Lent by the Test Library")
	p.choose(shell.Keep)
	p.sees("2 pages will open without a network.")
	p.click("Keep")
	p.sees("All 2 pages are available offline.")
	p.stop()
	server.Close()
	p.check(os.RemoveAll(os.Getenv("DEERDESK_CACHE")))

	p.start("")
	p.reads("hours_1.png")
	p.click("Contents")
	p.click("Matins")
	p.reads("hours_2.png")
	p.sees("The source has no image of this page.")
	if got := p.pagesOnShow()[0]; got != 2 {
		t.Errorf("page %d shows in daylight", got)
	}
	p.types("v")
	p.sees("1v · Ultraviolet")
	if got := p.pagesOnShow()[0]; got != 3 {
		t.Errorf("page %d shows in ultraviolet", got)
	}
}

func TestOfflineAPageSaysWhyItIsMissing(t *testing.T) {
	p := newPerson(t)
	_, manifest := p.library()
	p.importing(manifest)
	p.start("")
	p.choose(shell.WorkOffline)
	p.frame.topBar.submit("|hours_1r")
	p.sees("you are working offline.")
	p.click("Go online")
	p.until("the page shows", func() bool { return p.sharp().Sheets[0].Shown })
	p.seesPages(1)
}
