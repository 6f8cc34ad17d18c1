package editor

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// field is one property while it is being edited.
type field struct {
	name   string
	values []*value
	before []draft.Statement
	// various says that some of several records have further values; overwrite that those are to go.
	various, overwrite bool
	// revertible says that a person has set it, and reverted that it is to go back to the source.
	revertible, reverted bool
	preset               bool // it has a template's values, and nothing typed
	unfolded             bool
	box                  *fyne.Container
}

// value is one line of a field.
type value struct {
	was        object.Statement // zero for a new one
	text, lang string
	line       *line // nil until it is shown
}

func valueOf(s object.Statement) *value {
	return &value{was: s, text: wording(s.Statement), lang: s.Lang}
}

// wording is a value as a person would type it.
func wording(s draft.Statement) string {
	if code, known := iso639.Code(s.Value); s.Property == property.Language && known && code == s.Value {
		return iso639.Name(code)
	}
	return s.Value
}

func (v *value) untouched() bool { return v.text == wording(v.was.Statement) && v.lang == v.was.Lang }

func (v *value) statement(name string) draft.Statement {
	s := draft.Statement{Property: name, Value: v.text, Lang: strings.TrimSpace(v.lang), Field: v.was.Field}
	if v.text == wording(v.was.Statement) {
		s.Value = v.was.Value
	}
	return s
}

func (v *value) check() error {
	lang := strings.TrimSpace(v.lang)
	if v.line != nil && lang != "" && lang != v.was.Lang && v.text != "" && iso639.Tag(lang) == "" {
		return i18n.Err("object.bad_language", i18n.Str("Language", lang))
	}
	return nil
}

// load makes these the values that the field starts from.
func (f *field) load(all []object.Statement) {
	f.values = nil
	for _, s := range all {
		if s.Property == f.name {
			f.values = append(f.values, valueOf(s))
		}
	}
	f.before = f.statements()
}

func (f *field) statements() (all []draft.Statement) {
	for _, v := range f.values {
		if strings.TrimSpace(v.text) != "" {
			all = append(all, v.statement(f.name))
		}
	}
	return all
}

func (f *field) altered() bool { return !slices.Equal(f.statements(), f.before) }

func (f *field) vacant() bool {
	return f.preset || !f.various && !f.revertible && len(f.before)+len(f.statements()) == 0
}

// describe adds what was done to the field.
func (f *field) describe(d *object.Description) {
	if f.reverted {
		d.Revert = append(d.Revert, f.name)
	}
	now := f.statements()
	switch {
	case f.various && !f.overwrite:
		d.Remove, d.Add = append(d.Remove, without(f.before, now)...), append(d.Add, without(now, f.before)...)
	case f.overwrite || f.altered():
		d.Values = append(append(d.Values, now...), draft.Statement{Property: f.name})
	}
}

func without(all, others []draft.Statement) []draft.Statement {
	return slices.DeleteFunc(slices.Clone(all), func(s draft.Statement) bool { return slices.Contains(others, s) })
}
