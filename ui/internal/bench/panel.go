package bench

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

var previewBox = fyne.NewSize(116, 146)

// panel shows the selection large, with what can be done to it; or else the binding and how to work on it.
type panel struct {
	bench           *Screen
	content         *container.Scroll
	column, preview *fyne.Container
	sides           [2]*widgets.Thumbnail
	captions        [2]*widgets.Line
	title           *widgets.Line
	facts, guide    *widgets.Paragraph
	said            string
	actions         map[shell.Command]*widgets.Press
}

func newPanel(b *Screen) *panel {
	s := b.session
	p := &panel{bench: b, title: widgets.Heading.Line(""), facts: widgets.Quiet.Paragraph(""), guide: widgets.Caption.Paragraph(i18n.T("bench.guide"))}
	var sides []fyne.CanvasObject
	for i := range p.sides {
		p.sides[i], p.captions[i] = s.Thumbnails.New(previewBox), widgets.Caption.Centred().Line("")
		p.sides[i].Anchor.Y = 1
		sides = append(sides, widgets.Column(3, widgets.Sized(previewBox.Width, previewBox.Height, p.sides[i]), p.captions[i]))
	}
	p.preview, p.actions = widgets.Columns(8, sides...), map[shell.Command]*widgets.Press{}
	actions := widgets.Column(0)
	for _, a := range []struct {
		command shell.Command
		icon    icons.Name
	}{
		{shell.MakeQuire, icons.Quire}, {shell.Conjoin, icons.Link}, {shell.DescribeLeaves, icons.Edit}, {shell.MoveLeaves, icons.ArrowRight},
		{shell.ReverseLeaf, icons.Mirror}, {shell.Refold, icons.Rotate}, {shell.Separate, icons.Cut}, {shell.DissolveQuire, icons.Layers},
		{shell.LabelPages, icons.Label}, {shell.InsertLostLeaf, icons.Missing}, {shell.AddLeaves, icons.Add}, {shell.Delete, icons.Delete},
	} {
		label := a.command.Label()
		if a.command == shell.Delete {
			label = i18n.T("bench.take_out")
		}
		line := widgets.Edges(nil, nil, widgets.Pad(0, 7, widgets.NewIcon(a.icon, theme.ColorNamePrimary, 16)), nil, widgets.Body.Line(label))
		p.actions[a.command] = widgets.NewPress(s.Host, widgets.Sized(0, 26, line), func() { s.Frame.Run(a.command) })
		p.actions[a.command].Hint = a.command.Hint()
		actions.Add(p.actions[a.command])
	}
	p.column = widgets.Column(8, p.preview, widgets.Column(2, p.title, p.facts), widgets.Rule(), widgets.Pad(0, -6, actions), p.guide)
	p.content = container.NewVScroll(widgets.Pad(12, 14, p.column))
	return p
}

func (p *panel) update() {
	b := p.bench
	title, facts := bindingName(b.book.Binding), cmp.Or(b.book.Reasoning, b.summary())
	some := len(b.chosen.leaves) > 0
	if some {
		leaf, _ := b.model.Leaf(b.chosen.leaves[0])
		if b.chosen.has(b.chosen.cursor) {
			leaf, _ = b.model.Leaf(b.chosen.cursor)
		}
		for i, side := range []collation.Side{leaf.Recto, leaf.Verso} {
			b.showSide(p.sides[i], leaf, side)
			p.captions[i].SetText(side.Label)
		}
		title, facts = capitalised(b.chosen.name(b.model)), p.factsOf(leaf)
	}
	p.title.SetText(title)
	guided := !some || len(b.chosen.leaves) == 1 && len(b.model.Quires) == 0
	if facts == p.said && some == p.preview.Visible() && guided == p.guide.Visible() {
		return
	}
	p.said = facts
	p.facts.SetText(facts)
	widgets.SetVisible(p.facts, facts != "")
	widgets.SetVisible(p.preview, some)
	widgets.SetVisible(p.guide, guided)
	p.content.Refresh()
}

func (p *panel) factsOf(leaf collation.Leaf) string {
	b, m, leaves := p.bench, p.bench.model, p.bench.chosen.leaves
	if len(leaves) > 1 {
		span := i18n.T("bench.span", i18n.Str("First", m.Name(leaves[0])), i18n.Str("Last", m.Name(leaves[len(leaves)-1])))
		if b.chosen.bifolium(m) {
			span = ""
			if leaf.Quire != 0 {
				span = i18n.T("bench.the_quire", i18n.Str("Quire", m.QuireName(leaf.Quire)))
			}
		}
		return capitalised(widgets.Dotted(span, signatureOf(quireOf(m, b.chosen.quire))))
	}
	lines := []string{capitalised(widgets.Dotted(slices.Concat(structureOf(m, leaf), b.notable(leaf), []string{texturesOf(leaf)})...))}
	for _, note := range m.Notes {
		if slices.Contains(note.Leaves, leaf.ID) {
			lines = append(lines, widgets.Dotted(note.Topic, note.Text))
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// offer lists the commands that can be carried out, but for those that suit another kind of selection better.
func (p *panel) offer(h shell.Handlers) {
	chosen, changed := p.bench.chosen, false
	several := len(chosen.leaves) > 1 && !chosen.bifolium(p.bench.model)
	unsuited := map[shell.Command]bool{
		shell.MakeQuire: !several, shell.DissolveQuire: chosen.quire == 0, shell.Separate: several, shell.LabelPages: len(chosen.leaves) > 0 && !several,
	}
	for c, button := range p.actions {
		shown := h[c] != nil && !unsuited[c]
		changed = changed || shown != button.Visible()
		widgets.SetVisible(button, shown)
	}
	if changed {
		p.content.Refresh()
	}
}

func (p *panel) release() {
	for _, side := range p.sides {
		side.Set(widgets.Picture{}, "")
	}
}
