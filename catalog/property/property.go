// Package property names what statements can say.
package property

import (
	"cmp"
	"strings"
)

// Dublin Core.
const (
	Title       = "dc:title"
	Creator     = "dc:creator"
	Contributor = "dc:contributor"
	Date        = "dc:date"
	Description = "dc:description"
	Subject     = "dc:subject"
	Type        = "dc:type"
	Format      = "dc:format"
	Language    = "dc:language"
	Publisher   = "dc:publisher"
	Identifier  = "dc:identifier"
	Source      = "dc:source"
	Relation    = "dc:relation"
	Coverage    = "dc:coverage"
	Rights      = "dc:rights"
	Licence     = "dcterms:license" // the address of a licence or rights statement
)

// Qualified Dublin Core. Each refines an element, and a search of that element finds it.
const (
	Alternative = "dcterms:alternative"
	Created     = "dcterms:created"
	Issued      = "dcterms:issued"
	Abstract    = "dcterms:abstract"
	Contents    = "dcterms:tableOfContents"
	Extent      = "dcterms:extent"
	Medium      = "dcterms:medium"
	Spatial     = "dcterms:spatial"
	Temporal    = "dcterms:temporal"
	IsPartOf    = "dcterms:isPartOf"
	HasPart     = "dcterms:hasPart"
	Provenance  = "dcterms:provenance"
)

// What a citation needs and Dublin Core lacks.
const (
	Place       = "deer:place"       // the town where the object is held
	Library     = "deer:library"     // the institution that holds it
	Shelfmark   = "deer:shelfmark"   // its number there
	Attribution = "deer:attribution" // the credit that must accompany its images
	Homepage    = "deer:homepage"    // its page on the holder's site
)

// refinements holds the terms of qualified Dublin Core under the element that they narrow.
var refinements = map[string][]string{
	Title:       {Alternative},
	Date:        {Created, Issued, "dcterms:available", "dcterms:dateAccepted", "dcterms:dateCopyrighted", "dcterms:dateSubmitted", "dcterms:modified", "dcterms:valid"},
	Description: {Abstract, Contents},
	Format:      {Extent, Medium},
	Coverage:    {Spatial, Temporal},
	Identifier:  {Shelfmark, "dcterms:bibliographicCitation"},
	Rights:      {Licence, "dcterms:accessRights"},
	Relation: {IsPartOf, HasPart, "dcterms:conformsTo", "dcterms:hasFormat", "dcterms:hasVersion", "dcterms:isFormatOf", "dcterms:isReferencedBy",
		"dcterms:isReplacedBy", "dcterms:isRequiredBy", "dcterms:isVersionOf", "dcterms:references", "dcterms:replaces", "dcterms:requires"},
}

var elements = func() map[string]string {
	byTerm := map[string]string{}
	for element, terms := range refinements {
		for _, term := range terms {
			byTerm[term] = element
		}
	}
	return byTerm
}()

// Element is the Dublin Core element that a property refines, or else the property itself.
func Element(property string) string { return cmp.Or(elements[property], property) }

// IsDate reports whether a property's values are dates.
func IsDate(property string) bool { return Element(property) == Date || property == Temporal }

// All lists the properties that editors offer, in the order of a record.
func All() []string {
	return []string{
		Title, Alternative, Creator, Contributor, Date, Created, Issued, Place, Library, Shelfmark, Type, Format, Medium, Extent,
		Language, Subject, Coverage, Spatial, Temporal, Description, Abstract, Contents, Provenance, Publisher, Identifier,
		Source, Relation, IsPartOf, HasPart, Rights, Licence, Attribution, Homepage,
	}
}

const localPrefix = "local:"

// Local is the property for a source's own field that maps to none of ours.
func Local(field string) string { return localPrefix + field }

// LocalName undoes Local.
func LocalName(property string) (string, bool) { return strings.CutPrefix(property, localPrefix) }
