package editor

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	offersInSight = 8
	offerHeight   = 28
	offerMargin   = 4
)

// offers is the list of completions under an entry. It lies in the sheet, since a pop-up would take the keyboard.
type offers struct {
	session *shell.Session
	asking  shell.Latest
	entry   *entry // nil while hidden
	texts   []string
	list    *widgets.Grid
	card    fyne.CanvasObject
	layer   *fyne.Container
}

func newOffers(s *shell.Session) *offers {
	o := &offers{session: s}
	o.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, offerHeight), offerMargin, func() widgets.Cell {
		line := widgets.Body.Line("")
		return widgets.Cell{Content: widgets.Pad(0, 6, line), Bind: func(index int) {
			if index >= 0 && index < len(o.texts) {
				line.SetText(o.texts[index])
			}
		}}
	})
	o.list.OnSelected = func() {
		e := o.entry
		s.Post(e.take) // the click goes on to take the keyboard away
		o.accept()
	}
	o.card = widgets.Outlined(0, widgets.Card(o.list))
	o.card.Hide()
	o.layer = container.New(&widgets.Layout{Arrange: func([]fyne.CanvasObject, fyne.Size) {}}, o.card)
	return o
}

func (o *offers) ask(e *entry) {
	if e.complete == nil {
		return
	}
	typed := e.Text
	o.list.Select() // Enter must not take what was offered for other letters
	shell.Try(o.asking.Next(o.session), o.session, func(ctx context.Context) ([]string, error) { return e.complete(ctx, typed) },
		func(texts []string, _ error) { // a failure is no reason to interrupt typing
			if len(texts) == 0 || len(texts) == 1 && texts[0] == typed && !e.eager {
				o.hide()
				return
			}
			o.show(e, texts)
		})
}

func (o *offers) show(e *entry, texts []string) {
	o.entry, o.texts = e, texts
	at, height := offset(e, o.layer), float32(min(len(texts), offersInSight)*offerHeight+2*offerMargin)
	top := at.Y + e.Size().Height + 2
	if top+height > o.layer.Size().Height && at.Y > height {
		top = at.Y - height - 2
	}
	widgets.Put(o.card, at.X, top, max(e.Size().Width, 200), height)
	o.list.SetCount(len(texts))
	o.list.Select()
	o.list.Reveal(0)
	o.card.Show()
	canvas.Refresh(o.layer)
}

// offset is where an object lies, seen from another.
func offset(o, from fyne.CanvasObject) fyne.Position {
	driver := fyne.CurrentApp().Driver()
	return driver.AbsolutePositionForObject(o).Subtract(driver.AbsolutePositionForObject(from))
}

func (o *offers) hide() {
	o.asking.Stop()
	o.entry = nil
	widgets.SetVisible(o.card, false)
}

func (o *offers) accept() {
	e, text := o.entry, o.texts[o.list.Selected()[0]]
	o.hide()
	e.put(text)
	e.onChosen(text)
}

// key reports whether the list has taken a key.
func (o *offers) key(key fyne.KeyName) bool {
	if o.entry == nil {
		return false
	}
	at := append(o.list.Selected(), -1)[0]
	switch {
	case key == fyne.KeyEscape:
		o.hide()
	case key == fyne.KeyDown:
		o.move((at + 1) % len(o.texts))
	case key == fyne.KeyUp:
		o.move((max(at, 0) + len(o.texts) - 1) % len(o.texts))
	case at >= 0 && (key == fyne.KeyReturn || key == fyne.KeyEnter):
		o.accept()
	default:
		return false
	}
	return true
}

func (o *offers) move(to int) {
	o.list.Select(to)
	o.list.Reveal(to)
}

// among offers those of some texts that hold what is typed.
func among(texts []string) completer {
	return func(_ context.Context, typed string) ([]string, error) {
		typed = words.Fold(typed)
		return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !strings.Contains(words.Fold(text), typed) }), nil
	}
}
