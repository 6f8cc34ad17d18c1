package comparison

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// bindings is the screen that compares two bindings of one object.
type bindings struct {
	session *shell.Session
	route   shell.Route
	loading shell.Latest
	compared
	column int // whose leaf Enter opens

	choices        [2]*BindingChoice
	columns, table *widgets.Grid
	previous, next *widgets.Press
	summary        *widgets.Line
	heads          [3]*widgets.Line // of the table
	whole          fyne.CanvasObject
	content        *fyne.Container
}

type compared struct {
	all     []binding.Info
	volumes [2]volume
	alignment
}

func newBindings(s *shell.Session, route shell.Route) *bindings {
	b := &bindings{session: s, route: route, column: right, summary: widgets.Quiet.Line(""), content: container.NewStack()}
	b.choices[left] = NewBindingChoice(s, func(name string) { b.route.Target.Binding = name; b.Reload() })
	b.choices[right] = NewBindingChoice(s, func(name string) { b.route.Other.Binding = name; b.Reload() })
	b.columns = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, lineHeight), 6, b.newLine)
	b.columns.OnSelected, b.columns.OnOpen = func() { b.goTo(b.current()) }, func(int) { b.read() }
	b.previous = widgets.NewTool(s.Host, icons.ChevronUp, i18n.T("comparison.previous", i18n.Str("Keys", shell.PreviousHit.Keys())), func() { b.step(-1) })
	b.next = widgets.NewTool(s.Host, icons.ChevronDown, i18n.T("comparison.next", i18n.Str("Keys", shell.NextHit.Keys())), func() { b.step(1) })
	toolbar := widgets.Pad(4, 8, widgets.Edges(nil, nil, widgets.Row(2, b.previous, b.next, widgets.Gap(8)), s.Button(shell.OpenBench, icons.Codex), b.summary))
	heads := widgets.Pad(6, 12, widgets.Columns(gutterWidth, widgets.Outlined(0, b.choices[left].Select), widgets.Outlined(0, b.choices[right].Select)))
	b.whole = widgets.Edges(widgets.Edges(nil, widgets.Rule(), nil, nil, toolbar), nil, nil, b.newConcordance(), widgets.Edges(heads, nil, nil, nil, b.columns))
	b.Reload()
	return b
}

func (b *bindings) Content() fyne.CanvasObject { return b.content }

func (b *bindings) Close() {
	b.loading.Stop()
	b.columns.Release()
}

func (b *bindings) Reload() {
	desk, route := b.session.Desk, b.route
	shell.Try(b.loading.Next(b.session), b.session, func(ctx context.Context) (compared, error) { return compare(ctx, desk, route) }, b.take)
}

func compare(ctx context.Context, desk *clients.Desk, route shell.Route) (c compared, err error) {
	id := route.Target.Object
	if c.all, err = binding.All(ctx, desk.Catalog, id); err != nil {
		return c, err
	}
	names := [2]string{route.Target.Binding, route.Other.Binding}
	if route.Other.Object == "" && len(c.all) > 0 { // none is chosen: the book as it is, beside the hypothesis at hand
		latest := slices.MaxFunc(c.all, func(a, b binding.Info) int { return a.Changed.Compare(b.Changed) })
		names = [2]string{binding.Canonical, cmp.Or(route.Target.Binding, latest.Name)}
	}
	for column, name := range names {
		if !slices.ContainsFunc(c.all, func(info binding.Info) bool { return info.Name == name }) {
			name = binding.Canonical // it has been dropped
		}
		book, err := importer.Load(ctx, desk, id, name)
		if err != nil {
			return c, err
		}
		c.volumes[column] = newVolume(book)
	}
	c.alignment = align(c.volumes[left].Model, c.volumes[right].Model)
	return c, nil
}

