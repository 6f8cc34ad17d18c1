package mets

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

// outline knows on which page each part of the file begins.
type outline struct {
	*document
	byID    map[string]int // for physical divs, image files, and the logical divs linked to them
	pageDiv map[*xmltree.Element]int
}

// contents gives the sections below the work in the logical map.
func (d *document) contents() []draft.Section {
	if len(d.pages) == 0 {
		return nil
	}
	o := outline{d, map[string]int{}, map[*xmltree.Element]int{}}
	for i, p := range slices.Backward(d.pages) {
		o.pageDiv[p.div] = i
		for _, f := range p.files {
			o.link(f.id, i)
		}
	}
	// A logical div may point at a page's text instead of its image.
	for i, p := range d.pages {
		if !isTypedPage(p.div) {
			continue
		}
		for e := range p.div.Walk() {
			o.link(e.Attr("FILEID"), i)
		}
	}
	for div := range d.physical.Walk() {
		if id := div.Attr("ID"); id != "" && div.Is("div") {
			o.link(id, o.firstPointedAt(div))
		}
	}
	for _, link := range d.root.All("structLink", "smLink") {
		if page, ok := o.byID[strings.TrimPrefix(link.Attr("to"), "#")]; ok {
			o.link(strings.TrimPrefix(link.Attr("from"), "#"), page)
		}
	}
	return o.sections(d.work)
}

func (o outline) link(id string, page int) {
	if known, ok := o.byID[id]; id != "" && page != draft.NoPage && (!ok || page < known) {
		o.byID[id] = page
	}
}

// firstPointedAt is the earliest page that div or anything in it stands for or points at.
func (o outline) firstPointedAt(div *xmltree.Element) int {
	first := draft.NoPage
	for e := range div.Walk() {
		page, ok := o.pageDiv[e]
		if !ok {
			page, ok = o.byID[e.Attr("FILEID", "ID")]
		}
		if ok && (first == draft.NoPage || page < first) {
			first = page
		}
	}
	return first
}

func (o outline) sections(parent *xmltree.Element) []draft.Section {
	var sections []draft.Section
	for _, div := range parent.All("div") {
		first, isPage := o.pageDiv[div]
		if isTypedPage(div) || isPage && o.pages[first].label != "" {
			continue
		}
		section := draft.Section{
			Label:    cmp.Or(o.ownLabel(div), readableType(div.Attr("TYPE"))),
			Page:     o.firstPointedAt(div),
			Sections: o.sections(div),
		}
		if section.Label == "" {
			sections = append(sections, section.Sections...)
		} else {
			sections = append(sections, section)
		}
	}
	return sections
}

func (d *document) ownLabel(div *xmltree.Element) string {
	label := div.Attr("LABEL")
	for _, section := range d.descriptions(div) {
		label = cmp.Or(label, embeddedTitle(section))
	}
	return plaintext.Line(cmp.Or(label, div.Attr("ORDERLABEL")))
}

var wordBreak = regexp.MustCompile(`(\p{Ll})(\p{Lu})|_`)

// readableType makes "Title page" of "TitlePage" and "title_page".
func readableType(kind string) string {
	words := []rune(strings.ToLower(plaintext.Line(wordBreak.ReplaceAllString(kind, "$1 $2"))))
	if len(words) == 0 {
		return ""
	}
	return strings.ToUpper(string(words[0])) + string(words[1:])
}
