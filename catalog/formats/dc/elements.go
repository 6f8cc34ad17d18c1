package dc

import (
	"cmp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// namespace holds deerdesk's own elements: place, library, shelfmark, attribution and direction.
const namespace = "urn:deerdesk:1"

// addElements adds the statements of the record under root, and gives its reading direction.
// Elements in no namespace count by their names, since people write such files by hand.
func addElements(list *field.List, root *xmltree.Element) (direction draft.Direction) {
	for _, e := range root.Children {
		ours := strings.EqualFold(e.Space, namespace)
		switch {
		case e.Is("header") && len(e.Children) > 0: // of OAI-PMH
		case len(e.Children) > 0 && (!e.IsDublinCore() || e.Is("dc")):
			direction = cmp.Or(direction, addElements(list, e))
		case e.Is("direction") && field.Direction(e.Text()) != "":
			direction = field.Direction(e.Text())
		case e.Is("place") && ours:
			list.Put(property.Place, e.Text())
		case e.Is("dcvalue"): // DSpace
			addTerm(list, e.Attr("element"), e)
		case e.IsDublinCore(), ours, e.Space == "", e.Space == root.Space && !strings.Contains(e.Space, "/OAI/2.0/"):
			addTerm(list, e.Name, e)
		}
	}
	return direction
}

func addTerm(list *field.List, name string, e *xmltree.Element) {
	s := draft.Statement{Property: field.Property(name), Value: cmp.Or(e.Text(), e.Attr("resource")), Lang: e.Lang}
	if s.Property == property.Licence && !weburl.Is(s.Value) {
		s.Property = property.Rights
	}
	if _, plain, _ := strings.Cut(s.Property, ":"); !strings.EqualFold(plain, name) || field.IsLocal(s.Property) {
		s.Field = name
	}
	list.Add(s)
}
