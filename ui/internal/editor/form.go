package editor

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// form is a sheet of fields.
type form struct {
	*sheet
	fields []*field
	// source has what a reverted field goes back to, if sourceKnown.
	source      []object.Statement
	sourceKnown bool
	// blueprint is the form of a template, whose empty fields count and can be moved and removed.
	blueprint bool

	column      *fyne.Container
	scroll      *container.Scroll
	entryHeight float32
}

func newForm(sh *sheet) *form {
	fo := &form{sheet: sh, column: widgets.Column(6), entryHeight: sh.newEntry("", "").MinSize().Height}
	fo.scroll = container.NewVScroll(widgets.Edges(widgets.Gap(10), widgets.Gap(10), nil, widgets.Gap(12), fo.column))
	fo.scroll.OnScrolled = func(fyne.Position) { sh.offers.hide() }
	return fo
}

// content puts the form below a row of controls, the last of which adds a field.
func (fo *form) content(known []namedProperty, help string, controls ...fyne.CanvasObject) fyne.CanvasObject {
	top := widgets.Column(10, widgets.Columns(12, append(controls, fo.adder(known))...), widgets.Rule())
	keys := i18n.T("editor.keys", i18n.Str("Ctrl", i18n.T("key.ctrl")), i18n.Str("Alt", i18n.T("key.alt")))
	return widgets.Edges(top, widgets.Column(6, widgets.Rule(), widgets.Column(0, widgets.Caption.Line(help), widgets.Caption.Line(keys))), nil, nil, fo.scroll)
}

func (fo *form) adder(known []namedProperty) fyne.CanvasObject {
	e := fo.newEntry("", i18n.T("editor.add_field_hint"))
	e.complete, e.eager = among(labelsOf(known)), true
	e.onChosen = func(label string) {
		if label = strings.TrimSpace(label); label == "" {
			return
		}
		e.put("")
		f := fo.field(propertyCalled(label, known))
		fo.redraw()
		fo.Post(func() { fo.addValue(f, len(f.values)) }) // after a click on the list has given the keyboard back
	}
	e.OnSubmitted = e.onChosen
	return widgets.Field(i18n.T("editor.add_field"), e)
}

// field gives the field of a property, which is added at the end if need be.
func (fo *form) field(name string) *field {
	if at := slices.IndexFunc(fo.fields, func(f *field) bool { return f.name == name }); at >= 0 {
		return fo.fields[at]
	}
	f := &field{name: name}
	fo.fields = append(fo.fields, f)
	return f
}

func (fo *form) load(all []object.Statement) {
	for _, s := range all {
		fo.field(s.Property)
	}
	for _, f := range fo.fields {
		f.load(all)
	}
}

// follow shows a template's fields first, then the others that hold anything. With presets, vacant ones take its values.
func (fo *form) follow(t template.Template, presets bool) {
	fo.fields = slices.DeleteFunc(fo.fields, (*field).vacant)
	var order []string
	for _, wanted := range t.Fields {
		f := fo.field(wanted.Property)
		if order = append(order, f.name); presets && wanted.Value != "" && f.vacant() {
			f.values, f.preset = append(f.values, &value{text: wanted.Value, lang: wanted.Lang}), true
		}
	}
	if t.Name == "" {
		order = nil
	}
	order = append(order, property.All()...)
	rank := func(f *field) uint { return uint(slices.Index(order, f.name)) } // -1 comes last
	slices.SortStableFunc(fo.fields, func(a, b *field) int { return cmp.Compare(rank(a), rank(b)) })
	fo.redraw()
}

func (fo *form) redraw() {
	fo.column.Objects = nil
	for _, f := range fo.fields {
		if f.box == nil || fo.blueprint {
			f.box = container.NewStack(fo.draw(f))
		}
		fo.column.Objects = append(fo.column.Objects, f.box)
	}
	fo.refit()
}

func (fo *form) refit() {
	widgets.Relayout(fo.column)
	fo.scroll.Content.Resize(fyne.NewSize(fo.scroll.Size().Width, max(fo.scroll.Content.MinSize().Height, fo.scroll.Size().Height)))
	fo.scroll.Refresh()
}

// reveal scrolls an entry into sight.
func (fo *form) reveal(e *entry) {
	const margin = 8
	top, now := offset(e, fo.scroll.Content).Y, fo.scroll.Offset.Y
	if wanted := max(min(max(now, top+e.Size().Height+margin-fo.scroll.Size().Height), top-margin), 0); wanted != now {
		fo.scroll.ScrollToOffset(fyne.NewPos(0, wanted))
	}
}

func (fo *form) takeFirst() {
	if len(fo.fields) > 0 {
		e := fo.fields[0].values[0].line.text
		e.take()
		e.put(e.Text)
	}
}

func (fo *form) description() (d object.Description) {
	for _, f := range fo.fields {
		f.describe(&d)
	}
	return d
}

func (fo *form) altered() bool {
	return slices.ContainsFunc(fo.fields, func(f *field) bool { return f.reverted || f.overwrite || !f.preset && f.altered() })
}

// valid puts the keyboard into the first language that cannot be saved, and says what is wrong.
func (fo *form) valid() bool {
	for _, f := range fo.fields {
		for _, v := range f.values {
			if err := v.check(); err != nil {
				fo.dialog.Fail(err)
				fo.reveal(v.line.text)
				v.line.lang.take()
				return false
			}
		}
	}
	return !fo.saving
}
