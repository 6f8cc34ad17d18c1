package editor

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"

	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/look"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	langWidth, noteWidth = 76, 200
	runesInLine          = 64
)

var (
	prose = []string{property.Description, property.Abstract, property.Contents, property.Provenance}
	// wordless values are in no language.
	wordless = []string{property.Date, property.Identifier, property.Language}
)

// line is the widgets of one value.
type line struct {
	text, lang    *entry
	textBox       fyne.CanvasObject
	meaning, note *widgets.Line
	notes         *fyne.Container
}

func (fo *form) newLine(f *field, v *value) *line {
	l := &line{text: fo.newEntry(v.text, ""), meaning: widgets.Caption.Line(""), note: widgets.Caption.Line("")}
	l.notes = widgets.Column(-2, l.meaning, l.note)
	cover := newWheel(fo.scroll)
	l.textBox = container.NewStack(l.text, cover)
	if length := utf8.RuneCountInString(v.text); slices.Contains(prose, f.name) || length > runesInLine || strings.Contains(v.text, "\n") {
		l.text.MultiLine, l.text.Wrapping = true, fyne.TextWrapWord
		l.text.SetMinRowsVisible(min(max(length/runesInLine+strings.Count(v.text, "\n")+1, 2), 7))
	} else {
		l.text.complete = fo.valuesInUse(f.name)
	}
	l.text.onTyped = func(text string) {
		v.text, f.preset = text, false
		l.annotate(f, v)
	}
	l.text.onFocus = func(has bool) {
		if widgets.SetVisible(cover, !has || !l.text.MultiLine); has {
			fo.reveal(l.text)
		}
	}
	l.text.onKeys = func(keys *desktop.CustomShortcut) bool { return fo.shortcut(f, v, keys) }
	if v.lang != "" || !slices.Contains(wordless, property.Element(f.name)) {
		l.lang = fo.newEntry(v.lang, i18n.T("editor.lang"))
		l.lang.onKeys = l.text.onKeys
		l.lang.onTyped = func(lang string) {
			v.lang, f.preset = lang, false
			l.annotate(f, v)
		}
	}
	l.annotate(f, v)
	return l
}

func (fo *form) valuesInUse(name string) completer {
	c := fo.Desk.Catalog
	return func(ctx context.Context, typed string) ([]string, error) {
		texts, err := revise.Complete(ctx, c, name, typed, offersInSight)
		if name == property.Language {
			for i, code := range texts {
				texts[i] = iso639.Name(code)
			}
		}
		return texts, err
	}
}

// annotate says beside a value how it is understood, and who set it.
func (l *line) annotate(f *field, v *value) {
	meaning, doubtful := meaningOf(f, v)
	l.meaning.SetText(meaning)
	if l.meaning.SetColour(theme.ColorNameForeground); doubtful {
		l.meaning.SetColour(theme.ColorNameError)
	}
	note, colour := "", look.Muted
	switch {
	case !v.untouched() && v.was.Property != "":
		note, colour = i18n.T("editor.changed"), theme.ColorNamePrimary
	case f.reverted && v.was.Property != "" && v.was.By == "":
		note, colour = i18n.T("editor.from_source"), theme.ColorNamePrimary
	case v.was.By != "":
		note = v.was.Provenance()
	}
	l.note.SetText(note)
	l.note.SetColour(colour)
	if (meaning != "") != l.meaning.Visible() || (note != "") != l.note.Visible() {
		widgets.SetVisible(l.meaning, meaning != "")
		widgets.SetVisible(l.note, note != "")
		l.notes.Refresh()
	}
}

func meaningOf(f *field, v *value) (meaning string, doubtful bool) {
	s := v.statement(f.name)
	if s.Value == v.was.Value {
		s.Range = v.was.Range
	}
	switch {
	case s.Lang != "" && s.Lang != v.was.Lang && iso639.Tag(s.Lang) == "":
		return i18n.T("editor.unknown_language"), true
	case strings.TrimSpace(s.Value) == "":
	case property.IsDate(f.name):
		if dates, ok := s.Dates(); ok {
			return i18n.T("editor.understood", i18n.Str("Meaning", dates.String())), false
		}
		return i18n.T("editor.no_date"), !v.untouched()
	case f.name == property.Language:
		if codes := iso639.Codes(s.Value); len(codes) > 0 {
			return i18n.T("editor.codes", i18n.Str("Codes", strings.Join(codes, ", "))), false
		}
		return i18n.T("editor.unknown_language"), !v.untouched()
	}
	if s.Lang != "" {
		return iso639.Name(s.Lang), false
	}
	return "", false
}

// arrange sets a value's widgets side by side. Only a long text is higher than one entry.
func (l *line) arrange(tools fyne.CanvasObject, height float32) fyne.CanvasObject {
	const gap, toolsWidth = 6, 4 * 30
	notes := middle(l.notes)
	objects := []fyne.CanvasObject{l.textBox, tools, notes}
	if l.lang != nil {
		objects = append(objects, l.lang)
	}
	return container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			width := size.Width - langWidth - toolsWidth - noteWidth - 3*gap
			widgets.Put(l.textBox, 0, 0, width, size.Height)
			if l.lang != nil {
				widgets.Put(l.lang, width+gap, 0, langWidth, height)
			}
			widgets.Put(tools, width+langWidth+2*gap, (height-tools.MinSize().Height)/2, tools.MinSize().Width, tools.MinSize().Height)
			room := noteWidth - max(tools.MinSize().Width-toolsWidth, 0)
			widgets.Put(notes, size.Width-room, 0, room, height)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, l.textBox.MinSize().Height) },
	}, objects...)
}
