package property

import (
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/i18n"
)

var labels = map[string]i18n.Message{
	Title:       i18n.M("property.title"),
	Creator:     i18n.M("property.creator"),
	Contributor: i18n.M("property.contributor"),
	Date:        i18n.M("property.date"),
	Description: i18n.M("property.description"),
	Subject:     i18n.M("property.subject"),
	Type:        i18n.M("property.type"),
	Format:      i18n.M("property.format"),
	Language:    i18n.M("property.language"),
	Publisher:   i18n.M("property.publisher"),
	Identifier:  i18n.M("property.identifier"),
	Source:      i18n.M("property.source"),
	Relation:    i18n.M("property.relation"),
	Coverage:    i18n.M("property.coverage"),
	Rights:      i18n.M("property.rights"),
	Licence:     i18n.M("property.licence"),
	Alternative: i18n.M("property.alternative"),
	Created:     i18n.M("property.created"),
	Issued:      i18n.M("property.issued"),
	Abstract:    i18n.M("property.abstract"),
	Contents:    i18n.M("property.contents"),
	Extent:      i18n.M("property.extent"),
	Medium:      i18n.M("property.medium"),
	Spatial:     i18n.M("property.spatial"),
	Temporal:    i18n.M("property.temporal"),
	IsPartOf:    i18n.M("property.is_part_of"),
	HasPart:     i18n.M("property.has_part"),
	Provenance:  i18n.M("property.provenance"),
	Place:       i18n.M("property.place"),
	Library:     i18n.M("property.library"),
	Shelfmark:   i18n.M("property.shelfmark"),
	Attribution: i18n.M("property.attribution"),
	Homepage:    i18n.M("property.homepage"),
}

var innerCapital = regexp.MustCompile(`[A-Z]`)

// Label is a property in a person's words. The rarer terms of Dublin Core go by their own names.
func Label(property string) string {
	if label, ok := labels[property]; ok {
		return label.String()
	}
	if term, is := strings.CutPrefix(property, "dcterms:"); is && term != "" {
		return strings.ToUpper(term[:1]) + strings.ToLower(innerCapital.ReplaceAllString(term[1:], " $0"))
	}
	name, _ := LocalName(property)
	return name
}

// Named completes one of our properties that lacks its prefix: "shelfmark" is "deer:shelfmark".
func Named(name string) string {
	if strings.EqualFold(name, "licence") {
		return Licence
	}
	for property := range labels {
		if _, bare, _ := strings.Cut(property, ":"); strings.EqualFold(bare, name) {
			return property
		}
	}
	return name
}
