package bench

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// banner says what is special about the binding on show, and offers the next step.
type banner struct {
	bench   *Screen
	content *fyne.Container
	text    *widgets.Line
	links   *fyne.Container
	said    string
}

func newBanner(b *Screen) *banner {
	n := &banner{bench: b, text: widgets.Body.Line(""), links: widgets.Row(2)}
	n.content = widgets.Edges(nil, widgets.Rule(), nil, nil,
		widgets.On(theme.ColorNameHover, widgets.Pad(4, cardGap, widgets.Edges(nil, nil, nil, n.links, n.text))))
	return n
}

func (n *banner) update() {
	b, s := n.bench, n.bench.session
	var text string
	var links []fyne.CanvasObject
	link := func(label string, tapped func()) { links = append(links, widgets.NewLink(s.Host, label, tapped)) }
	run := func(c shell.Command) func() { return func() { s.Frame.Run(c) } }
	switch {
	case b.past != nil:
		text = i18n.T("bench.banner.past", i18n.Int("Number", b.past.Number), i18n.Str("What", b.past.What.String()))
		link(i18n.T("bench.restore"), func() { b.restore(*b.past, b.model) })
		link(i18n.T("bench.back_to_latest"), func() { b.lookAt(nil, b.book.Model) })
	case len(b.model.Leaves) == 0:
		text = i18n.T("bench.banner.no_leaves")
		link(shell.AddLeaves.Label(), run(shell.AddLeaves))
	case b.canonical():
		text = i18n.T("bench.banner.canonical")
		link(shell.NewBinding.Label(), run(shell.NewBinding))
	case len(b.model.Quires) == 0:
		text = i18n.T("bench.banner.no_quires")
		link(shell.TypeFormula.Label(), run(shell.TypeFormula))
	}
	if text == n.said && n.content.Visible() == (text != "") {
		return
	}
	n.said, n.links.Objects = text, links
	n.text.SetText(text)
	widgets.SetVisible(n.content, text != "")
	n.content.Refresh()
}
