package bench

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	doubleClick = 400 * time.Millisecond
	wheelGain   = 3
	// dragFrom is how far the pointer goes before a press becomes a drag.
	dragFrom = 6
)

// pointer is what the mouse is doing on the board.
type pointer struct {
	over, pressed selection
	pressedAt     time.Time
	from          fyne.Position // in the window
	// narrows is set when a press on one of several leaves is to choose it alone, unless a drag follows.
	narrows bool
}

// under is what a click would select: a quire by its title, a bifolium by its fold, or a leaf.
func (d *board) under(at fyne.Position) selection {
	m := d.bench.model
	if len(d.plan.cards) == 0 {
		return selection{}
	}
	c, on := d.plan.nearest(at)
	index := min(c.rowAt(at.Y), c.to-1)
	switch {
	case !on:
		return selection{}
	case index < c.from && c.quire != 0:
		return quireSelection(m, c.quire)
	case index < c.from:
		return selectionOf(idsOf(m.Leaves[c.from:c.to])...)
	}
	leaf := m.Leaves[index]
	s := selectionOf(leaf.ID)
	if at.X < c.at.X+foldsWidth && leaf.Conjoint != 0 {
		s.leaves = m.Bifolium(leaf.ID)
	}
	return s
}

// MouseDown implements desktop.Mouseable. It counts clicks itself, or Fyne would hold each one back.
func (d *board) MouseDown(e *desktop.MouseEvent) {
	b, p, hit := d.bench, &d.pointer, d.under(e.Position)
	b.session.Window.Canvas().Unfocus()
	primary := e.Button == desktop.MouseButtonPrimary
	twice := primary && e.Modifier == 0 && len(hit.leaves) > 0 && slices.Equal(hit.leaves, p.pressed.leaves) && time.Since(p.pressedAt) < doubleClick
	p.pressed, p.pressedAt, p.from, p.narrows = hit, time.Now(), e.AbsolutePosition, false
	switch {
	case twice:
		p.pressed = selection{}
		b.session.Frame.Run(shell.Open)
	case e.Modifier == 0 && len(hit.leaves) == 1 && hit.quire == 0 && b.chosen.has(hit.cursor):
		p.narrows = primary
	default:
		b.choose(b.chosen.with(b.model, hit, e.Modifier))
	}
}

// MouseUp implements desktop.Mouseable.
func (d *board) MouseUp(e *desktop.MouseEvent) {
	if e.Button == desktop.MouseButtonSecondary {
		d.bench.showMenu(e.AbsolutePosition)
	} else if d.pointer.narrows {
		d.bench.choose(d.pointer.pressed)
	}
	d.pointer.narrows = false
}

// Dragged implements fyne.Draggable.
func (d *board) Dragged(e *fyne.DragEvent) {
	b, p := d.bench, &d.pointer
	if b.dragging == nil {
		way := e.AbsolutePosition.Subtract(p.from)
		if len(p.pressed.leaves) == 0 || len(b.chosen.leaves) == 0 || max(way.X, -way.X, way.Y, -way.Y) < dragFrom {
			return
		}
		*p = pointer{}
		b.liftChosen()
	}
	b.dragTo(e.AbsolutePosition)
}

// DragEnd implements fyne.Draggable.
func (d *board) DragEnd() { d.bench.drop() }

// MouseIn implements desktop.Hoverable.
func (d *board) MouseIn(e *desktop.MouseEvent) { d.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (d *board) MouseMoved(e *desktop.MouseEvent) { d.hover(d.under(e.Position)) }

// MouseOut implements desktop.Hoverable.
func (d *board) MouseOut() { d.hover(selection{}) }

// hover shows what a click would select, and says in full what a row may cut short.
func (d *board) hover(over selection) {
	b := d.bench
	if b.dragging != nil || slices.Equal(over.leaves, d.pointer.over.leaves) {
		return
	}
	d.pointer.over = over
	d.fill()
	hint := ""
	if leaf, _ := b.model.Leaf(over.cursor); len(over.leaves) == 1 && b.holder(leaf) != "" {
		hint = widgets.Dotted(b.notable(leaf)...)
	}
	b.session.Hint(hint)
}

// Scrolled implements fyne.Scrollable, to go faster than Fyne's own.
func (d *board) Scrolled(e *fyne.ScrollEvent) {
	d.scrollTo(d.scroll.Offset.Y - e.Scrolled.DY*wheelGain)
	if b := d.bench; b.dragging != nil {
		b.dragTo(b.dragging.at)
	}
}

// origin is where the board's window lies in the application's.
func (d *board) origin() fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(d.content)
}

// Where is the middle of a leaf's first picture, in the window.
func (b *Screen) Where(id collation.LeafID) fyne.Position {
	index := b.model.Index(id)
	c := b.board.plan.cardOf(index)
	return b.board.origin().AddXY(c.at.X+foldsWidth+sideBox.Width/2, c.rowTop(index)+pitch/2-b.board.scroll.Offset.Y)
}
