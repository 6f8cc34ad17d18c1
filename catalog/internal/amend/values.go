package amend

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// CheckProperty says why a name is no property's, or gives nil.
func CheckProperty(name string) error {
	if prefix, rest, _ := strings.Cut(name, ":"); prefix == "" || strings.TrimSpace(rest) == "" || name != strings.ToValidUTF8(name, "") {
		return i18n.Err("object.bad_property", i18n.Str("Property", name))
	}
	return nil
}

// Tag is the tag for a language, however a person has named it.
func Tag(lang string) (string, error) {
	tag := iso639.Tag(lang)
	if tag == "" && strings.TrimSpace(lang) != "" {
		return "", i18n.Err("object.bad_language", i18n.Str("Language", lang))
	}
	return tag, nil
}

// Texts gives what is stored for a typed value: nothing for a blank, and the codes of languages.
func Texts(name, typed string) []string {
	if typed = statements.Tidy(typed); typed == "" {
		return nil
	}
	if name == property.Language {
		if codes := iso639.Codes(typed); len(codes) > 0 {
			return codes
		}
	}
	return []string{typed}
}

func alike(a, b draft.Statement) bool { return a.Value == b.Value && a.Lang == b.Lang }

// normalise leaves alone what the record has already, so that saving it untouched changes nothing.
func normalise(old []statements.Statement, typed []draft.Statement) (wanted []draft.Statement, err error) {
	for _, s := range typed {
		if !slices.ContainsFunc(old, func(o statements.Statement) bool { return o.Lang == s.Lang }) {
			if s.Lang, err = Tag(s.Lang); err != nil {
				return nil, err
			}
		}
		if slices.ContainsFunc(old, func(o statements.Statement) bool { return o.Value == s.Value }) {
			wanted = append(wanted, s)
			continue
		}
		for _, s.Value = range Texts(s.Property, s.Value) {
			wanted = append(wanted, s)
		}
	}
	return wanted, nil
}

// reconcile gives the wanted values of one property the history of the old ones that they are or replace.
func reconcile(old []statements.Statement, wanted []draft.Statement, now time.Time) []statements.Statement {
	free, result := slices.Clone(old), make([]statements.Statement, len(wanted))
	for _, fits := range []func(was, is draft.Statement) bool{
		alike,
		func(was, is draft.Statement) bool { return was.Value == is.Value },
		func(was, is draft.Statement) bool { return is.Field == "" || was.Field == is.Field },
	} {
		for i, s := range wanted {
			if result[i].By != "" {
				continue
			}
			at := slices.IndexFunc(free, func(o statements.Statement) bool { return fits(o.Statement, s) })
			if at >= 0 && (alike(free[at].Statement, s) || !holds(result, s)) {
				result[i] = successor(free[at], s, now)
				free = slices.Delete(free, at, at+1)
			}
		}
	}
	for i, s := range wanted {
		if result[i].By == "" && !holds(result, s) {
			result[i] = statements.Statement{Statement: s, By: statements.User, At: now}
		}
	}
	return slices.DeleteFunc(result, func(s statements.Statement) bool { return s.By == "" })
}

func holds(all []statements.Statement, s draft.Statement) bool {
	return slices.ContainsFunc(all, func(o statements.Statement) bool { return alike(o.Statement, s) })
}

// successor keeps the field, by which the index knows that the source's value is superseded.
func successor(was statements.Statement, is draft.Statement, now time.Time) statements.Statement {
	if alike(was.Statement, is) {
		return was
	}
	is.Field = was.Field
	if is.Value == was.Value {
		is.Concept, is.Range = cmp.Or(is.Concept, was.Concept), cmp.Or(is.Range, was.Range)
		return statements.Statement{Statement: is, By: statements.User, At: now}
	}
	if is.Concept == was.Concept {
		is.Concept = ""
	}
	if is.Range == was.Range {
		is.Range = ""
	}
	// A range that came from other fields than the wording still holds for another wording of "no date".
	if was.Range != "" && !isDate(was.Value) && !isDate(is.Value) {
		is.Range = cmp.Or(is.Range, was.Range)
	}
	return statements.Statement{Statement: is, By: statements.User, At: now}
}

func isDate(text string) bool {
	_, ok := dating.Parse(text)
	return ok
}
