package mapper

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// A record beyond these bounds would hold up the window while its text is laid out.
const (
	mostProperties = 40
	mostValues     = 5
	mostWarnings   = 5
)

// preview shows one record as it will be.
type preview struct {
	*screen
	content        fyne.CanvasObject
	loading        shell.Latest
	position       *widgets.Line
	previous, next *widgets.Press
	body           *fyne.Container
	scroll         *container.Scroll
}

func newPreview(m *screen) *preview {
	p := &preview{screen: m, position: widgets.Strong.Line(""), body: widgets.Column(10)}
	s := m.session
	p.previous = widgets.NewTool(s.Host, icons.ChevronLeft, i18n.T("mapper.previous"), func() { s.Frame.Run(shell.PreviousPage) })
	p.next = widgets.NewTool(s.Host, icons.ChevronRight, i18n.T("mapper.next"), func() { s.Frame.Run(shell.NextPage) })
	p.scroll = container.NewVScroll(widgets.Pad(12, 16, p.body))
	bar := widgets.Edges(nil, nil, widgets.Gap(6), widgets.Row(0, p.previous, p.next), p.position)
	p.content = widgets.On(look.Panel, widgets.Edges(widgets.Column(0, widgets.Pad(8, 10, widgets.Sized(0, 32, bar)), widgets.Rule()), nil, nil, nil, p.scroll))
	return p
}

func (p *preview) offer(h shell.Handlers) {
	at, last := p.work.record, len(p.sample.Records)-1
	if at > 0 {
		h[shell.PreviousPage], h[shell.FirstPage] = func() { p.show(at - 1) }, func() { p.show(0) }
	}
	if at < last {
		h[shell.NextPage], h[shell.LastPage] = func() { p.show(at + 1) }, func() { p.show(last) }
	}
	p.previous.SetState(false, at > 0)
	p.next.SetState(false, at < last)
}

func (p *preview) show(index int) {
	sample, m := p.sample, p.work.Mapping
	index = min(index, len(sample.Records)-1)
	p.work.record = index
	shell.Load(p.loading.Next(p.session), p.session, func(context.Context) (mapping.Mapped, error) { return sample.Mapped(m, index) }, func(mapped mapping.Mapped) {
		p.position.SetText(i18n.T("mapper.preview", i18n.Int("Number", index+1), i18n.Int("Total", len(sample.Records))))
		p.body.Objects = nil
		warnings := slices.Concat(p.outline.Warnings, mapped.Warnings)
		for _, warning := range warnings[:min(len(warnings), mostWarnings)] {
			p.add(note(icons.Warning, i18n.Describe(warning)))
		}
		if sample.Records[index].Deleted {
			p.add(note(icons.Delete, i18n.T("mapper.deleted")))
		}
		p.fill(m, mapped)
		p.scroll.Refresh()
		p.scroll.Refresh() // only now do the paragraphs know their heights
	})
}

func (p *preview) add(o fyne.CanvasObject) { p.body.Objects = append(p.body.Objects, o) }

func (p *preview) fill(m mapping.Mapping, mapped mapping.Mapped) {
	statements := mapped.Statements
	for _, image := range mapped.Images {
		statements = append(statements, draft.Statement{Property: mapping.Image, Value: image})
	}
	groups := grouped(statements)
	own := false
	for _, group := range groups[:min(len(groups), mostProperties)] {
		target := group[0].Property
		name, local := property.LocalName(target)
		if local && !own {
			own = true
			p.add(widgets.Column(8, widgets.Rule(), widgets.Strong.Line(i18n.T("mapper.own_fields"))))
		}
		label := targetName(target)
		if local {
			label = m.Label(name)
		}
		p.add(values(label, group))
	}
	if len(groups) > mostProperties {
		p.add(widgets.Quiet.Line(i18n.T("mapper.more", i18n.Count(len(groups)-mostProperties))))
	}
	if mapped.ID != "" {
		p.add(widgets.Rule())
		p.add(values(i18n.T("mapper.key"), []draft.Statement{{Value: mapped.ID}}))
	}
}

// grouped gathers statements by property: ours in the order of a record, then the source's own.
func grouped(statements []draft.Statement) (groups [][]draft.Statement) {
	places := map[string]int{}
	for _, s := range statements {
		at, known := places[s.Property]
		if !known {
			at, places[s.Property], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], s)
	}
	order := property.All()
	rank := func(group []draft.Statement) int {
		if _, local := property.LocalName(group[0].Property); local {
			return len(order) + 1
		}
		if at := slices.Index(order, group[0].Property); at >= 0 {
			return at
		}
		return len(order)
	}
	slices.SortStableFunc(groups, func(a, b []draft.Statement) int { return rank(a) - rank(b) })
	return groups
}

// values shows statements under a label.
func values(label string, statements []draft.Statement) *fyne.Container {
	column := widgets.Column(1, widgets.Caption.Line(label))
	for _, s := range statements[:min(len(statements), mostValues)] {
		style := widgets.Body
		if s.Property == property.Title {
			style = widgets.Strong
		}
		column.Objects = append(column.Objects, style.Paragraph(abridged(s.Value)))
		if text := remarks(s); text != "" {
			column.Objects = append(column.Objects, widgets.Caption.In(theme.ColorNamePrimary).Line(text))
		}
	}
	if len(statements) > mostValues {
		column.Objects = append(column.Objects, widgets.Caption.Line(i18n.T("mapper.more", i18n.Count(len(statements)-mostValues))))
	}
	return column
}
