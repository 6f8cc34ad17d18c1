package editor

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const sheetWidth = 1040

// sheet is a large dialog whose entries can offer completions, and that Escape does not close over unsaved work.
type sheet struct {
	*shell.Session
	dialog  *widgets.Dialog
	offers  *offers
	unsaved func() bool
	submit  func()
	onKey   func(fyne.KeyName)
	onEnd   func()

	leaving, saving bool
}

func newSheet(s *shell.Session) *sheet {
	return &sheet{Session: s, offers: newOffers(s), unsaved: func() bool { return false }, submit: func() {}, onEnd: func() {}}
}

// open shows the content, as high as the window allows, above a Cancel button and these.
func (sh *sheet) open(title string, content fyne.CanvasObject, buttons ...fyne.CanvasObject) {
	const surround, tallest = 210, 760
	height := min(sh.Window.Canvas().Size().Height-surround, tallest)
	body := widgets.Sized(0, height, container.NewStack(content, sh.offers.layer))
	buttons = slices.Insert(buttons, 0, fyne.CanvasObject(widgets.Button(i18n.T("button.cancel"), "", sh.leave)))
	var show func()
	show = func() {
		sh.dialog = sh.ShowDialog(title, sheetWidth, body, buttons...)
		sh.dialog.OnKey = sh.onKey
		sh.dialog.OnClosed = func() {
			if sh.offers.hide(); sh.leaving || !sh.unsaved() {
				sh.onEnd()
				return
			}
			// A dialog cannot refuse to close, so it comes back, unless its catalogue is closing too.
			sh.Post(func() {
				if sh.Context().Err() == nil {
					show()
					sh.escape()
				}
			})
		}
	}
	show()
}

func (sh *sheet) leave() {
	sh.leaving = true
	sh.dialog.Close()
}

func (sh *sheet) escape() {
	if sh.unsaved() {
		sh.dialog.Fail(i18n.Err("editor.unsaved"))
		return
	}
	sh.Window.Canvas().Unfocus()
	sh.leave()
}

// finish ends a save. If that failed, the sheet stays with what was typed, and says why.
func (sh *sheet) finish(err error) bool {
	sh.saving = false
	if sh.dialog.Fail(err); err == nil {
		sh.leave()
	}
	return err == nil
}

// choice is a drop-down list that tells the index chosen. Its names must differ.
func choice(names []string, chosen int, changed func(int)) *widget.Select {
	list := widget.NewSelect(names, nil)
	list.Selected = names[chosen]
	list.OnChanged = func(string) { changed(list.SelectedIndex()) }
	return list
}

func labelled(name string, list *widget.Select) fyne.CanvasObject {
	return widgets.Field(name, widgets.Outlined(0, list))
}

// middle centres a line in the height of a row.
func middle(o fyne.CanvasObject) fyne.CanvasObject {
	return container.New(&widgets.Layout{
		Arrange: func(_ []fyne.CanvasObject, size fyne.Size) {
			widgets.Put(o, 0, (size.Height-o.MinSize().Height)/2, size.Width, o.MinSize().Height)
		},
		Least: func([]fyne.CanvasObject) fyne.Size { return o.MinSize() },
	}, o)
}
