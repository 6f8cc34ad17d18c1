package tasks

import (
	"context"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/citation"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/clients/excerpt"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// quoter is the dialog of one quotation, new or saved.
type quoter struct {
	session    *shell.Session
	book       binding.Book
	quotation  quotation.Quotation
	dialog     *widgets.Dialog
	citation   *widgets.Paragraph
	note, tags *widgets.Entry
	public     *widgets.Press
	saving     bool
}

// Quote shows a quotation with its citation, and saves it with a note and tags. One that has
// an id is saved already, and only its note and tags change.
func Quote(s *shell.Session, book binding.Book, q quotation.Quotation) {
	d := &quoter{session: s, book: book, quotation: q, citation: widgets.Body.Paragraph("")}
	d.note = widgets.NewTextArea(s.Host, q.Note, i18n.T("quote.note_placeholder"), 3)
	d.tags = widgets.NewEntry(s.Host, strings.Join(q.Tags, ", "), i18n.T("quote.tags_placeholder"))
	d.note.OnSubmitted = func(string) { d.save() } // Shift+Enter
	d.tags.OnSubmitted = d.note.OnSubmitted
	preview := s.Thumbnails.New(fyne.NewSize(250, 290))
	preview.Anchor.Y = 0
	preview.Set(s.QuotedPicture(q), "")
	cited := widgets.Card(widgets.Sized(0, 96, container.NewVScroll(widgets.Pad(9, 11, d.citation))))
	form := widgets.Column(10,
		container.NewBorder(nil, nil, nil, widgets.Outlined(170, s.StyleChoice(d.cite)), widgets.Quiet.Line(q.Reference)),
		widgets.Column(2, cited, d.copyLinks()),
		widgets.Field(i18n.T("quote.note"), d.note), widgets.Field(i18n.T("quote.tags"), d.tags))
	title, verb := i18n.T("quote.title"), i18n.T("quote.verb")
	if q.ID != 0 {
		title, verb = i18n.T("quote.title_saved"), i18n.T("button.save")
	}
	d.cite()
	d.dialog = s.ShowDialog(title, 760, widgets.Edges(nil, nil, widgets.Row(0, preview, widgets.Gap(20)), nil, form),
		widgets.Button(shell.SaveImage.Label(), icons.Save, func() { SaveImage(s, q) }), s.CancelButton(), widgets.Primary(verb, "", d.save))
	ctx, cancel := context.WithCancel(s.Context())
	d.dialog.OnClosed = cancel
	s.Window.Canvas().Focus(d.note)
	if q.ID == 0 {
		shell.Try(ctx, s, func(ctx context.Context) (*excerpt.Excerpt, error) { return excerpt.Of(ctx, s.Desk, q.Target()) }, d.complete)
	}
}

// complete takes in what only the picture's source could tell.
func (d *quoter) complete(e *excerpt.Excerpt, err error) {
	if err == nil && e.Unseen != nil {
		err = i18n.Wrap(e.Unseen, "quote.without_picture")
	}
	if e != nil {
		d.quotation.URL = e.Quotation.URL
		d.cite()
	}
	d.dialog.Fail(err)
}

func (d *quoter) cited() string {
	q := d.quotation
	q.Note, q.Tags = d.note.Text, quotation.SplitTags(d.tags.Text)
	return citation.Cite(d.session.Style(), q.Passage(d.book))
}

func (d *quoter) cite() {
	d.citation.SetText(strings.ReplaceAll(strings.TrimSpace(d.cited()), "\r", ""))
	widgets.SetVisible(d.public, d.quotation.URL != "")
}

func (d *quoter) copyLinks() fyne.CanvasObject {
	s := d.session
	link := func(name string, text func() string) *widgets.Press {
		return widgets.NewLink(s.Host, name, func() { Copy(s, text()) })
	}
	d.public = link(i18n.T("quote.copy_url"), func() string { return d.quotation.URL })
	return widgets.Row(0, widgets.Caption.Text(i18n.T("quote.copy")), link(i18n.T("quote.copy_citation"), d.cited),
		link(i18n.T("quote.copy_reference"), func() string { return d.quotation.Reference }),
		link(i18n.T("quote.copy_link"), func() string { return d.quotation.Link().String() }), d.public)
}

func (d *quoter) save() {
	if d.saving {
		return
	}
	d.saving = true
	s, q, note, tags := d.session, d.quotation, d.note.Text, quotation.SplitTags(d.tags.Text)
	s.Edit(func(ctx context.Context) error {
		if q.ID != 0 {
			return quotation.Annotate(ctx, s.Desk.Catalog, q.ID, note, tags)
		}
		e, err := excerpt.Of(ctx, s.Desk, q.Target())
		if err != nil {
			return err
		}
		e.Quotation.Note, e.Quotation.Tags = note, tags
		return e.Save(ctx)
	}, func(err error) {
		d.saving = false
		if d.dialog.Finish(err); err == nil && q.ID == 0 {
			s.Copy(d.cited())
			s.Frame.Notify(shell.Notice{Text: i18n.T("quote.saved"), Verb: shell.GoQuotations.Label(), Action: func() { s.Frame.Run(shell.GoQuotations) }})
		}
	})
}

// Annotate opens the dialog of a saved quotation.
func Annotate(s *shell.Session, q quotation.Quotation) {
	shell.Load(s.Context(), s, func(ctx context.Context) (binding.Book, error) {
		return binding.Load(ctx, s.Desk.Catalog, q.Object, binding.Canonical)
	}, func(book binding.Book) { Quote(s, book, q) })
}

// OpenQuotation shows the image that was quoted, and says so if its reference has moved on.
func OpenQuotation(s *shell.Session, q quotation.Quotation) {
	shell.Load(s.Context(), s, func(ctx context.Context) (granule.Target, error) {
		return granule.Follow(ctx, s.Desk.Catalog, q.Link())
	},
		func(target granule.Target) { s.Frame.Go(shell.To(target)) })
}

// Copy puts text on the clipboard, and says so.
func Copy(s *shell.Session, text string) {
	s.Copy(text)
	s.Say(i18n.T("copied", i18n.Str("Text", text)))
}

// CopyCitation copies the citation of a place without saving a quotation.
func CopyCitation(s *shell.Session, target granule.Target) {
	shell.Load(s.Context(), s, func(ctx context.Context) (*excerpt.Excerpt, error) { return excerpt.Of(ctx, s.Desk, target) },
		func(e *excerpt.Excerpt) { Copy(s, citation.Cite(s.Style(), e.Passage())) })
}
