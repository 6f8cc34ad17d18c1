package facets

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// mostValues bounds a facet's full list, which is filtered on the UI thread.
const mostValues = 20_000

// countedLine shows a value with its count.
type countedLine struct {
	content, row *fyne.Container
	value        *widgets.Line
	count        *canvas.Text
}

func newCountedLine() *countedLine {
	l := &countedLine{value: widgets.Body.Line(""), count: widgets.Caption.Text("")}
	l.row = widgets.Edges(nil, nil, nil, widgets.Row(0, widgets.Gap(6), l.count), l.value)
	l.content = widgets.Pad(0, 8, l.row)
	return l
}

func (l *countedLine) set(c search.Counted) {
	l.count.Text = i18n.Number(c.Count)
	l.value.SetText(c.Value)
	l.row.Refresh()
}

type foldedValue struct {
	search.Counted
	folded string
}

func fold(text string) string { return strings.Join(words.Split(text), " ") }

func (b *Band) showAll(facet search.Facet) {
	results := b.results
	shell.Load(b.loading.Next(b.session), b.session, func(ctx context.Context) (all []foldedValue, err error) {
		overview, err := results.Overview(ctx, mostValues)
		for _, f := range overview.Facets {
			for i := 0; f.Facet == facet && i < len(f.Values); i++ {
				all = append(all, foldedValue{f.Values[i], fold(f.Values[i].Value)})
			}
		}
		return all, err
	}, func(all []foldedValue) { b.chooseAmong(facet, all) })
}

func (b *Band) chooseAmong(facet search.Facet, all []foldedValue) {
	host := b.session.Host
	var shown []search.Counted
	list := widgets.NewGrid(host, widgets.List, fyne.NewSize(0, 26), 4, func() widgets.Cell {
		line := newCountedLine()
		return widgets.Cell{Content: line.content, Bind: func(index int) {
			if index >= 0 && index < len(shown) {
				line.set(shown[index])
			}
		}}
	})
	filter := widgets.NewEntry(host, "", i18n.T("facets.filter"))
	filter.OnChanged = func(text string) {
		shown, text = nil, fold(text)
		for _, value := range all {
			if strings.Contains(value.folded, text) {
				shown = append(shown, value.Counted)
			}
		}
		list.SetCount(len(shown))
		list.Select(0)
		list.Reveal(0)
	}
	filter.OnChanged("")
	choose := func() {
		for _, index := range list.Selected() {
			host.CloseDialog()
			b.toggle(facet, shown[index].Value)
		}
	}
	list.OnOpen, filter.OnSubmitted = func(int) { choose() }, func(string) { choose() }
	host.ShowDialog(facet.Label(), 480, widgets.Column(10, filter, widgets.Sized(0, 372, widgets.Card(list))),
		host.CancelButton(), widgets.Primary(i18n.T("facets.narrow"), "", choose)).OnKey = list.Key
	filter.Take()
}

// askYears is the timeline for the keyboard, and for years that no bar's edge gives.
func (b *Band) askYears() {
	host := b.session.Host
	var dialog *widgets.Dialog
	entry := widgets.NewEntry(host, b.results.Request.Years.String(), i18n.T("facets.years_example"))
	entry.OnSubmitted = func(text string) {
		years := search.ParseYears(text)
		if !years.Set && strings.TrimSpace(text) != "" {
			dialog.Fail(i18n.Err("facets.no_years", i18n.Str("Text", text)))
			return
		}
		dialog.Close()
		b.setYears(years)
	}
	dialog = host.ShowDialog(i18n.T("search.when"), 420, entry, host.CancelButton(),
		widgets.Primary(i18n.T("facets.narrow"), "", func() { entry.OnSubmitted(entry.Text) }))
	entry.Take()
}
