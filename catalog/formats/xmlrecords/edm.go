package xmlrecords

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
)

// links finds resources by their address, and aggregations and proxies by that of their object.
type links struct {
	at, about map[string][]*dom.Node
}

func newLinks(resources []*dom.Node) links {
	l := links{map[string][]*dom.Node{}, map[string][]*dom.Node{}}
	for _, n := range resources {
		// Files that were put together repeat an entity for each object that refers to it.
		address := n.Attr("about")
		if address != "" && !slices.ContainsFunc(l.at[address], func(other *dom.Node) bool { return other.Local == n.Local }) {
			l.at[address] = append(l.at[address], n)
		}
		if object := cmp.Or(n.Child("aggregatedCHO"), n.Child("proxyFor")).Attr("resource"); object != "" {
			l.about[object] = append(l.about[object], n)
		}
	}
	return l
}

// around lists an object, its aggregations and proxies, and the entities that those refer to.
func (l links) around(object *dom.Node) []*dom.Node {
	parts := append([]*dom.Node{object}, l.about[object.Attr("about")]...)
	seen := map[*dom.Node]bool{}
	for i := 0; i < len(parts); i++ {
		if !parts[i].Is("ProvidedCHO", "Aggregation", "EuropeanaAggregation", "Proxy", "WebResource") {
			continue // a concept's broader ones lead through the whole thesaurus
		}
		for property := range parts[i].Elements() {
			for _, target := range l.at[property.Attr("resource")] {
				if !seen[target] && !target.Is("ProvidedCHO", "Aggregation", "EuropeanaAggregation", "Proxy") && !property.Is("isNextInSequence") {
					seen[target], parts = true, append(parts, target)
				}
			}
		}
	}
	return parts
}

// resolve gives each property that refers to an entity the entity's label as its value.
func resolve(root *dom.Node) {
	entities := map[string]*dom.Node{}
	var lang string
	for n := range root.Elements() {
		if n.Is("Agent", "Place", "TimeSpan", "Concept", "Organization") && n.Attr("about") != "" {
			entities[n.Attr("about")] = n
		}
		lang = cmp.Or(lang, n.Child("title").Attr("lang"))
	}
	for n := range root.Elements() {
		for property := range n.Elements() {
			if label := labelOf(entities[property.Attr("resource")], lang); label != nil && !property.HasText() {
				property.SetText(label.Raw())
				if own := label.Attr("lang"); own != "" {
					property.Set("xml", "lang", own)
				}
			}
		}
		flatten(n)
	}
}

// labelOf is the name of a resource: in this language, or else in none, in English, or in any.
func labelOf(resource *dom.Node, lang string) *dom.Node {
	var best *dom.Node
	bestRank := -1
	for n := range resource.Elements() {
		if !n.Is("prefLabel", "label", "name", "value", "title", "altLabel") || !n.HasText() {
			continue
		}
		own, _, _ := strings.Cut(n.Attr("lang"), "-")
		rank := max(slices.Index([]string{"en", ""}, own)+1, 0)
		if own == lang {
			rank = 3
		}
		if !n.Is("altLabel") {
			rank += 4
		}
		if rank > bestRank {
			best, bestRank = n, rank
		}
	}
	return best
}
