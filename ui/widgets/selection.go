package widgets

import (
	"maps"
	"slices"

	"fyne.io/fyne/v2"
)

// selection is the chosen items of a grid.
type selection struct {
	chosen map[int]bool
	// A range runs from the anchor to the cursor.
	anchor, cursor int
}

func (s *selection) trim(count int) {
	maps.DeleteFunc(s.chosen, func(index int, _ bool) bool { return index >= count })
	s.anchor, s.cursor = max(min(s.anchor, count-1), 0), max(min(s.cursor, count-1), 0)
}

// Selected lists the chosen items in order.
func (g *Grid) Selected() []int { return slices.Sorted(maps.Keys(g.chosen)) }

// Select chooses these items, without calling OnSelected.
func (g *Grid) Select(indexes ...int) {
	g.chosen = make(map[int]bool, len(indexes))
	for _, index := range indexes {
		if index >= 0 && index < g.count {
			g.chosen[index], g.anchor, g.cursor = true, index, index
		}
	}
	g.paintSlots()
}

// SelectAll chooses every item.
func (g *Grid) SelectAll() {
	if g.count > 0 {
		g.anchor = 0
		g.choose(g.count-1, fyne.KeyModifierShift)
	}
}

// choose follows a click: Shift extends the choice, and Ctrl adds or takes away one item.
func (g *Grid) choose(index int, held fyne.KeyModifier) {
	switch {
	case g.Multiple && held&fyne.KeyModifierShift != 0:
		g.chosen = map[int]bool{}
		for i := min(g.anchor, index); i <= max(g.anchor, index); i++ {
			g.chosen[i] = true
		}
	case g.Multiple && held&fyne.KeyModifierShortcutDefault != 0 && g.chosen[index]:
		delete(g.chosen, index)
	case g.Multiple && held&fyne.KeyModifierShortcutDefault != 0 && g.chosen != nil:
		g.chosen[index], g.anchor = true, index
	default:
		g.chosen, g.anchor = map[int]bool{index: true}, index
	}
	g.cursor = index
	g.paintSlots()
	if g.OnSelected != nil {
		g.OnSelected()
	}
}

func (g *Grid) paintSlots() {
	for _, s := range g.slots {
		s.paint()
	}
}
