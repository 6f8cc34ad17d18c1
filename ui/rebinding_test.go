package ui

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/bench"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
)

func (p *person) bench() *bench.Screen { return p.frame.screen.(*bench.Screen) }

func folios(count int) (names []string) {
	for i := range 2 * count {
		names = append(names, fmt.Sprintf("f%d%c", i/2+1, "rv"[i%2]))
	}
	return names
}

// atBench opens a book of so many leaves on the bench; in a binding "Miller" with this formula, if there is one.
func (p *person) atBench(leaves int, formula string) {
	p.importing(p.scans("hours", folios(leaves)...))
	target := granule.Target{Object: "hours"}
	if formula != "" {
		target.Binding = "Miller"
		p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
			p.check(binding.Create(ctx, desk.Catalog, "hours", binding.Info{Name: "Miller"}, binding.Canonical))
			return binding.Change(ctx, desk.Catalog, "hours", "Miller", i18n.M("bench.step.formula", i18n.Str("Formula", formula)),
				func(m collation.Model) (collation.Model, error) { return m.WithFormula(formula) })
		})
	}
	p.start("")
	p.frame.Go(shell.To(target))
	p.choose(shell.OpenBench)
	p.sees("Collation")
}

func labelsOf(m collation.Model) string {
	var labels []string
	for _, leaf := range m.Leaves {
		labels = append(labels, cmp.Or(leaf.Label, "?"))
	}
	return strings.Join(labels, " ")
}

// binds waits until both the bench and the catalogue have the leaves in this order.
func (p *person) binds(want string) {
	p.Helper()
	p.until("the leaves are "+want, func() bool {
		book, err := binding.Load(p.Context(), p.frame.session.Desk.Catalog, "hours", p.frame.Route().Target.Binding)
		return err == nil && labelsOf(p.bench().Model()) == want && labelsOf(book.Model) == want
	})
}

// onLeaf is a point in a leaf's row, measured from its first picture.
func (p *person) onLeaf(label string, x, y float32) fyne.Position {
	id, err := p.bench().Model().Find(label)
	p.check(err)
	return p.bench().Where(id).AddXY(x, y)
}

type grabbable interface {
	fyne.CanvasObject
	fyne.Draggable
	desktop.Mouseable
	fyne.Scrollable
}

// grab presses the button on the board.
func (p *person) grab(at fyne.Position, held fyne.KeyModifier) grabbable {
	for _, o := range p.visible() {
		if board, ok := o.(grabbable); ok {
			local := at.Subtract(p.app.Driver().AbsolutePositionForObject(board))
			board.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: local, AbsolutePosition: at}, Button: desktop.MouseButtonPrimary, Modifier: held})
			return board
		}
	}
	p.Fatal("there is no board")
	return nil
}

func carry(what fyne.Draggable, to fyne.Position) fyne.Draggable {
	what.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{AbsolutePosition: to}})
	return what
}

func TestTheFirstChangeStartsABindingAndAFaultyFormulaChangesNothing(t *testing.T) {
	p := newPerson(t)
	p.atBench(6, "")
	p.sees("In no quire")
	p.choose(shell.TypeFormula)
	p.enters("1(4), 2(x)")
	if p.host.InDialog() || len(p.bench().Model().Quires) > 0 || strings.Count(p.texts(), "1(4), 2(x)") != 2 {
		t.Fatalf("a faulty formula gives %q", p.texts())
	}
	p.choose(shell.TypeFormula)
	p.enters("1(4), 2(2)")
	p.sees("Start a binding of your own")
	p.enters("Miller")
	p.sees("Quire 2")
	p.sees("version 2")
	p.choose(shell.Undo)
	p.sees("No quires yet")
	p.until("the making is next to undo", func() bool { return !strings.Contains(p.frame.undo.What.String(), "Collate") })
	p.choose(shell.Undo)
	p.sees("Canonical binding")
	p.choose(shell.Redo)
	p.sees("No quires yet")
}

