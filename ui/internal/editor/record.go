package editor

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// vocabulary is what the editor of any record offers to choose from.
type vocabulary struct {
	templates   []template.Template
	collections []string
	properties  []namedProperty
}

func loadVocabulary(ctx context.Context, c *catalog.Catalog) (v vocabulary, err error) {
	if v.templates, err = template.All(ctx, c); err != nil {
		return v, err
	}
	if v.collections, err = object.Collections(ctx, c); err != nil {
		return v, err
	}
	v.properties, err = properties(ctx, c, property.All())
	return v, err
}

// recordForm is the form with the controls that apply to whole records.
type recordForm struct {
	*form
	vocabulary
	template   int
	collection *entry
	filed      string // the collection at the start
	direction  draft.Direction
	controls   []fyne.CanvasObject
}

// basic is the template of a record that follows none. A codex has what citations are made of.
func basic(kind draft.Kind) (t template.Template) {
	names := []string{property.Title, property.Creator, property.Date}
	if kind == draft.Codex {
		names = append(names, property.Place, property.Library, property.Shelfmark, property.Rights, property.Attribution)
	}
	for _, name := range names {
		t.Fields = append(t.Fields, template.Field{Property: name})
	}
	return t
}

func newRecordForm(s *shell.Session, v vocabulary, kind draft.Kind, collection string) *recordForm {
	r := &recordForm{form: newForm(newSheet(s)), vocabulary: v, filed: collection}
	r.templates = slices.Insert(r.templates, 0, basic(kind))
	r.collection = r.newEntry(collection, i18n.T("editor.no_collection"))
	r.collection.complete, r.collection.eager = among(v.collections), true
	r.unsaved = func() bool { return r.altered() || r.direction != "" || r.moved() }
	return r
}

func (r *recordForm) moved() bool { return strings.TrimSpace(r.collection.Text) != r.filed }

func (r *recordForm) show(title, help string, presets bool, buttons ...fyne.CanvasObject) {
	names := []string{i18n.T("editor.no_template")}
	for _, t := range r.templates[1:] {
		names = append(names, t.Name)
	}
	templates := choice(names, r.template, func(chosen int) {
		r.template = chosen
		r.follow(r.templates[chosen], presets)
		r.takeFirst()
	})
	controls := append([]fyne.CanvasObject{
		labelled(i18n.T("editor.template"), templates), widgets.Field(i18n.T("editor.collection"), r.collection),
	}, r.controls...)
	r.follow(r.templates[r.template], presets)
	r.open(title, r.content(r.properties, help, controls...), append(buttons, widgets.Primary(i18n.T("button.save"), "", r.submit))...)
	r.takeFirst()
}

func (r *recordForm) whole() object.Description {
	d := r.description()
	if d.Direction = r.direction; r.moved() {
		d.Collection = new(r.collection.Text)
	}
	return d
}

func (r *recordForm) offerDirection(present draft.Direction) {
	var names []string
	for _, direction := range draft.Directions() {
		names = append(names, direction.Name())
	}
	r.controls = append(r.controls, labelled(i18n.T("field.direction"), choice(names, slices.Index(draft.Directions(), present), func(chosen int) {
		if r.direction = draft.Directions()[chosen]; r.direction == present {
			r.direction = ""
		}
	})))
}

type loadedRecord struct {
	vocabulary
	object      object.Object
	source      []draft.Statement
	sourceKnown bool
}

func editRecord(s *shell.Session, id string) {
	c := s.Desk.Catalog
	shell.Load(s.Context(), s, func(ctx context.Context) (l loadedRecord, err error) {
		if l.object, err = object.Get(ctx, c, id); err != nil {
			return l, err
		}
		if len(l.object.Edited) > 0 {
			// A source that cannot be read again must not keep the record from being corrected.
			l.source, l.sourceKnown, _ = object.Sourced(ctx, c, id)
		}
		l.vocabulary, err = loadVocabulary(ctx, c)
		return l, err
	}, func(l loadedRecord) { showRecord(s, l) })
}

func showRecord(s *shell.Session, l loadedRecord) {
	if s.InDialog() { // the command was given twice
		return
	}
	o := l.object
	r := newRecordForm(s, l.vocabulary, o.Kind, o.Collection)
	r.load(o.Statements)
	r.sourceKnown = l.sourceKnown
	for _, said := range l.source {
		r.source = append(r.source, object.Statement{Statement: said})
	}
	for _, name := range o.Edited {
		has := func(s object.Statement) bool { return s.Property == name }
		if !o.ByHand && (slices.ContainsFunc(o.Statements, has) || slices.ContainsFunc(r.source, has) || slices.Contains(property.All(), name)) {
			r.field(name).revertible = true
		}
	}
	if o.Kind == draft.Codex {
		r.offerDirection(o.Direction)
	}
	r.submit = func() {
		if d := r.whole(); r.valid() {
			r.saving = true
			s.Edit(func(ctx context.Context) error { return object.Describe(ctx, s.Desk.Catalog, o.ID, d) }, func(err error) { r.finish(err) })
		}
	}
	r.show(i18n.T("editor.title", i18n.Str("ID", o.ID)), i18n.T("editor.help"), false)
}
