package editor

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (m *merger) newGroupCell() widgets.Cell {
	at := -1
	box := newTick(m.Host, i18n.T("merge.tick_group"), func() { m.toggleGroup(at) })
	into, others := widgets.Body.Line(""), widgets.Caption.Line("")
	return widgets.Cell{
		Content: widgets.Edges(nil, nil, box.Press, widgets.Gap(12), middle(widgets.Column(0, into, others))),
		Bind: func(index int) {
			if at = index; index >= 0 {
				g := m.groups[index]
				box.set(g.chosen())
				into.SetText(g.into)
				others.SetText(g.others())
			}
		},
	}
}

func (m *merger) newValueCell() widgets.Cell {
	at, trailing := -1, widgets.Caption
	trailing.Align = fyne.TextAlignTrailing
	box := newTick(m.Host, i18n.T("merge.tick_value"), func() { m.toggleValue(at) })
	text, count := widgets.Body.Line(""), trailing.Line("")
	return widgets.Cell{
		Content: widgets.Edges(nil, nil, box.Press, widgets.Pad(0, 12, widgets.Sized(110, 0, count)), text),
		Hint:    func(index int) string { return m.current.values[index].Text },
		Bind: func(index int) {
			if at = index; index >= 0 {
				box.set(m.current.ticked[index])
				text.SetText(m.current.values[index].Text)
				count.SetText(i18n.T("revise.records", i18n.Count(m.current.values[index].Count)))
			}
		},
	}
}
