// Package mets reads a digitised book from its METS file.
package mets

import (
	"cmp"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/formats/toc"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// Parse reads a METS file, alone or in an OAI-PMH reply. base is the file's absolute path
// or its URL. An anchor file gives a container of the volumes that have a web address.
//
// Whether a local file exists is not known here. So a page with local files has each as a
// view, the best first, and then its image on the web; folder.Complete keeps one of them.
func Parse(data []byte, base string) (draft.Object, error) {
	doc, err := open(data)
	if err != nil {
		return draft.Object{}, err
	}
	object := draft.Object{
		Address:    weburl.Resolve(base, base),
		Kind:       draft.Codex,
		Direction:  doc.direction(),
		Statements: doc.describe(),
		Contents:   doc.contents(),
		Source:     draft.Source{Format: "mets", Body: data},
	}
	object.Origin, object.ID = doc.identify(base)
	for _, p := range doc.pages {
		object.Pages = append(object.Pages, draft.Page{Label: p.label, Canvas: p.id, Behaviour: p.behaviour, Views: views(p.files, base)})
	}
	if object.Transcriptions = doc.transcriptions(base); len(object.Pages) == 0 {
		object.Members = doc.members(base)
	}
	switch {
	case len(object.Members) > 0:
		object.Kind = draft.Container
	case len(object.Pages) <= 1:
		object.Kind = draft.Item
	}
	return object, nil
}

// Contents reads a METS file as a table of contents for images that lie elsewhere. Its pages
// are those of Parse, each with the addresses of all its images.
func Contents(data []byte) (toc.Table, error) {
	doc, err := open(data)
	if err != nil {
		return toc.Table{}, err
	}
	table := toc.Table{Direction: doc.direction(), Sections: doc.contents()}
	for _, p := range doc.pages {
		entry := toc.Page{Label: p.label, Behaviour: p.behaviour}
		for _, f := range byRank(p.files, localRanks) {
			entry.Files = append(entry.Files, unescape(f.href))
		}
		table.Pages = append(table.Pages, entry)
	}
	return table, nil
}

// document is a METS file with its cross-references looked up.
type document struct {
	root *xmltree.Element
	// sections holds the descriptive sections by ID.
	sections map[string]*xmltree.Element
	physical *xmltree.Element // the top div of the physical map
	logical  *xmltree.Element // the top div of the logical map
	work     *xmltree.Element // the div of the book itself, which may lie below its series
	host     *xmltree.Element // the div above work
	pages    []page
}

func open(data []byte) (*document, error) {
	text := plaintext.Decode(data).Text
	if plaintext.IsWebPage(text) {
		return nil, i18n.Err("formats.xml_web_page")
	}
	root, err := xmltree.Parse(text)
	if err != nil {
		return nil, err
	}
	doc := &document{root: root.Find("mets"), sections: map[string]*xmltree.Element{}}
	if doc.root == nil {
		return nil, i18n.Err("formats.not_mets", i18n.Str("Root", root.Name))
	}
	for _, section := range doc.root.All("dmdSec") {
		doc.sections[section.Attr("ID")] = section
	}
	doc.findMaps()
	doc.pages = readPages(doc.physical, readFiles(doc.root, file.isImage))
	return doc, nil
}

func (d *document) members(base string) []draft.Object {
	var members []draft.Object
	seen := map[string]bool{"": true, base: true}
	for div := range d.work.Walk() {
		address := weburl.Resolve(div.Child("mptr").Attr("href", "LOCREF"), base)
		if div == d.work || seen[address] {
			continue
		}
		seen[address] = true
		id := weburl.Name(address)
		members = append(members, draft.Object{
			Origin: address, Address: address, ID: id, Kind: draft.Codex, Listed: true,
			Statements: []draft.Statement{{Property: property.Title, Value: cmp.Or(d.ownLabel(div), id)}},
		})
	}
	return members
}
