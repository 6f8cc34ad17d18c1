package mapper

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// target is something that a field can fill, under the name it is offered by.
type target struct{ to, name string }

// targetsFor lists those that match what has been typed, and last a field of that name.
func targetsFor(typed string, special []target) []target {
	all := append(slices.Clone(special), target{mapping.Image, targetName(mapping.Image)})
	for _, to := range property.All() {
		all = append(all, target{to, targetName(to)})
	}
	if typed = strings.TrimSpace(typed); typed == "" {
		return all
	}
	all = slices.DeleteFunc(all, func(t target) bool {
		_, own := property.LocalName(t.to)
		return !matches(typed, t.name) && (own || !matches(typed, t.to))
	})
	rank := func(t target) int {
		if strings.HasPrefix(strings.ToLower(t.name), strings.ToLower(typed)) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(all, func(a, b target) int { return rank(a) - rank(b) })
	// A Dublin Core term that editors do not offer, such as "audience".
	term := mapping.Rule{To: typed}.Target()
	if valid(term) && !slices.ContainsFunc(all, func(t target) bool { return t.to == term }) {
		all = append(all, target{term, targetName(term)})
	}
	return append(all, target{property.Local(typed), targetName(property.Local(typed))})
}

func valid(to string) bool {
	_, err := mapping.Compile(mapping.Mapping{Rules: []mapping.Rule{{To: to, Constant: to}}})
	return err == nil
}

// targetChooser has every target in sight, to choose with one click or by typing.
type targetChooser struct {
	content fyne.CanvasObject
	filter  *filterEntry
}

func newTargetChooser(host *widgets.Host, special []target, present []string, chosen func(to string)) targetChooser {
	const columns, rows, height = 4, 9, 28
	var shown []target
	cursor := -1
	board := container.New(&widgets.Layout{Arrange: func(objects []fyne.CanvasObject, size fyne.Size) {
		down := max(rows, (len(objects)+columns-1)/columns)
		for i, o := range objects {
			widgets.Put(o, float32(i/down)*size.Width/columns, float32(i%down)*size.Height/float32(down), size.Width/columns-4, size.Height/float32(down)-1)
		}
	}})
	mark := func() {
		for i, o := range board.Objects {
			o.(*widgets.Press).SetState(i == cursor || cursor < 0 && slices.Contains(present, shown[i].to), true)
		}
	}
	choose := func(to string) {
		host.CloseDialog()
		chosen(to)
	}
	filter := newFilter(host, "", i18n.T("mapper.target_filter"), func(key fyne.KeyName) {
		if by, moves := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -rows, fyne.KeyPageDown: rows}[key]; moves {
			cursor = min(max(cursor+by, 0), len(shown)-1)
			mark()
		} else if cursor >= 0 {
			choose(shown[cursor].to)
		}
	})
	filter.OnChanged = func(typed string) {
		shown, board.Objects, cursor = targetsFor(typed, special), nil, min(len(typed), 1)-1
		for _, t := range shown {
			press := widgets.NewPress(host, widgets.Pad(0, 8, widgets.Body.Line(t.name)), func() { choose(t.to) })
			press.Hint, board.Objects = widgets.Dotted(t.name, t.to), append(board.Objects, press)
		}
		mark()
		board.Refresh()
	}
	filter.OnChanged("")
	return targetChooser{widgets.Column(8, filter, widgets.Sized(0, rows*height, board)), filter}
}
