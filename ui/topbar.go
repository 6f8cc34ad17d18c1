package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// topBar has the way back, the screen's title, the box for words and references, and the network's state.
type topBar struct {
	frame     *frame
	content   fyne.CanvasObject
	tools     *shell.Tools
	title     *widgets.Line
	search    *widgets.Entry
	setting   bool // the box is being filled, not typed in
	resolving shell.Latest
	light     *widgets.Icon
	network   *widgets.Line
}

func newTopBar(f *frame) *topBar {
	s := f.session
	t := &topBar{frame: f, tools: shell.NewTools(s), title: widgets.Heading.Line(""), light: widgets.NewIcon("", look.Muted, 16), network: widgets.Quiet.Line("")}
	t.search = widgets.NewEntry(s.Host, f.state.Route.Filter.Query, i18n.T("topbar.placeholder"))
	t.search.OnSubmitted, t.search.OnChanged = t.submit, t.typed
	var widest float32
	for _, word := range []string{i18n.T("topbar.online"), i18n.T("topbar.offline"), i18n.T("topbar.unreachable")} {
		widest = max(widest, widgets.Quiet.Text(word).MinSize().Width)
	}
	state := widgets.NewPress(s.Host, widgets.Pad(0, 8, widgets.Row(6, t.light, widgets.Sized(widest+1, 0, t.network))), func() { f.Run(shell.WorkOffline) })
	state.Hint = i18n.T("topbar.network_hint")
	left := widgets.Row(2, t.tools.Add(shell.ShowSidebar, icons.PanelLeft), t.tools.Add(shell.Back, icons.Back), t.tools.Add(shell.Forward, icons.Forward), widgets.Gap(8))
	right := widgets.Row(4, widgets.Gap(4), state, t.tools.Add(shell.ShowInspector, icons.PanelRight))
	middle := container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			box := min(size.Width*0.48, 560)
			widgets.Put(t.title, 0, 0, size.Width-box-16, size.Height)
			widgets.Put(t.search, size.Width-box, 0, box, size.Height)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return t.search.MinSize() },
	}, t.title, t.search)
	t.content = widgets.On(look.Panel, widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Pad(6, 8, widgets.Edges(nil, nil, left, right, middle))))
	return t
}

func (t *topBar) update() {
	f := t.frame
	t.tools.Update(f.handlers, nil)
	t.title.SetText(f.state.Title)
	switch network := f.session.Desk.Network; {
	case network.Offline():
		t.light.Set(icons.Offline, theme.ColorNamePrimary)
		t.network.SetText(i18n.T("topbar.offline"))
	case !network.Reachable():
		t.light.Set(icons.Offline, look.Muted)
		t.network.SetText(i18n.T("topbar.unreachable"))
	default:
		t.light.Set(icons.Globe, theme.ColorNameSuccess)
		t.network.SetText(i18n.T("topbar.online"))
	}
}

func (t *topBar) setSearch(words string) {
	if t.search.Text != words {
		t.setting = true
		t.search.SetText(words)
		t.setting = false
	}
}
