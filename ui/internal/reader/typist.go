package reader

import (
	"context"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/transcript"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/imaging/caption"
	"github.com/deerdesk/deerdesk/ui/internal/script"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// saveAfter is the most typing that a crash can lose. Each save is a step to undo, so it is not shorter.
const saveAfter = 45 * time.Second

// typist is the field in which a page's transcription is typed. The field stays with its page
// until the text of the next has arrived, so no keystroke lands on the wrong one.
type typist struct {
	reader *Screen
	active bool
	page   string // whose text is in the field
	stored string // what the catalogue has of it, or is about to
	// unsaved holds, by page, what could not be saved.
	unsaved map[string]string
	// saved is closed once the last save has ended. Saves and reads queue behind it.
	saved chan struct{}
	timer *time.Timer

	title   *widgets.Line
	field   *widgets.Entry
	preview *script.View
	ordered fyne.CanvasObject // the preview under its caption
	halves  *fyne.Container
	content fyne.CanvasObject
}

func newTypist(r *Screen) *typist {
	s := r.session
	t := &typist{reader: r, unsaved: map[string]string{}, saved: make(chan struct{}), title: widgets.Strong.Line(""), preview: script.NewView(s)}
	close(t.saved)
	t.field = widgets.NewTextArea(s.Host, "", i18n.T("study.type_placeholder"), 3)
	t.field.Wrapping, t.field.Scroll = fyne.TextWrapOff, container.ScrollBoth // a row is a written line
	t.field.OnChanged, t.field.OnCursorChanged = t.typed, t.caretMoved
	t.field.OnSubmitted = func(string) { t.finish() } // Shift+Enter
	t.ordered = widgets.Edges(widgets.Pad(2, 8, widgets.Caption.Line(i18n.T("study.preview"))), nil, nil, nil, t.preview.Content)
	t.ordered.Hide()
	field := widgets.Pad(6, 6, t.field)
	t.halves = container.New(&widgets.Layout{Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
		height := size.Height
		if t.ordered.Visible() {
			height = float32(int(height / 2))
			widgets.Put(t.ordered, 0, height, size.Width, size.Height-height)
		}
		widgets.Put(field, 0, 0, size.Width, height)
	}}, field, t.ordered)
	t.content = widgets.Edges(panelHead(t.title, widgets.Primary(i18n.T("study.done"), icons.Check, t.finish)), nil, nil, nil, t.halves)
	t.content.Hide()
	return t
}

// begin shows the field, which takes the keyboard once the page's text is there.
func (t *typist) begin() {
	t.active, t.page = true, ""
	t.follow()
	t.reader.text.fill()
}

// follow puts the current page's text into the field, unless that would take it from under the caret.
func (t *typist) follow() {
	r := t.reader
	if !t.active {
		return
	}
	page, surface := r.pages[r.current], r.session.Window.Canvas()
	text, known := r.text.texts[page.Direct]
	if !known || page.Direct == t.page && (t.field.Text != t.stored || surface.Focused() == t.field && t.stored != "") {
		return
	}
	t.save()
	first, other := t.page == "", t.page != page.Direct
	t.page, t.stored = page.Direct, text.String()
	t.title.SetText(i18n.T("study.typing", i18n.Str("Page", r.nameOf(r.current))))
	shown, kept := t.unsaved[page.Direct]
	if !kept {
		shown = t.stored
	}
	if other {
		t.field.CursorRow, t.field.CursorColumn = 0, 0
		if marked := r.text.view.Marked(); marked.Page == t.page {
			t.field.CursorRow = rowOf(shown, marked.Line)
		}
	}
	if other || shown != t.field.Text {
		t.field.SetText(shown)
	}
	if first {
		r.text.fill()
		surface.Focus(t.field)
	}
}

// turned saves what was typed for a page that is no longer the current one.
func (t *typist) turned() {
	if r := t.reader; t.page != r.pages[r.current].Direct {
		t.save()
	}
}

// rowOf is the row of typed text that holds a line. Blank rows part blocks, and are no lines.
func rowOf(text string, line int) int {
	for row, words := range strings.Split(text, "\n") {
		if strings.TrimSpace(words) != "" {
			if line--; line < 0 {
				return row
			}
		}
	}
	return 0
}

func (t *typist) typed(text string) {
	s := t.reader.session
	if t.timer == nil && text != t.stored {
		t.timer = time.AfterFunc(saveAfter, func() { s.Post(t.save) })
	}
	var entries []script.Entry
	if caption.Intricate(text) {
		for n, line := range transcript.Plain(text).Lines {
			entries = append(entries, script.Entry{Place: script.Place{Page: t.page, Line: n}, Text: line.Text, Opens: line.Opens})
		}
	}
	if t.ordered.Visible() != (entries != nil) {
		widgets.SetVisible(t.ordered, entries != nil)
		widgets.Relayout(t.halves)
	}
	t.preview.SetEntries(entries)
	t.caretMoved()
}

// caretMoved marks the caret's line in the preview and on the picture.
func (t *typist) caretMoved() {
	rows := strings.Split(t.field.Text, "\n")
	place := script.Place{Page: t.page}
	for _, words := range rows[:min(t.field.CursorRow, len(rows))] {
		if strings.TrimSpace(words) != "" {
			place.Line++
		}
	}
	t.preview.Mark(place)
	if text := t.reader.text; t.active && place != text.view.Marked() && t.page == t.reader.pages[t.reader.current].Direct {
		text.choose(place)
	}
}

// pointAt puts the caret on a line of the page being typed.
func (t *typist) pointAt(p script.Place) {
	if t.active && p.Page == t.page {
		t.field.CursorRow, t.field.CursorColumn = rowOf(t.field.Text, p.Line), 0
		t.field.Refresh()
		t.reader.session.Window.Canvas().Focus(t.field)
	}
}

func (t *typist) save() {
	if t.timer != nil {
		t.timer.Stop()
		t.timer = nil
	}
	if t.page == "" || t.field.Text == t.stored {
		return
	}
	s, page, text, before, saved := t.reader.session, t.page, t.field.Text, t.saved, make(chan struct{})
	if s.Context().Err() != nil {
		return
	}
	t.stored, t.saved = text, saved
	delete(t.unsaved, page)
	s.Edit(func(ctx context.Context) error {
		defer close(saved)
		<-before
		return transcript.Type(ctx, s.Desk.Catalog, page, text)
	}, func(err error) {
		if err == nil {
			return
		}
		if t.unsaved[page] = text; t.page == page {
			t.stored = t.reader.text.texts[page].String()
		}
		s.Frame.Notify(shell.Notice{
			Text: i18n.Describe(i18n.Wrap(err, "study.not_saved")), Failed: true, Verb: i18n.T("study.copy_typed"), Action: func() { s.Copy(text) },
		})
	})
}

func (t *typist) finish() {
	if !t.active {
		return
	}
	t.save()
	t.active, t.page = false, ""
	t.reader.session.Window.Canvas().Unfocus()
	t.reader.text.fill()
	t.reader.session.Frame.ScreenChanged()
}
