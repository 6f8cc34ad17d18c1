// Package property names what statements can say.
package property

import "strings"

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

// What a citation needs and Dublin Core lacks.
const (
	Place       = "deer:place"       // the town where the object is held
	Library     = "deer:library"     // the institution that holds it
	Shelfmark   = "deer:shelfmark"   // its number there
	Attribution = "deer:attribution" // the credit that must accompany its images
	Homepage    = "deer:homepage"    // its page on the holder's site
)

const localPrefix = "local:"

// Local is the property for a source's own field that maps to none of ours.
func Local(field string) string { return localPrefix + field }

// LocalName undoes Local.
func LocalName(property string) (string, bool) { return strings.CutPrefix(property, localPrefix) }
