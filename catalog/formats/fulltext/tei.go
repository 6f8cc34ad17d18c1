package fulltext

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

var (
	teiBlocks = []string{"p", "ab", "div", "head", "lg", "list", "table", "fw", "opener", "closer", "trailer", "sp", "zone"}
	teiLines  = []string{"l", "line", "item", "row", "speaker"}
	// What the editor says, as opposed to what stands on the page.
	teiSilent = []string{"teiheader", "facsimile", "standoff", "figdesc", "desc", "rdg", "rdggrp", "witdetail", "interp", "index", "certainty"}
	// Of a choice the editor's reading is taken, since that is what one searches for.
	teiPreferred = []string{"expan", "ex", "corr", "reg"}
)

// teiReader walks a text, and cuts it at its milestones.
type teiReader struct {
	facsimile
	pages  []Page
	sheet  sheet
	begun  bool // by a page break, so that it counts even if it is blank
	text   strings.Builder
	place  *xmltree.Element // the zone of the line under way
	margin []*xmltree.Element
}

func readTEI(root *xmltree.Element) []Page {
	r := teiReader{facsimile: readFacsimile(root)}
	if root.Is("text") || root.Is("teiCorpus") || root.Child("text").Text() != "" {
		r.children(root, "sourcedoc")
	} else {
		r.children(root, "text")
	}
	r.endPage()
	return r.pages
}

func (r *teiReader) children(parent *xmltree.Element, except string) {
	for _, e := range parent.Children {
		if e.Name == "" {
			if r.sheet.Lang == "" && strings.TrimSpace(e.Characters()) != "" {
				r.sheet.Lang = parent.Lang
			}
			r.text.WriteString(e.Characters())
		} else if !e.Is(except) {
			r.element(e)
		}
	}
}

func (r *teiReader) element(e *xmltree.Element) {
	switch name := strings.ToLower(e.Name); {
	case slices.Contains(teiSilent, name):
	case name == "pb", name == "milestone" && slices.Contains([]string{"page", "folio"}, e.Attr("unit")):
		r.lineBreak(e)
		r.beginPage(e.Attr("n"), e.Attr("facs", "corresp"), r.target(e))
	case name == "surface":
		r.beginPage(e.Attr("n"), "", e)
		r.children(e, "label")
	case name == "lb", name == "cb":
		r.lineBreak(e)
		r.sheet.opens = r.sheet.opens || name == "cb"
		if name == "lb" {
			r.place = r.target(e)
		}
	case name == "choice":
		r.choose(e)
	case name == "note":
		if e.Attr("place") != "" {
			r.margin = append(r.margin, e)
		}
	case name == "gap":
		r.text.WriteString("[…]")
	case name == "space", name == "cell":
		r.text.WriteByte(' ')
		r.children(e, "")
	case slices.Contains(teiLines, name), slices.Contains(teiBlocks, name):
		r.block(e, slices.Contains(teiBlocks, name))
	case name == "expan" && e.Child("ex") != nil:
		r.children(e, "am")
	default:
		r.children(e, "")
	}
}

func (r *teiReader) choose(choice *xmltree.Element) {
	options := slices.DeleteFunc(slices.Clone(choice.Children), func(e *xmltree.Element) bool { return e.Name == "" })
	if len(options) > 0 {
		r.element(options[max(0, slices.IndexFunc(options, func(e *xmltree.Element) bool {
			return slices.ContainsFunc(teiPreferred, e.Is) && e.Text() != ""
		}))])
	}
}

func (r *teiReader) block(e *xmltree.Element, opens bool) {
	r.endLine(false)
	r.sheet.opens = r.sheet.opens || opens
	// A zone is a line's only where the element has no lines within it.
	if e.Find("lb") == nil && e.Child("l") == nil && e.Child("line") == nil {
		r.place = cmp.Or(r.target(e), r.place)
		if !zoneBox(e).Empty() {
			r.place = e
		}
	}
	r.children(e, "")
	r.endLine(false)
	r.sheet.opens = r.sheet.opens || opens && !e.Is("zone")
}

func (r *teiReader) lineBreak(e *xmltree.Element) {
	r.endLine(e.Attr("break") == "no" || strings.Contains(strings.ToLower(e.Attr("rend", "type")), "hyphen"))
}

func (r *teiReader) endLine(divided bool) {
	line := written.Line{Text: plaintext.Line(r.text.String())}
	if r.text.Reset(); line.Text == "" {
		return
	}
	if divided {
		hyphenate(&line)
	}
	if surface := r.surfaces[r.place]; surface != nil {
		extent := surfaceExtent(surface)
		r.sheet.Size, r.sheet.Image = extent.Size(), cmp.Or(r.sheet.Image, imageOf(surface))
		if box := zoneBox(r.place); !box.Empty() {
			line.Box = box.Sub(extent.Min)
		}
		for _, p := range polygon(r.place.Attr("points")) {
			line.Outline = append(line.Outline, p.Sub(extent.Min))
		}
	}
	r.sheet.add(line)
	r.place = nil
}

func (r *teiReader) beginPage(label, facs string, target *xmltree.Element) {
	r.endPage()
	surface := cmp.Or(r.surfaces[target], target)
	r.sheet.Label, r.begun = cmp.Or(label, surface.Attr("n"), surface.Child("label").Text()), true
	r.sheet.Image = cmp.Or(target.Attr("url"), imageOf(surface), strings.TrimPrefix(facs, "#"))
}

// endPage puts the marginal notes after the text, so that they do not cut its sentences.
func (r *teiReader) endPage() {
	r.endLine(false)
	for len(r.margin) > 0 {
		note := r.margin[0]
		r.margin = r.margin[1:]
		r.block(note, true)
	}
	if r.begun || len(r.sheet.Lines) > 0 {
		r.pages = append(r.pages, r.sheet.Page)
	}
	r.sheet, r.place = sheet{}, nil
}
