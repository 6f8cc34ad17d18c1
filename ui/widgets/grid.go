package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Flow is how a grid's cells follow each other.
type Flow int

// The flows.
const (
	Wrap  Flow = iota // in as many columns as fit
	List              // one below the other, at full width
	Strip             // in one row that scrolls sideways
)

// Cell shows one item of a grid, and is used again for others.
type Cell struct {
	Content fyne.CanvasObject
	// Bind shows the item with this index, or lets go of its item when the index is below 0.
	Bind func(index int)
	// Hint, if set, gives in full what the cell may have to cut short.
	Hint func(index int) string
}

// Grid is a list of any length that makes cells only for the items in sight. Unlike Fyne's
// own it selects several items, and leaves the keyboard focus alone.
type Grid struct {
	widget.BaseWidget
	Multiple bool
	Reversed bool // runs from right to left
	// OnSelected follows a person's choice; OnOpen a double click or Enter; OnMenu a right click.
	OnSelected func()
	OnOpen     func(index int)
	OnMenu     func(at fyne.Position)
	// OnSideways, if set, takes the wheel's movement across a list.
	OnSideways func(by float32)

	host     *Host
	flow     Flow
	cellSize fyne.Size
	margin   float32
	newCell  func() Cell
	count    int
	reveal   int // to scroll to once the grid has a size, or -1
	selection

	// top is how far the items are scrolled up, and barAt the offset that stands for it in scroll.
	top   float64
	barAt float32

	scroll  *container.Scroll
	content *fyne.Container
	slots   map[int]*slot
	spare   []*slot
}

// NewGrid makes an empty grid. A cell's width is the least in a Wrap, and unused in a List.
func NewGrid(host *Host, flow Flow, cellSize fyne.Size, margin float32, newCell func() Cell) *Grid {
	g := &Grid{host: host, flow: flow, cellSize: cellSize, margin: margin, newCell: newCell, reveal: -1, slots: map[int]*slot{}}
	g.content = container.New(&Layout{Arrange: func([]fyne.CanvasObject, fyne.Size) {}, Least: func([]fyne.CanvasObject) fyne.Size { return g.extent() }})
	g.scroll = container.NewVScroll(newWheel(g))
	if flow == Strip {
		g.scroll.Direction = container.ScrollHorizontalOnly
	}
	g.scroll.OnScrolled = g.scrolled
	g.ExtendBaseWidget(g)
	return g
}

// SetCount says how many items there are, and shows them afresh.
func (g *Grid) SetCount(count int) {
	g.count = count
	g.trim(count)
	g.rearrange(g.Size())
	g.Rebind()
}

// SetCellSize changes the size of all cells.
func (g *Grid) SetCellSize(size fyne.Size) {
	if size != g.cellSize {
		g.cellSize = size
		g.rearrange(g.Size())
	}
}

// Rebind shows the items in sight afresh.
func (g *Grid) Rebind() {
	for index, s := range g.slots {
		s.cell.Bind(index)
		s.paint()
	}
}

// Release lets go of all items, which cancels their loading.
func (g *Grid) Release() { g.SetCount(0) }

func (g *Grid) columns() int {
	switch g.flow {
	case Strip:
		return max(g.count, 1)
	case Wrap:
		return max(int((g.Size().Width-2*g.margin)/g.cellSize.Width), 1)
	}
	return 1
}

// fill gives each item in sight a cell, and takes the cells of the others.
func (g *Grid) fill() {
	first, end := g.inSight()
	for index, s := range g.slots {
		if index < first || index >= end {
			if delete(g.slots, index); s.hovered {
				g.host.Hint("")
			}
			s.cell.Bind(-1)
			g.spare = append(g.spare, s)
		}
	}
	objects := make([]fyne.CanvasObject, 0, max(end-first, 0))
	for index := first; index < end; index++ {
		s, bound := g.slots[index]
		if !bound {
			s = g.takeSlot(index)
		}
		at, size := g.place(index)
		Put(s, at.X, at.Y, size.Width, size.Height)
		if !bound {
			s.cell.Bind(index)
			s.paint()
		}
		objects = append(objects, s)
	}
	g.content.Objects = objects
	canvas.Refresh(g.content)
}

func (g *Grid) takeSlot(index int) *slot {
	if len(g.spare) == 0 {
		g.spare = append(g.spare, newSlot(g))
	}
	s := g.spare[len(g.spare)-1]
	g.spare, g.slots[index], s.index, s.hovered = g.spare[:len(g.spare)-1], s, index, false
	return s
}

// Refresh does nothing: SetCount and Rebind say what has changed.
func (g *Grid) Refresh() {}

// CreateRenderer implements fyne.Widget.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(&Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { g.rearrange(size) },
		Least: func([]fyne.CanvasObject) fyne.Size {
			if g.flow == Strip {
				return fyne.NewSize(g.cellSize.Width, g.extent().Height)
			}
			return fyne.Size{}
		},
	}, g.scroll))
}
