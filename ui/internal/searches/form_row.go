package searches

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/search/form"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

const (
	joinWidth, fieldWidth, relationWidth = 96, 220, 200
	longestName                          = 36
)

// dropDown is Fyne's select, but it leaves Escape to its dialog.
type dropDown struct {
	widget.Select
	host *widgets.Host
}

func (d *dropDown) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		d.host.CloseDialog()
		return
	}
	d.Select.TypedKey(key)
}

func choice(host *widgets.Host, width float32, names []string, chosen int, changed func(int)) fyne.CanvasObject {
	c := &dropDown{host: host}
	c.ExtendBaseWidget(c)
	c.Options, c.Selected = names, names[chosen]
	c.OnChanged = func(string) { changed(c.SelectedIndex()) }
	return widgets.Outlined(width, c)
}

func choiceOf[T interface {
	comparable
	fmt.Stringer
}](host *widgets.Host, width float32, all []T, chosen T, changed func(T)) fyne.CanvasObject {
	names := make([]string, len(all))
	for i, option := range all {
		names[i] = option.String()
	}
	return choice(host, width, names, slices.Index(all, chosen), func(i int) { changed(all[i]) })
}

// field is the shared field with this index, or one that is named after it.
func (d *formDialog) field(index string) (f search.Field, shared bool) {
	if i := slices.IndexFunc(d.fields, func(f search.Field) bool { return strings.EqualFold(f.Index, index) }); i >= 0 {
		return d.fields[i], true
	}
	return search.Field{Index: index, Label: index}, index == ""
}

// fieldChoice offers the shared fields after a name for none, and the chosen one even if it is not shared.
func (d *formDialog) fieldChoice(none, chosen string, changed func(index string)) fyne.CanvasObject {
	all := append([]search.Field{{Label: none}}, d.fields...)
	field, shared := d.field(chosen)
	if !shared {
		all = append(all, field)
	}
	var names []string
	for _, f := range all {
		name := f.Label
		if runes := []rune(name); len(runes) > longestName { // a path into XML, whose end says most
			name = "…" + string(runes[len(runes)-longestName:])
		}
		if f.Own {
			name = i18n.T("form.own_field", i18n.Str("Field", name))
		}
		if slices.Contains(names, name) { // Fyne tells options apart by their text
			name += " · " + f.Index
		}
		names = append(names, name)
	}
	return choice(d.session.Host, fieldWidth, names, slices.IndexFunc(all, func(f search.Field) bool { return f.Index == field.Index }), func(i int) { changed(all[i].Index) })
}

func (d *formDialog) newRow(i int) fyne.CanvasObject {
	host, row := d.session.Host, d.form.Rows[i]
	edit := func(change func(*form.Row)) {
		change(&d.form.Rows[i])
		host.Window.Canvas().Unfocus()
		if d.fill(); !d.values[i].Disabled() {
			d.values[i].Take()
		}
	}
	join := fyne.CanvasObject(widgets.Sized(joinWidth, 0, widgets.Pad(0, 10, widgets.Quiet.Line(i18n.T("form.first_row")))))
	if i > 0 {
		join = choiceOf(host, joinWidth, form.Joins(), row.Join, func(j form.Join) { edit(func(r *form.Row) { r.Join = j }) })
	}
	name := d.fieldChoice(i18n.T("form.any_field"), row.Index, func(index string) {
		edit(func(r *form.Row) {
			if field, _ := d.field(index); !slices.Contains(form.Relations(field.Ordered), r.Relation) {
				r.Relation = form.AllWords
			}
			r.Index = index
		})
	})
	field, _ := d.field(row.Index)
	relation := choiceOf(host, relationWidth, form.Relations(field.Ordered || row.Relation >= form.Below), row.Relation, func(chosen form.Relation) {
		edit(func(r *form.Row) { r.Relation = chosen })
	})
	remove := widgets.NewTool(host, icons.Close, i18n.T("form.remove_row"), func() {
		d.form.Rows = slices.Delete(d.form.Rows, i, i+1)
		d.form.Rows[0].Join = form.And
		d.fill()
	})
	remove.SetState(false, len(d.form.Rows) > 1)
	controls := widgets.Edges(nil, nil, widgets.Row(6, join, name, relation, widgets.Gap(0)), widgets.Pad(0, 4, remove), d.newValue(i))
	controls.Objects[0], controls.Objects[1] = controls.Objects[1], controls.Objects[0] // Tab goes from left to right
	if field.Help == "" {
		return controls
	}
	return widgets.Column(2, controls, widgets.Edges(nil, nil, widgets.Sized(joinWidth+16, 0, widgets.Gap(0)), nil, widgets.Caption.Line(field.Help)))
}

func (d *formDialog) newValue(i int) *widgets.Entry {
	row := d.form.Rows[i]
	value := widgets.NewEntry(d.session.Host, row.Value, "")
	switch row.Relation {
	case form.Within:
		value.PlaceHolder = i18n.T("facets.years_example")
	case form.Missing:
		value.Disable()
	}
	value.OnSubmitted = func(string) { d.submit() }
	value.OnChanged = func(text string) {
		d.form.Rows[i].Value = text
		d.changed()
	}
	d.values = append(d.values, value)
	return value
}
