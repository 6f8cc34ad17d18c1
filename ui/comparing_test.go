package ui

import (
	"context"
	"image"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/comparison"
	"github.com/deerdesk/deerdesk/ui/internal/pair"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/viewer"
)

// supposes gives the psalter the binding Miller, with this change.
func (p *person) supposes(change func(collation.Model) (collation.Model, error)) {
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		p.check(binding.Create(ctx, desk.Catalog, "psalter", binding.Info{Name: "Miller"}, binding.Canonical))
		return binding.Change(ctx, desk.Catalog, "psalter", "Miller", i18n.M("command.move_leaves"), change)
	})
}

func TestNotesAreListedEditedExportedAndImported(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	detail := image.Rect(30, 40, 130, 240)
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		_, err := note.Add(ctx, desk.Catalog, note.Note{Direct: "psalter_f2r.png", Region: detail, Text: "A stag"})
		p.check(err)
		_, err = note.Add(ctx, desk.Catalog, note.Note{Direct: "psalter_f1r.png", Shape: note.Point, Text: "A hole"})
		return err
	})
	p.start("")
	p.click("Notes")
	p.click("A hole")
	p.choose(shell.Annotate)
	p.fills("Tags", "damage, old")
	p.click("Save")
	p.sees("The note is saved.")
	p.sees("damage, old")
	p.choose(shell.Search)
	p.enters("stag")
	p.until("one note is left", func() bool { return !strings.Contains(p.texts(), "A hole") })

	path := filepath.Join(p.dir, "mine.json")
	p.choose(shell.ExportNotes)
	p.sees("1 note is written")
	p.enters(path)
	p.until("the file is there", func() bool { _, err := os.Stat(path); return err == nil && len(p.frame.session.Jobs) == 0 })
	p.click("A stag")
	p.choose(shell.Delete)
	p.sees("1 note deleted.")
	p.choose(shell.ImportNotes)
	p.enters(path)
	p.sees("1 added")
	p.click("A stag")
	p.press(fyne.KeyReturn)
	p.reads("psalter_f2r.png")
	if got := p.viewer().Selection().Region; got != detail {
		t.Errorf("the note opens %v, want %v", got, detail)
	}
}

func TestTwoBindingsAreComparedAndALeafIsRead(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_1r")
	p.reads("psalter_f1r.png")
	p.choose(shell.CompareBindings)
	p.sees("There is no second binding to compare")
	p.supposes(func(m collation.Model) (collation.Model, error) {
		m, err := m.Move([]collation.LeafID{m.Leaves[0].ID}, collation.Place{After: m.Leaves[2].ID})
		p.check(err)
		return m.Reverse(m.Leaves[0].ID)
	})
	p.sees("Moved: 1 leaf")
	p.click("Copy table")
	if got, want := p.clipboard(), "Canonical binding\tMiller\tDifference\n2\t2\tReversed\n3\t3\t\n1\t1\tMoved after 3\n"; got != want {
		t.Errorf("the clipboard holds %q, want %q", got, want)
	}
	p.press(fyne.KeyRight, fyne.KeyReturn)
	p.reads("psalter_f1r.png")
	if got := p.frame.state; got.Route.Target.Binding != "Miller" || got.Page != 4 {
		t.Errorf("the leaf opens as page %d of %+v", got.Page, got.Route.Target)
	}
}

// painted waits for a viewer, and gives the numbers of its pages from left to right.
func (p *person) painted(v *viewer.Viewer, want ...int) {
	p.Helper()
	var frame viewport.Frame
	p.until("the pages are sharp", func() (current bool) { frame, current = v.Frame(); return current && frame.Settled })
	var got []int
	for _, sheet := range frame.Scene.Sheets {
		at := frame.Scene.Camera.ToScreen(sheet.Place.Centre())
		got = append(got, (int(frame.Image.RGBAAt(int(at.X), int(at.Y)).R)+5)/20)
	}
	if !slices.Equal(got, want) {
		p.Fatalf("pages %v are on show, want %v", got, want)
	}
}

func TestASheetShowsConjointPagesTogether(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_3r")
	p.reads("psalter_f3r.png")
	p.choose(shell.ShowSheets)
	p.sees("No conjoint leaves are known")
	p.supposes(func(m collation.Model) (collation.Model, error) { return m.Conjoin(m.Leaves[0].ID, m.Leaves[2].ID) })
	p.choose(shell.Back)
	p.reads("psalter_f3r.png")
	p.choose(shell.ShowSheets)
	p.sees("Sheet 1 of 2")
	v := p.frame.screen.(*comparison.Sheets).Viewer()
	p.painted(v, 2, 5)
	p.click("Outer side")
	p.painted(v, 6, 1)
	p.press(fyne.KeyRight)
	p.sees("Singleton")
	p.painted(v, 3)
	p.press(fyne.KeySpace, fyne.KeyReturn)
	p.reads("psalter_f2v.png")
}

func TestTwoReadersKeepTheirOffsetAndTheirScale(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_1r")
	p.reads("psalter_f1r.png")
	p.choose(shell.SideBySide)
	p.sees("The same book")
	p.fills("Page", "2r")
	p.click("Open beside")
	p.sees("3 of 6")
	p.sees("1 of 6")
	left, right := p.frame.screen.(*pair.Screen).Readers()
	shows := func(l, r int) {
		t.Helper()
		p.painted(left.Viewer(), l)
		p.painted(right.Viewer(), r)
	}
	p.press(fyne.KeyRight)
	shows(2, 3)
	p.choose(shell.LinkPaging)
	p.press(fyne.KeyEnd)
	shows(6, 6)
	p.press(fyne.KeyLeft, fyne.KeyLeft)
	shows(4, 5)

	p.choose(shell.ZoomIn)
	p.choose(shell.LinkZoom)
	p.choose(shell.NextTab)
	p.choose(shell.ZoomIn)
	right.Viewer().Pan(0.1, 0)
	p.press(fyne.KeyRight)
	shows(5, 6)
	if l, r := left.Viewer().Gaze(), right.Viewer().Gaze(); math.Abs(l.Scale-2.25)+math.Abs(r.Scale-1.5)+math.Abs(1.5*l.Centre.X-r.Centre.X) > 0.01 || r.Centre.X <= 0 {
		t.Errorf("the readers look at %+v and %+v", l, r)
	}

	p.click("Swap sides")
	p.choose(shell.CopyReference)
	if got, route := p.clipboard(), p.frame.Route(); got != "|psalter_3v" || route.Target.Direct != "psalter_f3v.png" {
		t.Errorf("after swapping, %q is copied at %+v", got, route)
	}
	p.choose(shell.SideBySide)
	p.until("one reader is left", func() bool { return p.frame.Route().Place == shell.Reader })
	p.reads("psalter_f3v.png")
}
