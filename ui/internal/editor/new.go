package editor

import (
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/catalog/template"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/internal/shell"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

// newRecord opens an empty record, with the template of this name if there is one.
func newRecord(s *shell.Session, form, collection string) {
	shell.Load(s.Context(), s, func(ctx context.Context) (vocabulary, error) { return loadVocabulary(ctx, s.Desk.Catalog) }, func(v vocabulary) {
		if s.InDialog() {
			return
		}
		r := newRecordForm(s, v, draft.Item, collection)
		r.template = max(slices.IndexFunc(r.templates, func(t template.Template) bool { return t.Name == form }), 0)
		r.submit = func() {
			r.create(func(id string) {
				s.Frame.Go(shell.Route{Filter: search.Request{Collection: strings.TrimSpace(r.collection.Text)}, Target: granule.Target{Object: id}})
			})
		}
		r.show(i18n.T("editor.new_title"), i18n.T("editor.new_help"), true, widgets.Button(i18n.T("editor.save_and_new"), "", func() {
			r.create(func(string) { newRecord(s, r.templates[r.template].Name, r.collection.Text) })
		}))
	})
}

func (r *recordForm) create(then func(id string)) {
	if !r.altered() { // a template's own values make no record
		r.dialog.Fail(i18n.Err("object.empty_record"))
		return
	}
	if !r.valid() {
		return
	}
	r.saving = true
	d, id := r.description(), ""
	d.Collection = new(r.collection.Text)
	r.Edit(func(ctx context.Context) (err error) {
		id, err = object.Create(ctx, r.Desk.Catalog, "", d)
		return err
	}, func(err error) {
		if r.finish(err) {
			then(id)
			r.Announce(i18n.T("editor.created", i18n.Str("ID", id)))(nil)
		}
	})
}
