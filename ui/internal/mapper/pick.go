package mapper

import (
	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

type option struct{ name, detail string }

func optionList(host *widgets.Host, options *[]option, rowHeight float32) *widgets.Grid {
	return widgets.NewGrid(host, widgets.List, fyne.NewSize(0, rowHeight), 3, func() widgets.Cell {
		name, detail := widgets.Body.Line(""), widgets.Caption.Line("")
		return widgets.Cell{
			Content: widgets.Pad(0, 8, portions(0, []float32{1}, widgets.Column(0, name, detail))),
			Hint:    func(index int) string { return (*options)[index].name },
			Bind: func(index int) {
				if index >= 0 {
					o := (*options)[index]
					name.SetText(o.name)
					detail.SetText(o.detail)
					widgets.SetVisible(detail, rowHeight > 30)
				}
			},
		}
	})
}

// pick has one of many options chosen, with a click or with a few letters and Enter.
func pick(host *widgets.Host, title string, options []option, chosen func(index int)) {
	var shown []option
	var indexes []int
	list := optionList(host, &shown, 42)
	list.OnOpen = func(at int) {
		host.CloseDialog()
		chosen(indexes[at])
	}
	byKey := false
	key := func(key fyne.KeyName) {
		byKey = true
		list.Key(key)
		byKey = false
	}
	list.OnSelected = func() {
		if !byKey {
			list.OnOpen(list.Selected()[0])
		}
	}
	filter := newFilter(host, "", i18n.T("mapper.filter"), key)
	filter.OnChanged = func(text string) {
		shown, indexes = nil, nil
		for i, o := range options {
			if matches(text, o.name, o.detail) {
				shown, indexes = append(shown, o), append(indexes, i)
			}
		}
		list.Select()
		list.SetCount(len(shown))
		key(fyne.KeyHome)
	}
	filter.OnChanged("")
	height := min(42*float32(len(options))+6, 340)
	host.ShowDialog(title, 560, widgets.Column(8, filter, widgets.Sized(0, height, widgets.Card(list))), host.CancelButton()).OnKey = key
	host.Window.Canvas().Focus(filter)
}
