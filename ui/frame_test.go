package ui

import (
	"bytes"
	"image/color"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func TestEveryCommandHasAMenuEntryAndAKeyOfItsOwn(t *testing.T) {
	p := newPerson(t)
	p.start("")
	keys := map[string]shell.Command{}
	for c := shell.Separator + 1; c < shell.Commands; c++ {
		if p.frame.menus.items[c] == nil {
			t.Errorf("%s is in no menu", c.Label())
		}
		if other, taken := keys[c.Keys()]; taken && c.Keys() != "" {
			t.Errorf("%s and %s share %s", c.Label(), other.Label(), c.Keys())
		}
		keys[c.Keys()] = c
	}
}

func TestLeavingDropsASearchThatWasJustEntered(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("hymnal", "a", "b"))
	p.start("")
	p.sees("hymnal")
	p.choose(shell.Search)
	p.enters("psalter")
	p.choose(shell.GoLibrary)
	left := time.Now()
	p.until("a late answer has had its chance", func() bool { return time.Since(left) > time.Second/2 })
	if text := p.frame.topBar.search.Text; text != "" {
		t.Errorf("the search for %q came back", text)
	}
}

func TestTheLibraryIsSearchedSelectedAndEmptied(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("Évangiles", "a", "b"), p.scans("hymnal", "a", "b"), p.scans("missal-2", "a", "b"))
	p.start("")
	p.sees("3 objects")
	p.choose(shell.Search)
	p.enters("evang")
	p.sees("1 object")
	p.choose(shell.GoLibrary)
	p.sees("hymnal")
	p.click("hymnal")
	p.click("Évangiles", fyne.KeyModifierShortcutDefault)
	p.sees("2 of 3 objects selected")
	p.press(fyne.KeyDelete)
	p.sees("2 objects removed from the library.")
	p.until("they are gone", func() bool { return !strings.Contains(p.texts(), "hymnal") })
	p.click("Undo")
	p.click("hymnal")
	p.press(fyne.KeyReturn)
	p.reads("hymnal_a.png")
	p.choose(shell.Back)
	p.sees("1 of 3 objects selected")
}

func TestWhatTheCommandLineChangesShows(t *testing.T) {
	p := newPerson(t)
	p.start("")
	p.sees("Welcome to deerdesk")
	p.psalter()
	p.sees("psalter 6 pages")
}

func TestAFailedImportNamesTheFileAndTheCause(t *testing.T) {
	p := newPerson(t)
	page := filepath.Join(p.dir, "manifest.json")
	p.check(os.WriteFile(page, []byte("<!doctype html><html><body>Sign in</body></html>"), 0o644))
	p.start("")
	p.drop([]fyne.URI{storage.NewFileURI(page), storage.NewFileURI(p.scans("psalter", "f1r", "f1v"))})
	p.reads("psalter_f1r.png")
	p.click("Show details")
	p.sees("It is a web page")
	if text := strings.ReplaceAll(p.texts(), " ", ""); !strings.Contains(text, "manifest.json") {
		t.Errorf("the details do not name the file: %s", text)
	}
}

func TestAFileThatIsNoCatalogueLeavesAWayOn(t *testing.T) {
	p := newPerson(t)
	p.check(os.WriteFile(p.catalogPath(), bytes.Repeat([]byte("not a database"), 100), 0o644))
	p.launch("")
	p.sees("deerdesk catalogue.")
	p.click("New catalogue…")
	p.enters(filepath.Join(p.dir, "fresh"))
	p.sees("Welcome to deerdesk")
	if got := filepath.Base(p.frame.session.Desk.Catalog.Path()); got != "fresh.deer" {
		t.Errorf("%s is open", got)
	}
}

func TestCataloguesAreSwitchedAndRemembered(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("")
	p.sees("psalter")
	p.choose(shell.NewCatalogue)
	p.enters(p.catalogPath())
	p.sees("test.deer exists already.")
	p.canvas().Focused().(*widgets.Entry).Take()
	p.enters(filepath.Join(p.dir, "second"))
	p.sees("Welcome to deerdesk")
	p.frame.menus.recent()[0].Action()
	p.sees("psalter")
}

func TestAnotherThemeKeepsThePlace(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_2v")
	p.reads("psalter_f2v.png")
	mats := map[color.RGBA]bool{}
	for _, c := range []shell.Command{shell.ThemeLight, shell.ThemeDark} {
		p.choose(c)
		p.reads("psalter_f2v.png")
		mats[p.sharp().Image.RGBAAt(0, 0)] = true
	}
	if len(mats) != 2 {
		t.Errorf("both themes have the mat %v", mats)
	}
}
