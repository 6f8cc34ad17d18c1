package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/i18n"
)

// Dialog is a modal box with a title and a row of buttons. Escape closes it.
type Dialog struct {
	// OnClosed, if set, is called however the dialog ends.
	OnClosed func()
	// OnKey, if set, takes the keys that no field has taken.
	OnKey func(fyne.KeyName)

	host    *Host
	popUp   *widget.PopUp
	problem *Paragraph
}

// ShowDialog opens a dialog of this width. The buttons stand at the right, in their order.
func (h *Host) ShowDialog(title string, width float32, content fyne.CanvasObject, buttons ...fyne.CanvasObject) *Dialog {
	d := &Dialog{host: h, problem: Body.In(theme.ColorNameError).Paragraph("")}
	d.problem.Hide()
	row := Row(8, layout.NewSpacer())
	for _, button := range buttons {
		row.Add(Sized(max(button.MinSize().Width+12, 88), 0, button))
	}
	width = min(max(width, row.MinSize().Width), h.Window.Canvas().Size().Width-80)
	box := Sized(width, 0, Column(14, Heading.Line(title), content, d.problem, row))
	box.Resize(fyne.NewSize(width, 0)) // wrapped text knows its height only once it has a width
	d.popUp = widget.NewModalPopUp(Pad(14, 18, box), h.Window.Canvas())
	h.Window.Canvas().Unfocus()
	h.dialogs = append(h.dialogs, d)
	d.popUp.Show()
	return d
}

// Fail shows, in the dialog, why it cannot go on. Nil takes that away.
func (d *Dialog) Fail(err error) {
	SetVisible(d.problem, err != nil)
	if err != nil {
		d.problem.SetText(i18n.Describe(err))
	}
	d.Refit()
}

// Refit gives the dialog the size that its content needs now.
func (d *Dialog) Refit() {
	if slices.Contains(d.host.dialogs, d) {
		d.popUp.Refresh()
		d.popUp.Resize(d.popUp.MinSize())
	}
}

// Close closes the dialog, and any that were opened from it.
func (d *Dialog) Close() {
	for slices.Contains(d.host.dialogs, d) {
		d.host.CloseDialog()
	}
}

// CloseDialog closes the topmost dialog, and reports whether there was one.
func (h *Host) CloseDialog() bool {
	if len(h.dialogs) == 0 {
		return false
	}
	top := h.dialogs[len(h.dialogs)-1]
	h.dialogs = h.dialogs[:len(h.dialogs)-1]
	top.popUp.Hide()
	if top.OnClosed != nil {
		top.OnClosed()
	}
	return true
}

// DialogKey gives a key to the topmost dialog, and reports whether there is one.
func (h *Host) DialogKey(key fyne.KeyName) bool {
	if !h.InDialog() {
		return false
	}
	if top := h.dialogs[len(h.dialogs)-1]; key == fyne.KeyEscape {
		top.Close()
	} else if top.OnKey != nil {
		top.OnKey(key)
	}
	return true
}

// InDialog reports whether a dialog is open.
func (h *Host) InDialog() bool { return len(h.dialogs) > 0 }

// CancelButton closes the topmost dialog.
func (h *Host) CancelButton() *widget.Button {
	return Button(i18n.T("button.cancel"), "", func() { h.CloseDialog() })
}

// CloseButton is CancelButton for a dialog that changes nothing.
func (h *Host) CloseButton() *widget.Button {
	return Button(i18n.T("button.close"), "", func() { h.CloseDialog() })
}

// Confirm asks before something that cannot be undone.
func (h *Host) Confirm(title, question, verb string, confirmed func()) {
	h.ShowDialog(title, 420, Body.Paragraph(question), h.CancelButton(), Primary(verb, "", func() {
		h.CloseDialog()
		confirmed()
	}))
}

// Field is a control with its name above it.
func Field(name string, control fyne.CanvasObject) fyne.CanvasObject {
	return Column(3, Caption.Line(name), control)
}

// Finish closes the dialog if its work went well. Otherwise it stays, with what was typed, and says why.
func (d *Dialog) Finish(err error) {
	if d.Fail(err); err == nil {
		d.Close()
	}
}
