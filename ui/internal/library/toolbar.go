package library

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const toolbarHeight = 44

// toolbar has the count, a chip for all that narrows the list, and the tools. A fault in the query
// takes its place, so that nothing moves while a person types.
type toolbar struct {
	screen  *Screen
	content *fyne.Container
	usual   *fyne.Container
	count   *canvas.Text
	chips   *fyne.Container
	tools   *shell.Tools

	fault        *widgets.Press
	faultIcon    *widgets.Icon
	query, cause *widgets.Line
}

func newToolbar(l *Screen) *toolbar {
	s := l.session
	t := &toolbar{
		screen: l, count: widgets.Strong.Text(""), chips: container.New(&widgets.Layout{Arrange: arrangeChips}), tools: shell.NewTools(s),
		faultIcon: widgets.NewIcon("", look.Muted, 18), query: widgets.Body.Line(""), cause: widgets.Caption.Line(""),
	}
	divider := func() fyne.CanvasObject { return widgets.Pad(6, 4, widgets.Rule()) }
	tools := widgets.Row(2, t.tools.Add(shell.ShowFacets, icons.Filter), t.tools.Add(shell.SearchForm, icons.Search), t.tools.Add(shell.SaveSearch, icons.Bookmark),
		divider(), t.tools.Add(shell.ViewThumbnails, icons.Overview), t.tools.Add(shell.ViewTable, icons.Table), t.tools.Add(shell.ChooseColumns, icons.Settings))
	t.usual = widgets.Edges(nil, nil, widgets.Row(0, widgets.Gap(4), t.count, widgets.Gap(12)), tools, t.chips)
	explanation := widgets.Edges(nil, nil, widgets.Row(0, t.faultIcon, widgets.Gap(10)), nil, widgets.Column(0, t.query, t.cause))
	t.fault = widgets.NewPress(s.Host, widgets.Pad(4, 12, explanation), func() { s.Frame.Run(shell.Search) })
	t.content = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Sized(0, toolbarHeight, container.NewStack(widgets.Pad(7, 8, t.usual), t.fault)))
	return t
}

func (t *toolbar) update() {
	l := t.screen
	widgets.SetVisible(t.usual, l.fault == nil)
	if widgets.SetVisible(t.fault, l.fault != nil); l.fault != nil {
		t.showFault()
		return
	}
	t.count.Text = i18n.T("library.count", i18n.Count(l.count()))
	t.chips.Objects = t.chipsOf(l.results.Request)
	t.usual.Refresh()
	state := shell.State{Commands: shell.Handlers{shell.SearchForm: func() {}}}
	if l.offerViews(&state); l.request.Narrows() {
		state.Commands[shell.SaveSearch] = func() {}
	}
	t.tools.Update(state.Commands, state.Checked)
}

// showFault is quiet about a query that is still being typed, since most are unfinished then.
func (t *toolbar) showFault() {
	l := t.screen
	icon, colour := icons.Warning, theme.ColorNameError
	if l.request.Typing {
		icon, colour = icons.Edit, look.Muted
	}
	t.faultIcon.Set(icon, colour)
	widgets.Relayout(t.content)
	show(t.query, faultIn(l.request.Query, l.fault.At), max(t.query.Size().Width, 400))
	t.fault.Hint = i18n.Describe(l.fault.Cause)
	t.cause.SetColour(colour)
	t.cause.SetText(t.fault.Hint)
}

// faultIn marks the word that begins at a character of the query, or else the place after its end.
func faultIn(query string, at int) search.Match {
	runes := []rune(query)
	at = max(min(at, len(runes)), 0)
	before, end := string(runes[:at]), at
	for end < len(runes) && runes[end] != ' ' {
		end++
	}
	word := string(runes[at:end])
	if word == "" {
		before, word = before+" ", "…"
	}
	return search.Match{Value: before + word + string(runes[end:]), Marks: []search.Mark{{Start: len(before), End: len(before) + len(word)}}}
}

func (t *toolbar) chipsOf(r search.Request) (chips []fyne.CanvasObject) {
	add := func(text string, remove func(*search.Request)) {
		const most = 220
		line := widgets.Sized(min(widgets.Body.Text(text).MinSize().Width+5, most), 0, widgets.Body.Line(text))
		content := widgets.Pad(0, 8, widgets.Edges(nil, nil, nil, widgets.NewIcon(icons.Close, theme.ColorNamePrimary, 13), line))
		chip := widgets.NewPress(t.screen.session.Host, content, func() { t.screen.change(remove) })
		chip.Hint = i18n.T("library.chip_hint", i18n.Str("Value", text))
		chip.SetState(true, true)
		chips = append(chips, chip)
	}
	for _, choice := range r.Chosen.All() {
		add(choice.Value, func(next *search.Request) { next.Chosen = r.Chosen.Toggle(choice) })
	}
	if r.Years.Set {
		add(r.Years.String(), func(next *search.Request) { next.Years = search.Years{} })
	}
	if r.Sort != "" && t.screen.table == nil {
		add(i18n.T("library.sorted_by", i18n.Str("Field", property.Label(r.Sort))), func(next *search.Request) { next.Sort, next.Descending = "", false })
	}
	return chips
}

// arrangeChips gives no chip more than an equal share of the room, unless all fit.
func arrangeChips(chips []fyne.CanvasObject, size fyne.Size) {
	const gap, height = 6, 24
	var needed, x float32
	for _, chip := range chips {
		needed += chip.MinSize().Width + gap
	}
	for i, chip := range chips {
		width := chip.MinSize().Width
		if needed > size.Width-x {
			width = min(width, (size.Width-x)/float32(len(chips)-i)-gap)
		}
		widgets.Put(chip, x, (size.Height-height)/2, width, height)
		x, needed = x+width+gap, needed-chip.MinSize().Width-gap
	}
}
