package inspector

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const margin = 16

func (p *Panel) record() fyne.CanvasObject {
	s, o := p.session, p.book.Object
	column := widgets.Column(12)
	if o.Kind == draft.Item && len(p.book.Pages) > 0 && s.Frame.Route().Place != shell.Reader {
		p.picture = s.Thumbnails.New(fyne.NewSize(Width-2*margin, 170))
		p.picture.Set(s.PagePicture(p.book.Pages[0]), icons.Picture)
		open := widgets.NewPress(s.Host, p.picture, func() { s.Frame.Go(shell.ToObject(o.ID, o.Kind)) })
		open.Hint = shell.Open.Hint()
		column.Add(open)
	}
	column.Add(p.heading())
	actions := widgets.Row(6, widgets.Button(i18n.T("inspector.edit"), icons.Edit, func() { s.Frame.Run(shell.EditRecord) }))
	if p.isRemote() && !p.kept.Whole {
		actions.Add(s.Button(shell.Keep, icons.Download))
	}
	column.Add(actions)
	if o.Kind == draft.Codex && o.Value(property.Shelfmark) == "" && !o.Listed {
		column.Add(widgets.Quiet.Paragraph(i18n.T("inspector.no_shelfmark")))
	}
	if len(p.containers) > 0 {
		column.Add(p.memberships())
	}
	fields := p.fields
	for _, f := range [][2]string{{i18n.T("editor.collection"), o.Collection}, {i18n.T("field.id"), o.ID}, {i18n.T("inspector.address"), o.Address}} {
		if f[1] != "" {
			fields = append(slices.Clip(fields), field{name: f[0], values: []value{{text: f[1]}}})
		}
	}
	column.Add(p.someFields(fields))
	return container.NewVScroll(widgets.Pad(14, margin, column))
}

func (p *Panel) heading() fyne.CanvasObject {
	title := value{text: cut(p.book.Object.Title, runesAtFirst), marks: p.title.marks}
	column := widgets.Column(3, marked(widgets.Heading, title))
	if extent := p.extent(); extent != "" {
		column.Add(widgets.Caption.Paragraph(extent))
	}
	if p.title.edited {
		column.Add(widgets.Caption.In(theme.ColorNamePrimary).Line(i18n.T("inspector.title_edited")))
	}
	return newHinted(p.session.Host, p.title.hint, column)
}

func (p *Panel) memberships() fyne.CanvasObject {
	s, column := p.session, widgets.Column(1, widgets.Caption.Line(i18n.T("inspector.container")))
	for _, c := range p.containers {
		link := widgets.NewPress(s.Host, widgets.Body.In(theme.ColorNamePrimary).Line(c.Title), func() { s.Frame.Go(shell.ToObject(c.ID, draft.Container)) })
		link.Hint = c.Title
		column.Add(link)
	}
	return column
}

func (p *Panel) source() fyne.CanvasObject {
	about := widgets.Quiet.Paragraph(i18n.T("inspector.source_help", i18n.Str("Source", p.dataset)))
	return container.NewVScroll(widgets.Pad(14, margin, widgets.Column(12, about, p.someFields(p.ownFields))))
}

// several offers what can be done to many objects at once.
func (p *Panel) several() fyne.CanvasObject {
	s := p.session
	column := widgets.Column(8,
		widgets.NewIcon(icons.Collection, theme.ColorNameDisabled, 44),
		widgets.Heading.Centred().Paragraph(i18n.T("inspector.several", i18n.Count(len(p.ids)))), widgets.Gap(2),
		widgets.Button(i18n.T("inspector.edit_together"), icons.Edit, func() { s.Frame.Run(shell.EditRecord) }),
		s.Button(shell.FindReplace, icons.Replace), s.Button(shell.MergeValues, icons.Merge), s.Button(shell.AddToList, icons.List))
	if p.anyPages {
		column.Add(s.Button(shell.Keep, icons.Download))
	}
	return widgets.Middle(Width, column)
}

func (p *Panel) isRemote() bool {
	o := p.book.Object
	return o.Listed || len(o.Members) > 0 && p.dataset == "" || slices.ContainsFunc(p.book.Pages, func(page binding.Page) bool {
		return len(page.Views) > 0 && page.Views[0].Pictures[0].Remote()
	})
}

// extent says how much there is of the object, and where.
func (p *Panel) extent() string {
	o := p.book.Object
	switch {
	case o.Listed:
		return i18n.T("library.listed")
	case o.Kind == draft.Container:
		return i18n.T("library.count", i18n.Count(len(o.Members)))
	}
	var parts []string
	if pages := len(p.book.Pages); pages > 1 || pages == 1 && o.Kind == draft.Codex {
		if parts = append(parts, i18n.T("library.pages", i18n.Count(pages))); o.Direction != draft.LeftToRight {
			parts = append(parts, o.Direction.Name())
		}
	}
	switch {
	case p.kept.Whole && p.kept.Size == string(gallery.Full):
		parts = append(parts, i18n.T("inspector.kept_full"))
	case p.kept.Whole:
		parts = append(parts, i18n.T("inspector.kept_reading"))
	case p.kept.Object != "":
		parts = append(parts, i18n.T("inspector.kept_partly"))
	}
	return strings.Join(parts, " · ")
}
