package ui

import (
	"bytes"
	"image"
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/imaging"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

// drags marks a region of the first page on show, as a hand would with the Select tool.
func (p *person) drags(region image.Rectangle) {
	frame := p.sharp()
	at := frame.Scene.Camera.OnScreen(frame.Scene.Sheets[0].Place.Place(region, frame.Sheets[0].Size))
	from, to := fyne.NewPos(float32(at.Min.X), float32(at.Min.Y)), fyne.NewPos(float32(at.Max.X), float32(at.Max.Y))
	p.choose(shell.SelectRegion)
	p.viewer().Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}, Dragged: fyne.NewDelta(to.X-from.X, to.Y-from.Y)})
	p.viewer().DragEnd()
}

func TestADetailIsQuotedAndOpensAgainAfterRelabelling(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_1v")
	p.reads("psalter_f1v.png")
	p.choose(shell.EditRecord)
	p.sees("Citations are made from these fields.")
	p.fills("Place", "Leiden")
	p.fills("Library", "UB")
	p.fills("Shelfmark", "VLO 41")
	p.click("Save")
	p.until("the dialog has closed", func() bool { return !p.host.InDialog() })
	p.sees("Shelfmark edited VLO 41")

	detail := image.Rect(30, 40, 130, 240)
	p.types("rm") // the region is in the page's own pixels, however it is turned
	p.drags(detail)
	p.types("q")
	p.types("A pen trial")
	p.click("Save and copy citation")
	p.sees("The quotation is saved")
	if got, want := p.clipboard(), "Leiden, UB, VLO 41, fol. 1v (detail)."; got != want {
		t.Errorf("the clipboard holds %q, want %q", got, want)
	}
	p.choose(shell.CopyLink)
	link := p.clipboard()

	p.choose(shell.LabelPages)
	p.enters("1v")
	p.sees("6 pages labelled.")
	p.choose(shell.GoQuotations)
	p.sees("A pen trial")
	p.choose(shell.Search)
	p.enters(link)
	p.reads("psalter_f1v.png")
	p.sees("This is the image that was quoted. |psalter_1v now leads to another one")
	if got := p.viewer().Selection().Region; got != detail {
		t.Errorf("the link opens %v, want %v", got, detail)
	}
}

func TestQuotationsAreAnnotatedExportedDeletedAndRestored(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("|psalter_2r")
	p.reads("psalter_f2r.png")
	p.choose(shell.Quote)
	p.click("Save and copy citation")
	p.sees("The quotation is saved")
	p.choose(shell.GoQuotations)
	p.click("psalter, fol. 2r.")
	p.choose(shell.Annotate)
	p.sees("Tags")
	p.until("the dialog is open", p.host.InDialog)
	p.types("Gold <leaf>")
	p.click("Save")
	p.until("the dialog has closed", func() bool { return !p.host.InDialog() })
	p.sees("Gold <leaf>")

	export := filepath.Join(p.dir, "notes.html")
	p.check(os.WriteFile(export, []byte("old"), 0o644))
	p.choose(shell.ExportQuotations)
	p.enters(export)
	p.sees("notes.html exists already.")
	p.click("Replace")
	p.sees("notes.html is saved.")
	if html, err := os.ReadFile(export); err != nil || !bytes.Contains(html, []byte("Gold &lt;leaf&gt;")) {
		t.Errorf("the export lacks the note: %v", err)
	}

	p.press(fyne.KeyDelete)
	p.sees("No quotations yet")
	p.choose(shell.Undo)
	p.sees("Gold <leaf>")
}

func TestADetailIsSavedWithItsCreditBelow(t *testing.T) {
	p := newPerson(t)
	p.psalter()
	p.start("deerdesk:psalter_f2r.png?region=0,0,200,100")
	p.reads("psalter_f2r.png")
	p.choose(shell.SaveImage)
	path := filepath.Join(p.dir, "detail.png")
	p.enters(path)
	p.sees("detail.png is saved.")
	saved, err := imaging.Decode(t.Context(), path, 0)
	p.check(err)
	if middle := saved.RGBAAt(saved.Rect.Dx()/2, 50); saved.Rect.Dy() <= 100 || middle.R != 60 {
		t.Errorf("the image is %v, with %v in the detail", saved.Rect, middle)
	}
}

func TestALinkToAnUnknownBookAsksBeforeItFetches(t *testing.T) {
	p := newPerson(t)
	_, manifest := p.library()
	p.start(granule.Link{Reference: "theirs_2.png", Region: image.Rect(1, 2, 50, 60), Source: manifest}.String())
	p.sees("Add the book that this link cites?")
	p.click("Add")
	p.reads("hours_2.png")
	if got := p.viewer().Selection().Region; got != image.Rect(1, 2, 50, 60) {
		t.Errorf("the link opens %v", got)
	}
}
