package record

import (
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// marcFields are the fields of MARC 21 that name, date and locate a book.
var marcFields = []struct{ tags, codes, property string }{
	{"245", "abnp", property.Title},
	{"100 110 111", "abc", property.Creator},
	{"700 710", "abc", property.Contributor},
	{"260 264", "c", property.Date},
	{"260 264", "b", property.Publisher},
	{"041", "a", property.Language},
	{"300", "abc", property.Format},
	{"520", "a", property.Description},
	{"650", "a", property.Subject},
	{"540", "a", property.Rights},
	{"852", "a", property.Library},
	{"852", "hij", property.Shelfmark},
}

// A final full stop stays after an initial or a short abbreviation.
var closingPunctuation = regexp.MustCompile(`\s*[/:;,=]$|([\pL\d\]]{4})\.$`)

// MARC adds the main statements of a MARCXML <record> element.
func MARC(list *field.List, marc *xmltree.Element) {
	for _, wanted := range marcFields {
		for _, data := range marc.All("datafield") {
			if tag := data.Attr("tag"); len(tag) == 3 && strings.Contains(wanted.tags, tag) {
				list.Put(wanted.property, closingPunctuation.ReplaceAllString(subfields(data, wanted.codes), "$1"))
			}
		}
	}
}

func subfields(data *xmltree.Element, codes string) string {
	var parts []string
	for _, sub := range data.All("subfield") {
		if code := sub.Attr("code"); len(code) == 1 && strings.Contains(codes, code) {
			parts = append(parts, sub.Text())
		}
	}
	return strings.Join(parts, " ")
}
