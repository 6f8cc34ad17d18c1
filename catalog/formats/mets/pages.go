package mets

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
)

type page struct {
	div       *xmltree.Element
	id        string
	label     string
	behaviour draft.Behaviour
	files     []file // its images
}

func readPages(top *xmltree.Element, files map[string][]file) []page {
	if top == nil {
		return nil
	}
	var pages []page
	for _, div := range inOrder(pageDivs(top, files)) {
		p := page{
			div: div, id: div.Attr("ID"), files: filesOf(div, files),
			label: plaintext.Line(div.Attr("ORDERLABEL", "LABEL")), behaviour: field.Behaviour(div.Attr("TYPE")),
		}
		if !isTypedPage(div) && isSequence(p.files) {
			for _, f := range p.files {
				pages = append(pages, page{div: div, files: []file{f}})
			}
		} else {
			pages = append(pages, p)
		}
	}
	return pages
}

// pageDivs finds the divs that stand for one page: those typed so, and the lowest with an image.
func pageDivs(div *xmltree.Element, files map[string][]file) []*xmltree.Element {
	if isTypedPage(div) {
		return []*xmltree.Element{div}
	}
	var below []*xmltree.Element
	for _, child := range inOrder(div.All("div")) {
		below = append(below, pageDivs(child, files)...)
	}
	if below == nil && len(filesOf(div, files)) > 0 {
		return []*xmltree.Element{div}
	}
	return below
}

func isTypedPage(div *xmltree.Element) bool {
	kind := strings.ToLower(div.Attr("TYPE"))
	return kind == "page" || kind == "doublepage"
}

// inOrder sorts divs by ORDER, if that tells them all apart.
func inOrder(divs []*xmltree.Element) []*xmltree.Element {
	orders, taken := map[*xmltree.Element]int{}, map[int]bool{}
	for _, div := range divs {
		order, err := strconv.Atoi(div.Attr("ORDER"))
		if err != nil {
			return divs
		}
		orders[div], taken[order] = order, true
	}
	// A few repeats are slips; many mean that the count starts again in each chapter.
	if 10*len(taken) >= 9*len(divs) {
		slices.SortStableFunc(divs, func(a, b *xmltree.Element) int { return cmp.Compare(orders[a], orders[b]) })
	}
	return divs
}

// filesOf lists the files that a div points at, directly or through areas.
func filesOf(div *xmltree.Element, files map[string][]file) []file {
	var found []file
	seen := map[string]bool{}
	for e := range div.Walk() {
		for id := range strings.FieldsSeq(e.Attr("FILEID")) {
			if !seen[id] {
				seen[id] = true
				found = append(found, files[id]...)
			}
		}
	}
	return found
}

// isSequence tells a div that lists the scans of several pages from one that lists several
// forms of one scan, which differ in their use or type.
func isSequence(files []file) bool {
	ids := map[string]bool{}
	for _, f := range files {
		if ids[f.id] || f.use != files[0].use || f.mime != files[0].mime || f.extension() != files[0].extension() {
			return false
		}
		ids[f.id] = true
	}
	return len(files) > 1
}
