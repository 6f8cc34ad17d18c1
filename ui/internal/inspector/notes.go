package inspector

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/ui/internal/notes"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// notesOf gives the notes on a book's pages, in its order.
func notesOf(ctx context.Context, c *catalog.Catalog, book binding.Book) ([]note.Note, error) {
	filter := note.Filter{Object: book.Object.ID}
	if book.Binding == binding.Canonical || len(book.Pages) == 0 {
		return note.List(ctx, c, filter)
	}
	filter.Object = ""
	positions := map[string]int{}
	for i, page := range book.Pages {
		filter.Directs, positions[page.Direct] = append(filter.Directs, page.Direct), i
	}
	all, err := note.List(ctx, c, filter)
	slices.SortStableFunc(all, func(a, b note.Note) int { return cmp.Compare(positions[a.Direct], positions[b.Direct]) })
	return all, err
}

func (p *Panel) annotated() fyne.CanvasObject {
	s, book, all := p.session, p.book, p.notes
	list := widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 50), 6, func() widgets.Cell {
		text, about := script.NewLine(s.Host, widgets.Body), widgets.Caption.Line("")
		return widgets.Cell{
			Content: widgets.Pad(7, 10, widgets.Column(1, text.Content, about)),
			Hint:    func(index int) string { return all[index].Text },
			Bind: func(index int) {
				if index < 0 {
					return
				}
				n := all[index]
				page := n.Label
				if at := book.Index(n.Direct); at >= 0 {
					page = shell.PageName(book.Pages[at].Label, at)
				}
				text.SetText(cmp.Or(n.Text, "…"))
				about.SetText(strings.Join(append([]string{page}, n.Tags...), " · "))
			},
		}
	})
	list.OnSelected = func() {
		target := all[list.Selected()[0]].Target()
		target.Object, target.Binding = book.Object.ID, book.Binding
		s.Frame.Go(shell.To(target))
	}
	list.OnOpen = func(index int) { notes.Edit(s, all[index]) }
	list.SetCount(len(all))
	p.list = list
	return list
}
