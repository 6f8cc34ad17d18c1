package inspector

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/dataset"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/history"
	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/kept"
	"github.com/deerdesk/deerdesk/catalog/note"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/quotation"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/catalog/search"
	"github.com/deerdesk/deerdesk/i18n"
)

// leading are the properties that come first, as they do in a citation.
var leading = []string{property.Place, property.Library, property.Shelfmark, property.Creator, property.Date}

// subject is all that the panel shows of one object.
type subject struct {
	book       binding.Book
	title      value
	fields     []field
	dataset    string
	ownFields  []field
	containers []object.Summary
	quotations []quotation.Quotation
	notes      []note.Note
	changes    []history.Change
	kept       kept.State
	// anyPages is all there is to know of several objects.
	anyPages bool
}

type field struct {
	name   string
	values []value
}

type value struct {
	text, note, hint string
	marks            []search.Mark
	edited           bool
}

// marker finds the search's words in a value.
type marker func(draft.Statement) []search.Mark

func load(ctx context.Context, c *catalog.Catalog, ids []string, v view) (s subject, err error) {
	if len(ids) > 1 {
		const sample = 200
		some, err := object.Summaries(ctx, c, ids[:min(len(ids), sample)]...)
		s.anyPages = len(ids) > sample || slices.ContainsFunc(some, func(o object.Summary) bool { return o.Pages+o.Members > 0 || o.Listed })
		return s, err
	}
	id := ids[0]
	if s.book, err = binding.Load(ctx, c, id, v.binding); err != nil && v.binding != binding.Canonical {
		s.book, err = binding.Load(ctx, c, id, binding.Canonical) // the screen says what became of the other
	}
	if err != nil {
		return s, err
	}
	if s.book.Binding != binding.Canonical {
		s.book.Contents = inBoundOrder(s.book.Contents)
	}
	if s.notes, err = notesOf(ctx, c, s.book); err != nil {
		return s, err
	}
	if err := s.loadRecord(ctx, c, v.query); err != nil {
		return s, err
	}
	if s.quotations, err = quotation.List(ctx, c, quotation.Filter{Object: id}); err != nil {
		return s, err
	}
	if s.changes, err = history.Of(ctx, c, id); err != nil {
		return s, err
	}
	states, err := kept.All(ctx, c)
	if i := slices.IndexFunc(states, func(state kept.State) bool { return state.Object == id }); i >= 0 {
		s.kept = states[i]
	}
	return s, err
}

func (s *subject) loadRecord(ctx context.Context, c *catalog.Catalog, query search.Request) error {
	const mostContainers = 5
	o, mark := s.book.Object, marker(func(draft.Statement) []search.Mark { return nil })
	if query.Query != "" {
		if found, err := search.Run(ctx, c, query); err == nil { // the library says what is wrong with a query
			mark = found.Marks
		}
	}
	original, err := dataset.OriginalOf(ctx, c, o.ID)
	if err != nil {
		return err
	}
	s.group(original, mark)
	s.dataset = original.Dataset
	var own grouping
	for _, f := range labelledFirst(original) {
		own.add(f.Name, original.Mapping.Label, func() value {
			return value{text: f.Value, marks: mark(draft.Statement{Field: f.Name, Value: f.Value}), hint: strings.TrimSuffix(f.Name+": "+original.Mapping.Help(f.Name), ": ")}
		})
	}
	s.ownFields = own.fields
	s.containers, err = object.Summaries(ctx, c, o.Containers[:min(len(o.Containers), mostContainers)]...)
	return err
}

// labelledFirst keeps an XML file's ids and attributes from burying the fields that its crosswalk knows.
func labelledFirst(original dataset.Original) []record.Field {
	if !original.Format.Standard() {
		return original.Fields
	}
	var known, rest []record.Field
	labelled := map[string]bool{}
	for _, f := range original.Fields {
		if _, seen := labelled[f.Name]; !seen {
			labelled[f.Name] = original.Mapping.Label(f.Name) != f.Name
		}
		if labelled[f.Name] {
			known = append(known, f)
		} else {
			rest = append(rest, f)
		}
	}
	return append(known, rest...)
}

// group puts the statements under their names, but for the title that heads the record.
func (s *subject) group(original dataset.Original, mark marker) {
	o := s.book.Object
	statements, order := o.InLanguage(), leading
	if original.Dataset != "" || o.ByHand {
		order = slices.Concat(leading, property.All())
	}
	rank := func(s object.Statement) uint { return uint(slices.Index(order, s.Property)) } // -1 comes last
	slices.SortStableFunc(statements, func(a, b object.Statement) int { return cmp.Compare(rank(a), rank(b)) })
	label := func(name string) string {
		if local, is := property.LocalName(name); is {
			return original.Mapping.Label(local)
		}
		return property.Label(name)
	}
	var all grouping
	for _, statement := range statements {
		shown := func() value { return valueOf(statement, !o.ByHand, mark) }
		if statement.Property == property.Title && statement.Value == o.Title {
			s.title = shown()
		} else {
			all.add(statement.Property, label, shown)
		}
	}
	s.fields = all.fields
}

func valueOf(s object.Statement, sourced bool, mark marker) value {
	v := value{text: s.Value, marks: mark(s.Statement), edited: sourced && !s.Imported(), hint: s.Provenance()}
	if s.Field != "" && s.Imported() {
		v.hint = i18n.T("inspector.from_field", i18n.Str("Provenance", v.hint), i18n.Str("Field", s.Field))
	}
	switch {
	case s.Property == property.Language:
		if v.text = iso639.Name(s.Value); v.text != s.Value && len(v.marks) > 0 {
			v.marks = []search.Mark{{End: len(v.text)}}
		}
	case property.IsDate(s.Property):
		if dates, ok := s.Dates(); ok && dates.String() != strings.ReplaceAll(s.Value, "-", "–") && dates.EDTF() != s.Value {
			v.note = i18n.T("editor.understood", i18n.Str("Meaning", dates.String()))
		}
	}
	return v
}

// grouping gathers values by their key, in the order in which the keys come.
type grouping struct {
	fields []field
	places map[string]int
}

// add passes over repeats, and over what is beyond all reading.
func (g *grouping) add(key string, label func(string) string, shown func() value) {
	const mostValues = 1000
	at, known := g.places[key]
	if !known {
		if g.places == nil {
			g.places = map[string]int{}
		}
		at, g.places[key], g.fields = len(g.fields), len(g.fields), append(g.fields, field{name: label(key)})
	}
	f := &g.fields[at]
	if len(f.values) == mostValues {
		f.values = append(f.values, value{text: "…"})
	}
	if len(f.values) >= mostValues {
		return
	}
	if v := shown(); !slices.ContainsFunc(f.values, func(other value) bool { return other.text == v.text }) {
		f.values = append(f.values, v)
	}
}
