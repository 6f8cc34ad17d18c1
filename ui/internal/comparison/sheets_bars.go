package comparison

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// sheetBar is the row above the sheet.
type sheetBar struct {
	screen       *Sheets
	choice       *BindingChoice
	tools        *shell.Tools
	outer, inner *widgets.Press
	left, right  *widgets.Press
	about        *widgets.Line
	content      fyne.CanvasObject
}

func newSheetBar(v *Sheets) *sheetBar {
	s := v.session
	b := &sheetBar{screen: v, tools: shell.NewTools(s), about: widgets.Quiet.Line("")}
	b.choice = NewBindingChoice(s, func(name string) {
		v.target.Binding = name
		v.Reload()
	})
	side := func(name string, inner bool) *widgets.Press {
		return widgets.NewPress(s.Host, widgets.Pad(0, 10, container.NewCenter(widgets.Body.Text(name))), func() { v.turnTo(v.current, inner) })
	}
	b.outer, b.inner = side(i18n.T("sheets.outer"), false), side(i18n.T("sheets.inner"), true)
	b.left = widgets.NewTool(s.Host, icons.ChevronLeft, "", func() { v.step(-v.rightwards()) })
	b.right = widgets.NewTool(s.Host, icons.ChevronRight, "", func() { v.step(v.rightwards()) })
	divider := func() fyne.CanvasObject { return widgets.Pad(7, 4, widgets.Rule()) }
	b.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(4, 6, widgets.Edges(nil, nil,
		widgets.Row(2, widgets.Outlined(180, b.choice.Select), divider(), b.outer, b.inner, divider(), b.left, b.right, widgets.Gap(6)),
		widgets.Row(2, b.tools.Add(shell.ZoomOut, icons.ZoomOut), b.tools.Add(shell.ZoomIn, icons.ZoomIn), b.tools.Add(shell.ZoomFit, icons.Fit),
			divider(), b.tools.Add(shell.SelectRegion, icons.Select), b.tools.Add(shell.Quote, icons.Quote), b.tools.Add(shell.Open, icons.Opening)),
		b.about)))
	return b
}

func (b *sheetBar) update(state shell.State) {
	v := b.screen
	showing := len(v.shown) > 0
	b.tools.Update(state.Commands, state.Checked)
	b.outer.SetState(showing && !v.inner, showing)
	b.inner.SetState(showing && v.inner, showing)
	for step, button := range map[int]*widgets.Press{-v.rightwards(): b.left, v.rightwards(): b.right} {
		button.SetState(false, showing && v.current+step >= 0 && v.current+step < len(v.sheets))
		button.Hint = map[int]string{-1: i18n.T("sheets.previous"), 1: i18n.T("sheets.next")}[step]
	}
	var parts []string
	if showing {
		parts = []string{i18n.T("sheets.position", i18n.Int("Number", v.current+1), i18n.Int("Total", len(v.sheets)))}
		if quire := v.sheets[v.current].Quire; quire != 0 {
			parts = append(parts, i18n.T("comparison.quire", i18n.Str("Name", v.Model.QuireName(quire))))
		}
		if len(v.shown) == 1 {
			parts = append(parts, i18n.T("sheets.singleton"))
		}
	}
	b.about.SetText(strings.Join(parts, "  ·  "))
}

func stripBar(strip *widgets.Grid) fyne.CanvasObject {
	return widgets.Edges(widgets.Rule(), nil, nil, nil, widgets.On(look.Panel, strip))
}

func (v *Sheets) newStrip() *widgets.Grid {
	g := widgets.NewGrid(v.session.Host, widgets.Strip, fyne.NewSize(108, 86), 3, v.newSheetCell)
	g.OnSelected = func() { v.turnTo(g.Selected()[0], v.inner) }
	return g
}

func (v *Sheets) newSheetCell() widgets.Cell {
	box, label := fyne.NewSize(46, 60), widgets.Caption.Centred().Line("")
	thumbnails := [2]*widgets.Thumbnail{v.session.Thumbnails.New(box), v.session.Thumbnails.New(box)}
	thumbnails[left].Anchor, thumbnails[right].Anchor = fyne.NewPos(1, 1), fyne.NewPos(0, 1) // they meet at the fold
	return widgets.Cell{
		Content: widgets.Pad(5, 4, widgets.Column(2, widgets.Columns(0, thumbnails[left], thumbnails[right]), label)),
		Bind: func(index int) {
			var halves [2]collation.Placed
			if index >= 0 {
				halves = face(v.sheets[index], v.inner)
			}
			var names []string
			for i, half := range halves {
				if widgets.SetVisible(thumbnails[i], half.Leaf != 0); half.Leaf == 0 {
					thumbnails[i].Set(widgets.Picture{}, "")
					continue
				}
				v.fill(v.session, thumbnails[i], half.Side)
				names = append(names, v.nameOf(half))
			}
			label.SetText(strings.Join(names, " | "))
		},
	}
}
