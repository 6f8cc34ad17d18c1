package workshop

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Assign makes a field fill this target in the place of those it fills now, or none if it is "".
// A rule that reads the field alone keeps its steps. Rules that reach it by an expression stay.
func (s *Sample) Assign(m *mapping.Mapping, field, target string) {
	var rules []mapping.Rule
	placed := target == ""
	isField := func(name string) bool { return s.means(name, field) }
	for _, r := range m.Rules {
		switch alone := len(r.From) == 1 && isField(r.From[0]); {
		case !slices.ContainsFunc(slices.Concat(r.From, r.Range), isField):
		case !placed && r.Target() == target && slices.ContainsFunc(r.From, isField):
			r.Fallback, placed = r.Fallback && !alone, true
		case !placed && alone && !s.fills(m, field, target):
			r, placed = Retarget(r, target), true
		case alone:
			continue
		default:
			r.From, r.Range = slices.DeleteFunc(slices.Clone(r.From), isField), slices.DeleteFunc(slices.Clone(r.Range), isField)
			if len(r.From)+len(r.Range) == 0 && r.Constant == "" {
				continue
			}
		}
		rules = append(rules, r)
	}
	if m.Rules = rules; !placed {
		Insert(m, Retarget(mapping.Rule{From: []string{field}}, target))
	}
}

func (s *Sample) fills(m *mapping.Mapping, field, target string) bool {
	return slices.ContainsFunc(m.Rules, func(r mapping.Rule) bool {
		return r.Target() == target && slices.ContainsFunc(r.From, func(name string) bool { return s.means(name, field) })
	})
}

// means reports whether a name in a rule stands for this field, as "inv_no" does for a column "Inv no".
func (s *Sample) means(name, field string) bool {
	if name == field || s.Format.Standard() || slices.Contains(s.Names, name) {
		return name == field
	}
	return len(mapping.Mapping{Identifier: name}.Missing([]string{field})) == 0
}

// Insert adds a rule: last, or else before its target's fallbacks, which must see what it gives.
func Insert(m *mapping.Mapping, rule mapping.Rule) (at int) {
	at = slices.IndexFunc(m.Rules, func(r mapping.Rule) bool { return r.Fallback && r.Target() == rule.Target() })
	if at < 0 || rule.Fallback {
		at = len(m.Rules)
	}
	m.Rules = slices.Insert(m.Rules, at, rule)
	return at
}

// Retarget gives a rule another target, and drops what made sense only for the one before.
func Retarget(r mapping.Rule, target string) mapping.Rule {
	if r.Target() == target {
		return r
	}
	r.To, r.Fallback = target, false
	switch isDate := property.IsDate(target); {
	case isDate && !IsDate(r.As):
		r.As = mapping.AsDate
	case !isDate && IsDate(r.As), r.As == mapping.AsLanguage:
		r.As = ""
	}
	if !property.IsDate(target) && len(r.From) > 0 {
		r.Range = nil
	}
	return r
}

// IsDate reports whether a reading is one of those for dates.
func IsDate(as mapping.Reading) bool {
	return as == mapping.AsDate || as == mapping.AsDateDayFirst || as == mapping.AsDateMonthFirst
}

// Swap exchanges two rules.
func Swap(m *mapping.Mapping, a, b int) { m.Rules[a], m.Rules[b] = m.Rules[b], m.Rules[a] }

// Wording is a field's label and help in one language.
type Wording struct{ Language, Label, Help string }

const undetermined = "und"

// Wordings gives a field's labels and help by language. An undetermined one is "".
func Wordings(m mapping.Mapping, field string) (all []Wording) {
	at := slices.IndexFunc(m.Fields, func(f mapping.Field) bool { return f.Name == field })
	if at < 0 {
		return nil
	}
	f := m.Fields[at]
	for _, text := range []mapping.Text{f.Label, f.Help} {
		for tag := range text {
			w := Wording{tag, f.Label[tag], f.Help[tag]}
			if tag == undetermined {
				w.Language = ""
			}
			if !slices.Contains(all, w) {
				all = append(all, w)
			}
		}
	}
	slices.SortFunc(all, func(a, b Wording) int { return strings.Compare(a.Language, b.Language) })
	return all
}

// Explained is a field with these labels and this help. A language may be given by its name.
func Explained(field string, wordings []Wording) (mapping.Field, error) {
	f := mapping.Field{Name: field, Label: mapping.Text{}, Help: mapping.Text{}}
	for _, w := range wordings {
		language, label, help := strings.TrimSpace(w.Language), strings.TrimSpace(w.Label), strings.TrimSpace(w.Help)
		tag := undetermined
		if language != "" {
			tag = iso639.Tag(language)
		}
		switch {
		case label+help == "":
		case tag == "":
			return f, i18n.Err("mapping.unknown_language", i18n.Str("Language", language))
		case f.Label[tag]+f.Help[tag] != "":
			return f, i18n.Err("mapper.language_twice", i18n.Str("Language", tag))
		}
		if label != "" {
			f.Label[tag] = label
		}
		if help != "" {
			f.Help[tag] = help
		}
	}
	return f, nil
}

// Explain puts a field's labels and help in the place of those it has.
func Explain(m *mapping.Mapping, field mapping.Field) {
	switch at := slices.IndexFunc(m.Fields, func(f mapping.Field) bool { return f.Name == field.Name }); {
	case at >= 0:
		m.Fields[at] = field
	case len(field.Label)+len(field.Help) > 0:
		m.Fields = append(m.Fields, field)
	}
}
