package fulltext

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

func readPAGE(root *xmltree.Element) (pages []Page) {
	for _, page := range root.All("Page") {
		s := sheet{Page: Page{Image: page.Attr("imageFilename")}}
		s.Size = point(page.Attr("imageWidth"), page.Attr("imageHeight"))
		for _, region := range pageRegions(page) {
			s.opens = true
			s.addRegion(region)
		}
		pages = append(pages, s.Page)
	}
	return pages
}

func (s *sheet) addRegion(region *xmltree.Element) {
	before := len(s.Lines)
	for _, line := range byIndex(region.All("TextLine")) {
		s.add(pageLine(line, s.Size))
	}
	if len(s.Lines) > before || region.Child("TextRegion") != nil {
		return
	}
	// The region's own text has no places, so its lines share its height.
	lines, box := written.Plain(equivalent(region)).Lines, bounds(coords(region.Child("Coords"))...)
	for i, line := range lines {
		line.Box = bounds(image.Pt(box.Min.X, box.Min.Y+i*box.Dy()/len(lines)), image.Pt(box.Max.X, box.Min.Y+(i+1)*box.Dy()/len(lines)))
		s.add(line)
	}
}

// byIndex sorts elements by their index, if they have one.
func byIndex(elements []*xmltree.Element) []*xmltree.Element {
	return slices.SortedStableFunc(slices.Values(elements), func(a, b *xmltree.Element) int {
		return cmp.Compare(number(a.Attr("index")), number(b.Attr("index")))
	})
}

// pageRegions lists the regions and table cells in reading order. What that does not name follows.
func pageRegions(page *xmltree.Element) (regions []*xmltree.Element) {
	order := map[string]int{}
	var follow func(group *xmltree.Element)
	follow = func(group *xmltree.Element) {
		if id := group.Attr("regionRef"); id != "" {
			order[id] = cmp.Or(order[id], len(order)+1)
		}
		for _, member := range byIndex(group.Children) {
			follow(member)
		}
	}
	for _, group := range page.All("ReadingOrder") {
		follow(group)
	}
	ranks := map[*xmltree.Element]int{}
	var collect func(parent *xmltree.Element, rank int)
	collect = func(parent *xmltree.Element, rank int) {
		for _, e := range parent.Children {
			if strings.HasSuffix(strings.ToLower(e.Name), "region") || e.Is("TableCell") {
				regions, ranks[e] = append(regions, e), cmp.Or(order[e.Attr("id")], rank)
				collect(e, ranks[e])
			}
		}
	}
	collect(page, len(order)+1)
	slices.SortStableFunc(regions, func(a, b *xmltree.Element) int { return ranks[a] - ranks[b] })
	return regions
}

// coords reads an attribute of points, or the Point elements of the versions before 2013.
func coords(e *xmltree.Element) []image.Point {
	points := polygon(e.Attr("points"))
	for _, p := range e.All("Point") {
		points = append(points, point(p.Attr("x"), p.Attr("y")))
	}
	return points
}

// equivalent is the first of an element's readings.
func equivalent(e *xmltree.Element) string {
	for _, reading := range byIndex(e.All("TextEquiv")) {
		for _, text := range slices.Concat(reading.All("Unicode"), reading.All("PlainText")) {
			if text.Text() != "" {
				return text.Characters()
			}
		}
	}
	return ""
}

func pageLine(e *xmltree.Element, page image.Point) written.Line {
	line := written.Line{Text: plaintext.Line(equivalent(e)), Outline: coords(e.Child("Coords"))}
	ownText, at := line.Text != "", 0
	for _, w := range e.All("Word") {
		word, box := plaintext.Line(equivalent(w)), bounds(coords(w.Child("Coords"))...)
		if !ownText {
			addWord(&line, word, box, true)
		} else if i := strings.Index(line.Text[at:], word); i >= 0 && word != "" && !box.Empty() {
			line.Words = append(line.Words, written.Word{Start: at + i, End: at + i + len(word), Box: box})
			at += i + len(word)
		}
	}
	if bounds(line.Outline...).Empty() && len(line.Words) == 0 {
		line.Box = overBaseline(coords(e.Child("Baseline")), page.Y)
	}
	return line
}
