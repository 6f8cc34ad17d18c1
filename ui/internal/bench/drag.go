package bench

import (
	"cmp"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	scrollEdge  = 44 // the board scrolls while a drag is this near its upper or lower edge
	scrollEvery = 30 * time.Millisecond
)

// drag is leaves on their way: the selection, or some from the tray.
type drag struct {
	moving    selection // empty for leaves from the tray
	step      func(collation.Place) step
	at        fyne.Position // of the pointer, in the window
	spot      *spot         // nil while a drop would do nothing
	scrolling bool
}

// spot is a place that leaves can be dropped at.
type spot struct {
	card    card
	gap     int  // the index of the leaf that they go before
	outside bool // before or after the card's quire, and not in it
}

// spotAt is the spot for a point of the board. A whole quire goes only between others.
func (p plan) spotAt(at fyne.Position, wholeQuire bool) spot {
	c, _ := p.nearest(at)
	s := spot{card: c, gap: min(max(c.rowAt(at.Y+pitch/2), c.from), c.to)}
	switch {
	case c.quire == 0:
	case wholeQuire && at.Y < c.at.Y+c.height()/2:
		s.gap, s.outside = c.from, true
	case wholeQuire:
		s.gap, s.outside = c.to, true
	default:
		s.outside = at.Y < c.at.Y+headHeight/2 || at.Y > c.at.Y+c.height()
	}
	return s
}

func (s spot) place(m collation.Model, moving selection) collation.Place {
	to := collation.Place{After: moving.leafBefore(m, s.gap)}
	if s.outside || s.card.quire == 0 {
		return to
	}
	to.Quire = s.card.quire
	if s.gap > s.card.from && s.gap < s.card.to {
		// Between two leaves of a subquire it is in that too.
		for quire := m.Leaves[s.gap-1].Quire; quire != 0; quire = quireOf(m, quire).Parent {
			if slices.Contains(m.LeavesOf(quire), m.Leaves[s.gap].ID) {
				to.Quire = quire
				break
			}
		}
	}
	return to
}

func (s spot) describe(m collation.Model, to collation.Place) string {
	quire := i18n.Str("Quire", m.QuireName(cmp.Or(to.Quire, s.card.quire)))
	switch {
	case s.outside && s.gap == s.card.from:
		return i18n.T("bench.drop.before_quire", quire)
	case s.outside:
		return i18n.T("bench.drop.after_quire", quire)
	case to.Quire != 0 && s.gap == s.card.from:
		return i18n.T("bench.drop.first_in", quire)
	case to.After == 0:
		return i18n.T("bench.drop.first")
	case to.Quire != 0:
		return i18n.T("bench.drop.into", quire, i18n.Str("Leaf", m.Name(to.After)))
	}
	return i18n.T("bench.drop.after", i18n.Str("Leaf", m.Name(to.After)))
}

func (b *Screen) liftChosen() {
	chosen := b.chosen
	first, _ := b.model.Leaf(chosen.leaves[0])
	b.lift(&drag{moving: chosen, step: func(to collation.Place) step { return chosen.move(b.model, to) }}, first, chosen.name(b.model))
}

func (b *Screen) lift(d *drag, first collation.Leaf, name string) {
	if b.past == nil {
		b.dragging = d
		b.ghost.lift(b.session.PagePicture(b.pages[cmp.Or(first.Recto.Direct, first.Verso.Direct)]), capitalised(name))
	}
}

// dragTo follows the pointer with the ghost and the drop mark.
func (b *Screen) dragTo(at fyne.Position) {
	d, board := b.dragging, b.board
	if d == nil {
		return
	}
	d.at = at
	b.ghost.moveTo(at)
	local, size := at.Subtract(board.origin()), board.scroll.Size()
	if local.X < 0 || local.X > size.Width || local.Y < -scrollEdge || local.Y > size.Height+scrollEdge || len(board.plan.cards) == 0 {
		b.aim(nil)
		return
	}
	s := board.plan.spotAt(fyne.NewPos(local.X, min(max(local.Y, 0), size.Height)+board.scroll.Offset.Y), d.moving.quire != 0)
	if d.spot == nil || *d.spot != s {
		b.aim(&s)
	}
	if by := min(local.Y-scrollEdge, 0) + max(local.Y-size.Height+scrollEdge, 0); by != 0 && !d.scrolling {
		d.scrolling = true
		time.AfterFunc(scrollEvery, func() { b.session.Post(func() { b.scrollOn(d, by) }) })
	}
}

func (b *Screen) scrollOn(d *drag, by float32) {
	if d.scrolling = false; b.dragging == d {
		b.board.scrollTo(b.board.scroll.Offset.Y + by*0.7)
		b.dragTo(d.at)
	}
}

// aim marks where a drop would put the leaves, and for a bifolium where its other leaf would go.
func (b *Screen) aim(s *spot) {
	d, board := b.dragging, b.board
	d.spot = s
	board.marks[0].Hide()
	board.marks[1].Hide()
	if s == nil {
		b.ghost.where.SetText(i18n.T("bench.drop.nowhere"))
		return
	}
	to := s.place(b.model, d.moving)
	next, err := d.step(to).change(b.model)
	if err != nil {
		b.ghost.where.SetText(i18n.T("bench.drop.impossible"))
		return
	}
	b.ghost.where.SetText(s.describe(b.model, to))
	board.mark(0, *s)
	if !d.moving.bifolium(b.model) || s.outside {
		return
	}
	for _, id := range d.moving.leaves {
		after := d.moving.leafBefore(next, next.Index(id))
		if gap := b.model.Index(after) + 1; after != to.After && gap >= s.card.from && gap <= s.card.to {
			board.mark(1, spot{card: s.card, gap: gap})
		}
	}
}

func (d *board) mark(which int, s spot) {
	const thickness = 4
	c, width := s.card, d.plan.cardWidth
	edge := c.at.SubtractXY((cardGap+thickness)/2, (cardGap+thickness)/2)
	if s.gap == c.to {
		edge = edge.AddXY(width+cardGap, c.height()+cardGap)
	}
	switch top := d.scroll.Offset.Y; {
	case !s.outside:
		widgets.Put(d.marks[which], c.at.X+foldsLeft, c.rowTop(s.gap)-thickness/2, width-2*foldsLeft, thickness)
	case edge.Y < top || edge.Y > top+d.scroll.Size().Height: // the card's end is out of sight, so its side is marked
		widgets.Put(d.marks[which], edge.X, c.at.Y, thickness, c.height())
	default:
		widgets.Put(d.marks[which], c.at.X, edge.Y, width, thickness)
	}
	d.marks[which].Show()
	canvas.Refresh(d)
}

func (b *Screen) cancelDrag() {
	b.aim(nil)
	b.dragging = nil
	b.ghost.hide()
}

func (b *Screen) drop() {
	d := b.dragging
	if d == nil {
		return
	}
	s := d.spot
	// The spot is of the model that it was found in, which a key or another program may have changed since.
	if b.cancelDrag(); s != nil && slices.Contains(b.board.plan.cards, s.card) {
		b.do(d.step(s.place(b.model, d.moving)))
	}
}
