package field

import (
	_ "embed" // for the vocabularies
	"regexp"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/catalog/property"
)

//go:embed labels.txt
var labelsFile string

var meanings = sync.OnceValue(func() map[string]string {
	byLabel := map[string]string{}
	for prop, labels := range entries(labelsFile) {
		for _, label := range labels {
			byLabel[fold(label)] = prop
		}
	}
	return byLabel
})

// whereabouts stands in labels.txt for "Location" and its like, whose values may be a town,
// a library, a whole shelfmark or the place that a picture shows.
const whereabouts = "location"

var (
	qualifier = regexp.MustCompile(`\s*\([^)]*\)`)
	dcPrefix  = regexp.MustCompile(`(?i)^(?:dc|dct|dcterms|dublin core|deer)\s*[:._ ]\s*|^https?://purl\.org/dc/(?:elements/1\.1|terms)/`)
)

// Property is what a label means, given in one or more languages: one of package property's,
// or else the local property named by the first.
func Property(label string, translations ...string) string {
	for _, name := range append([]string{label}, translations...) {
		if prop := meaning(name); prop != "" && prop != whereabouts {
			return prop
		}
	}
	return property.Local(plaintext.Line(label))
}

// IsLocal reports whether a property is a source's own field, and none of ours.
func IsLocal(prop string) bool {
	_, local := property.LocalName(prop)
	return local
}

func meaning(label string) string {
	key := fold(qualifier.ReplaceAllString(dcPrefix.ReplaceAllString(label, ""), ""))
	if prop, ok := meanings()[key]; ok {
		return prop
	}
	if strings.HasSuffix(key, "identifier") {
		return property.Identifier
	}
	return meanings()[strings.TrimSuffix(key, "s")]
}

// fold keeps only letters and digits, in lower case and without accents.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(text))
}
