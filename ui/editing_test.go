package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// cataloguer has a table of three works open, and none selected.
func cataloguer(t *testing.T) *person {
	p := newPerson(t)
	path := filepath.Join(p.dir, "works.csv")
	p.check(os.WriteFile(path, []byte("id,title,artist,date,medium\n"+
		"w1,Casle Rock,John Cotman,1803-6,Oil\nw2,Dover Casle,\"Cotman, John\",1799,Oil\nw3,Harbour,John Cotman,1801,Oil\n"), 0o644))
	p.importing(path)
	p.start("")
	p.sees("Harbour")
	return p
}

// after gives the first object that fits, behind the one that shows this text.
func (p *person) after(text string, fits func(fyne.CanvasObject) bool) fyne.CanvasObject {
	p.Helper()
	p.sees(text)
	all := p.visible()
	all = all[max(slices.IndexFunc(all, func(o fyne.CanvasObject) bool { t, ok := o.(*canvas.Text); return ok && t.Text == text }), 0):]
	at := slices.IndexFunc(all, fits)
	if at < 0 {
		p.Fatalf("nothing fits after %q", text)
	}
	return all[at]
}

// fills types over the first entry with this label.
func (p *person) fills(label, text string) {
	p.Helper()
	entry := p.after(label, func(o fyne.CanvasObject) bool { _, ok := o.(fyne.Shortcutable); return ok })
	p.canvas().Focus(entry.(fyne.Focusable))
	entry.(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	p.types(text)
}

func (p *person) holds(modifier fyne.KeyModifier, key fyne.KeyName) {
	p.canvas().Focused().(fyne.Shortcutable).TypedShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: modifier})
}

func (p *person) usesTool(label, hint string) {
	p.Helper()
	test.Tap(p.after(label, func(o fyne.CanvasObject) bool {
		b, ok := o.(*widgets.Press)
		return ok && strings.HasPrefix(b.Hint, hint)
	}).(fyne.Tappable))
}

func (p *person) edits(title string) {
	p.Helper()
	p.frame.screen.Key(fyne.KeyHome)
	p.sees(title)
	p.choose(shell.EditRecord)
	p.sees("Edit record")
}

func (p *person) recordHas(id, name string, want ...string) {
	p.Helper()
	p.until(id+" has "+strings.Join(want, ", "), func() bool {
		o, err := object.Get(p.Context(), p.frame.session.Desk.Catalog, id)
		return err == nil && slices.Equal(o.Values(name), want) && !p.host.InDialog() && len(p.frame.session.Jobs) == 0
	})
}

func TestARecordIsCorrectedByKeyboardAndReverted(t *testing.T) {
	p := cataloguer(t)
	p.edits("Read as 1803–1806")
	p.fills("Title", "Castle Rock")
	p.fills("Creator", "Thomas Girtin")
	p.holds(fyne.KeyModifierShortcutDefault, fyne.KeyReturn)
	p.types("cot")
	p.sees("Cotman, John")
	p.press(fyne.KeyDown, fyne.KeyReturn)
	p.holds(fyne.KeyModifierAlt, fyne.KeyUp)
	p.press(fyne.KeyReturn)
	p.recordHas("w1", property.Creator, "John Cotman", "Thomas Girtin")
	p.recordHas("w1", property.Title, "Castle Rock")

	p.edits("title edited")
	if texts := p.texts(); !strings.Contains(texts, "Set by a user") || !strings.Contains(texts, "Imported") {
		t.Errorf("the editor does not say who set what: %s", texts)
	}
	p.usesTool("Title", "Go back to what the source says")
	p.sees("Casle Rock")
	p.click("Save")
	p.recordHas("w1", property.Title, "Casle Rock")
}

func TestEscapeAndBadLanguagesLoseNothing(t *testing.T) {
	p := cataloguer(t)
	p.edits("Read as")
	p.fills("Title", "Zzz")
	p.canvas().FocusNext()
	p.enters("no such")
	p.sees("“no such” is not a known language")
	p.canvas().Unfocus()
	p.press(fyne.KeyEscape)
	p.sees("There is unsaved work")
	p.sees("Zzz")
	p.click("Cancel")
	p.recordHas("w1", property.Title, "Casle Rock")
}

func TestARecordWithoutPagesShowsItsSourceAndNoEmptyTabs(t *testing.T) {
	p := cataloguer(t)
	p.frame.screen.Key(fyne.KeyHome)
	p.sees("Record Source History")
	if texts := p.texts(); strings.Contains(texts, "0 pages") {
		t.Errorf("it counts pages: %s", texts)
	}
	p.click("Source")
	p.sees("As it arrived from")
	p.sees("rtist John Cotman")
}

func TestSeveralRecordsAreEditedTogether(t *testing.T) {
	p := cataloguer(t)
	p.choose(shell.SelectAll)
	p.click("Edit together…")
	p.sees("Various values")
	p.fills("Medium", "Oil paint")
	p.fills("Creator", "Workshop")
	p.fills("Date", "1800")
	test.Tap(p.after("Date", func(o fyne.CanvasObject) bool { _, ok := o.(*widget.Check); return ok }).(fyne.Tappable))
	p.click("Save")
	p.sees("Changed 3 records.")
	p.recordHas("w2", property.Medium, "Oil paint")
	p.recordHas("w2", property.Creator, "Cotman, John", "Workshop")
	p.recordHas("w2", property.Date, "1800")
	p.recordHas("w2", property.Title, "Dover Casle")
}

func TestReplaceAndMergeFromTheirPreviews(t *testing.T) {
	p := cataloguer(t)
	p.choose(shell.FindReplace)
	p.sees("Type what to find")
	p.types("casle")
	p.fills("Replace with", "Castle")
	p.sees("2 values in 2 records would change.")
	p.press(fyne.KeyReturn, fyne.KeySpace)
	p.sees("1 is unticked")
	p.click("Replace")
	p.recordHas("w2", property.Title, "Dover Castle")
	p.recordHas("w1", property.Title, "Casle Rock")

	p.choose(shell.MergeValues)
	p.sees("1 group of similar values")
	p.press(fyne.KeySpace)
	p.click("Merge")
	p.recordHas("w2", property.Creator, "John Cotman")
}

func TestANewRecordFollowsOnesOwnTemplate(t *testing.T) {
	p := cataloguer(t)
	p.choose(shell.EditTemplates)
	p.sees("Archival unit")
	p.click("New template…")
	p.types("Coin")
	p.fills("Add a field", "Mint")
	p.press(fyne.KeyReturn)
	p.until("the new field has the keyboard", func() bool { return len(p.queue) == 0 })
	p.enters("Trier")
	p.sees("Coin Title, Creator, Date, Mint")
	p.click("New record")
	p.sees("Trier")
	p.press(fyne.KeyReturn)
	p.sees("needs at least one value")
	p.enters("Solidus")
	p.recordHas("solidus", property.Local("Mint"), "Trier")
	p.sees("Mint Trier Id solidus")
}
