package fulltext

import (
	"cmp"
	"image"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/xmltree"
)

// facsimile is a document's surfaces, zones and graphics.
type facsimile struct {
	byID     map[string]*xmltree.Element
	surfaces map[*xmltree.Element]*xmltree.Element // the one that each lies on
}

func readFacsimile(root *xmltree.Element) facsimile {
	f := facsimile{map[string]*xmltree.Element{}, map[*xmltree.Element]*xmltree.Element{}}
	for e := range root.Walk() {
		if e.Is("surface") || e.Is("zone") || e.Is("graphic") || e.Is("line") {
			f.byID[e.Attr("id")] = e
		}
		if e.Is("surface") {
			for part := range e.Walk() {
				f.surfaces[part] = e
			}
		}
	}
	delete(f.byID, "")
	return f
}

func (f facsimile) target(e *xmltree.Element) *xmltree.Element {
	first, _, _ := strings.Cut(e.Attr("facs", "corresp"), " ")
	return f.byID[strings.TrimPrefix(first, "#")]
}

func imageOf(surface *xmltree.Element) string {
	return cmp.Or(surface.Find("graphic").Attr("url"), surface.Attr("facs"))
}

func zoneBox(zone *xmltree.Element) image.Rectangle {
	if zone.Attr("lrx") == "" {
		return bounds(polygon(zone.Attr("points"))...)
	}
	return bounds(point(zone.Attr("ulx"), zone.Attr("uly")), point(zone.Attr("lrx"), zone.Attr("lry")))
}

// surfaceExtent is the part of a surface's coordinates that its image shows.
func surfaceExtent(surface *xmltree.Element) image.Rectangle {
	for _, zone := range surface.All("zone") {
		if zone.Child("graphic") != nil && surface.Child("graphic") == nil && !zoneBox(zone).Empty() {
			return zoneBox(zone)
		}
	}
	graphic := surface.Find("graphic")
	return cmp.Or(zoneBox(surface), bounds(image.Point{}, point(graphic.Attr("width"), graphic.Attr("height"))))
}
