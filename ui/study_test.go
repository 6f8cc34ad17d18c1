package ui

import (
	"context"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/viewport"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// glossary imports three leaves, some with ALTO at twice the pictures' size. In the picture,
// word w of line n lies at x = 20+100w to 100+100w and y = 50+100n to 80+100n.
func (p *person) glossary() {
	dir := p.scans("glossary", "f1r", "f1v", "f2r", "f2v", "f3r", "f3v")
	for name, lines := range map[string][]string{
		"f1r": {"incipit liber", "de vocibus"}, "f2r": {"ovis balat", "porcus grunnit"}, "f3v": {"grunnit iterum"},
	} {
		var body strings.Builder
		for n, line := range lines {
			fmt.Fprintf(&body, `<TextLine HPOS="40" VPOS="%d" WIDTH="360" HEIGHT="60">`, 100+200*n)
			for w, word := range strings.Fields(line) {
				fmt.Fprintf(&body, `<String CONTENT="%s" HPOS="%d" VPOS="%d" WIDTH="160" HEIGHT="60"/><SP/>`, word, 40+200*w, 100+200*n)
			}
			body.WriteString("</TextLine>")
		}
		p.check(os.WriteFile(filepath.Join(dir, name+".xml"), []byte(`<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout>`+
			`<Page WIDTH="600" HEIGHT="800"><PrintSpace><TextBlock>`+body.String()+"</TextBlock></PrintSpace></Page></Layout></alto>"), 0o600))
	}
	p.importing(dir)
}

// seesLine waits for a line in the text beside the pages, and gives the view that has it.
func (p *person) seesLine(text string) (view *script.View, line script.Entry) {
	p.Helper()
	p.until(fmt.Sprintf("the line %q shows", text), func() bool {
		for _, o := range p.visible() {
			if v, is := o.(*script.View); is {
				if at := slices.IndexFunc(v.Entries(), func(e script.Entry) bool { return e.Text == text }); at >= 0 {
					view, line = v, v.Entries()[at]
				}
			}
		}
		return view != nil
	})
	return view, line
}

// onPicture is where a pixel of one of the pages on show lies in the viewer.
func (p *person) onPicture(sheet int, pixel image.Point) fyne.PointEvent {
	scene := p.sharp().Scene
	at := scene.Camera.ToScreen(scene.Sheets[sheet].Place.Place(image.Rectangle{pixel, pixel}, image.Pt(300, 400)).Min)
	return fyne.PointEvent{Position: fyne.NewPos(float32(at.X), float32(at.Y))}
}

// seesMarks waits until the painted marks are these, in the pixels of one of the pages on show.
func (p *person) seesMarks(sheet int, want ...image.Rectangle) {
	p.Helper()
	p.until(fmt.Sprint("the marks are ", want), func() bool {
		frame, current := p.viewer().Frame()
		return current && slices.EqualFunc(frame.Scene.Marks, want, func(m viewport.Mark, r image.Rectangle) bool {
			place := frame.Scene.Sheets[sheet].Place.Place(r, image.Pt(300, 400))
			off := m.Bounds().Min.Sub(place.Min)
			end := m.Bounds().Max.Sub(place.Max)
			return off.X*off.X+off.Y*off.Y+end.X*end.X+end.Y*end.Y < 1e-4
		})
	})
}

func (p *person) transcribed(direct, want string) {
	p.Helper()
	p.until(fmt.Sprintf("%s reads %q", direct, want), func() bool {
		stored, _, err := transcript.Get(p.Context(), p.frame.session.Desk.Catalog, direct)
		return err == nil && strings.TrimSpace(stored.String()) == want
	})
}

func TestALineIsMarkedInTextAndPictureFromEitherSide(t *testing.T) {
	p := newPerson(t)
	p.glossary()
	p.start("glossary")
	view, second := p.seesLine("de vocibus")
	p.types("rm")
	p.viewer().Tapped(new(p.onPicture(0, image.Pt(60, 160))))
	if view.Marked() != second.Place {
		t.Errorf("%v is marked", view.Marked())
	}
	p.seesMarks(0, image.Rect(20, 150, 200, 180))
	view.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(60, 44)}})
	p.seesMarks(0, image.Rect(20, 50, 200, 80))
	if p.press(fyne.KeyDown, fyne.KeyReturn); p.clipboard() != "de vocibus" {
		t.Errorf("copied %q", p.clipboard())
	}
	p.types("t")
	p.seesMarks(0)
	p.stop()

	p.start("glossary")
	p.reads("glossary_f1r.png")
	if strings.Contains(p.texts(), "Transcription") {
		t.Error("the hidden text is back")
	}
}

func TestWhatIsTypedSurvivesAPageTurnAndLeaving(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("psalter")
	p.reads("psalter_f1r.png")
	p.types("t")
	p.click("Type it")
	p.sees("Transcribing")
	p.types("beatus vir")
	p.choose(shell.NextPage)
	p.types(" qui") // before the next page's text is there
	p.until("the field is the next page's", func() bool { return !strings.Contains(p.texts(), "beatus") })
	p.types("سال ۱۲۰۴ بود")
	p.seesLine("سال ۱۲۰۴ بود")
	p.stop()

	p.start("")
	p.transcribed("psalter_f1r.png", "beatus vir qui")
	p.transcribed("psalter_f1v.png", "سال ۱۲۰۴ بود")
}

