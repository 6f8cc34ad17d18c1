package bench

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// trayCell is a leaf in the tray, which can be dragged on to the board.
type trayCell struct {
	widget.BaseWidget
	tray    *tray
	content fyne.CanvasObject
	index   int
	lifted  bool // stays set when Escape has ended the drag
}

func (t *tray) newCell() widgets.Cell {
	b, box := t.bench, fyne.NewSize(52, 72)
	recto, verso, label := b.session.Thumbnails.New(box), b.session.Thumbnails.New(box), widgets.Caption.Centred().Line("")
	c := &trayCell{tray: t, content: widgets.Pad(7, 10, widgets.Column(3, widgets.Columns(2, recto, verso), label))}
	c.ExtendBaseWidget(c)
	return widgets.Cell{Content: c, Bind: func(index int) {
		var leaf collation.Leaf
		if c.index = index; index >= 0 && index < len(t.offered) {
			leaf = t.offered[index]
		}
		b.showSide(recto, leaf, leaf.Recto)
		b.showSide(verso, leaf, leaf.Verso)
		label.SetText(shell.PageName(cmp.Or(leaf.Label, leaf.Recto.Label), index))
	}}
}

// CreateRenderer implements fyne.Widget.
func (c *trayCell) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(c.content) }

// Dragged implements fyne.Draggable.
func (c *trayCell) Dragged(e *fyne.DragEvent) {
	t := c.tray
	if !c.lifted && len(t.chosen) > 0 {
		// The press that began the drag has narrowed the selection to this leaf.
		if len(t.chosen) == 1 && slices.Contains(t.before, c.index) {
			t.chosen = t.before
			t.grid.Select(t.chosen...)
		}
		leaves, name := t.chosenLeaves()
		t.bench.lift(&drag{step: t.insert}, leaves[0], name)
		c.lifted = true
	}
	t.bench.dragTo(e.AbsolutePosition)
}

// DragEnd implements fyne.Draggable.
func (c *trayCell) DragEnd() {
	c.lifted = false
	c.tray.bench.drop()
}

// key lets the keyboard choose and add leaves while the tray shows some, and reports whether it does.
func (t *tray) key(key fyne.KeyName) bool {
	switch {
	case !t.content.Visible():
		return false
	case key == fyne.KeyEscape:
		t.close()
	case t.source == "":
		t.shelf.list.Key(key)
	default:
		t.grid.Key(key)
	}
	return true
}
