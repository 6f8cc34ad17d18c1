package ui

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const drawingsTable = `id,title,creator,date,medium,description,source
d1,Castle by the sea,Anna Berg,1805,Ink,A ruin at low tide,https://example.org/d1
d2,Abbey,Anna Berg,1820,Chalk,Seen from the castle,
d3,Mill,Carl Dahl,1790,Ink,In winter,
d4,Bridge,Carl Dahl,1900,Oil,At night,
`

func (p *person) importingTable(name, text string) {
	path := filepath.Join(p.dir, name+".csv")
	p.check(os.WriteFile(path, []byte(text), 0o644))
	p.importing(path)
}

func withDrawings(t *testing.T) *person {
	p := newPerson(t)
	p.importingTable("drawings", drawingsTable)
	p.start("")
	p.lists("Abbey", "Bridge", "Castle by the sea", "Mill")
	return p
}

// lists waits until these of the drawings are on show, in this order.
func (p *person) lists(want ...string) {
	p.Helper()
	p.until(fmt.Sprintf("%q are listed", want), func() bool {
		var titles []string
		for _, o := range p.visible() {
			text, ok := o.(*canvas.Text)
			if ok && slices.Contains([]string{"Abbey", "Bridge", "Castle by the sea", "Mill"}, text.Text) &&
				p.app.Driver().AbsolutePositionForObject(o).X < p.frame.middle.Position().X+p.frame.middle.Size().Width {
				titles = append(titles, text.Text)
			}
		}
		return slices.Equal(titles, want)
	})
}

func (p *person) looksFor(text string) {
	p.choose(shell.Search)
	p.types(text)
}

func (p *person) marked() (n int) {
	for _, o := range p.visible() {
		if r, ok := o.(*canvas.Rectangle); ok && r.FillColor == theme.Color(look.Marker) {
			n++
		}
	}
	return n
}

func (p *person) picksFromMenuOf(name, entry string) {
	p.Helper()
	at := func() int {
		return slices.IndexFunc(p.frame.sidebar.shelves, func(s shelf) bool { return s.name == name })
	}
	p.until(name+" is in the sidebar", func() bool { return at() >= 0 })
	test.TapSecondary(p.frame.sidebar.buttons[at()])
	for _, o := range p.visible() {
		if menu, ok := o.(*widget.PopUpMenu); ok {
			test.Tap(menu.Items[slices.Index([]string{"Rename…", "Delete"}, entry)].(fyne.Tappable))
		}
	}
}

func TestHitsShowWhereTheyMatchAndOutliveAFaultyQuery(t *testing.T) {
	p := withDrawings(t)
	p.looksFor("castl")
	p.lists("Castle by the sea", "Abbey")
	p.sees("Description: Seen from the castle")
	if p.marked() != 2 {
		t.Errorf("%d stretches are highlighted", p.marked())
	}
	p.types("e and dc.date <")
	p.sees("Expected a search term")
	p.lists("Castle by the sea", "Abbey")
	p.enters(" 1810")
	p.lists("Castle by the sea")
}

func TestQueriesMayHoldAddressesAndBars(t *testing.T) {
	p := withDrawings(t)
	for query, want := range map[string]string{
		`dc.description = "from|the"`: "Abbey", `"https://example.org/d1"`: "Castle by the sea", `http://purl.org/dc/elements/1.1/title = mill`: "Mill",
	} {
		p.looksFor(query)
		p.press(fyne.KeyReturn)
		p.until("the search is run", func() bool { return p.frame.state.Route.Filter == search.Request{Query: query} })
		p.lists(want)
	}
}

func TestTheTableSortsAndKeepsItsSelectionAndColumns(t *testing.T) {
	p := withDrawings(t)
	p.click("Mill")
	p.click("Abbey", fyne.KeyModifierShortcutDefault)
	p.click("Date")
	p.lists("Mill", "Castle by the sea", "Abbey", "Bridge")
	p.click("Date")
	p.lists("Bridge", "Abbey", "Castle by the sea", "Mill")
	p.choose(shell.ViewThumbnails)
	if got := p.frame.state.Objects; !slices.Equal(got, []string{"d2", "d3"}) {
		t.Errorf("%v are selected", got)
	}
	p.choose(shell.ChooseColumns)
	p.sees("Usual columns")
	for _, o := range p.visible() {
		if tick, ok := o.(*widgets.Tick); ok {
			tick.SetChecked(tick.Text == "Description")
		}
	}
	p.click("Show")
	p.stop()
	p.start("")
	p.sees("Title Description")
	p.sees("Mill In winter")
}

