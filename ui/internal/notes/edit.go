package notes

import (
	"context"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// editor is the dialog of one note, new or saved.
type editor struct {
	session    *shell.Session
	note       note.Note
	dialog     *widgets.Dialog
	text, tags *widgets.Entry
	saving     bool
}

// Edit writes a new note, whose ID is 0, or changes or deletes a saved one.
func Edit(s *shell.Session, n note.Note) {
	d := &editor{session: s, note: n}
	d.text = widgets.NewTextArea(s.Host, n.Text, i18n.T("notes.text_placeholder"), 6)
	d.tags = widgets.NewEntry(s.Host, strings.Join(n.Tags, ", "), i18n.T("quote.tags_placeholder"))
	d.text.OnSubmitted = func(string) { d.save() } // Shift+Enter
	d.tags.OnSubmitted = d.text.OnSubmitted
	preview := s.Thumbnails.New(fyne.NewSize(220, 240))
	preview.Anchor.Y = 0
	preview.Set(placePicture(s, n), icons.Note)
	form := widgets.Column(10, widgets.Quiet.Line(widgets.Dotted(placeName(n), signature(n))),
		widgets.Field(i18n.T("quote.note"), d.text), widgets.Field(i18n.T("quote.tags"), d.tags))
	title, buttons := i18n.T("notes.title_new"), []fyne.CanvasObject{s.CancelButton(), widgets.Primary(i18n.T("button.save"), "", d.save)}
	if n.ID != 0 {
		title = i18n.T("notes.title_saved")
		buttons = slices.Insert(buttons, 0, fyne.CanvasObject(widgets.Button(i18n.T("notes.delete"), icons.Delete, d.delete)))
	}
	d.dialog = s.ShowDialog(title, 700, widgets.Edges(nil, nil, widgets.Row(0, preview, widgets.Gap(20)), nil, form), buttons...)
	d.dialog.OnClosed = func() { preview.Set(widgets.Picture{}, "") }
	s.Window.Canvas().Focus(d.text)
}

func (d *editor) save() {
	if d.saving {
		return
	}
	d.saving = true
	s, n := d.session, d.note
	n.Text = d.text.Text
	if d.tags.Text != strings.Join(n.Tags, ", ") { // an imported tag may hold a comma
		n.Tags = quotation.SplitTags(d.tags.Text)
	}
	s.Edit(func(ctx context.Context) error {
		if n.ID != 0 {
			return note.Update(ctx, s.Desk.Catalog, n)
		}
		_, err := note.Add(ctx, s.Desk.Catalog, n)
		return err
	}, func(err error) {
		d.saving = false
		if d.dialog.Finish(err); err == nil {
			s.Say(i18n.T("notes.saved"))
		}
	})
}

func (d *editor) delete() {
	d.dialog.Close()
	remove(d.session, []note.Note{d.note})
}

func remove(s *shell.Session, notes []note.Note) {
	ids := make([]int64, len(notes))
	for i, n := range notes {
		ids[i] = n.ID
	}
	s.Edit(func(ctx context.Context) error { return note.Delete(ctx, s.Desk.Catalog, ids...) },
		s.Announce(i18n.T("notes.deleted", i18n.Count(len(ids)))))
}

func placeName(n note.Note) string {
	shape := i18n.T("notes.on_page")
	switch {
	case n.Shape == note.Point:
		shape = i18n.T("notes.on_point")
	case n.Region != image.Rectangle{}:
		shape = i18n.T("notes.on_region")
	}
	return widgets.Dotted(n.Label, shape)
}

func signature(n note.Note) string {
	if n.ID == 0 {
		return ""
	}
	return widgets.Dotted(n.By, i18n.Time(n.Changed))
}
