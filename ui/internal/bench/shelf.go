package bench

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/clients"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// shelf is the tray's list of objects that leaves can be taken from.
type shelf struct {
	bench   *Screen
	content fyne.CanvasObject
	loading shell.Latest
	words   *widgets.Entry
	list    *widgets.Grid
	none    *widgets.Paragraph
	objects []object.Summary
}

// A search narrows a library that has more objects than are listed or looked through.
const shelfListed, shelfSearched = 200, 2000

func newShelf(b *Screen, chosen func(id string)) *shelf {
	s := b.session
	f := &shelf{bench: b, words: widgets.NewEntry(s.Host, "", i18n.T("bench.tray.search")), none: widgets.Quiet.Centred().Paragraph(i18n.T("bench.tray.no_objects"))}
	f.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 58), 6, func() widgets.Cell { return f.newCell(chosen) })
	f.list.OnOpen = func(index int) { chosen(f.objects[index].ID) }
	f.words.OnChanged = func(string) { f.search() }
	f.words.OnSubmitted = func(string) {
		if len(f.objects) > 0 {
			f.list.OnOpen(0)
		}
	}
	f.none.Hide()
	f.content = widgets.Edges(widgets.Pad(0, 12, f.words), nil, nil, nil, container.NewStack(f.list, widgets.Middle(220, f.none)))
	return f
}

func (f *shelf) open() {
	f.search()
	f.words.Take()
}

func (f *shelf) close() {
	f.loading.Stop()
	f.list.Release()
}

func (f *shelf) search() {
	b, s := f.bench, f.bench.session
	request, own := search.Request{Query: f.words.Text, Typing: true}, b.book.Object.ID
	var first []string
	if request.Query == "" && len(b.book.Loose) > 0 {
		first = []string{own}
	}
	shell.Try(f.loading.Next(s), s, func(ctx context.Context) ([]object.Summary, error) {
		return withPages(ctx, s.Desk, request, first, own)
	}, func(found []object.Summary, err error) {
		text := i18n.T("bench.tray.no_objects")
		if err != nil {
			text = i18n.Describe(err)
		}
		f.list.Release()
		f.objects = found
		f.list.SetCount(len(found))
		f.none.SetText(text)
		widgets.SetVisible(f.none, len(found) == 0)
	})
}

// withPages finds objects that have pages, codices first, and leaves one out unless it is among the first.
func withPages(ctx context.Context, desk *clients.Desk, request search.Request, first []string, without string) ([]object.Summary, error) {
	found, err := object.Summaries(ctx, desk.Catalog, first...)
	if err != nil {
		return nil, err
	}
	for _, request.Kind = range []draft.Kind{draft.Codex, draft.Item} {
		results, err := search.Run(ctx, desk.Catalog, request)
		if err != nil {
			return nil, err
		}
		for from := 0; from < min(results.Len(), shelfSearched) && len(found) < shelfListed; from += shelfListed {
			var ids []string
			for position := from; position < min(from+shelfListed, results.Len()); position++ {
				ids = append(ids, results.ID(position))
			}
			summaries, err := object.Summaries(ctx, desk.Catalog, ids...)
			if err != nil {
				return nil, err
			}
			found = append(found, slices.DeleteFunc(summaries, func(s object.Summary) bool { return s.ID == without || s.Pages == 0 && !s.Listed })...)
		}
	}
	return found, nil
}

func (f *shelf) newCell(chosen func(id string)) widgets.Cell {
	b, s := f.bench, f.bench.session
	cover, title, byline := s.Thumbnails.New(fyne.NewSize(40, 48)), widgets.Body.Line(""), widgets.Caption.Line("")
	var summary object.Summary
	row := widgets.NewPress(s.Host, widgets.Edges(nil, nil, widgets.Pad(0, 7, cover), nil, widgets.Pad(11, 2, widgets.Column(0, title, byline))),
		func() { chosen(summary.ID) })
	return widgets.Cell{Content: row, Bind: func(index int) {
		if index < 0 {
			cover.Set(widgets.Picture{}, "")
			return
		}
		summary = f.objects[index]
		name, detail := summary.Title, i18n.T("library.pages", i18n.Count(summary.Pages))
		if summary.ID == b.book.Object.ID {
			name, detail = i18n.T("bench.tray.this_book"), i18n.T("bench.tray.left_out", i18n.Count(len(b.book.Loose)))
		} else if summary.Listed {
			detail = i18n.T("library.listed")
		}
		row.Hint = summary.Title
		title.SetText(name)
		byline.SetText(detail)
		cover.Set(s.Picture(summary.Cover, summary.CoverSize), icons.Codex)
	}}
}
