package xmlrecords

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
)

// manuscripts gives a TEI document for each description, with that in the header's sourceDesc,
// so that a field has one name wherever the file puts it.
func manuscripts(root *dom.Node) []*dom.Node {
	for _, old := range root.Named("msDescription") {
		old.Local = "msDesc"
	}
	descriptions := slices.DeleteFunc(root.Named("msDesc"), func(n *dom.Node) bool {
		for above := n.Parent; above != nil; above = above.Parent {
			if above.Is("msDesc") {
				return true
			}
		}
		return false
	})
	source := root.Child("teiHeader", "fileDesc", "sourceDesc")
	if len(descriptions) == 1 && source != nil && descriptions[0].Parent != source {
		source.Append(descriptions[0].Detach())
	}
	if len(descriptions) == 0 || len(descriptions) == 1 && source != nil {
		return []*dom.Node{root}
	}
	var documents []*dom.Node
	for _, description := range descriptions {
		file := dom.Element("fileDesc")
		if terms := root.Child("teiHeader", "fileDesc", "publicationStmt"); terms != nil {
			file.Append(terms.Clone().Detach())
		}
		file.Append(dom.Element("sourceDesc", description.Detach()))
		document := dom.Element("TEI", dom.Element("teiHeader", file))
		document.Line = description.Line
		documents = append(documents, document)
	}
	return documents
}

// manuscriptID is the citation, which unlike an xml:id stays the same from one export to the next.
func manuscriptID(root *dom.Node) string {
	description := root.Child("teiHeader", "fileDesc", "sourceDesc", "msDesc")
	holding := description.Child("msIdentifier")
	if shelfmark := holding.Child("idno").Text(); shelfmark != "" {
		parts := []string{holding.Child("settlement").Text(), holding.Child("repository").Text(), holding.Child("collection").Text(), shelfmark}
		return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
	}
	return cmp.Or(root.Attr("id"), description.Attr("id"))
}

// fillPointers spells out the empty elements that stand for a leaf or a name in a sentence, which
// would otherwise have holes in it.
func fillPointers(header *dom.Node) {
	for n := range header.Walk() {
		var text string
		switch {
		case len(n.Children) > 0:
		case n.Is("locus") && n.Attr("to") != "" && n.Attr("to") != n.Attr("from"):
			text = n.Attr("from") + "–" + n.Attr("to")
		case n.Is("locus"):
			text = cmp.Or(n.Attr("from"), strings.ReplaceAll(n.Attr("target"), "#", ""))
		case n.Is("date") && n.Parent.HasText():
			text = n.Attr("when")
		case n.Is("persName", "placeName", "orgName", "title", "ref", "ptr", "term", "material") && n.Parent.HasText():
			text = strings.TrimPrefix(cmp.Or(n.Attr("key"), n.Attr("ref"), n.Attr("target"), n.Attr("corresp")), "#")
		}
		if text != "" {
			n.SetText(text)
		}
	}
}
