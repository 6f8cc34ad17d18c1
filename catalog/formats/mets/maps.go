package mets

import (
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
)

// findMaps picks the physical and the logical structMap. Where the file has only one map, or
// does not say which is which, the one that points at files gives the pages.
func (d *document) findMaps() {
	var pointing *xmltree.Element
	for _, structMap := range d.root.All("structMap") {
		top, kind := structMap.Child("div"), strings.ToLower(structMap.Attr("TYPE"))
		if len(structMap.All("div")) > 1 {
			top = structMap // several tops, which the schema forbids
		}
		switch {
		case d.physical == nil && strings.HasPrefix(kind, "physical"):
			d.physical = top
		case d.logical == nil && strings.HasPrefix(kind, "logical"):
			d.logical = top
		}
		if pointing == nil && structMap.Find("fptr") != nil {
			pointing = top
		}
	}
	if d.physical == nil {
		d.physical = pointing
	}
	if d.logical == nil {
		d.logical = d.physical
	}
	// A volume's map starts with the series, year or month that it belongs to.
	d.work = d.logical
	for inSeries := false; d.physical != nil && len(d.work.All("div")) == 1; {
		pointsAway := d.work.Child("mptr") != nil
		if inSeries = inSeries || pointsAway; !pointsAway && (!inSeries || d.work.Attr("DMDID") != "") {
			break
		}
		d.host, d.work = d.work, d.work.Child("div")
	}
}
