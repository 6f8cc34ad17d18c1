package fulltext

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

func readALTO(root *xmltree.Element) (pages []Page) {
	description := root.Child("Description")
	unit := strings.ToLower(description.Child("MeasurementUnit").Text())
	order := map[string]int{}
	for e := range root.Child("ReadingOrder").Walk() {
		for id := range strings.FieldsSeq(e.Attr("REF")) {
			order[id] = cmp.Or(order[id], len(order)+1)
		}
	}
	all := root.All("Layout", "Page")
	for _, page := range all {
		s := sheet{Page: Page{Label: page.Attr("PRINTED_IMG_NR")}}
		if len(all) == 1 {
			s.Image = description.Child("sourceImageInformation", "fileName").Text()
		}
		// Tenths of a millimetre and 1200ths of an inch need no converting: the page's size is in them too.
		inPixels := unit == "" || strings.HasPrefix(unit, "pixel")
		s.Size = altoSize(page, inPixels)
		var block *xmltree.Element
		for _, l := range altoLines(page, order) {
			s.opens, block = s.opens || l.block != block, l.block
			s.Lang = cmp.Or(s.Lang, l.line.Attr("LANG"), block.Attr("LANG", "language"), page.Attr("LANG"))
			line := altoLine(l.line, s.Size)
			if !inPixels && s.Size.X == 0 {
				line = written.Line{Text: line.Text}
			}
			s.add(line)
		}
		pages = append(pages, s.Page)
	}
	return pages
}

// altoSize falls back on the margins, and for measures on paper on a centred print space.
func altoSize(page *xmltree.Element, inPixels bool) image.Point {
	if size := point(page.Attr("WIDTH"), page.Attr("HEIGHT")); size.X > 0 && size.Y > 0 {
		return size
	}
	if right, bottom := altoBox(page.Child("RightMargin")), altoBox(page.Child("BottomMargin")); !right.Empty() && !bottom.Empty() {
		return image.Pt(right.Max.X, bottom.Max.Y)
	}
	if space := altoBox(page.Child("PrintSpace")); !inPixels || space.Min == (image.Point{}) {
		return space.Max.Add(space.Min)
	}
	return image.Point{}
}

type altoPlace struct {
	line, block *xmltree.Element
	rank        int
}

// altoLines lists a page's lines in reading order. What that does not name follows in the file's order.
func altoLines(page *xmltree.Element, order map[string]int) (lines []altoPlace) {
	var blocks []*xmltree.Element
	ranks := map[*xmltree.Element]int{page: len(order) + 1}
	for e := range page.Walk() {
		if e.Is("TextBlock") {
			blocks = append(blocks, e)
		}
		if !e.Is("TextLine") {
			for _, child := range e.Children {
				ranks[child] = cmp.Or(order[child.Attr("ID")], ranks[e])
			}
		}
	}
	for _, block := range chained(blocks) {
		for _, line := range block.All("TextLine") {
			lines = append(lines, altoPlace{line, block, ranks[line]})
		}
	}
	slices.SortStableFunc(lines, func(a, b altoPlace) int { return a.rank - b.rank })
	return lines
}

// chained puts each block after the one that names it as its next.
func chained(blocks []*xmltree.Element) (ordered []*xmltree.Element) {
	byID, follows, taken := map[string]*xmltree.Element{}, map[string]bool{}, map[*xmltree.Element]bool{}
	for _, block := range blocks {
		byID[block.Attr("ID")], follows[block.Attr("IDNEXT")] = block, true
	}
	delete(byID, "")
	delete(follows, "")
	heads := slices.DeleteFunc(slices.Clone(blocks), func(b *xmltree.Element) bool { return follows[b.Attr("ID")] })
	for _, block := range append(heads, blocks...) { // a circle has no head
		for ; block != nil && !taken[block]; block = byID[block.Attr("IDNEXT")] {
			ordered, taken[block] = append(ordered, block), true
		}
	}
	return ordered
}

func altoBox(e *xmltree.Element) image.Rectangle {
	corner := point(e.Attr("HPOS"), e.Attr("VPOS"))
	if size := point(e.Attr("WIDTH"), e.Attr("HEIGHT")); size.X > 0 && size.Y > 0 {
		return image.Rectangle{corner, corner.Add(size)}
	}
	return bounds(altoOutline(e)...)
}

func altoOutline(e *xmltree.Element) []image.Point {
	return polygon(e.Child("Shape", "Polygon").Attr("POINTS"))
}

func altoLine(e *xmltree.Element, page image.Point) written.Line {
	line := written.Line{Box: altoBox(e), Outline: altoOutline(e)}
	hasSpaces, spaced, divided := e.Child("SP") != nil, false, false
	for _, child := range e.Children {
		switch {
		case child.Is("String"):
			addWord(&line, child.Attr("CONTENT"), altoBox(child), spaced || !hasSpaces)
			spaced, divided = false, strings.EqualFold(child.Attr("SUBS_TYPE"), "HypPart1")
		case child.Is("SP"):
			spaced = true
		case child.Is("HYP"):
			divided = true
		}
	}
	if divided {
		hyphenate(&line)
	}
	if line.Box.Empty() && len(line.Words) == 0 {
		line.Box = overBaseline(polygon(e.Attr("BASELINE")), page.Y)
	}
	return line
}
