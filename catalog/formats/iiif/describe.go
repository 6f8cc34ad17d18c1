package iiif

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// describe gives the statements about a manifest or a collection.
func (r *reader) describe(root jsontree.Value) []draft.Statement {
	var list field.List
	addPhrases(&list, property.Title, "", root.Get("label"))
	addPhrases(&list, property.Description, "", root.Get("summary", "description"))
	addPhrases(&list, property.Attribution, "", root.Get("attribution"))
	for _, required := range root.Get("requiredStatement").List() {
		if value := required.Get("value"); value.Exists() {
			addPhrases(&list, property.Attribution, fieldNames(required)[0], value)
		} else if !required.Get("label").Exists() {
			addPhrases(&list, property.Attribution, "", required)
		}
	}
	for _, pair := range root.Get("metadata").List() {
		addPair(&list, pair)
	}
	for _, licence := range slices.Concat(root.Get("rights").List(), root.Get("license").List()) {
		if id := idOf(licence); weburl.Is(id) {
			list.Put(property.Licence, id)
		} else {
			addPhrases(&list, property.Rights, "", licence)
		}
	}
	for _, page := range slices.Concat(root.Get("homepage").List(), root.Get("related").List()) {
		if format := page.Get("format").Text(); format == "" || strings.Contains(format, "html") {
			list.Put(property.Homepage, r.address(page))
		} else {
			list.Put(property.Relation, r.address(page))
		}
	}
	// navDate only places a book on a timeline, so it must not compete with a cataloguer's date.
	day, _, _ := strings.Cut(root.Get("navDate").Text(), "T")
	addUnlessStated(&list, property.Date, "navDate", strings.TrimSuffix(day, "-01-01"))

	var providers []string
	for _, provider := range root.Get("provider").List() {
		providers = append(providers, labelOf(provider))
		addUnlessStated(&list, property.Attribution, "provider", labelOf(provider))
	}
	return list.WithHolding(append(providers, r.base)...)
}

// addUnlessStated lets a value stand in for a property that has none, and keeps it as a local one otherwise.
func addUnlessStated(list *field.List, prop, name, value string) {
	if list.First(prop) != "" {
		prop = property.Local(name)
	}
	list.Add(draft.Statement{Property: prop, Value: value, Field: name})
}

func addPair(list *field.List, pair jsontree.Value) {
	if pair.Get("label", "value").Exists() {
		names, prop := fieldNames(pair), property.Description
		if names[0] != "" {
			prop = field.Property(names[0], names[1:]...)
		}
		addPhrases(list, prop, names[0], pair.Get("value"))
		return
	}
	for _, member := range pair.Members() { // {"Author": "…"}, as people write it by hand
		if member.Key != "label" && member.Key != "value" {
			addPhrases(list, field.Property(member.Key), member.Key, member)
		}
	}
}

// fieldNames is a pair's label in all its languages, the English first. It has at least one element.
func fieldNames(pair jsontree.Value) []string {
	var english, others []string
	for _, p := range phrasesOf(pair.Get("label")) {
		switch name := strings.TrimRight(plaintext.Line(plaintext.FromHTML(p.text)), ": "); {
		case name == "":
		case strings.HasPrefix(p.lang, "en"):
			english = append(english, name)
		default:
			others = append(others, name)
		}
	}
	if len(english)+len(others) == 0 {
		return []string{""}
	}
	return append(english, others...)
}

func addPhrases(list *field.List, prop, name string, v jsontree.Value) {
	for _, p := range phrasesOf(v) {
		s := draft.Statement{Property: prop, Value: plaintext.FromHTML(p.text), Lang: p.lang, Field: name}
		if prop == property.Homepage || prop == property.Licence {
			s = asAddress(s, plaintext.FirstLink(p.text))
		}
		list.Add(s)
	}
}

// asAddress keeps words out of the properties whose values are addresses.
func asAddress(s draft.Statement, link string) draft.Statement {
	switch address := cmp.Or(link, s.Value); {
	case weburl.Is(address):
		s.Value, s.Lang = address, ""
	case s.Property == property.Licence:
		s.Property = property.Rights
	default:
		s.Property = property.Local(s.Field)
	}
	return s
}
