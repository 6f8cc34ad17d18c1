package widgets

import (
	"math"

	"fyne.io/fyne/v2"
)

// tallest bounds the content that Fyne scrolls, whose float32 offsets would make rows jump in a
// longer one. Beyond it the scroll bar stands for the true offset in proportion.
const tallest = 1 << 20

func (g *Grid) rowTop(row int) float64 {
	return float64(g.margin) + float64(row)*float64(g.cellSize.Height)
}

func (g *Grid) height() float64 {
	return g.rowTop((g.count+g.columns()-1)/g.columns()) + float64(g.margin)
}

func (g *Grid) extent() fyne.Size {
	if g.flow == Strip {
		return fyne.NewSize(float32(g.count)*g.cellSize.Width+2*g.margin, g.cellSize.Height+2*g.margin)
	}
	return fyne.NewSize(0, float32(min(g.height(), tallest)))
}

// travel is how far the items can move up, and how far the scrolled content can.
func (g *Grid) travel() (items, content float64) {
	return max(g.height()-float64(g.Size().Height), 0), float64(max(g.extent().Height-g.Size().Height, 0))
}

// place is where an item in sight lies in the scrolled content.
func (g *Grid) place(index int) (fyne.Position, fyne.Size) {
	columns, size, left := g.columns(), g.cellSize, g.margin
	if g.flow == Strip {
		left += max(g.Size().Width-g.extent().Width, 0) / 2
	} else {
		size.Width = (g.Size().Width - 2*g.margin) / float32(columns)
	}
	column := index % columns
	if g.Reversed {
		column = columns - 1 - column
	}
	return fyne.NewPos(left+float32(column)*size.Width, g.barAt+float32(g.rowTop(index/columns)-g.top)), size
}

// inSight gives the first item in sight and the one after the last.
func (g *Grid) inSight() (first, end int) {
	left, size := g.scroll.Offset.X, g.Size()
	if size.Width <= 0 || size.Height <= 0 {
		return 0, 0
	}
	if g.flow == Strip {
		first, end = int((left-g.margin)/g.cellSize.Width), int((left+size.Width)/g.cellSize.Width)+1
		if g.Reversed {
			first, end = g.count-end, g.count-first
		}
	} else {
		row := func(y float32) int { return int((g.top + float64(y)) / float64(g.cellSize.Height)) }
		first, end = row(-g.margin)*g.columns(), (row(size.Height)+1)*g.columns()
	}
	return max(first, 0), min(end, g.count)
}

// Reveal scrolls an item into sight; in a strip, to the middle.
func (g *Grid) Reveal(index int) {
	if g.reveal = index; g.Size().Width <= 0 || g.Size().Height <= 0 || index < 0 || index >= g.count {
		return
	}
	g.reveal = -1
	if g.flow == Strip {
		at, size := g.place(index)
		g.scrollTo(at.X+(size.Width-g.Size().Width)/2, 0)
		return
	}
	y := g.rowTop(index / g.columns())
	g.scrollTo(0, min(max(g.top, y+float64(g.cellSize.Height+g.margin-g.Size().Height)), y-float64(g.margin)))
}

func (g *Grid) scrollTo(left float32, top float64) {
	items, content := g.travel()
	g.top, g.barAt = max(min(top, items), 0), 0
	if items > 0 {
		g.barAt = float32(math.Floor(g.top / items * content))
	}
	g.scroll.ScrollToOffset(fyne.NewPos(max(min(left, g.extent().Width-g.Size().Width), 0), g.barAt))
	g.fill()
}

// scrolled follows the scroll bar.
func (g *Grid) scrolled(offset fyne.Position) {
	if items, content := g.travel(); offset.Y != g.barAt && content > 0 {
		g.top, g.barAt = min(float64(offset.Y)/content, 1)*items, offset.Y
	}
	g.fill()
}

func (g *Grid) rearrange(size fyne.Size) {
	top := g.top
	g.scroll.Resize(size)
	g.scroll.Content.Resize(g.extent().Max(size))
	g.scroll.Refresh()
	g.scrollTo(g.scroll.Offset.X, top)
	if g.reveal >= 0 {
		g.Reveal(g.reveal)
	}
}
