package xmlrecords

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/formats/marc"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/tree"
	"github.com/deerdesk/deerdesk/catalog/record"
)

const maxWarnings = 10 // about one record

// result is a record that has been found, or an error in its stead. Its fields are made only
// when its turn comes, so that records that wait take little memory.
type result struct {
	known record.Record // what the record's surroundings say of it
	root  *dom.Node     // nil if known is all there is
	err   error
}

func (r result) read(asked record.Format) (record.Record, error) {
	if r.root == nil {
		return r.known, r.err
	}
	format := r.known.Format
	if asked == record.XML || isMARC(asked) && isMARC(format) {
		format = asked
	}
	var repairs []error
	for n := range r.root.Walk() {
		repairs = append(repairs, n.Repairs...)
	}
	made, err := build(r.root, format, r.root.AppendXML(make([]byte, 0, 1024)))
	if err != nil {
		return record.Record{}, record.Fault{Place: r.known.Place, Cause: err}
	}
	if r.known.ID != "" || !isMARC(format) {
		made.ID, made.Global = r.known.ID, r.known.Global
	}
	made.Place, made.Depth, made.Container = r.known.Place, r.known.Depth, r.known.Container
	made.Warnings = append(repairs[:min(len(repairs), maxWarnings)], made.Warnings...)
	return made, nil
}

// build makes the record of an element, which it may change.
func build(root *dom.Node, format record.Format, body []byte) (record.Record, error) {
	if isMARC(format) {
		if format == anyMARC {
			format = ""
		}
		return marc.ParseXML(body, format)
	}
	r := record.Record{Format: format, Body: body, ID: ownID(root, format)}
	var without []string
	switch format {
	case record.DublinCore, record.DKABM, record.ESE:
		flatten(root)
	case record.EDM:
		resolve(root)
	case record.TEI:
		fillPointers(root.Child("teiHeader"))
		r.Pages, without = pages(root), []string{"facsimile", "sourceDoc", "text"}
	default:
	}
	t := tree.New(root, format == record.XML)
	r.Tree, r.Fields = t, t.Fields(without...)
	return r, nil
}

// ownID is the identifier that a record gives itself.
func ownID(root *dom.Node, format record.Format) string {
	switch format {
	case record.MODS:
		return cmp.Or(root.Child("recordInfo", "recordIdentifier").Text(), typed(root, "identifier", "uri", "uuid", "urn", "doi", "hdl", "purl"))
	case record.LIDO:
		return cmp.Or(root.Child("lidoRecID").Text(), root.Child("administrativeMetadata", "recordWrap", "recordID").Text())
	case record.DublinCore, record.DKABM, record.ESE:
		return dublinCoreID(root)
	case record.EDM:
		return root.Child("ProvidedCHO").Attr("about")
	case record.TEI:
		return manuscriptID(root)
	case record.EAD:
		return cmp.Or(root.Child("eadheader", "eadid").Text(), root.Child("control", "recordid").Text(),
			root.Child("eadheader", "eadid").Attr("identifier"), root.Child("eadheader", "eadid").Attr("url"))
	default:
		return ""
	}
}

// typed is the text of the first child of this name that has one of these types.
func typed(parent *dom.Node, name string, types ...string) string {
	for child := range parent.Elements() {
		if kind := dom.Element(child.Attr("type")); child.Is(name) && kind.Is(types...) {
			return child.Text()
		}
	}
	return ""
}