func TestAHitOpensAtItsWordAndLeadsOnToTheNext(t *testing.T) {
	p := newPerson(t)
	p.glossary()
	p.start("")
	p.choose(shell.Search)
	p.enters("grunnit")
	p.sees("2r")
	p.until("the search is submitted", func() bool { return p.canvas().Focused() == nil })
	p.click("glossary")
	p.choose(shell.Open)
	p.reads("glossary_f2r.png")
	p.sees("Hit 1 of 2")
	p.seesMarks(1, image.Rect(114, 150, 206, 180))
	p.until("the word is marked in the text", func() bool {
		view, line := p.seesLine("porcus grunnit")
		return view.Marked() == line.Place && len(line.Marks) == 1 && line.Marks[0].Start == len("porcus ")
	})
	p.choose(shell.NextHit)
	p.reads("glossary_f3v.png")
	p.seesMarks(0, image.Rect(14, 50, 106, 80))

	p.choose(shell.Search)
	p.enters("vocib")
	p.reads("glossary_f1r.png")
	p.sees("Hit 1 of 1")
	p.press(fyne.KeyEscape)
	p.until("the search has ended", func() bool { return p.frame.topBar.search.Text == "" && !strings.Contains(p.texts(), "Hit 1") })
	p.choose(shell.Search)
	p.enters("unicornis")
	p.sees("Nothing matches “unicornis”")
}

func TestANoteIsPinnedShownHiddenAndListed(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		_, err := note.Add(ctx, desk.Catalog, note.Note{Direct: "psalter_f3v.png", Shape: note.Region, Region: image.Rect(10, 20, 110, 220), Text: "a stain"})
		return err
	})
	p.start("psalter")
	p.reads("psalter_f1r.png")
	p.types("n")
	p.viewer().Tapped(new(p.onPicture(0, image.Pt(100, 200))))
	p.types("an erasure")
	p.click("Save")
	p.seesMarks(0, image.Rect(100, 200, 100, 200))
	p.viewer().MouseMoved(&desktop.MouseEvent{PointEvent: p.onPicture(0, image.Pt(100, 195))})
	p.sees("an erasure")
	p.choose(shell.ShowNotes)
	p.seesMarks(0)
	p.choose(shell.ShowNotes)

	p.sees("Quotations Notes History")
	for range 3 {
		p.choose(shell.NextTab)
	}
	p.click("a stain")
	p.reads("psalter_f3v.png")
	p.seesMarks(0, image.Rect(10, 20, 110, 220), image.Rect(10, 20, 10, 20))
	p.viewer().Tapped(new(p.onPicture(0, image.Pt(50, 100))))
	if !p.host.InDialog() || !strings.Contains(p.texts(), "a stain") {
		t.Errorf("a click on the note shows %q", p.texts())
	}
}

func TestANamedBindingIsReadQuotedAndOutlived(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.importing(p.scans("fragment", "f9r", "f9v"))
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		c := desk.Catalog
		fragment, err := binding.Load(ctx, c, "fragment", binding.Canonical)
		p.check(err)
		p.check(binding.Create(ctx, c, "psalter", binding.Info{Name: "Miller", Author: "A. Miller"}, binding.Canonical))
		return binding.Change(ctx, c, "psalter", "Miller", i18n.M("study.note"), func(m collation.Model) (collation.Model, error) {
			m, err := m.Insert(fragment.Model.Leaves, collation.Place{After: m.Leaves[0].ID})
			p.check(err)
			return m.InsertLost(collation.Place{After: m.Leaves[len(m.Leaves)-1].ID}, "4")
		})
	})
	p.start("psalter_f1v.png")
	p.sees("Canonical binding")
	p.choose(shell.ChooseBinding)
	p.pickFromPopUp("Miller")
	p.sees("Rebound by A. Miller")
	p.reads("psalter_f1v.png")
	p.press(fyne.KeyEnd)
	p.sees("This leaf is lost.")
	p.choose(shell.GoToPage)
	p.enters("9r")
	p.reads("fragment_f9r.png")
	p.sees("of fragment")
	if p.choose(shell.CopyReference); !strings.HasPrefix(p.clipboard(), "Miller|psalter") {
		t.Errorf("copied %q", p.clipboard())
	}
	reference := p.clipboard()
	p.choose(shell.Quote)
	p.click(i18n.T("quote.verb"))
	p.sees(i18n.T("quote.saved"))
	saved, err := quotation.List(p.Context(), p.frame.session.Desk.Catalog, quotation.Filter{})
	if err != nil || len(saved) != 1 || saved[0].Reference != reference || saved[0].Object != "fragment" {
		t.Errorf("saved %+v, %v", saved, err)
	}

	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		return binding.Drop(ctx, desk.Catalog, "psalter", "Miller")
	})
	p.sees("The binding “Miller” no longer exists.")
	p.reads("psalter_f1v.png")
}

// pickFromPopUp taps an entry of the menu that is open.
func (p *person) pickFromPopUp(text string) {
	p.Helper()
	var entry fyne.Tappable
	for _, o := range p.visible() {
		if tappable, is := o.(fyne.Tappable); is {
			entry = tappable
		} else if label, is := o.(*canvas.Text); is && label.Text == text {
			entry.Tapped(&fyne.PointEvent{})
			return
		}
	}
	p.Fatalf("no entry is called %q", text)
}

func TestATranscriptionIsImportedAndExportedFromTheReader(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	text, out := filepath.Join(p.dir, "f1r.txt"), filepath.Join(p.dir, "out.txt")
	p.check(os.WriteFile(text, []byte("beatus vir\n"), 0o600))
	p.start("psalter")
	p.reads("psalter_f1r.png")
	p.choose(shell.ImportTranscriptions)
	p.enters(text)
	p.seesLine("beatus vir")
	p.choose(shell.ExportTranscription)
	p.enters(out)
	p.until("the file has the text", func() bool {
		written, err := os.ReadFile(out)
		return err == nil && strings.Contains(string(written), "beatus vir")
	})
}
