package mapper

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/iso639"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
	"github.com/deerdesk/deerdesk/ui/widgets"
)

func targetName(target string) string {
	switch name, own := property.LocalName(target); {
	case own:
		return i18n.T("mapper.own_named", i18n.Str("Name", name))
	case target == mapping.Image:
		return i18n.T("mapper.image")
	}
	return property.Label(target)
}

func readingName(as mapping.Reading) string {
	switch as {
	case mapping.AsDate:
		return i18n.T("mapper.as_date")
	case mapping.AsDateDayFirst:
		return i18n.T("mapper.as_day_first")
	case mapping.AsDateMonthFirst:
		return i18n.T("mapper.as_month_first")
	case mapping.AsLanguage:
		return i18n.T("mapper.as_language")
	case mapping.AsHTML:
		return i18n.T("mapper.as_html")
	}
	return i18n.T("mapper.as_text")
}

// sourceOf says where a rule's values come from.
func sourceOf(r mapping.Rule) string {
	if r.Constant != "" {
		return i18n.T("mapper.quoted", i18n.Str("Text", r.Constant))
	}
	return cmp.Or(strings.Join(r.From, ", "), strings.Join(r.Range, " – "))
}

// stepsOf names a rule's steps. That a date is read as one goes without saying.
func stepsOf(r mapping.Rule) string {
	var names []string
	for _, s := range steps() {
		if s.used(r) && (s.summary(r) != readingName(mapping.AsDate) || !property.IsDate(r.Target())) {
			names = append(names, s.summary(r))
		}
	}
	return widgets.Dotted(names...)
}

// remarks says what a statement holds besides its text.
func remarks(s draft.Statement) string {
	var parts []string
	if dates, ok := s.Dates(); ok && (property.IsDate(s.Property) || s.Range != "") {
		parts = append(parts, dates.String())
	} else if property.IsDate(s.Property) {
		parts = append(parts, i18n.T("mapper.no_date"))
	}
	if s.Property == property.Language {
		parts = append(parts, iso639.Name(s.Value))
	}
	if s.Lang != "" {
		parts = append(parts, iso639.Name(s.Lang))
	}
	return widgets.Dotted(append(slices.DeleteFunc(parts, func(part string) bool { return part == s.Value }), s.Concept)...)
}
