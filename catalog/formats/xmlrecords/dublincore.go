package xmlrecords

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/tree"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// terms holds the names of Dublin Core's properties by their lower case.
var terms = func() map[string]string {
	byLower := map[string]string{}
	for term := range strings.FieldsSeq(`title creator subject description publisher contributor date type format identifier
		source language relation coverage rights abstract accessRights alternative audience available bibliographicCitation
		conformsTo created dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart hasVersion
		isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license medium modified provenance
		references replaces requires rightsHolder spatial tableOfContents temporal valid`) {
		byLower[strings.ToLower(term)] = term
	}
	return byLower
}()

func termName(name string) string { return terms[strings.ToLower(name)] }

// isTerm reports whether an element is one of Dublin Core's properties.
func isTerm(n *dom.Node) bool {
	if n.Is("dcvalue") || n.Is("field") && n.Attr("mdschema") == "dc" { // DSpace
		return n.Attr("element") != ""
	}
	if n == nil || n.Space == "" {
		return false
	}
	space := tree.Space(n.Space)
	return (space == tree.DC || space == tree.Terms) && termName(n.Local) != ""
}

// dublinCoreKind knows a record that is mostly Dublin Core, and the formats that extend it.
func dublinCoreKind(n *dom.Node) record.Format {
	named := n.Is("dc", "oai_dc", "qualifieddc", "simpledc", "dublin_core", "dublincore")
	format, all, own, titled := record.DublinCore, 0, 0, false
	for child := range n.Elements() {
		all++
		switch space := tree.Space(child.Space); {
		case isTerm(child), named && termName(child.Local) != "", space == tree.Deer:
			own++
			titled = titled || child.Is("title")
		case space == tree.ESE, space == tree.EDM:
			format = record.ESE
			own++
		case space == tree.Admin, inSpace(child, "dkdcplus"):
			format = record.DKABM
			own++
		}
	}
	if inSpace(n, "abm/namespace") || n.Prefix == "dkabm" {
		format, named = record.DKABM, true
	}
	alone := n.Parent == nil || n.Parent.Is("metadata", "recordData", "xmlData")
	if named && own > 0 || titled && own >= 3 && 4*own > all || 2*own > all && (titled || alone || own >= 3 || n.Is("record")) {
		return format
	}
	return ""
}

// isDetail reports whether an element with Dublin Core in it only describes something that a
// record around it refers to.
func isDetail(n *dom.Node) bool {
	const reach = 3
	for above, steps := n.Parent, 0; above != nil && steps < reach; above, steps = above.Parent, steps+1 {
		if isTerm(above) || !n.Is("record", "dc", "item", "qualifieddc") && dublinCoreKind(above) != "" {
			return true
		}
	}
	return false
}

var serialNumber = regexp.MustCompile(`(?i)issn|^\d{4}-\d{3}[\dX]$`)

func dublinCoreID(root *dom.Node) string {
	var first string
	for child := range root.Elements() {
		switch space := tree.Space(child.Space); {
		case space == tree.Admin && child.Is("identifier"), space == tree.ESE && child.Is("uri"):
			return child.Text()
		case first == "" && child.Is("identifier") && !serialNumber.MatchString(child.Text()):
			first = child.Text()
		}
	}
	return cmp.Or(root.Attr("about"), first)
}

// flatten gives every way to write a property the form <name>value</name>.
func flatten(resource *dom.Node) {
	written := resource.Children
	resource.Children = nil
	for _, n := range written {
		if n.IsText() {
			resource.Append(n)
			continue
		}
		if n.Is("dcvalue", "field") && n.Attr("element") != "" {
			fromDSpace(n)
		}
		if term := termName(n.Local); term != "" && (n.Space == "" || n.Space == resource.Space || isTerm(n)) {
			n.Local = term
		}
		if !n.First().Is("Bag", "Seq", "Alt") {
			resource.Append(withValue(n))
			continue
		}
		for item := range n.First().Elements() {
			item.Name = n.Name
			resource.Append(withValue(item))
		}
	}
}

// withValue puts the label of a nested resource, or the address of a linked one, in its place.
func withValue(n *dom.Node) *dom.Node {
	if n.HasText() {
		return n
	}
	address := cmp.Or(n.Attr("resource"), n.First().Attr("about"))
	if label := labelOf(n.First(), ""); label != nil {
		n.SetText(label.Raw())
	} else if address != "" {
		n.SetText(address)
	}
	return n
}

func fromDSpace(n *dom.Node) {
	name, qualifier := n.Attr("element"), n.Attr("qualifier")
	switch {
	case qualifier == "author":
		name = "creator"
	case qualifier == "accessioned", qualifier == "provenance": // the repository's own bookkeeping
		name += "." + qualifier
	case termName(qualifier) != "":
		name = qualifier
	}
	if lang := n.Attr("language"); lang != "" {
		n.Set("xml", "lang", strings.ReplaceAll(lang, "_", "-"))
	}
	if plainName.MatchString(name) {
		n.Name = dom.Name{Local: name, Space: tree.DC}
	}
}

var plainName = regexp.MustCompile(`^[A-Za-z][\w.]*$`)
