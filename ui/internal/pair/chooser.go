package pair

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/comparison"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// mostOfAKind is how many codices, and how many other objects, are offered. Typing finds the rest.
const mostOfAKind = 200

// chooser is the dialog that asks for a book, a binding and a page to set beside another.
type chooser struct {
	session *shell.Session
	beside  granule.Target
	chosen  func(granule.Target)
	books   []object.Summary

	finding, listing, opening shell.Latest

	dialog  *widgets.Dialog
	list    *widgets.Grid
	none    fyne.CanvasObject
	binding *comparison.BindingChoice
	page    *widgets.Entry
}

func choose(s *shell.Session, beside granule.Target, chosen func(granule.Target)) {
	c := &chooser{session: s, beside: beside, chosen: chosen, binding: comparison.NewBindingChoice(s, func(string) {})}
	words := widgets.NewEntry(s.Host, "", i18n.T("pair.find"))
	c.page = widgets.NewEntry(s.Host, "", i18n.T("pair.page_placeholder"))
	words.OnChanged, words.OnSubmitted = c.find, func(string) { c.open() }
	c.page.OnSubmitted = words.OnSubmitted
	c.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 54), 4, c.newRow)
	c.list.OnSelected, c.list.OnOpen = c.listBindings, func(int) { c.open() }
	c.none = widgets.Middle(360, widgets.Quiet.Centred().Paragraph(i18n.T("pair.no_books")))
	c.none.Hide()
	c.dialog = s.ShowDialog(i18n.T("pair.choose"), 560, widgets.Column(10, words, widgets.Card(widgets.Sized(0, 280, container.NewStack(c.list, c.none))),
		widgets.Columns(12, widgets.Field(i18n.T("pair.binding"), widgets.Outlined(0, c.binding.Select)), widgets.Field(i18n.T("pair.page"), c.page))),
		s.CancelButton(), widgets.Primary(i18n.T("pair.open"), "", c.open))
	c.dialog.OnKey = c.list.Key
	c.dialog.OnClosed = func() {
		c.finding.Stop()
		c.listing.Stop()
		c.opening.Stop()
		c.list.Release()
	}
	s.Window.Canvas().Focus(words)
	c.find("")
}

func (c *chooser) find(words string) {
	shell.Try(c.finding.Next(c.session), c.session, func(ctx context.Context) ([]object.Summary, error) {
		return readable(ctx, c.session.Desk.Catalog, words, c.beside.Object)
	}, func(books []object.Summary, err error) {
		c.books = books
		c.list.SetCount(len(books))
		c.list.Select(0)
		c.list.Reveal(0)
		widgets.SetVisible(c.none, len(books) == 0)
		c.dialog.Fail(err)
		c.listBindings()
	})
}

// readable lists what has pages and these words. Without words, the open book comes first.
func readable(ctx context.Context, c *catalog.Catalog, words, open string) ([]object.Summary, error) {
	var ids []string
	if strings.TrimSpace(words) == "" {
		ids = []string{open}
	}
	for _, kind := range []draft.Kind{draft.Codex, draft.Item} {
		found, err := search.Run(ctx, c, search.Request{Query: words, Typing: true, Kind: kind, Sort: "dc.title"})
		if err != nil {
			return nil, err
		}
		all := found.IDs()
		for _, id := range all[:min(len(all), mostOfAKind)] {
			if len(ids) == 0 || id != ids[0] {
				ids = append(ids, id)
			}
		}
	}
	books, err := object.Summaries(ctx, c, ids...)
	return slices.DeleteFunc(books, func(b object.Summary) bool { return b.Pages == 0 && !b.Listed }), err
}

func (c *chooser) newRow() widgets.Cell {
	cover, title, about := c.session.Thumbnails.New(fyne.NewSize(40, 44)), widgets.Body.Line(""), widgets.Caption.Line("")
	return widgets.Cell{
		Content: widgets.Pad(5, 8, widgets.Edges(nil, nil, widgets.Row(0, cover, widgets.Gap(10)), nil, widgets.Column(1, widgets.Gap(1), title, about))),
		Bind: func(index int) {
			if index < 0 {
				cover.Set(widgets.Picture{}, "")
				return
			}
			book := c.books[index]
			cover.Set(c.session.Picture(book.Cover, book.CoverSize), icons.Codex)
			title.SetText(book.Title)
			facts := []string{book.Creator, book.Date}
			if book.Pages > 0 {
				facts = append(facts, i18n.T("pair.pages", i18n.Count(book.Pages)))
			}
			about.SetText(strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), "  ·  "))
			if book.ID == c.beside.Object {
				about.SetText(i18n.T("pair.same_book"))
			}
		},
	}
}

func (c *chooser) book() string {
	if chosen := c.list.Selected(); len(chosen) > 0 {
		return c.books[chosen[0]].ID
	}
	return ""
}

func (c *chooser) listBindings() {
	id, ctx := c.book(), c.listing.Next(c.session)
	if c.binding.Set(nil, binding.Canonical); id == "" {
		return
	}
	shell.Load(ctx, c.session, func(ctx context.Context) ([]binding.Info, error) { return binding.All(ctx, c.session.Desk.Catalog, id) },
		func(all []binding.Info) { c.binding.Set(all, binding.Canonical) })
}

func (c *chooser) open() {
	target, label := granule.Target{Object: c.book(), Binding: c.binding.Name()}, strings.TrimSpace(c.page.Text)
	if target.Object == "" {
		return
	}
	shell.Try(c.opening.Next(c.session), c.session, func(ctx context.Context) (granule.Target, error) {
		book, err := importer.Load(ctx, c.session.Desk, target.Object, target.Binding)
		page := book.Index(c.beside.Direct)
		switch {
		case err != nil:
		case label != "":
			page, err = book.Find(label)
		case page >= 0 && target.Binding == c.beside.Binding:
			page = (page + 1) % len(book.Pages) // the same page twice is no use
		}
		if err == nil && page >= 0 {
			target.Direct = book.Pages[page].Direct
		}
		return target, err
	}, func(target granule.Target, err error) {
		if c.dialog.Finish(err); err == nil {
			c.chosen(target)
		}
	})
}
