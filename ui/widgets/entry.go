package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Entry is Fyne's entry, but Escape goes on to the window, where it closes a dialog.
type Entry struct {
	widget.Entry
	host *Host
}

// NewEntry makes an entry of one line.
func NewEntry(host *Host, text, placeholder string) *Entry {
	e := &Entry{host: host}
	e.ExtendBaseWidget(e)
	e.Text, e.PlaceHolder, e.Wrapping = text, placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	return e
}

// NewTextArea makes an entry of several lines.
func NewTextArea(host *Host, text, placeholder string, rows int) *Entry {
	e := NewEntry(host, text, placeholder)
	e.MultiLine, e.Wrapping = true, fyne.TextWrapWord
	e.SetMinRowsVisible(rows)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if key.Name != fyne.KeyEscape {
		e.Entry.TypedKey(key)
		return
	}
	e.host.Window.Canvas().Unfocus()
	e.host.CloseDialog()
}

// AcceptsTab implements fyne.Tabbable: Tab goes to the next field, also from a note.
func (e *Entry) AcceptsTab() bool { return false }

// Take gives the entry the keyboard, with its text selected.
func (e *Entry) Take() {
	e.host.Window.Canvas().Focus(e)
	e.TypedShortcut(&fyne.ShortcutSelectAll{})
}
