package inspector

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/internal/tasks"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func (p *Panel) contents() fyne.CanvasObject {
	book := p.book
	if len(book.Contents) == 0 {
		return widgets.Empty(icons.Contents, i18n.T("inspector.no_contents"), i18n.T("inspector.no_contents_help"))
	}
	const indent, deepest = 12, 6
	p.list = widgets.NewGrid(p.session.Host, widgets.List, fyne.NewSize(0, 28), 6, func() widgets.Cell {
		trailing := widgets.Caption
		trailing.Align = fyne.TextAlignTrailing
		label, page, depth := widgets.Body.Line(""), trailing.Line(""), float32(0)
		row := container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			const pageWidth = 52
			widgets.Put(label, 10+depth*indent, 0, size.Width-pageWidth-24-depth*indent, size.Height)
			widgets.Put(page, size.Width-pageWidth-10, 0, pageWidth, size.Height)
		}}, label, page)
		return widgets.Cell{Content: row, Hint: func(index int) string { return book.Contents[index].Label }, Bind: func(index int) {
			if index < 0 {
				return
			}
			section := book.Contents[index]
			depth = float32(min(section.Depth, deepest))
			label.SetText(cmp.Or(section.Label, "…"))
			page.SetText("")
			if section.Page != draft.NoPage {
				page.SetText(shell.PageName(foliation.Short(book.Pages[section.Page].Label), section.Page))
			}
			widgets.Relayout(row)
		}}
	})
	list := p.list
	list.OnSelected = func() {
		if page := book.Contents[list.Selected()[0]].Page; page != draft.NoPage {
			p.session.Frame.Go(shell.To(granule.Target{Object: book.Object.ID, Binding: book.Binding, Direct: book.Pages[page].Direct}))
		}
	}
	list.SetCount(len(book.Contents))
	p.markSection()
	return list
}

// markSection selects the section that the page being read lies in.
func (p *Panel) markSection() {
	if p.tab != contentsTab || p.list == nil {
		return
	}
	sections, within := p.book.Contents, -1
	if chosen := p.list.Selected(); len(chosen) == 1 && sections[chosen[0]].Page == p.page {
		return // of several that start on this page, the one that was clicked
	}
	for i, section := range sections {
		if section.Page != draft.NoPage && section.Page <= p.page && (within < 0 || section.Page >= sections[within].Page) {
			within = i
		}
	}
	p.list.Select(within)
	p.list.Reveal(within)
}

func (p *Panel) quoted() fyne.CanvasObject {
	s, book, all := p.session, p.book, p.quotations
	if len(all) == 0 {
		return widgets.Empty(icons.Quote, i18n.T("quotations.none"), i18n.T("inspector.no_quotations_help"))
	}
	p.list = widgets.NewGrid(p.session.Host, widgets.List, fyne.NewSize(0, 76), 6, func() widgets.Cell {
		detail := s.Thumbnails.New(fyne.NewSize(76, 60))
		where, note, tags := widgets.Strong.Line(""), widgets.Body.Line(""), widgets.Caption.Line("")
		return widgets.Cell{
			Content: widgets.Pad(8, 8, widgets.Edges(nil, nil, widgets.Row(0, detail, widgets.Gap(10)), nil, widgets.Column(1, where, note, tags))),
			Bind: func(index int) {
				if index < 0 {
					detail.Set(widgets.Picture{}, "")
					return
				}
				q := all[index]
				detail.Set(s.QuotedPicture(q), "")
				where.SetText(cmp.Or(citation.Locator(q.Passage(book)), q.Title))
				note.SetText(cmp.Or(q.Note, i18n.Time(q.Made)))
				tags.SetText(strings.Join(q.Tags, " · "))
			},
		}
	})
	list := p.list
	list.OnSelected = func() { tasks.OpenQuotation(s, all[list.Selected()[0]]) }
	list.OnOpen = func(index int) { tasks.Annotate(s, all[index]) }
	list.SetCount(len(all))
	return list
}

func (p *Panel) history() fyne.CanvasObject {
	changes := p.changes
	p.list = widgets.NewGrid(p.session.Host, widgets.List, fyne.NewSize(0, 46), 6, func() widgets.Cell {
		what, when := widgets.Body.Line(""), widgets.Caption.Line("")
		return widgets.Cell{
			Content: widgets.Pad(6, 10, widgets.Column(0, what, when)),
			Hint:    func(index int) string { return changes[index].String() },
			Bind: func(index int) {
				if index >= 0 {
					what.SetText(changes[index].String())
					when.SetText(strings.TrimSuffix(i18n.Time(changes[index].At)+" · "+changes[index].By, " · "))
				}
			},
		}
	})
	p.list.SetCount(len(changes))
	return p.list
}
