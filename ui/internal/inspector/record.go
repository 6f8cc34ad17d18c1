package inspector

import (
	"net/url"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/clients/gallery"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// leading are the properties that come first, as they do in a citation.
var leading = []string{property.Place, property.Library, property.Shelfmark, property.Creator, property.Date}

const (
	// A record beyond these bounds would hold up the window while its text is laid out.
	fieldsAtFirst = 24
	runesAtFirst  = 600
)

type field struct {
	name   string
	values []string
}

// fieldsOf groups the statements under their names. The title that heads the record is left out.
func fieldsOf(o object.Object) []field {
	statements := o.InLanguage()
	rank := func(s object.Statement) int {
		if i := slices.Index(leading, s.Property); i >= 0 {
			return i
		}
		return len(leading)
	}
	slices.SortStableFunc(statements, func(a, b object.Statement) int { return rank(a) - rank(b) })
	var fields []field
	for _, s := range statements {
		if s.Property == property.Title && s.Value == o.Title {
			continue
		}
		name := property.Label(s.Property)
		i := slices.IndexFunc(fields, func(f field) bool { return f.name == name })
		if i < 0 {
			i, fields = len(fields), append(fields, field{name: name})
		}
		if !slices.Contains(fields[i].values, s.Value) {
			fields[i].values = append(fields[i].values, s.Value)
		}
	}
	return fields
}

func (p *Panel) record() fyne.CanvasObject {
	s, o := p.session, p.book.Object
	column := widgets.Column(12, widgets.Column(3, widgets.Heading.Paragraph(o.Title), widgets.Caption.Paragraph(p.extent())))
	actions := widgets.Row(6, widgets.Button(i18n.T("inspector.edit"), icons.Edit, func() { s.Frame.Run(shell.EditRecord) }))
	if p.isRemote() && !p.kept.Whole {
		actions.Add(s.Button(shell.Keep, icons.Download))
	}
	column.Add(actions)
	if o.Kind == draft.Codex && o.Value(property.Shelfmark) == "" && !o.Listed {
		column.Add(widgets.Quiet.Paragraph(i18n.T("inspector.no_shelfmark")))
	}
	fields := append(fieldsOf(o), field{i18n.T("field.id"), []string{o.ID}})
	if o.Address != "" {
		fields = append(fields, field{i18n.T("inspector.address"), []string{o.Address}})
	}
	for _, f := range fields[:min(len(fields), fieldsAtFirst)] {
		column.Add(p.field(f))
	}
	if len(fields) > fieldsAtFirst {
		column.Add(p.onDemand(func() fyne.CanvasObject {
			rest := widgets.Column(12)
			for _, f := range fields[fieldsAtFirst:] {
				rest.Add(p.field(f))
			}
			return rest
		}))
	}
	return container.NewVScroll(widgets.Pad(14, 16, column))
}

func (p *Panel) isRemote() bool {
	return p.book.Object.Listed || len(p.book.Object.Members) > 0 || slices.ContainsFunc(p.book.Pages, func(page binding.Page) bool {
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
	parts := []string{i18n.T("library.pages", i18n.Count(len(p.book.Pages)))}
	if o.Direction != draft.LeftToRight {
		parts = append(parts, o.Direction.Name())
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

func (p *Panel) field(f field) fyne.CanvasObject {
	column := widgets.Column(1, widgets.Caption.Line(f.name))
	var texts []string
	for _, value := range f.values {
		if address, err := url.Parse(value); err == nil && granule.IsAddress(value) && !strings.ContainsAny(value, " \n") {
			link := widgets.NewPress(p.session.Host, widgets.Body.In(theme.ColorNamePrimary).Line(value), func() { p.session.OpenElsewhere(address) })
			link.Hint = value
			column.Add(link)
		} else {
			texts = append(texts, value)
		}
	}
	text := []rune(strings.Join(texts, "\n"))
	switch {
	case len(text) > runesAtFirst:
		start := widgets.Selectable(string(text[:runesAtFirst]) + "…")
		column.Add(start)
		column.Add(p.onDemand(func() fyne.CanvasObject {
			start.Hide()
			return widgets.Selectable(string(text))
		}))
	case len(text) > 0:
		column.Add(widgets.Selectable(string(text)))
	}
	return column
}

// onDemand is a link that gives way to more of the record.
func (p *Panel) onDemand(more func() fyne.CanvasObject) fyne.CanvasObject {
	place := container.NewStack()
	place.Add(widgets.Row(0, widgets.NewLink(p.session.Host, i18n.T("inspector.more"), func() {
		widgets.SetContent(place, more())
		p.body.Refresh()
	})))
	return place
}
