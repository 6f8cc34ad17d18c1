package bench

import (
	"maps"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	warningHeight  = 24
	warningsAtOnce = 3
)

// warningList lies below the board while the structure has something odd about it.
type warningList struct {
	bench   *Screen
	content *fyne.Container
	list    *widgets.Grid
	all     []collation.Warning
	about   map[collation.LeafID]bool
}

func newWarningList(b *Screen) *warningList {
	w := &warningList{bench: b}
	w.list = widgets.NewGrid(b.session.Host, widgets.List, fyne.NewSize(0, warningHeight), 3, w.newCell)
	w.list.OnSelected = func() { b.chooseAndReveal(selectionOf(w.all[w.list.Selected()[0]].Leaves...)) }
	sized := container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) { w.list.Resize(size) },
		// Half a row shows that there are more.
		Least: func([]fyne.CanvasObject) fyne.Size {
			return fyne.NewSize(0, min(float32(len(w.all)), warningsAtOnce+0.4)*warningHeight+6)
		},
	}, w.list)
	w.content = widgets.Edges(widgets.Rule(), nil, nil, nil, widgets.On(look.Panel, sized))
	return w
}

func (w *warningList) newCell() widgets.Cell {
	text := widgets.Body.Line("")
	return widgets.Cell{
		Content: widgets.Edges(nil, nil, widgets.Pad(0, 9, widgets.NewIcon(icons.Warning, theme.ColorNameWarning, 16)), nil, text),
		Hint:    func(index int) string { return w.all[index].Message.String() },
		Bind: func(index int) {
			if index >= 0 && index < len(w.all) {
				text.SetText(w.all[index].Message.String())
			}
		},
	}
}

func (w *warningList) update() {
	w.all, w.about = w.bench.model.Warnings(), map[collation.LeafID]bool{}
	for _, warning := range w.all {
		// One about a whole stretch would only clutter its rows.
		if len(warning.Leaves) <= 4 {
			maps.Copy(w.about, setOf(warning.Leaves))
		}
	}
	w.list.Select()
	w.list.SetCount(len(w.all))
	widgets.SetVisible(w.content, len(w.all) > 0)
}
