package mets

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/field"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/weburl"
	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// descriptions lists the descriptive sections that a div names.
func (d *document) descriptions(div *xmltree.Element) []*xmltree.Element {
	var sections []*xmltree.Element
	for id := range strings.FieldsSeq(div.Attr("DMDID")) {
		if section := d.sections[id]; section != nil {
			sections = append(sections, section)
		}
	}
	return sections
}

// ownDescriptions lists the sections about the work as a whole.
func (d *document) ownDescriptions() []*xmltree.Element {
	sections := slices.Concat(d.descriptions(d.work), d.descriptions(d.physical))
	if first := d.root.Child("dmdSec"); len(sections) == 0 && first != nil {
		for div := range d.work.Walk() {
			if slices.Contains(d.descriptions(div), first) && len(d.work.All("div")) > 1 {
				return nil // it is about a chapter
			}
		}
		return []*xmltree.Element{first}
	}
	return sections
}

func (d *document) describe() []draft.Statement {
	var list field.List
	for _, section := range d.ownDescriptions() {
		for _, data := range section.All("mdWrap", "xmlData") {
			addRecord(&list, data)
		}
	}
	if list.First(property.Title) == "" {
		list.Put(property.Title, cmp.Or(d.work.Attr("LABEL"), d.root.Attr("LABEL"), d.work.Attr("ORDERLABEL"), d.host.Attr("LABEL")))
	}
	list.Put(property.Relation, d.host.Attr("LABEL"))
	for _, admin := range d.root.All("amdSec") {
		addViewerFields(&list, admin)
	}
	return list.WithHolding()
}

func addRecord(list *field.List, data *xmltree.Element) {
	statements := embedded(data)
	for _, s := range statements {
		list.Add(s)
	}
	if len(statements) > 0 {
		return
	}
	for _, e := range data.Children { // of a schema of the library's own, only the shelfmark is safe to take
		if field.Property(e.Name) == property.Shelfmark {
			list.Put(property.Shelfmark, e.Text())
		}
	}
}

// addViewerFields reads the rights and links that the DFG viewer's profile defines.
func addViewerFields(list *field.List, admin *xmltree.Element) {
	for _, rights := range admin.All("rightsMD", "mdWrap", "xmlData", "rights") {
		list.Put(property.Attribution, rights.Child("owner").Text())
		if licence := rights.Child("license").Text(); weburl.Is(licence) && !strings.Contains(licence, " ") {
			list.Put(property.Licence, licence)
		} else {
			list.Put(property.Rights, licence)
		}
	}
	for _, link := range admin.All("digiprovMD", "mdWrap", "xmlData", "links", "presentation") {
		list.Put(property.Homepage, weburl.Resolve(link.Text(), ""))
	}
}

// identify gives the origin and the preferred id. A record number is unique only in its
// catalogue, so the origin names that too where the file does.
func (d *document) identify(base string) (origin, id string) {
	var persistent string
	for _, section := range d.ownDescriptions() {
		mods := section.Find("mods")
		if number := mods.Child("recordInfo", "recordIdentifier"); id == "" && number.Text() != "" {
			id = number.Text()
			origin = strings.TrimPrefix(number.Attr("source")+":"+id, ":")
		}
		for _, e := range mods.All("identifier") {
			if slices.Contains([]string{"urn", "purl", "doi", "hdl", "handle", "ark"}, strings.ToLower(e.Attr("type"))) {
				persistent = cmp.Or(persistent, e.Text())
			}
		}
	}
	own := cmp.Or(d.root.Attr("OBJID"), persistent)
	if id = cmp.Or(id, own); id == "" || strings.Contains(id, "/") {
		id = weburl.Name(cmp.Or(id, lastTwo(base)))
	}
	return cmp.Or(origin, own, base), id
}

// lastTwo cuts a local path to the file and its folder, since those above say nothing of the book.
func lastTwo(base string) string {
	if !filepath.IsAbs(base) {
		return base
	}
	return filepath.Join(filepath.Base(filepath.Dir(base)), filepath.Base(base))
}

var (
	directionName = regexp.MustCompile(`(?i)(reading|page|viewing)[ _-]?(direction|order|progression)|^direction$|leserichtung`)
	readOrder     = regexp.MustCompile(`(?i)READ_ORDER:(\w+)`)
)

// direction looks for the several ways in which workflow tools note it; METS has none of its own.
func (d *document) direction() draft.Direction {
	for _, structMap := range d.root.All("structMap") {
		if match := readOrder.FindStringSubmatch(structMap.Attr("TYPE") + " " + structMap.Child("div").Attr("TYPE")); match != nil {
			return field.Direction(match[1])
		}
	}
	for _, section := range slices.Concat(d.ownDescriptions(), d.root.All("amdSec")) {
		for e := range section.Walk() {
			if len(e.Children) > 0 {
				continue
			}
			switch name := cmp.Or(e.Attr("name", "type", "displayLabel"), e.Name); {
			case name == "_directionRTL" && e.Text() == "true": // Goobi
				return draft.RightToLeft
			case field.Direction(e.Text()) != "" && directionName.MatchString(name):
				return field.Direction(e.Text())
			}
		}
	}
	return ""
}