func (b *bindings) take(c compared, err error) {
	s := b.session
	defer s.Frame.ScreenChanged()
	b.compared = c
	b.columns.SetCount(len(c.lines))
	b.table.SetCount(len(c.rows))
	switch {
	case err != nil:
		widgets.SetContent(b.content, widgets.Empty(icons.Missing, i18n.T("reader.cannot_open"), i18n.Describe(err), s.Button(shell.GoLibrary, icons.Library)))
		return
	case len(c.all) == 0:
		widgets.SetContent(b.content, widgets.Empty(icons.Codex, i18n.T("comparison.only_one"), i18n.T("comparison.only_one_help"), s.Button(shell.OpenBench, icons.Codex)))
		return
	}
	direct := b.route.Other.Direct
	b.route.Target, b.route.Other = c.volumes[left].at(""), c.volumes[right].at("")
	for column, choice := range b.choices {
		choice.Set(c.all, c.volumes[column].Binding)
	}
	for i, heading := range c.headings() {
		b.heads[i].SetText(heading)
	}
	b.summary.SetText(summary(c.rows))
	first := c.nextDifference(-1, 1)
	b.previous.SetState(false, first >= 0)
	b.next.SetState(false, first >= 0)
	widgets.SetContent(b.content, b.whole)
	if was := b.lineShowing(direct); was >= 0 {
		first = was
	}
	b.goTo(max(first, 0))
}

func (b *bindings) lineShowing(direct string) int {
	for _, column := range []int{right, left} {
		for i, l := range b.lines {
			if id := l.leaves[column]; id != 0 && direct != "" && b.volumes[column].firstPage(id) == direct {
				return i
			}
		}
	}
	return -1
}

func (b *bindings) current() int { return append(b.columns.Selected(), -1)[0] }

// goTo chooses a line, and its leaf's row in the concordance.
func (b *bindings) goTo(index int) {
	if index < 0 || index >= len(b.lines) {
		return
	}
	l := b.lines[index]
	if l.leaves[b.column] == 0 {
		b.column = 1 - b.column
	}
	b.columns.Select(index)
	b.columns.Reveal(index)
	b.table.Select(l.row)
	b.table.Reveal(l.row)
	b.route.Other.Direct = b.place().Direct
	b.columns.Rebind()
	b.session.Frame.ScreenChanged()
}

func (b *bindings) step(by int) { b.goTo(b.nextDifference(b.current(), by)) }

// place is the chosen leaf's first page. A stub has none.
func (b *bindings) place() granule.Target {
	v := b.volumes[b.column]
	if i := b.current(); i >= 0 && b.lines[i].leaves[b.column] != 0 {
		return v.at(v.firstPage(b.lines[i].leaves[b.column]))
	}
	return v.at("")
}

func (b *bindings) read() {
	if place := b.place(); place.Direct != "" {
		b.session.Frame.Go(shell.To(place))
		return
	}
	b.session.Say(i18n.T("comparison.no_page"))
}

// Key takes Left and Right to the same leaf in that column, wherever it has moved.
func (b *bindings) Key(key fyne.KeyName) {
	column, sideways := map[fyne.KeyName]int{fyne.KeyLeft: left, fyne.KeyRight: right}[key]
	if i := b.current(); sideways && i >= 0 {
		b.column = column
		b.goTo(b.lineOf[b.lines[i].row][column])
		return
	}
	b.columns.Key(key)
}

func (b *bindings) State() shell.State {
	s, h := b.session, shell.Handlers{}
	state := shell.State{Route: b.route, Title: b.volumes[left].Object.Title, Objects: []string{b.route.Target.Object}, Page: -1, Commands: h, Wide: true}
	if len(b.all) == 0 || len(b.lines) == 0 {
		return state
	}
	state.Status = i18n.T("comparison.status")
	h[shell.Open], h[shell.CopyConcordance] = b.read, b.copyConcordance
	h[shell.NextHit], h[shell.PreviousHit] = func() { b.step(1) }, func() { b.step(-1) }
	h[shell.OpenBench] = func() {
		v := b.volumes[right]
		if v.Binding == binding.Canonical {
			v = b.volumes[left]
		}
		s.Frame.Go(shell.Route{Place: shell.Bench, Target: v.at(b.place().Direct)})
	}
	if direct := b.place().Direct; direct != "" {
		h[shell.CopyReference] = func() { tasks.Copy(s, b.volumes[b.column].pages[direct].Reference) }
		h[shell.SideBySide] = func() {
			s.Frame.Go(shell.Route{Place: shell.Pair, Target: b.volumes[left].at(direct), Other: b.volumes[right].at(direct)})
		}
	}
	return state
}
