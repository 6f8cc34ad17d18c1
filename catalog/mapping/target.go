package mapping

import (
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/property"
)

// dcTerms are the properties of DCMI Metadata Terms beyond the fifteen elements.
const dcTerms = `abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
	bibliographicCitation conformsTo created dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat
	hasPart hasVersion instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf
	license mediator medium modified provenance references replaces requires rightsHolder spatial tableOfContents
	temporal valid`

// targets holds each target under its spellings, in lower case.
var targets = sync.OnceValue(func() map[string]string {
	all := property.All()
	for _, term := range strings.Fields(dcTerms) {
		all = append(all, "dcterms:"+term)
	}
	spelt := map[string]string{Image: Image, "licence": property.Licence, "dcterms:licence": property.Licence}
	for _, target := range all {
		prefix, name, _ := strings.Cut(strings.ToLower(target), ":")
		spelt[name], spelt[prefix+":"+name] = target, target
		if prefix != "deer" {
			spelt["dc:"+name], spelt["dct:"+name], spelt["dcterms:"+name] = target, target, target
		}
	}
	return spelt
})

// target is the property, or Image, that a rule's "to" names.
func target(to string) (string, bool) {
	to = strings.TrimSpace(to)
	if name, local := property.LocalName(to); local {
		return to, strings.TrimSpace(name) != ""
	}
	known, ok := targets()[strings.ToLower(strings.Replace(to, ".", ":", 1))]
	return known, ok
}

// Target is the rule's To in its usual spelling: "dc:title" for "Title".
func (r Rule) Target() string {
	if known, ok := target(r.To); ok {
		return known
	}
	return r.To
}
