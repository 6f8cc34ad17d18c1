package editor

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	labelWidth = 170
	// valuesAtFirst keeps a record with hundreds of values quick to open.
	valuesAtFirst = 6
)

// draw makes the rows of a field, which always has one to type in.
func (fo *form) draw(f *field) fyne.CanvasObject {
	if len(f.values) == 0 {
		f.values = []*value{{}}
	}
	shown := f.values
	if f.unfolded = f.unfolded || len(shown) <= valuesAtFirst+1; !f.unfolded {
		shown = shown[:valuesAtFirst]
	}
	rows := widgets.Column(4)
	for at, v := range shown {
		if v.line == nil {
			v.line = fo.newLine(f, v)
		}
		if f.various && v.was.Property == "" {
			v.line.text.SetPlaceHolder(fo.placeholder(f))
		}
		rows.Add(v.line.arrange(fo.tools(f, at), fo.entryHeight))
	}
	if !f.unfolded {
		rows.Add(widgets.Row(0, widgets.NewLink(fo.Host, i18n.T("editor.all_values", i18n.Count(len(f.values))), func() {
			f.unfolded = true
			fo.update(f, nil)
		})))
	}
	if f.reverted && !fo.sourceKnown {
		rows.Add(widgets.Caption.Line(i18n.T("revise.reverts_later")))
	}
	whole := widgets.Edges(nil, nil, widgets.Column(0, widgets.Sized(labelWidth, fo.entryHeight, fo.label(f))), nil, rows)
	slices.Reverse(whole.Objects) // into the order of reading
	return whole
}

func (fo *form) placeholder(f *field) string {
	if f.overwrite {
		return i18n.T("editor.emptied")
	}
	return i18n.T("editor.various")
}

func (fo *form) label(f *field) fyne.CanvasObject {
	tool := widgets.Gap(0)
	if f.revertible && !f.reverted {
		tool = middle(widgets.NewTool(fo.Host, icons.Undo, i18n.T("editor.revert"), func() { fo.revert(f) }))
	}
	return widgets.Edges(nil, nil, nil, widgets.Pad(0, 3, tool), widgets.Quiet.Line(property.Label(f.name)))
}

func (fo *form) tools(f *field, at int) fyne.CanvasObject {
	row := widgets.Row(0,
		widgets.NewTool(fo.Host, icons.Add, i18n.T("editor.add_value"), func() { fo.addValue(f, at+1) }),
		widgets.NewTool(fo.Host, icons.Close, i18n.T("editor.remove_value"), func() { fo.removeValue(f, at) }))
	if f.various { // they have no one order
		if at == len(f.values)-1 {
			row.Add(fo.overwriteBox(f))
		}
		return row
	}
	place, places := at, len(f.values)
	if fo.blueprint && places == 1 {
		place, places = slices.Index(fo.fields, f), len(fo.fields)
	}
	if places > 1 {
		up := widgets.NewTool(fo.Host, icons.ChevronUp, i18n.T("editor.move_up"), func() { fo.move(f, at, -1) })
		down := widgets.NewTool(fo.Host, icons.ChevronDown, i18n.T("editor.move_down"), func() { fo.move(f, at, 1) })
		up.SetState(false, place > 0)
		down.SetState(false, place < places-1)
		row.Objects = append(row.Objects, up, down)
	}
	return row
}

func (fo *form) overwriteBox(f *field) fyne.CanvasObject {
	box := widget.NewCheck(i18n.T("editor.overwrite"), func(on bool) {
		f.overwrite = on
		fo.update(f, f.values[len(f.values)-1])
	})
	box.Checked = f.overwrite
	return box
}

// update draws a field again, and gives one of its values the keyboard.
func (fo *form) update(f *field, focus *value) {
	fo.Window.Canvas().Unfocus()
	f.box.Objects = []fyne.CanvasObject{fo.draw(f)}
	widgets.Relayout(f.box)
	if fo.redraw(); focus != nil && focus.line != nil {
		focus.line.text.take()
	}
}

// addValue uses an empty row before the place, if there is one.
func (fo *form) addValue(f *field, at int) {
	if f.unfolded = true; strings.TrimSpace(f.values[at-1].text) == "" {
		at--
	} else {
		f.values = slices.Insert(f.values, at, &value{})
	}
	fo.update(f, f.values[at])
}

func (fo *form) removeValue(f *field, at int) {
	if f.values, f.preset = slices.Delete(f.values, at, at+1), false; len(f.values) == 0 && fo.blueprint {
		fo.fields = slices.DeleteFunc(fo.fields, func(other *field) bool { return other == f })
	}
	if len(f.values) == 0 || f.various && f.values[len(f.values)-1].was.Property != "" {
		f.values = append(f.values, &value{})
	}
	fo.update(f, f.values[max(at-1, 0)])
}

func (fo *form) move(f *field, at, by int) {
	v := f.values[at]
	if fo.blueprint && len(f.values) == 1 {
		swap(fo.fields, slices.Index(fo.fields, f), by)
	} else {
		swap(f.values, at, by)
	}
	f.unfolded = f.unfolded || at+by >= valuesAtFirst
	fo.update(f, v)
}

func swap[T any](all []T, at, by int) {
	if to := at + by; to >= 0 && to < len(all) {
		all[at], all[to] = all[to], all[at]
	}
}

func (fo *form) revert(f *field) {
	if f.reverted = true; fo.sourceKnown {
		f.load(fo.source)
	}
	fo.update(f, nil)
}

func (fo *form) shortcut(f *field, v *value, keys *desktop.CustomShortcut) bool {
	at, ctrl, alt := slices.Index(f.values, v), keys.Modifier == fyne.KeyModifierShortcutDefault, keys.Modifier == fyne.KeyModifierAlt
	switch key := keys.KeyName; {
	case at < 0:
		return false
	case ctrl && (key == fyne.KeyReturn || key == fyne.KeyEnter):
		fo.addValue(f, at+1)
	case ctrl && key == fyne.KeyR && f.revertible:
		fo.revert(f)
	case alt && key == fyne.KeyUp:
		fo.move(f, at, -1)
	case alt && key == fyne.KeyDown:
		fo.move(f, at, 1)
	default:
		return false
	}
	return true
}
