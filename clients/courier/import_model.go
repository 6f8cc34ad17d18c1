package courier

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/viscoll"
	"github.com/deerdesk/deerdesk/catalog/granule"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/whereabouts"
	"github.com/deerdesk/deerdesk/catalog/words"
	"github.com/deerdesk/deerdesk/clients/importer"
	"github.com/deerdesk/deerdesk/i18n"
)

// importModels makes a binding of each textblock, and gives the first.
func (a *arrival) importModels(ctx context.Context, data []byte) (first Imported, err error) {
	d, err := viscoll.Parse(data)
	if i18n.Is(err, "formats.not_xml") {
		err = i18n.Err("viscoll.not_a_model")
	}
	if err != nil {
		return first, err
	}
	a.warnings = d.Warnings
	name := cmp.Or(a.Name, a.nameFromFile())
	if first, err = a.importTextblock(ctx, d.Textblocks[0], name); err != nil {
		return first, err
	}
	for i, t := range d.Textblocks[1:] {
		further, err := a.importTextblock(ctx, t, name+"-"+strconv.Itoa(i+2))
		if err != nil {
			return first, err
		}
		a.warn(i18n.Err("exchange.further_textblock", i18n.Int("Number", i+2), i18n.Str("Name", further.Binding), i18n.Str("ID", further.Object)))
	}
	return first, nil
}

func (a *arrival) importTextblock(ctx context.Context, t viscoll.Textblock, name string) (Imported, error) {
	var directs []string
	for _, leaf := range t.Model.Leaves {
		directs = append(directs, leaf.Recto.Direct, leaf.Verso.Direct)
	}
	noted, err := whereabouts.Pages(ctx, a.desk.Catalog, directs)
	if err != nil {
		return Imported{}, err
	}
	id, err := a.objectFor(ctx, t, noted)
	if err != nil {
		return Imported{}, err
	}
	book, err := importer.Load(ctx, a.desk, id, binding.Canonical)
	if err != nil {
		return Imported{}, err
	}
	m, warnings := attach(t.Model, book, noted)
	a.warnings = append(a.warnings, warnings...)
	imported, err := a.bind(ctx, id, binding.Info{Name: name}, m)
	imported.Leaves = len(t.Model.Leaves)
	return imported, err
}

// objectFor finds the object that a model describes, or makes one.
func (a *arrival) objectFor(ctx context.Context, t viscoll.Textblock, noted map[string]whereabouts.Page) (string, error) {
	if a.Object != "" {
		return a.Object, nil
	}
	if t.Shelfmark == "" && t.Title == "" {
		t.Title = a.nameFromFile()
	}
	ids, err := whereabouts.Called(ctx, a.desk.Catalog, t.Shelfmark, t.Title)
	if err != nil {
		return "", err
	}
	holding := map[string]bool{}
	for _, page := range noted {
		holding[page.Object] = true
	}
	if holders := slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return !holding[id] }); len(holders) == 1 {
		ids = holders
	}
	if len(ids) == 1 {
		return ids[0], nil
	}
	id, err := a.store(ctx, describedBy(t))
	if ids = slices.DeleteFunc(ids, func(other string) bool { return other == id }); len(ids) > 0 {
		a.warn(i18n.Err("exchange.several_fit", some(ids), i18n.Str("ID", id)))
	}
	return id, err
}

// describedBy is the book as far as its model tells of it: with pages, but without pictures.
func describedBy(t viscoll.Textblock) draft.Object {
	name := cmp.Or(t.Shelfmark, t.Title)
	d := draft.Object{Origin: "deerdesk:model/" + name, ID: idFrom(name), Kind: draft.Codex, Layout: draft.Paged, Direction: draft.LeftToRight}
	if t.Model.RightToLeft {
		d.Direction = draft.RightToLeft
	}
	if !granule.IsAddress(t.URL) {
		t.URL = ""
	}
	d.Statements = slices.DeleteFunc([]draft.Statement{
		{Property: property.Title, Value: cmp.Or(t.Title, t.Shelfmark)}, {Property: property.Shelfmark, Value: t.Shelfmark},
		{Property: property.Date, Value: t.Date}, {Property: property.Spatial, Value: t.Place}, {Property: property.Homepage, Value: t.URL},
	}, func(s draft.Statement) bool { return s.Value == "" })
	for _, leaf := range t.Model.Leaves {
		if !leaf.Stub && leaf.Mode != collation.Missing && leaf.Label != "" {
			d.Pages = append(d.Pages, draft.Page{Label: leaf.Recto.Label}, draft.Page{Label: leaf.Verso.Label})
		}
	}
	return d
}

func idFrom(name string) string {
	const mostWords = 6
	parts := words.Split(name)
	return strings.Join(parts[:min(len(parts), mostWords)], "-")
}

// store adds an object that only the file describes.
func (a *arrival) store(ctx context.Context, d draft.Object) (string, error) {
	result, err := ingest.Store(ctx, a.desk.Catalog, []draft.Object{d}, ingest.Options{Source: filepath.Base(a.path)})
	if err != nil || len(result.IDs) == 0 {
		return "", cmp.Or(err, errors.Join(result.Warnings...), i18n.Err("viscoll.no_leaves"))
	}
	return result.IDs[0], nil
}
