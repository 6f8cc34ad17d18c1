package tasks

import (
	"context"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/foliation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// labeller is the dialog that labels a run of pages.
type labeller struct {
	session                                       *shell.Session
	book                                          binding.Book
	dialog                                        *widgets.Dialog
	from, to, first, skip, repeat, prefix, suffix *widgets.Entry
	preview                                       *widgets.Grid

	start  int
	labels []string
}

// LabelPages opens the dialog for the pages from one position to another.
func LabelPages(s *shell.Session, book binding.Book, first, last int) {
	l := &labeller{session: s, book: book}
	field := func(entry **widgets.Entry, name, text, placeholder string) fyne.CanvasObject {
		*entry = widgets.NewEntry(s.Host, text, placeholder)
		(*entry).OnChanged, (*entry).OnSubmitted = func(string) { l.count() }, func(string) { l.apply() }
		return widgets.Field(name, *entry)
	}
	such := func(example string) string { return i18n.T("label.example", i18n.Str("Example", example)) }
	l.preview = widgets.NewGrid(s.Host, widgets.Strip, fyne.NewSize(76, 128), 4, l.newCell)
	form := widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("label.help")),
		widgets.Columns(10,
			field(&l.first, i18n.T("label.first"), "1r", ""),
			field(&l.from, i18n.T("label.from"), l.nameOf(first), ""),
			field(&l.to, i18n.T("label.to"), l.nameOf(min(last, len(book.Pages)-1)), "")),
		widgets.Columns(10,
			field(&l.skip, i18n.T("label.skip"), "", such("13, 20-22")), field(&l.repeat, i18n.T("label.repeat"), "", such("12")),
			field(&l.prefix, i18n.T("label.prefix"), "", such("[")), field(&l.suffix, i18n.T("label.suffix"), "", such("]"))),
		widgets.Card(l.preview))
	l.dialog = s.ShowDialog(i18n.T("label.title"), 680, form, s.CancelButton(), widgets.Primary(i18n.T("label.verb"), "", l.apply))
	l.dialog.OnClosed = l.preview.Release
	l.count()
	l.first.Take()
}

// nameOf names a page by its label, or by its position where the label would lead to another.
func (l *labeller) nameOf(position int) string {
	if position < 0 || position >= len(l.book.Pages) {
		return ""
	}
	label := l.book.Pages[position].Label
	if found, err := l.book.Find(label); err == nil && found == position && foliation.Key(label) != "" {
		return label
	}
	return "#" + strconv.Itoa(position+1)
}

// count works the labels out from the fields, and reports whether they make sense.
func (l *labeller) count() bool {
	first, count, err := l.book.Run(l.from.Text, l.to.Text)
	l.start, l.labels = first, nil
	if err == nil {
		series := foliation.Series{First: l.first.Text, Skip: l.skip.Text, Repeat: l.repeat.Text, Prefix: l.prefix.Text, Suffix: l.suffix.Text}
		l.labels, err = series.Labels(count)
	}
	l.preview.SetCount(len(l.labels))
	l.dialog.Fail(err)
	return err == nil
}

func (l *labeller) newCell() widgets.Cell {
	thumbnail := l.session.Thumbnails.New(fyne.NewSize(64, 78))
	thumbnail.Anchor.Y = 1
	before, after := widgets.Caption.Centred().Line(""), widgets.Strong.In(theme.ColorNamePrimary).Centred().Line("")
	return widgets.Cell{Content: widgets.Pad(5, 4, widgets.Column(1, thumbnail, after, before)), Bind: func(index int) {
		if index < 0 {
			thumbnail.Set(widgets.Picture{}, "")
			return
		}
		page := l.book.Pages[l.start+index]
		before.SetText(shell.PageName(page.Label, l.start+index))
		after.SetText(l.labels[index])
		thumbnail.Set(l.session.PagePicture(page), icons.Missing)
	}}
}

func (l *labeller) apply() {
	if !l.count() {
		return
	}
	s, start, labels := l.session, l.start, l.labels
	s.Edit(func(ctx context.Context) error { return binding.Relabel(ctx, s.Desk.Catalog, l.book, start, labels) }, func(err error) {
		if l.dialog.Finish(err); err == nil {
			s.Announce(i18n.T("label.done", i18n.Count(len(labels))))(nil)
		}
	})
}