func TestARecordWithoutPagesOpensForEditing(t *testing.T) {
	p := withDrawings(t)
	p.click("Mill")
	opened := false
	p.frame.handlers[shell.EditRecord] = func() { opened = true }
	if p.press(fyne.KeyReturn); !opened || p.frame.state.Route.Place != shell.Library {
		t.Errorf("edited: %v, at %+v", opened, p.frame.state.Route)
	}
}

func TestFacetsAndYearsNarrowTheList(t *testing.T) {
	p := withDrawings(t)
	p.choose(shell.ShowFacets)
	p.sees("Who Anna Berg 2 Carl Dahl 2 What")
	for _, o := range p.visible() {
		if bars, ok := o.(interface {
			fyne.Draggable
			Years(first, last int) search.Years
		}); ok {
			half := o.Size().Width / 2
			bars.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(half, 9)}, Dragged: fyne.NewDelta(half, 0)})
			bars.DragEnd()
		}
	}
	p.lists("Abbey", "Castle by the sea", "Mill")
	p.click("Years…")
	p.enters("1800-1950")
	p.lists("Abbey", "Bridge", "Castle by the sea")
	p.choose(shell.ViewThumbnails) // where a name stands alone only in the band
	p.sees("Carl Dahl 1 ")
	p.click("Carl Dahl")
	p.lists("Bridge")
	p.click("1800–1950")
	p.lists("Bridge", "Mill")
}

func TestTheFormBuildsAQueryAndIsFilledFromIt(t *testing.T) {
	p := withDrawings(t)
	p.looksFor(`dc.creator = berg`)
	p.lists("Castle by the sea", "Abbey")
	p.choose(shell.SearchForm)
	p.sees("Where Creator has the phrase berg")
	p.types("dahl")
	p.click("Add a condition")
	p.types("winter")
	p.sees("Finds 1 object")
	p.press(fyne.KeyReturn)
	p.lists("Mill")
	if got := p.frame.topBar.search.Text; got != `dc.creator = "dahl" and cql.serverChoice all "winter"` {
		t.Errorf("the box holds %s", got)
	}
}

func TestSearchesAreSavedAndOpenedAsTheyWere(t *testing.T) {
	p := withDrawings(t)
	p.looksFor("ink")
	p.press(fyne.KeyReturn)
	p.until("it is in the history", func() bool {
		runs, _ := search.History(p.Context(), p.frame.session.Desk.Catalog)
		return len(runs) == 1
	})
	p.choose(shell.SaveSearch)
	p.enters("Pen")
	p.sees("Saved searches Pen 2")
	p.importingTable("more", "id,title,medium\nm1,Tower,Ink\n")
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		return search.Save(ctx, desk.Catalog, search.Saved{Name: "Broken", Request: search.Request{Query: "local.gone = x"}})
	})
	p.sees("Saved searches Broken Pen 3")
	p.click("Broken")
	p.sees("No record has a field called")
	p.picksFromMenuOf("Pen", "Rename…")
	p.enters("Broken")
	p.sees("There is already a saved search")
	p.canvas().Focused().(*widgets.Entry).Take()
	p.enters("Quill")
	p.sees("Broken Quill 3")
	p.choose(shell.GoSearches)
	p.click("Open results")
	p.lists("Castle by the sea", "Mill")
	p.sees("2 objects")
	p.choose(shell.Back)
	p.click("Run again")
	p.sees("Tower")
	p.choose(shell.Back)
	p.click("Clear…")
	p.click("Clear")
	p.sees("No searches yet")
}

func TestListsAreFilledEmptiedAndDeleted(t *testing.T) {
	p := withDrawings(t)
	p.click("Mill")
	p.choose(shell.AddToList)
	p.sees("Add 1 object to a list")
	p.enters("Loan")
	p.sees("Lists Loan 1")
	p.click("Abbey")
	p.choose(shell.AddToList)
	p.sees("Your lists")
	p.click("Loan")
	p.click("Add")
	p.sees("Lists Loan 2")
	p.click("Loan")
	p.lists("Mill", "Abbey")
	p.click("Mill")
	p.choose(shell.RemoveFromList)
	p.lists("Abbey")
	p.picksFromMenuOf("Loan", "Delete")
	p.sees("The list “Loan” is deleted.")
	p.lists("Abbey", "Bridge", "Castle by the sea", "Mill")
}
