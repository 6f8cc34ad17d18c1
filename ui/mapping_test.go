package ui

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const museumRegister = "Inv. no.;Title;Zq;Date\nA1;Harbour;P/D;c.1890\nA2;Dune;P;1901\nA3;Mill;S;1750\n"

// curator is a person at the mapping screen.
type curator struct{ *person }

func newCurator(t *testing.T) curator { return curator{newPerson(t)} }

func (c curator) file(name, content string) string {
	path := filepath.Join(c.dir, name)
	c.check(os.WriteFile(path, []byte(content), 0o644))
	return path
}

// selects picks from the list that offers this option.
func (c curator) selects(option string) {
	c.Helper()
	c.until(option+" is offered", func() bool {
		for _, o := range c.visible() {
			if list, ok := o.(*widget.Select); ok && strings.Contains("\n"+strings.Join(list.Options, "\n")+"\n", "\n"+option+"\n") {
				list.SetSelected(option)
				return true
			}
		}
		return false
	})
}

// fills types into the first empty entry with this placeholder.
func (c curator) fills(placeholder, text string) {
	c.Helper()
	c.until("there is an entry for "+placeholder, func() bool {
		for _, o := range c.visible() {
			if entry, ok := o.(*widgets.Entry); ok && entry.PlaceHolder == placeholder && entry.Text == "" {
				entry.SetText(text)
				return true
			}
		}
		return false
	})
}

// uses taps the nth tool with this hint.
func (c curator) uses(hint string, n int) {
	c.Helper()
	for _, o := range c.visible() {
		if tool, ok := o.(*widgets.Press); ok && strings.HasPrefix(tool.Hint, hint) {
			if n--; n == 0 {
				test.Tap(tool)
				return
			}
		}
	}
	c.Fatalf("no tool says %q", hint)
}

func (c curator) seesNo(text string) {
	c.Helper()
	c.until(text+" is gone", func() bool { return !strings.Contains(c.texts(), text) })
}

func (c curator) finds(query string, want int) {
	c.Helper()
	c.until(query+" finds its records", func() bool {
		results, err := search.Run(c.Context(), c.frame.session.Desk.Catalog, search.Request{Query: query})
		c.check(err)
		return len(results.IDs()) == want
	})
}

func (c curator) inCollection(name string) {
	c.Helper()
	c.until(name+" is on show", func() bool { return c.frame.Route().Filter.Collection == name })
}

func TestARegisterIsPreviewedMappedAndImported(t *testing.T) {
	c := newCurator(t)
	path := c.file("register.csv", museumRegister)
	c.start(path)
	c.sees("Title Harbour Date c.1890 1885–1895")
	c.sees("Semicolon")
	c.finds("", 0)
	c.click("Its own field")
	c.click("Medium")
	c.sees("Medium P/D")
	c.press(fyne.KeyRight)
	c.sees("Title Dune")
	c.fills("register", "Coast")
	c.click("Import")
	c.inCollection("Coast")
	c.sees("3 objects added.")
	c.finds("dc.format = P", 2)

	c.drop([]fyne.URI{storage.NewFileURI(path)})
	c.sees("This updates the earlier import of register.csv.")
	c.sees("Medium P/D")
}

func TestSeveralFilesOfRecordsGoStraightIn(t *testing.T) {
	c := newCurator(t)
	c.start("")
	c.drop([]fyne.URI{storage.NewFileURI(c.file("a.csv", museumRegister)), storage.NewFileURI(c.file("b.json", `[{"title":"Cup"},{"title":"Pot"},{"title": x}]`))})
	c.sees("5 objects added.")
	c.click("Show details")
	c.sees("Record 3")
	c.press(fyne.KeyEscape)
	c.choose(shell.GoLibrary)
	c.choose(shell.EditMapping)
	c.sees("Edit the mapping of which import?")
	c.enters("json")
	c.sees("Title Cup")
}

func TestGuessesAreChangedAndUndone(t *testing.T) {
	c := newCurator(t)
	c.start(c.file("register.csv", museumRegister))
	c.sees("record 1 of 3")
	c.selects("None")
	c.sees("record 1 of 4")
	c.selects("LIDO")
	c.sees("The records cannot be read like this")
	c.choose(shell.Undo)
	c.sees("record 1 of 4")
	c.choose(shell.Undo)
	c.sees("Title Harbour")
	if !c.frame.menus.items[shell.Undo].Disabled {
		t.Error("Undo would reach the catalogue")
	}
}

