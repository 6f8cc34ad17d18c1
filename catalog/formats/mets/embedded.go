package mets

import (
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
)

var mappers = sync.OnceValue(func() map[record.Format]*mapping.Mapper {
	compiled := map[record.Format]*mapping.Mapper{}
	for _, format := range []record.Format{record.MODS, record.DublinCore, record.MARC21, record.UNIMARC, record.DanMARC2} {
		crosswalk, _ := mapping.Crosswalk(format)
		if mapper, err := mapping.Compile(crosswalk); err == nil {
			compiled[format] = mapper
		}
	}
	return compiled
})

// embedded gives the statements of the MODS, MARC or Dublin Core record within an element.
func embedded(data *xmltree.Element) []draft.Statement {
	if mods := data.Find("mods"); mods != nil {
		return crosswalked(mods, record.MODS)
	}
	for e := range data.Walk() {
		switch {
		case e.Child("datafield") != nil:
			return crosswalked(e, "")
		case slices.ContainsFunc(e.Children, (*xmltree.Element).IsDublinCore):
			return crosswalked(e, record.DublinCore)
		}
	}
	return nil
}

func crosswalked(e *xmltree.Element, format record.Format) []draft.Statement {
	r, err := xmlrecords.Reread(format, []byte(e.Source()))
	mapper := mappers()[r.Format]
	if err != nil || mapper == nil {
		return nil // the book is still worth having, under its label
	}
	// The record's number becomes the book's origin.
	statements := slices.DeleteFunc(mapper.Apply(r).Statements, func(s draft.Statement) bool { return s.Field == "recordInfo/recordIdentifier" })
	hasShelfmark := slices.ContainsFunc(statements, func(s draft.Statement) bool { return s.Property == property.Shelfmark })
	for i := range statements {
		s := &statements[i]
		switch {
		case s.Field == "titleInfo/subTitle":
			s.Property = property.Local("subTitle")
		case s.Property == property.Alternative, s.Property == property.Created, s.Property == property.Issued:
			s.Property = property.Element(s.Property) // a citation takes the plain elements
		case s.Property == property.Library && !hasShelfmark && field.IsShelfmark(s.Value): // as Goobi once wrote it
			s.Property = property.Shelfmark
		}
		s.Field = ""
		if name, local := property.LocalName(s.Property); local {
			s.Field = name
		}
	}
	return statements
}

// embeddedTitle is the title in a descriptive section, or "".
func embeddedTitle(section *xmltree.Element) string {
	for _, s := range embedded(section) {
		if s.Property == property.Title {
			return s.Value
		}
	}
	return ""
}
