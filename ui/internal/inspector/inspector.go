// Package inspector is the panel at the right: an object's record and source, contents, quotations, notes and history.
package inspector

import (
	"context"
	"reflect"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// Width is that of the panel.
const Width = 300

// view is what of the screen bears on how a record is shown.
type view struct {
	query   search.Request
	reading bool
	binding string
}

// Panel is the inspector.
type Panel struct {
	session *shell.Session
	loading shell.Latest
	ids     []string
	page    int
	view    view
	subject

	// wanted is the tab last chosen, and tab the one on show: an object may lack the other.
	wanted, tab tab
	tabs        [tabCount]*widgets.Press
	bar, row    *fyne.Container
	list        *widgets.Grid // of the tab on show, if that is a list
	picture     *widgets.Thumbnail
	body        *fyne.Container
	layout      *fyne.Container
}

// New makes the panel, with nothing in it.
func New(s *shell.Session) *Panel {
	p := &Panel{session: s, body: container.NewStack()}
	for t, name := range tabNames() {
		p.tabs[t] = widgets.NewPress(s.Host, widgets.Body.Centred().Line(name), func() { p.choose(tab(t)) })
		p.tabs[t].Hint = name
	}
	p.row = container.New(&widgets.Layout{Arrange: p.arrangeTabs})
	p.bar = widgets.Edges(nil, widgets.Rule(), nil, nil, widgets.Sized(0, 40, p.row))
	p.layout = widgets.Edges(p.bar, nil, nil, nil, p.body)
	p.fill()
	return p
}

// Content is the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject {
	return widgets.Sized(Width, 0, widgets.On(look.Panel, p.layout))
}

// Show follows the screen's objects, and marks a page of a single one in its contents.
func (p *Panel) Show(ids []string, page int) {
	if page != p.page {
		p.page = page
		p.markSection()
	}
	route := p.session.Frame.Route()
	now := view{search.Request{Query: route.Filter.Query, Typing: route.Filter.Typing, Strict: route.Filter.Strict}, route.Place == shell.Reader, route.Target.Binding}
	// Of several objects the panel shows only how many they are, and they may be a million.
	other := len(ids) != len(p.ids) || len(ids) == 1 && ids[0] != p.ids[0]
	p.ids = ids
	if moved := now.reading != p.view.reading; other || now != p.view {
		if p.view = now; moved && p.book.Object.Kind == draft.Item {
			p.fill()
		}
		p.Reload()
	}
}

// Reload reads the object again.
func (p *Panel) Reload() {
	ctx, c, ids, view := p.loading.Next(p.session), p.session.Desk.Catalog, p.ids, p.view
	if len(ids) == 0 {
		p.subject = subject{}
		p.fill()
		return
	}
	shell.Try(ctx, p.session, func(ctx context.Context) (subject, error) { return load(ctx, c, ids, view) }, func(loaded subject, err error) {
		if err != nil && !object.IsUnknown(err) {
			p.session.Fail(err)
		}
		if loaded.book.Object.ID == "" || !reflect.DeepEqual(loaded, p.subject) { // filling anew would lose the scroll position
			p.subject = loaded
			p.fill()
		}
	})
}

func (p *Panel) fill() {
	if p.list != nil {
		p.list.Release()
	}
	if p.picture != nil {
		p.picture.Set(widgets.Picture{}, "")
	}
	p.list, p.picture = nil, nil
	p.markTabs()
	var body fyne.CanvasObject
	switch {
	case len(p.ids) > 1:
		body = p.several()
	case p.book.Object.ID == "":
		body = widgets.Empty(icons.Record, i18n.T("inspector.nothing"), i18n.T("inspector.nothing_help"))
	case p.tab == sourceTab:
		body = p.source()
	case p.tab == contentsTab:
		body = p.contents()
	case p.tab == quotationsTab:
		body = p.quoted()
	case p.tab == notesTab:
		body = p.annotated()
	case p.tab == historyTab:
		body = p.history()
	default:
		body = p.record()
	}
	widgets.SetContent(p.body, body)
}
