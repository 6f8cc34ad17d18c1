package iiif

import (
	"cmp"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
)

const (
	maxRangeDepth = 32
	// A range may have several parents, so a small file can describe an enormous tree.
	maxSections = 100_000
)

// span is a range, merged from every place that describes it.
type span struct {
	label    string
	hints    []string
	start    int // the page it names as its start, or NoPage
	first    int // its first own page, or NoPage
	children []*span
	isChild  bool
	visited  bool
	onPath   bool
}

// outline is the graph of a manifest's ranges.
type outline struct {
	pages    pageIndex
	byID     map[string]*span
	adopted  map[[2]*span]bool
	sections int
}

// contents reads ranges in every form: listed flat and linked downwards or by "within",
// nested inline, or both; with one top range, several, or none.
func contents(structures jsontree.Value, pages pageIndex) []draft.Section {
	o := outline{pages: pages, byID: map[string]*span{}, adopted: map[[2]*span]bool{}}
	listed := structures.List()
	spans := make([]*span, len(listed))
	for i, v := range listed {
		if o.byID[withoutScheme(idOf(v))] != nil && v.Get("label").Exists() {
			spans[i] = newSpan() // two ranges with one id are still two
		} else {
			spans[i] = o.span(v)
		}
	}
	for i, v := range listed {
		o.read(spans[i], v)
	}
	for i, v := range listed {
		for _, within := range v.Get("within").List() {
			if parent := o.byID[withoutScheme(idOf(within))]; parent != nil {
				o.adopt(parent, spans[i])
			}
		}
	}
	var sections []draft.Section
	// The second round finds ranges that are only each other's children.
	for _, children := range []bool{false, true} {
		for _, s := range spans {
			if s.isChild == children && !s.visited {
				sections = append(sections, o.walk(s, 0)...)
			}
		}
	}
	if len(sections) == 1 && len(sections[0].Sections) > 0 {
		return sections[0].Sections // a lone root only says "Contents", or repeats the title
	}
	return sections
}

func newSpan() *span { return &span{start: draft.NoPage, first: draft.NoPage} }

func (o *outline) span(v jsontree.Value) *span {
	id := withoutScheme(idOf(v))
	if id == "" {
		return newSpan()
	}
	if o.byID[id] == nil {
		o.byID[id] = newSpan()
	}
	return o.byID[id]
}

func (o *outline) read(s *span, v jsontree.Value) {
	s.label = cmp.Or(s.label, labelOf(v))
	s.hints = append(s.hints, hintsOf(v)...)
	s.start = max(s.start, o.pages.find(v.Get("start", "startCanvas")))
	for _, key := range []string{"items", "members", "canvases", "ranges"} {
		for _, item := range v.Get(key).List() {
			page := o.pages.find(item)
			switch kind := typeOf(item); {
			case key == "ranges", kind == "range", kind == "" && page == draft.NoPage && key != "canvases":
				child := o.span(item)
				if label := labelOf(item); child.label != "" && label != "" && label != child.label && item.Get("items", "canvases").Exists() {
					child = newSpan()
				}
				o.read(child, item)
				o.adopt(s, child)
			case s.first == draft.NoPage:
				s.first = page
			}
		}
	}
}

func (o *outline) adopt(parent, child *span) {
	if link := [2]*span{parent, child}; parent != child && !o.adopted[link] {
		o.adopted[link] = true
		parent.children = append(parent.children, child)
		child.isChild = true
	}
}

// walk gives the section for a range, or its children's if it has no label to show.
func (o *outline) walk(s *span, depth int) []draft.Section {
	if s.onPath || depth >= maxRangeDepth || o.sections >= maxSections {
		return nil
	}
	o.sections++
	s.visited, s.onPath = true, true
	section := draft.Section{Label: s.label, Page: s.first}
	for _, child := range s.children {
		section.Sections = append(section.Sections, o.walk(child, depth+1)...)
	}
	s.onPath = false
	for _, child := range section.Sections {
		if child.Page != draft.NoPage && (section.Page == draft.NoPage || child.Page < section.Page) {
			section.Page = child.Page
		}
	}
	if s.start != draft.NoPage {
		section.Page = s.start
	}
	leaf := len(section.Sections) == 0
	if section.Label == "" && leaf && section.Page != draft.NoPage {
		section.Label = o.pages.pages[section.Page].Label
	}
	switch {
	case slices.Contains(s.hints, "no-nav"), slices.Contains(s.hints, "thumbnail-nav"):
		return nil
	case section.Label == "", leaf && section.Page == draft.NoPage && slices.Contains(s.hints, "top"):
		return section.Sections
	}
	return []draft.Section{section}
}
