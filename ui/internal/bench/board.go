package bench

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// board shows the cards of a plan. Only what is in sight has widgets.
type board struct {
	widget.BaseWidget
	bench   *Screen
	plan    plan
	content *fyne.Container
	scroll  *container.Scroll
	layers  *fyne.Container

	// A row stays with its leaf, so that a move loads no picture again.
	rows   pool[collation.LeafID, *row]
	heads  pool[int, *head]  // by the card's first leaf
	strips pool[int, *strip] // by their first leaf
	marks  [2]*canvas.Rectangle

	revealing collation.LeafID // to scroll to once there is a size
	pointer   pointer
}

func newBoard(b *Screen) *board {
	d := &board{bench: b}
	d.rows.create = func() *row { return newRow(b) }
	d.heads.create = newHead
	d.strips.create = newStrip
	for i, colour := range []fyne.ThemeColorName{theme.ColorNamePrimary, theme.ColorNameScrollBar} {
		d.marks[i] = widgets.Fill(colour, 2)
		d.marks[i].Hide()
	}
	d.layers = container.New(&widgets.Layout{
		Arrange: func([]fyne.CanvasObject, fyne.Size) {},
		Least:   func([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, d.plan.height) },
	})
	d.ExtendBaseWidget(d)
	d.scroll = container.NewVScroll(d)
	d.scroll.OnScrolled = func(fyne.Position) { d.fill() }
	d.content = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		if size != d.scroll.Size() {
			d.scroll.Resize(size)
			d.update()
		}
	}}, d.scroll)
	return d
}

// CreateRenderer implements fyne.Widget.
func (d *board) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(d.layers) }

// Refresh does nothing: it would send every picture to the graphics card again.
func (d *board) Refresh() {}

// update follows a new model or a new size.
func (d *board) update() {
	size := d.scroll.Size()
	d.plan = newPlan(d.bench.model, size.Width)
	d.Resize(fyne.NewSize(size.Width, max(d.plan.height, size.Height)))
	d.scroll.Refresh()
	d.scrollTo(d.scroll.Offset.Y)
	d.reveal(d.revealing)
}

func (d *board) scrollTo(y float32) {
	d.scroll.ScrollToOffset(fyne.NewPos(0, float32(int(max(min(y, d.plan.height-d.scroll.Size().Height), 0)))))
	d.fill()
}

// reveal scrolls to a leaf that is out of sight, and shows its whole card if that fits.
func (d *board) reveal(id collation.LeafID) {
	index, top, height := d.bench.model.Index(id), d.scroll.Offset.Y, d.scroll.Size().Height
	if d.revealing = id; height <= 0 {
		return
	}
	if d.revealing = 0; index < 0 {
		return
	}
	c := d.plan.cardOf(index)
	from, to := c.rowTop(index), c.rowTop(index+1)
	if from >= top && to <= top+height {
		return
	}
	if from -= headHeight; c.height()+2*cardGap <= height {
		from, to = c.at.Y, c.at.Y+c.height()
	}
	d.scrollTo(min(max(top, to+cardGap-height), from-cardGap))
}

// fill gives widgets to what is in sight, and takes them from the rest.
func (d *board) fill() {
	b, top, size := d.bench, d.scroll.Offset.Y, d.scroll.Size()
	if size.Height <= 0 || b.closed {
		return
	}
	chosen := setOf(b.chosen.leaves)
	var heads, rows, strips []fyne.CanvasObject
	for _, c := range d.plan.cards {
		if c.at.Y > top+size.Height || c.at.Y+c.height() < top {
			continue
		}
		h := d.heads.take(c.from)
		h.set(b, c, d.plan.cardWidth)
		heads = append(heads, h.content)
		first, end := max(c.rowAt(top), c.from), min(c.rowAt(top+size.Height)+1, c.to)
		for index := first; index < end; index++ {
			leaf := b.model.Leaves[index]
			r := d.rows.take(leaf.ID)
			widgets.Put(r.content, c.at.X, c.rowTop(index), d.plan.cardWidth, pitch)
			r.set(leaf, d.standingOf(leaf, chosen))
			rows = append(rows, r.content)
		}
		for from := first - (first-c.from)%stripRows; from < end; from += stripRows {
			s := d.strips.take(from)
			s.set(b, from, min(from+stripRows, c.to), fyne.NewPos(c.at.X+foldsLeft, c.rowTop(from)))
			strips = append(strips, s.image)
		}
	}
	d.sweep()
	d.layers.Objects = append(slices.Concat(heads, rows, strips), d.marks[1], d.marks[0])
	canvas.Refresh(d)
}

func (d *board) standingOf(leaf collation.Leaf, chosen map[collation.LeafID]bool) standing {
	switch {
	case chosen[leaf.ID]:
		return selected
	case chosen[leaf.Conjoint]:
		return conjoint
	case d.pointer.over.has(leaf.ID):
		return hovered
	}
	return plain
}

func (d *board) sweep() {
	d.rows.sweep((*row).release)
	d.heads.sweep(func(*head) {})
	d.strips.sweep(func(*strip) {})
}

// release lets go of all rows, which cancels the loading of their pictures.
func (d *board) release() { d.sweep() }

// pool lends widgets by key, and uses again those that a round did not ask for.
type pool[K comparable, W any] struct {
	create       func() W
	before, used map[K]W
	spare        []W
}

func (p *pool[K, W]) take(key K) W {
	w, had := p.before[key]
	delete(p.before, key)
	switch last := len(p.spare) - 1; {
	case had:
	case last >= 0:
		w, p.spare = p.spare[last], p.spare[:last]
	default:
		w = p.create()
	}
	if p.used == nil {
		p.used = map[K]W{}
	}
	p.used[key] = w
	return w
}

// sweep ends a round.
func (p *pool[K, W]) sweep(release func(W)) {
	for _, w := range p.before {
		release(w)
		p.spare = append(p.spare, w)
	}
	p.before, p.used = p.used, nil
}
