package toc

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

var (
	imageEntity = regexp.MustCompile(`(?i)<!ENTITY\s+(\S+)\s+SYSTEM\s+["']([^"']+)["']`)
	division    = regexp.MustCompile(`(?i)^div\d*$`)
)

// ebind is Berkeley's Electronic Binding DTD, in SGML or in XML.
type ebind struct {
	files map[string]string // by the name of the entity that stands for each
}

func parseEbind(text string) (Table, error) {
	root, err := xmltree.ParseSGML(text, "image")
	if err != nil {
		return Table{}, err
	}
	format := ebind{files: map[string]string{}}
	for _, match := range imageEntity.FindAllStringSubmatch(text, -1) {
		format.files[match[1]] = match[2]
	}
	var table Table
	table.Sections = table.read(root, format)
	return table, nil
}

func (f ebind) page(e *xmltree.Element) (Page, bool) {
	if !e.Is("page") {
		return Page{}, false
	}
	image := cmp.Or(e.Child("image"), e)
	entity := image.Attr("entityref")
	names := []string{f.files[entity], image.Attr("href", "src", "file"), entity, image.Attr("idref")}
	return Page{
		Files: slices.DeleteFunc(names, func(name string) bool { return name == "" }),
		Label: plaintext.Line(cmp.Or(image.Attr("nativeno"), e.Attr("nativeno", "n"))),
	}, true
}

func (ebind) heading(e *xmltree.Element) string {
	if !division.MatchString(e.Name) {
		return ""
	}
	return cmp.Or(e.Child("head").Text(), e.Attr("type"))
}
