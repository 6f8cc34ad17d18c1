package template

import (
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func builtIn() []Template {
	return []Template{
		form("manuscript", i18n.T("template.manuscript"),
			property.Title, property.Creator, property.Place, property.Library, property.Shelfmark, property.Date, property.Spatial,
			property.Language, property.Medium, property.Extent, property.Contents, property.Description, property.Provenance, property.Rights),
		form("book", i18n.T("template.book"),
			property.Title, property.Creator, property.Contributor, property.Publisher, property.Issued, property.Language, property.Extent,
			property.Identifier, property.IsPartOf, property.Subject, property.Library, property.Shelfmark, property.Description),
		form("picture", i18n.T("template.picture"),
			property.Title, property.Creator, property.Date, property.Medium, property.Extent, property.Subject, property.Spatial,
			property.Description, property.Library, property.Identifier, property.Provenance, property.Attribution, property.Rights),
		form("archival-unit", i18n.T("template.archival_unit"),
			property.Title, property.Shelfmark, property.Creator, property.Date, property.Extent, property.IsPartOf, property.Abstract,
			property.Provenance, property.Language, property.Subject, property.Library, property.Rights),
	}
}

// form ends with the type, which its name fills in.
func form(key, name string, properties ...string) Template {
	t := Template{Key: key, Name: name}
	for _, p := range properties {
		t.Fields = append(t.Fields, Field{Property: p})
	}
	t.Fields = append(t.Fields, Field{Property: property.Type, Value: name})
	return t
}
