// Package inspector is the panel at the right: an object's record, contents, quotations and history.
package inspector

import (
	"context"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Width is that of the panel.
const Width = 300

type tab int

const (
	recordTab tab = iota
	contentsTab
	quotationsTab
	historyTab
	tabCount
)

// subject is all that the panel shows of one object.
type subject struct {
	book       binding.Book
	quotations []quotation.Quotation
	changes    []history.Change
	kept       kept.State
}

// Panel is the inspector.
type Panel struct {
	session *shell.Session
	loading shell.Latest
	ids     []string
	page    int
	subject

	tab     tab
	tabs    [tabCount]*widgets.Press
	list    *widgets.Grid // of the tab on show, if that is a list
	body    *fyne.Container
	content fyne.CanvasObject
}

// New makes the panel, with nothing in it.
func New(s *shell.Session) *Panel {
	p := &Panel{session: s, body: container.NewStack()}
	row := widgets.Row(0)
	for t, name := range [tabCount]string{i18n.T("inspector.record"), i18n.T("inspector.contents"), i18n.T("inspector.quotations"), i18n.T("inspector.history")} {
		p.tabs[t] = widgets.NewPress(s.Host, widgets.Pad(6, 8, widgets.Body.Text(name)), func() { p.choose(tab(t)) })
		row.Add(p.tabs[t])
	}
	top := widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Sized(0, 40, container.NewCenter(row)))
	p.content = widgets.Sized(Width, 0, widgets.On(look.Panel, widgets.Edges(top, nil, nil, nil, p.body)))
	p.choose(recordTab)
	return p
}

// Content is the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

// NextTab shows the next tab.
func (p *Panel) NextTab() { p.choose((p.tab + 1) % tabCount) }

func (p *Panel) choose(t tab) {
	p.tab = t
	for each, button := range p.tabs {
		button.SetState(tab(each) == t, true)
	}
	p.fill()
}

// Show follows the screen's objects, and marks a page of a single one in its contents.
func (p *Panel) Show(ids []string, page int) {
	if page != p.page {
		p.page = page
		p.markSection()
	}
	if !slices.Equal(ids, p.ids) {
		p.ids = ids
		p.Reload()
	}
}

// Reload reads the object again.
func (p *Panel) Reload() {
	ctx, c, ids := p.loading.Next(p.session), p.session.Desk.Catalog, p.ids
	if len(ids) != 1 {
		p.subject = subject{}
		p.fill()
		return
	}
	shell.Try(ctx, p.session, func(ctx context.Context) (subject, error) { return load(ctx, c, ids[0]) }, func(loaded subject, err error) {
		if err != nil && !object.IsUnknown(err) {
			p.session.Fail(err)
		}
		if !reflect.DeepEqual(loaded, p.subject) { // filling anew would lose the scroll position
			p.subject = loaded
			p.fill()
		}
	})
}

func load(ctx context.Context, c *catalog.Catalog, id string) (s subject, err error) {
	if s.book, err = binding.Load(ctx, c, id, binding.Canonical); err != nil {
		return s, err
	}
	if s.quotations, err = quotation.List(ctx, c, quotation.Filter{Object: id}); err != nil {
		return s, err
	}
	if s.changes, err = history.Of(ctx, c, id); err != nil {
		return s, err
	}
	states, err := kept.All(ctx, c)
	if i := slices.IndexFunc(states, func(state kept.State) bool { return state.Object == id }); i >= 0 {
		s.kept = states[i]
	}
	return s, err
}

func (p *Panel) fill() {
	if p.list != nil {
		p.list.Release()
		p.list = nil
	}
	var body fyne.CanvasObject
	switch {
	case len(p.ids) > 1:
		body = widgets.Empty(icons.Collection, i18n.T("inspector.several", i18n.Count(len(p.ids))), "", p.session.Button(shell.Keep, icons.Download))
	case p.book.Object.ID == "":
		body = widgets.Empty(icons.Record, i18n.T("inspector.nothing"), i18n.T("inspector.nothing_help"))
	case p.tab == contentsTab:
		body = p.contents()
	case p.tab == quotationsTab:
		body = p.quoted()
	case p.tab == historyTab:
		body = p.history()
	default:
		body = p.record()
	}
	widgets.SetContent(p.body, body)
}
