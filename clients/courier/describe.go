package courier

import (
	"cmp"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/collation"
	"github.com/deerdesk/deerdesk/catalog/object"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

func (e *export) title() string {
	title := cmp.Or(e.Object.Title, e.Object.ID)
	if e.Binding == binding.Canonical {
		return title
	}
	return i18n.T("exchange.title", i18n.Str("Title", title), i18n.Str("Name", e.Binding))
}

// byline says whose binding it is, or nothing for the canonical one.
func (e *export) byline() string {
	name, version := i18n.Str("Name", e.Binding), i18n.Int("Version", e.Version)
	switch {
	case e.Binding == binding.Canonical:
		return ""
	case e.Author == "":
		return i18n.T("exchange.byline_anonymous", name, version)
	}
	return i18n.T("exchange.byline", name, version, i18n.Str("Author", e.Author))
}

func (e *export) holders() []object.Object { return append([]object.Object{e.Object}, e.Lenders...) }

// shelved names an object as a citation does.
func shelved(o object.Object) string {
	return joined(", ", o.Value(property.Place), o.Value(property.Library), cmp.Or(o.Value(property.Shelfmark), o.Title, o.ID))
}

// credit is what must accompany an object's images.
func credit(o object.Object) string {
	return joined(" · ", slices.Concat([]string{shelved(o)}, o.Values(property.Attribution), o.Values(property.Rights), o.Values(property.Licence))...)
}

func (e *export) credits() string {
	var all []string
	for _, o := range e.holders() {
		all = append(all, credit(o))
	}
	return strings.Join(all, "\n")
}

// joined passes over what is empty or repeated.
func joined(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" && !slices.Contains(kept, part) {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// some lists the first few labels.
func some(labels []string) i18n.Arg {
	const most = 12
	if len(labels) > most {
		labels = append(labels[:most:most], "…")
	}
	return i18n.Str("Labels", strings.Join(labels, ", "))
}

// part is a quire with what lies in it, or a leaf with its pages.
type part struct {
	label string
	quire collation.QuireID
	pages []int // indexes
	parts []part
}

func (p part) firstPage() int {
	if len(p.pages) > 0 {
		return p.pages[0]
	}
	return p.parts[0].firstPage()
}

// parts gives the structure of the book, as far as it has pages.
func (e *export) parts() []part {
	pages := map[collation.LeafID][]int{}
	for i, page := range e.Pages {
		pages[page.Leaf] = append(pages[page.Leaf], i)
	}
	parents := map[collation.QuireID]collation.QuireID{}
	for _, q := range e.Model.Quires {
		parents[q.ID] = q.Parent
	}
	var root part
	for _, leaf := range e.Model.Leaves {
		if len(pages[leaf.ID]) == 0 {
			continue
		}
		var lineage []collation.QuireID
		for id := leaf.Quire; id != 0; id = parents[id] {
			lineage = append(lineage, id)
		}
		within := &root
		for _, id := range slices.Backward(lineage) {
			if n := len(within.parts); n == 0 || within.parts[n-1].quire != id {
				within.parts = append(within.parts, part{quire: id, label: i18n.T("exchange.quire", i18n.Str("Name", e.Model.QuireName(id)))})
			}
			within = &within.parts[len(within.parts)-1]
		}
		within.parts = append(within.parts, part{label: e.Model.Name(leaf.ID), pages: pages[leaf.ID]})
	}
	return root.parts
}