func TestAFileThatIsNotRecognisedCanBeReadAllTheSame(t *testing.T) {
	c := newCurator(t)
	c.start(c.file("list.txt", "TY  - Title\nHarbour\nDune\n"))
	c.sees("The records cannot be read like this")
	c.selects("Table")
	c.sees("Title Harbour")
}

func TestARuleIsMadeStepByStepAndOutlastsTheScreen(t *testing.T) {
	c := newCurator(t)
	c.start(c.file("register.csv", museumRegister))
	c.sees("Title Harbour")
	c.uses("Edit this field", 3)
	c.click("Own field “Zq”")
	c.enters("subj")
	c.click("Split")
	c.types("/")
	c.sees("P/D P D")
	c.click("Regular expression")
	c.enters("(P|D")
	c.sees("is not a valid regular expression")
	c.types(")")
	c.sees("S (nothing)")
	c.click("Value table")
	c.fills("unchanged", "painting")
	c.sees("P/D painting D")
	c.click("Codes to concepts")
	c.fills("The concept’s address", "urn:example:painting")
	c.click("OK")
	const made = "Subject painting urn:example:painting D"
	c.sees(made)

	c.choose(shell.ThemeDark)
	c.sees(made)
	c.choose(shell.GoQuotations)
	c.choose(shell.Back)
	c.sees(made)
	c.click("Reset")
	c.seesNo(made)
	c.choose(shell.Undo)
	c.sees(made)
	c.click("Cancel")
	c.click("Discard")
	c.choose(shell.Forward)
	c.sees("Title Harbour")
	c.seesNo(made)
}

func TestRulesAreAddedMovedAndRemoved(t *testing.T) {
	c := newCurator(t)
	c.start(c.file("cups.xml", `<all><o><title>Cup</title><x role="a">Ole</x></o><o><title>Pot</title><x role="b">Mette</x></o></all>`))
	c.sees("Title Cup")
	c.click("Rules")
	c.click("New rule…")
	c.click("Description")
	c.click("Title")
	c.selects("A fixed value")
	c.fills("The value that every record gets", "Silver")
	c.click("Condition")
	c.types("x[@role='a']")
	c.sees("It gives a value in 1 of 2 records.")
	c.click("OK")
	c.sees("Title Cup Silver")
	c.uses("Run the rule earlier", 2)
	c.sees("Title Silver Cup")
	c.uses("Remove the rule", 2)
	c.seesNo("Silver Cup")
	c.sees("Title Silver")
}

func TestAMappingIsLabelledSavedLoadedAppliedAndUndone(t *testing.T) {
	c := newCurator(t)
	c.importing(c.file("register.csv", museumRegister))
	c.start("")
	c.choose(shell.EditMapping)
	c.sees("Title Harbour")
	c.click("Its own field")
	c.click("Label and help…")
	c.enters("Technique")
	c.sees("Technique P/D")
	c.click("Its own field")
	c.click("Subject")
	c.sees("Subject P/D")
	schema := filepath.Join(c.dir, "shared.rdf")
	c.click("Save mapping…")
	c.enters(schema)
	c.sees("The mapping is saved")
	saved, err := mapping.ReadFile(schema)
	c.check(err)
	c.click("Reset")
	c.seesNo("Subject P/D")
	c.click("Load mapping…")
	c.enters(schema)
	c.sees("Subject P/D")
	c.click("Apply")
	c.inCollection("register")
	c.finds("dc.subject = P", 2)
	c.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		d, err := dataset.Get(ctx, desk.Catalog, "register")
		if d.Mapping.Label("Zq") != "Technique" || saved.Label("Zq") != "Technique" {
			t.Errorf("the label is lost:\n%s", d.Mapping.Encode())
		}
		return err
	})
	c.until("the remapping can be undone", func() bool { return strings.Contains(strings.ToLower(c.frame.label(shell.Undo)), "map") })
	c.choose(shell.Undo)
	c.finds("dc.subject = P", 0)
	c.finds("", 3)
}
