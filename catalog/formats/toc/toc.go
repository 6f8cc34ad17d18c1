// Package toc reads the table of contents that lies beside a folder's images: deerdesk's own
// format, or Ebind.
package toc

import (
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Table orders, labels and groups images.
type Table struct {
	Direction draft.Direction
	Pages     []Page
	Sections  []draft.Section // their pages are indexes into Pages
}

// Page is one entry of a table.
type Page struct {
	// Files are the names or addresses that its image may have, the best first. A lost leaf has none.
	Files     []string
	Label     string
	Behaviour draft.Behaviour
}

// Parse reads a table in either format.
func Parse(data []byte) (Table, error) {
	text := plaintext.Decode(data).Text
	root, err := xmltree.Parse(text)
	switch {
	case root.Is("ebind"):
		return parseEbind(text)
	case err != nil:
		return Table{}, err
	case !root.Is("toc"):
		return Table{}, i18n.Err("formats.not_toc", i18n.Str("Root", root.Name))
	}
	table := Table{Direction: field.Direction(root.Attr("direction"))}
	if stated := root.Attr("direction"); stated != "" && table.Direction == "" {
		return Table{}, i18n.Err("formats.toc_direction", i18n.Str("Value", stated))
	}
	table.Sections = table.read(root, ownFormat{})
	return table, nil
}

// format is what differs between the formats; in both, pages lie within nested sections.
type format interface {
	page(e *xmltree.Element) (Page, bool)
	// heading is the label of a section, and "" for an element that only wraps others.
	heading(e *xmltree.Element) string
}

// read appends the pages within parent, and gives the sections there.
func (t *Table) read(parent *xmltree.Element, f format) []draft.Section {
	var sections []draft.Section
	for _, e := range parent.Children {
		if page, ok := f.page(e); ok {
			t.Pages = append(t.Pages, page)
			sections = append(sections, t.read(e, f)...) // SGML may leave a page open
			continue
		}
		section := draft.Section{Label: plaintext.Line(f.heading(e)), Page: len(t.Pages)}
		section.Sections = t.read(e, f)
		if section.Page == len(t.Pages) {
			section.Page = draft.NoPage
		}
		if section.Label == "" {
			sections = append(sections, section.Sections...)
		} else {
			sections = append(sections, section)
		}
	}
	return sections
}

type ownFormat struct{}

func (ownFormat) page(e *xmltree.Element) (Page, bool) {
	page := Page{Label: plaintext.Line(e.Attr("label")), Behaviour: field.Behaviour(e.Attr("behaviour", "behavior"))}
	if file := e.Attr("file"); file != "" {
		page.Files = []string{file}
	}
	return page, e.Is("page")
}

func (ownFormat) heading(e *xmltree.Element) string { return e.Attr("label") }
