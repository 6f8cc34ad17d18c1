package editor

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"github.com/deerdesk/deerdesk/assets/icons"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// shelf is the dialog that lists the templates.
type shelf struct {
	*shell.Session
	vocabulary
	dialog       *widgets.Dialog
	list         *widgets.Grid
	edit, delete *widget.Button
}

func listTemplates(s *shell.Session) {
	sh := &shelf{Session: s}
	sh.list = widgets.NewGrid(s.Host, widgets.List, fyne.NewSize(0, 50), 4, sh.newCell)
	withChosen := func(do func(template.Template)) func() {
		return func() {
			for _, index := range sh.list.Selected() {
				do(sh.templates[index])
			}
		}
	}
	use := withChosen(func(t template.Template) {
		sh.dialog.Close()
		newRecord(s, t.Name, s.Frame.Route().Filter.Collection)
	})
	sh.edit = widgets.Button(i18n.T("templates.copy"), icons.Edit, withChosen(sh.design))
	sh.delete = widgets.Button(i18n.T("templates.delete"), icons.Delete, withChosen(func(t template.Template) {
		s.Edit(func(ctx context.Context) error { return template.Delete(ctx, s.Desk.Catalog, t.Name) }, func(err error) {
			sh.dialog.Fail(err)
			sh.reload("")
		})
	}))
	sh.list.OnSelected, sh.list.OnOpen = sh.update, func(int) { use() }
	tools := widgets.Row(8, widgets.Button(i18n.T("templates.new"), icons.Add, func() { sh.design(basic(draft.Item)) }), sh.edit, sh.delete)
	content := widgets.Column(10, widgets.Quiet.Paragraph(i18n.T("templates.help")), widgets.Card(widgets.Sized(0, 310, sh.list)), tools)
	sh.dialog = s.ShowDialog(i18n.T("templates.title"), 680, content, s.CloseButton(), widgets.Primary(i18n.T("templates.use"), "", use))
	sh.dialog.OnKey = sh.list.Key
	sh.reload("")
}

func (sh *shelf) reload(chosen string) {
	shell.Load(sh.Context(), sh.Session, func(ctx context.Context) (vocabulary, error) { return loadVocabulary(ctx, sh.Desk.Catalog) }, func(v vocabulary) {
		sh.list.Release()
		sh.vocabulary = v
		sh.list.SetCount(len(v.templates))
		at := max(slices.IndexFunc(v.templates, func(t template.Template) bool { return t.Name == chosen }), 0)
		sh.list.Select(at)
		sh.list.Reveal(at)
		sh.update()
	})
}

func (sh *shelf) update() {
	own := sh.templates[sh.list.Selected()[0]].Key == ""
	enable(sh.delete, own)
	if own {
		sh.edit.SetText(i18n.T("inspector.edit"))
	} else {
		sh.edit.SetText(i18n.T("templates.copy"))
	}
	sh.dialog.Refit()
}

func (sh *shelf) newCell() widgets.Cell {
	name, fields := widgets.Strong.Line(""), widgets.Caption.Line("")
	return widgets.Cell{Content: widgets.Pad(0, 10, middle(widgets.Column(0, name, fields))), Bind: func(index int) {
		if index < 0 {
			return
		}
		var labels []string
		for _, f := range sh.templates[index].Fields {
			labels = append(labels, property.Label(f.Property))
		}
		name.SetText(sh.templates[index].Name)
		fields.SetText(strings.Join(slices.Compact(labels), ", "))
	}}
}

// design edits a template. A built-in one is saved as a copy.
func (sh *shelf) design(t template.Template) {
	fo, former := newForm(newSheet(sh.Session)), t.Name
	if fo.blueprint = true; t.Key != "" {
		t.Name, former = i18n.T("templates.copy_name", i18n.Str("Name", t.Name)), ""
	}
	for _, wanted := range t.Fields {
		f := fo.field(wanted.Property)
		f.values = append(f.values, &value{text: wanted.Value, lang: wanted.Lang})
	}
	name := fo.newEntry(t.Name, "")
	fo.unsaved = func() bool { return name.Text != t.Name || !slices.Equal(fo.templateFields(), t.Fields) }
	fo.submit = func() {
		if designed := (template.Template{Name: strings.TrimSpace(name.Text), Fields: fo.templateFields()}); fo.valid() {
			fo.saving = true
			sh.Edit(func(ctx context.Context) error { return template.Save(ctx, sh.Desk.Catalog, designed, former) }, func(err error) {
				if fo.finish(err) {
					sh.reload(designed.Name)
				}
			})
		}
	}
	fo.redraw()
	fo.open(i18n.T("editor.template"), fo.content(sh.properties, i18n.T("templates.design_help"), widgets.Field(i18n.T("templates.name"), name)),
		widgets.Primary(i18n.T("button.save"), "", fo.submit))
	name.take()
	name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (fo *form) templateFields() (fields []template.Field) {
	for _, f := range fo.fields {
		values := f.statements()
		if len(values) == 0 {
			fields = append(fields, template.Field{Property: f.name})
		}
		for _, s := range values {
			fields = append(fields, template.Field{Property: f.name, Value: s.Value, Lang: s.Lang})
		}
	}
	return fields
}