func TestLeavesBifoliaAndQuiresAreDraggedAndReadInTheirNewOrder(t *testing.T) {
	p := newPerson(t)
	p.atBench(8, "1-2(4)")
	held := carry(p.grab(p.onLeaf("2", -40, 0), 0), p.onLeaf("5", 0, 20))
	p.sees("Bifolium 2 + 3 into quire 2, after 5")
	if held.DragEnd(); labelsOf(p.bench().Model()) != "1 4 5 2 6 7 3 8" {
		t.Fatalf("right after the drop the leaves are %s", labelsOf(p.bench().Model()))
	}
	carry(p.grab(p.onLeaf("1", 0, -42), 0), p.onLeaf("8", 0, 0)).DragEnd()
	p.binds("5 2 6 7 3 8 1 4")

	held = carry(p.grab(p.onLeaf("7", 0, 0), 0), p.onLeaf("5", 0, -20))
	p.press(fyne.KeyEscape)
	carry(held, p.onLeaf("5", 0, -20)).DragEnd()
	p.choose(shell.MoveLater)
	p.choose(shell.MoveLater)
	p.choose(shell.Undo) // while both are still being saved
	p.binds("5 2 6 3 7 8 1 4")

	p.grab(p.onLeaf("2", 0, 0), 0)
	p.click("Read")
	p.reads("hours_f2r.png")
	p.seesPages(10, 3)
}

func TestALeafComesFromAnotherBookAndOneTakenOutComesBack(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("fragment", "f40r", "f40v", "f41r", "f41v"))
	p.atBench(4, "1(4)")
	p.choose(shell.AddLeaves)
	p.click("fragment")
	p.click("41")
	var cell fyne.Draggable
	for _, o := range p.visible() {
		if text, ok := o.(*canvas.Text); ok && text.Text == "41" {
			break
		} else if draggable, ok := o.(fyne.Draggable); ok {
			cell = draggable
		}
	}
	carry(cell, p.onLeaf("1", 0, 20)).DragEnd()
	p.binds("1 41 2 3 4")
	p.sees("from fragment")

	p.grab(p.onLeaf("3", 0, 0), 0)
	p.choose(shell.Delete)
	p.binds("1 41 2 4")
	p.sees("version 4")
	p.choose(shell.AddLeaves)
	p.click("This book")
	p.sees("Add at the end")
	p.press(fyne.KeyRight, fyne.KeyReturn)
	p.binds("1 41 2 4 3")
}

func TestAFoundLeafTakesTheLostOnesPlace(t *testing.T) {
	p := newPerson(t)
	p.importing(p.scans("fragment", "f40r", "f40v"))
	p.atBench(3, "1(4, -4)")
	p.grab(p.onLeaf("#4", 0, 0), 0)
	p.choose(shell.AddLeaves)
	p.click("fragment")
	p.click("40")
	p.click("Put in the lost leaf’s place")
	p.binds("1 2 3 40")
	if m := p.bench().Model(); m.Formula(collation.VisColl) != "1(4)" || m.Leaves[0].Conjoint != m.Leaves[3].ID {
		t.Errorf("the leaves are %+v", m.Leaves)
	}
}

func TestADragNearTheEdgeScrollsAndOneThatEndsWhereItBeganIsNoStep(t *testing.T) {
	p := newPerson(t)
	p.atBench(40, "1-5(8)")
	carry(p.grab(p.onLeaf("3", 0, 0), 0), p.onLeaf("3", 0, 20)).DragEnd()
	held := carry(p.grab(p.onLeaf("2", 0, 0), 0), fyne.NewPos(p.onLeaf("2", 0, 0).X, p.canvas().Size().Height-35))
	p.sees("Leaf 2 after quire 4")
	held.DragEnd()
	p.sees("version 3")
	if m := p.bench().Model(); m.Leaves[31].Label != "2" || m.Leaves[31].Quire != 0 || p.onLeaf("1", 0, 0).Y > 0 {
		t.Errorf("the leaves are %s, with the first at %v", labelsOf(m), p.onLeaf("1", 0, 0))
	}
	p.press(fyne.KeyHome)
	p.click(p.bench().Model().Warnings()[0].Message.String())
	p.sees("Bifolium 7 + 2")
}

