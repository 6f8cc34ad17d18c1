package editor

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// completer gives the texts to offer for what is typed. It runs off the UI thread.
type completer func(ctx context.Context, typed string) ([]string, error)

// entry is a text field of a sheet. Enter submits the sheet, unless it takes a completion or breaks a line.
type entry struct {
	widget.Entry
	sheet    *sheet
	complete completer
	// eager offers its completions before anything is typed.
	eager    bool
	quiet    bool
	onTyped  func(string)
	onChosen func(string)
	onFocus  func(has bool)
	onKeys   func(*desktop.CustomShortcut) bool
}

func (sh *sheet) newEntry(text, placeholder string) *entry {
	e := &entry{sheet: sh, onTyped: func(string) {}, onChosen: func(string) {}, onFocus: func(bool) {}}
	e.ExtendBaseWidget(e)
	e.Text, e.PlaceHolder, e.Wrapping = text, placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	e.OnSubmitted = func(string) { sh.submit() }
	e.OnChanged = func(text string) {
		if e.onTyped(text); !e.quiet {
			sh.offers.ask(e)
		}
	}
	return e
}

// put replaces the text without offering anything for it.
func (e *entry) put(text string) {
	e.quiet = true
	e.SetText(text)
	e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	e.quiet = false
}

func (e *entry) take() { e.sheet.Window.Canvas().Focus(e) }

// AcceptsTab implements fyne.Tabbable: Tab goes to the next field, also from a long text.
func (e *entry) AcceptsTab() bool { return false }

// FocusGained implements fyne.Focusable.
func (e *entry) FocusGained() {
	e.Entry.FocusGained()
	if e.onFocus(true); e.eager {
		e.sheet.offers.ask(e)
	}
}

// FocusLost implements fyne.Focusable.
func (e *entry) FocusLost() {
	e.Entry.FocusLost()
	e.onFocus(false)
	e.sheet.offers.hide()
}

// TypedKey implements fyne.Focusable.
func (e *entry) TypedKey(key *fyne.KeyEvent) {
	switch offers := e.sheet.offers; {
	case offers.key(key.Name):
	case key.Name == fyne.KeyEscape:
		e.sheet.escape()
	case key.Name == fyne.KeyDown && !e.MultiLine:
		offers.ask(e)
	default:
		e.Entry.TypedKey(key)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (e *entry) TypedShortcut(shortcut fyne.Shortcut) {
	if keys, ok := shortcut.(*desktop.CustomShortcut); !ok || e.onKeys == nil || !e.onKeys(keys) {
		e.Entry.TypedShortcut(shortcut)
	}
}

// wheel lies over an entry, which would keep the mouse wheel from the form that it is in.
type wheel struct {
	widget.BaseWidget
	form *container.Scroll
}

func newWheel(form *container.Scroll) *wheel {
	w := &wheel{form: form}
	w.ExtendBaseWidget(w)
	return w
}

// Scrolled implements fyne.Scrollable.
func (w *wheel) Scrolled(e *fyne.ScrollEvent) { w.form.Scrolled(e) }

// CreateRenderer implements fyne.Widget.
func (w *wheel) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}
