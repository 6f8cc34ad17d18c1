// Package dc reads one Dublin Core record in XML, under any root element.
package dc

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Parse reads a record as an item without pages. Its Origin and ID come from its first
// identifier, and are empty if it has none.
func Parse(data []byte) (draft.Object, error) {
	text := plaintext.Decode(data).Text
	if plaintext.IsWebPage(text) {
		return draft.Object{}, i18n.Err("formats.xml_web_page")
	}
	root, err := xmltree.Parse(text)
	if err != nil {
		return draft.Object{}, err
	}
	var list field.List
	direction := addElements(&list, root)
	statements := list.WithHolding()
	if direction == "" && !slices.ContainsFunc(statements, isMapped) {
		return draft.Object{}, i18n.Err("formats.dc_no_elements")
	}
	identifier := list.First(property.Identifier)
	return draft.Object{
		Origin: identifier, ID: identifier, Kind: draft.Item, Direction: direction,
		Statements: statements, Source: draft.Source{Format: "dc", Body: data},
	}, nil
}

func isMapped(s draft.Statement) bool { return !field.IsLocal(s.Property) }

// IsRecord reports whether decoded XML, or its beginning, is a single Dublin Core record and
// not a list of them or a richer format that borrows the elements.
func IsRecord(text string) bool {
	root, _ := xmltree.Parse(text) // what precedes a fault is evidence enough
	if root.Is("RDF") && len(root.Children) == 1 {
		root = root.Children[0]
	}
	root = cmp.Or(root.Child("GetRecord", "record", "metadata", "dc"), root)
	if root == nil {
		return false
	}
	own := 0
	for _, child := range root.Children {
		if child.IsDublinCore() || strings.EqualFold(child.Space, namespace) {
			own++
		}
	}
	return 2*own > len(root.Children)
}
