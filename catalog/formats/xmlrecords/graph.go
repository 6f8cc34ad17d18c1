package xmlrecords

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// maxContext is how many resources are kept for records in later windows to refer to.
const maxContext = 20_000

// graph is an rdf:RDF element on its way through: EDM, or else one record for each resource.
type graph struct {
	root      *dom.Node
	resources []*dom.Node
	since     int64
	isEDM     bool
	given     bool // some of its records have been queued
}

var edmClasses = []string{"ProvidedCHO", "Aggregation", "EuropeanaAggregation", "Proxy", "WebResource", "Agent", "Place", "TimeSpan", "Concept", "Organization", "License", "Service"}

func (f *finder) closeInGraph(n *dom.Node) {
	g := f.graph
	switch {
	case n == g.root:
		f.flushGraph(0)
		f.graph = nil
		if g.given {
			f.pass(n)
		} else {
			n.Append(g.resources...)
			f.closeInReply(n)
		}
	case n.Parent == g.root:
		n.Remove()
		g.resources = append(g.resources, n)
		for e := range n.Walk() {
			nameByType(e)
			g.isEDM = g.isEDM || e.Is("ProvidedCHO")
		}
		if f.parser.Offset()-g.since > window {
			const unfinished = 50 // objects whose other resources may be still to come
			f.flushGraph(unfinished)
		}
	}
}

// nameByType writes <rdf:Description><rdf:type> of EDM's classes in the short form.
func nameByType(n *dom.Node) {
	if n.Local != "Description" {
		return
	}
	for child := range n.Elements() {
		address := child.Attr("resource")
		cut := strings.LastIndexAny(address, "/#") + 1
		if child.Is("type") && inSpace(child, "rdf") && slices.Contains(edmClasses, address[cut:]) {
			n.Name = dom.Name{Prefix: "class", Local: address[cut:], Space: address[:cut]}
			n.Declared = append(n.Declared, dom.Attr{Name: dom.Name{Local: n.Prefix}, Value: n.Space})
			return
		}
	}
}

// flushGraph queues the records read so far, but for the last few objects of EDM.
func (f *finder) flushGraph(spare int) {
	g, before := f.graph, f.number
	if g.isEDM {
		f.flushEDM(spare)
	} else {
		g.resources = slices.DeleteFunc(g.resources, func(n *dom.Node) bool {
			format := dublinCoreKind(n)
			if format != "" {
				f.add(n, format)
			}
			return format != ""
		})
	}
	g.resources = slices.Clone(g.resources[max(0, len(g.resources)-maxContext):])
	g.since, g.given = f.parser.Offset(), g.given || f.number > before
}

func (f *finder) flushEDM(spare int) {
	g := f.graph
	g.resources = unnest(g.resources)
	objects := slices.DeleteFunc(slices.Clone(g.resources), func(n *dom.Node) bool { return !n.Is("ProvidedCHO") })
	links, used := newLinks(g.resources), map[*dom.Node]bool{}
	for _, object := range objects[:max(0, len(objects)-spare)] {
		parts := g.resources // all is about a lone object, even where the references are broken
		if len(objects) > 1 || g.given {
			parts = links.around(object)
		}
		root := &dom.Node{Name: g.root.Name, Parent: g.root, Line: object.Line}
		for _, part := range parts {
			root.Append(part.Clone())
			used[part] = part.Is("ProvidedCHO", "Aggregation", "EuropeanaAggregation", "Proxy", "WebResource")
		}
		f.add(root, record.EDM)
	}
	g.resources = slices.DeleteFunc(g.resources, func(n *dom.Node) bool { return used[n] })
}

// unnest moves the resources that are written inside a property to the top.
func unnest(resources []*dom.Node) []*dom.Node {
	for i := 0; i < len(resources); i++ {
		for property := range resources[i].Elements() {
			if inner := property.First(); inner.Is(edmClasses...) && inner.Attr("about") != "" {
				resources = append(resources, inner.Detach())
				property.Children = nil
				property.Set("rdf", "resource", inner.Attr("about"))
			}
		}
	}
	return resources
}
