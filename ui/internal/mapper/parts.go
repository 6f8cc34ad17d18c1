package mapper

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// choice is a list to choose from. It has the present value too, unless that is the zero value.
func choice[T comparable](values []T, present T, name func(T) string, chosen func(T)) fyne.CanvasObject {
	var none T
	if present != none && !slices.Contains(values, present) {
		values = append([]T{present}, values...)
	}
	list := widget.NewSelect(nil, nil)
	list.PlaceHolder = i18n.T("mapper.choose")
	for _, value := range values {
		if list.Options = append(list.Options, name(value)); value == present {
			list.Selected = name(value)
		}
	}
	list.OnChanged = func(string) {
		if value := values[list.SelectedIndex()]; value != present {
			present = value
			chosen(value)
		}
	}
	return widgets.Outlined(0, list)
}

// sharing is a row whose objects have equal widths, of at most widest. The last may have twice that.
func sharing(gap, widest float32) *fyne.Container {
	return container.New(&widgets.Layout{
		Arrange: func(objects []fyne.CanvasObject, size fyne.Size) {
			width := min((size.Width+gap)/float32(max(len(objects), 1))-gap, widest)
			for i, o := range objects {
				x := float32(i) * (width + gap)
				if i == len(objects)-1 {
					width = min(size.Width-x, 2*widest)
				}
				widgets.Put(o, x, 0, width, size.Height)
			}
		},
		Least: func(objects []fyne.CanvasObject) (least fyne.Size) {
			for _, o := range objects {
				least.Height = max(least.Height, o.MinSize().Height)
			}
			return least
		},
	})
}

// portions is a row in which each object has its portion of the width, and the height it needs.
func portions(gap float32, parts []float32, objects ...fyne.CanvasObject) *fyne.Container {
	row := sharing(0, 0)
	row.Objects = objects
	row.Layout.(*widgets.Layout).Arrange = func(_ []fyne.CanvasObject, size fyne.Size) {
		x, room := float32(0), size.Width-gap*float32(len(objects)-1)
		for i, o := range objects {
			height := o.MinSize().Height
			widgets.Put(o, x, (size.Height-height)/2, room*parts[i], height)
			x += room*parts[i] + gap
		}
	}
	return row
}

// shrinking keeps a bar from forcing the window to be wider.
func shrinking(o fyne.CanvasObject) fyne.CanvasObject { return widgets.Sized(1, 0, o) }

// before sets a tool at the right of a control.
func before(tool, control fyne.CanvasObject) fyne.CanvasObject {
	return widgets.Edges(nil, nil, nil, widgets.Row(0, widgets.Gap(4), tool), control)
}

// abridged bounds a text that wraps, since laying out a long one holds up the window.
func abridged(text string) string {
	const most = 320
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}

// matches reports whether each word of a filter is in one of the texts.
func matches(filter string, texts ...string) bool {
	all := strings.ToLower(strings.Join(texts, "\n"))
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(filter)), func(word string) bool { return !strings.Contains(all, word) })
}

// filterEntry narrows a list, and passes on the keys that move in that or leave it.
type filterEntry struct {
	widget.Entry
	host *widgets.Host
	pass func(fyne.KeyName)
}

func newFilter(host *widgets.Host, text, placeholder string, pass func(fyne.KeyName)) *filterEntry {
	f := &filterEntry{host: host, pass: pass}
	f.ExtendBaseWidget(f)
	f.Text, f.PlaceHolder, f.Wrapping = text, placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	return f
}

// TypedKey implements fyne.Focusable.
func (f *filterEntry) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyUp, fyne.KeyDown, fyne.KeyPageUp, fyne.KeyPageDown, fyne.KeyReturn, fyne.KeyEnter:
		f.pass(key.Name)
	case fyne.KeyEscape:
		f.host.Window.Canvas().Unfocus()
		f.host.CloseDialog()
	default:
		f.Entry.TypedKey(key)
	}
}
