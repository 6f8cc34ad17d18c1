package xmlrecords

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// anyMARC is MARC whose flavour package marc is left to tell.
const anyMARC record.Format = "marc"

// recognise tells by its content which standard record an element is, if any.
func recognise(n *dom.Node) record.Format {
	switch {
	case n.First() == nil:
		return ""
	case n.Is("mods") && (inSpace(n, "mods") || hasAny(n, "titleInfo", "originInfo", "typeOfResource", "recordInfo")):
		return record.MODS
	case n.Is("lido") && hasAny(n, "lidoRecID", "descriptiveMetadata"):
		return record.LIDO
	case n.Is("TEI", "TEI.2") && hasAny(n, "teiHeader"), n.Is("msDesc", "msDescription") && hasAny(n, "msIdentifier"):
		return record.TEI
	case n.Is("ead") && hasAny(n, "eadheader", "control", "archdesc"):
		return record.EAD
	case n.Is("RDF") && hasAny(n, "ProvidedCHO"):
		return record.EDM
	case isMARCRecord(n):
		return anyMARC
	}
	return dublinCoreKind(n)
}

func inSpace(n *dom.Node, part string) bool {
	return n != nil && strings.Contains(strings.ToLower(n.Space), part)
}

func hasAny(n *dom.Node, names ...string) bool {
	for child := range n.Elements() {
		if child.Is(names...) {
			return true
		}
	}
	return false
}

// isMARCRecord goes by the tags, since PICA and MAB have the same elements.
func isMARCRecord(n *dom.Node) bool {
	for child := range n.Elements() {
		if child.Is("controlfield", "datafield") && len(child.Attr("tag")) == 3 {
			return !inSpace(n, "mabxml") && !inSpace(n, "pica")
		}
	}
	return false
}

// isHoldings knows the records about copies that follow a bibliographic one.
func isHoldings(n *dom.Node) bool {
	leader := n.Child("leader").Raw()
	return strings.EqualFold(n.Attr("type"), "holdings") || len(leader) > 6 && strings.ContainsAny(leader[6:7], "uvxy")
}

func isMETS(n *dom.Node) bool { return n.Is("mets") && hasAny(n, "dmdSec", "structMap", "fileSec") }

// descriptionOf is the record that describes the work in a METS element, or nil.
func descriptionOf(mets *dom.Node) *dom.Node {
	var sections []*dom.Node
	all := mets.Named("dmdSec")
	for _, div := range mets.Named("div") {
		ids := " " + div.Attr("DMDID") + " "
		for _, section := range all {
			if strings.Contains(ids, " "+section.Attr("ID")+" ") && div.Child("mptr") == nil {
				sections = append(sections, section)
			}
		}
		if len(sections) > 0 {
			break
		}
	}
	for _, section := range append(sections, all...) {
		for n := range section.Walk() {
			if recognise(n) != "" {
				return n
			}
		}
	}
	return nil
}
