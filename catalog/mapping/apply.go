package mapping

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// Mapped is a record in the catalogue's terms.
type Mapped struct {
	ID         string // the value of the mapping's Identifier field, or else the record's own
	Statements []draft.Statement
	Images     []string // files or addresses, as the source has them
	Warnings   []error  // from the rules; the record's own are not repeated
}

// Apply gives a record's statements in the order of the rules. Unless its format is a standard
// one, each field that gave nothing follows as a local statement.
func (m *Mapper) Apply(r record.Record) Mapped {
	w, _ := m.runs.Get().(*run)
	if w == nil {
		w = &run{Mapper: m, slots: make([]found, len(m.names.read))}
	}
	defer m.runs.Put(w)
	w.start(r)
	mapped := Mapped{ID: r.ID}
	if m.identifier != unread {
		if ids := w.values(m.identifier); len(ids) > 0 {
			mapped.ID = ids[0].Value
		}
	}
	for i := range m.rules {
		w.apply(&m.rules[i])
	}
	if !r.Format.Standard() {
		w.keepTheRest()
	}
	if len(w.out.statements) > 0 {
		mapped.Statements = slices.Clone(w.out.statements)
	}
	mapped.Images, mapped.Warnings = w.out.images, w.warnings
	return mapped
}

// run is the work on one record. Its buffers serve one record after another.
type run struct {
	*Mapper
	record   record.Record
	slots    []found
	locals   []string // the local property of each of the record's fields, or "" once it is used
	selected map[record.Field]bool
	sources  []value
	out      output
	warnings []error
}

// found holds the values of one name.
type found struct {
	values       []value
	exact, asked bool
}

type value struct {
	record.Field
	index int // among the record's fields, or elsewhere
}

// elsewhere is the index of a constant, or of what a tree has found.
const elsewhere = -1

func (w *run) start(r record.Record) {
	w.record, w.locals, w.warnings = r, w.locals[:0], nil
	clear(w.selected)
	w.out.reset()
	for i := range w.slots {
		s := &w.slots[i]
		s.values, s.exact, s.asked = s.values[:0], false, false
	}
	standard := r.Format.Standard()
	if standard && r.Tree != nil {
		return
	}
	for i, f := range r.Fields {
		c := w.names.column(f.Name)
		w.locals = append(w.locals, c.local)
		if c.slot == unread || r.Tree != nil || standard && !c.exact {
			continue
		}
		s := &w.slots[c.slot]
		if c.exact && !s.exact {
			s.values, s.exact = s.values[:0], true
		}
		if c.exact == s.exact {
			s.values = append(s.values, value{f, i})
		}
	}
}

func (w *run) values(at slot) []value {
	s := &w.slots[at]
	if w.record.Tree == nil {
		if len(s.values) == 0 && !w.record.Format.Standard() {
			return w.slots[w.names.twin[at]].values
		}
		return s.values
	}
	if !s.asked {
		s.asked = true
		fields, err := w.record.Tree.Select(w.names.read[at])
		if err != nil {
			w.warnings = append(w.warnings, i18n.Wrap(err, "mapping.bad_expression", i18n.Str("Expression", w.names.read[at])))
		}
		for _, f := range fields {
			s.values = append(s.values, value{f, elsewhere})
		}
	}
	return s.values
}

// use notes that these values can be seen in a statement.
func (w *run) use(values ...value) {
	for _, v := range values {
		switch {
		case v.index != elsewhere:
			w.locals[v.index] = ""
		case len(w.locals) == 0, v.Name == "":
		case w.selected == nil:
			w.selected = map[record.Field]bool{{Name: v.Name, Value: v.Value}: true}
		default:
			w.selected[record.Field{Name: v.Name, Value: v.Value}] = true
		}
	}
}

func (w *run) keepTheRest() {
	for i, f := range w.record.Fields {
		if w.locals[i] != "" && f.Value != "" && !w.selected[record.Field{Name: f.Name, Value: f.Value}] {
			w.out.add(&draft.Statement{Property: w.locals[i], Value: f.Value, Lang: w.tag(f.Lang), Field: f.Name})
		}
	}
}