func TestLeavesAreDescribedAndLabelledAndAVersionIsRestored(t *testing.T) {
	p := newPerson(t)
	p.atBench(4, "1(4)")
	p.choose(shell.GoToPage)
	p.enters("2")
	p.choose(shell.DescribeLeaves)
	p.types("1bis")
	for _, o := range p.visible() {
		if list, ok := o.(*widget.Select); ok {
			list.SetSelected("replaced")
			list.SetSelected("hair")
		}
	}
	p.click("Save")
	p.sees("1bis replaced")
	if leaf := p.bench().Model().Leaves[1]; leaf.Verso.Texture != collation.Flesh || leaf.Verso.Label != "1bisv" {
		t.Errorf("the leaf is %+v", leaf)
	}
	p.press(fyne.KeyDown)
	p.choose(shell.LabelPages)
	p.enters("20r")
	p.binds("1 1bis 20 21")

	p.choose(shell.BindingVersions)
	p.click("Collate as 1(4)")
	p.click("Look")
	p.sees("You are looking at version 2")
	if p.frame.handlers[shell.Delete] != nil {
		t.Error("an earlier version can be changed")
	}
	p.click("Restore")
	p.binds("1 2 3 4")
	p.sees("version 5")
}

func TestAStepThatCannotBeSavedIsTakenBack(t *testing.T) {
	p := newPerson(t)
	p.atBench(4, "1(4)")
	p.grab(p.onLeaf("1", 0, 0), 0)
	p.elsewhere(func(ctx context.Context, desk *clients.Desk) error {
		return binding.Drop(ctx, desk.Catalog, "hours", "Miller")
	})
	p.choose(shell.MoveLater)
	p.sees("could not be saved")
	p.binds("1 2 3 4")
}

func TestABindingIsExportedDroppedAndComesBackAsADroppedFile(t *testing.T) {
	p := newPerson(t)
	p.atBench(4, "1-2(2)")
	p.settings.Folder = p.dir
	p.choose(shell.ExportBinding)
	p.press(fyne.KeyReturn)
	p.enters("hypothesis.binding.json")
	p.sees("is saved")
	p.choose(shell.DropBinding)
	p.sees("Canonical binding")
	p.drop([]fyne.URI{storage.NewFileURI(filepath.Join(p.dir, "hypothesis.binding.json"))})
	p.sees("Quire 2")
	if name := p.frame.Route().Target.Binding; name != "Miller" {
		t.Errorf("the bench shows %q", name)
	}
}

// BenchmarkBenchMove times a bifolium's move between quires of a 600-leaf codex, from the drop to
// the new rows and diagram, and then to its being saved.
func BenchmarkBenchMove(b *testing.B) {
	p := newPerson(b)
	p.atBench(600, "1-75(8)")
	var shown, saved []time.Duration
	for range 12 {
		leaves := p.bench().Model().Leaves
		from, to := 1, 10
		if len(shown)%2 == 1 {
			from, to = 9, 0
		}
		held := carry(p.grab(p.onLeaf(leaves[from].Label, -40, 0), 0), p.onLeaf(leaves[to].Label, 0, 20))
		began := time.Now()
		held.DragEnd()
		shown = append(shown, time.Since(began))
		if labelsOf(p.bench().Model()) == labelsOf(collation.Model{Leaves: leaves}) {
			b.Fatal("nothing has moved")
		}
		p.sees(fmt.Sprintf("version %d ", len(shown)+2))
		saved = append(saved, time.Since(began))
		p.until("a second press is no double click", func() bool { return time.Since(began) > time.Second/2 })
	}
	slices.Sort(shown)
	slices.Sort(saved)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(milliseconds(shown[len(shown)/2]), "median-ms")
	b.ReportMetric(milliseconds(shown[len(shown)-1]), "longest-ms")
	b.ReportMetric(milliseconds(saved[len(saved)/2]), "saved-ms")
}
