package citation

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog/foliation"
)

var (
	accents  = regexp.MustCompile(`\pM`)
	notInKey = regexp.MustCompile(`[^a-z0-9]+`)
)

// citationKeys gives each passage a different key, such as "leiden-vlo41_3v". Keys are in lower
// case, because BibTeX takes two that differ only in case for one.
func citationKeys(passages []Passage) []string {
	keys := make([]string, len(passages))
	taken := make(map[string]bool, len(passages))
	for i, p := range passages {
		base := cmp.Or(keyPart(p.Work.ID), keyPart(p.Work.Title), "item")
		if Locator(p) != "" {
			base += "_" + cmp.Or(keyPart(foliation.Key(p.Label)), "image"+strconv.Itoa(p.Position))
		}
		keys[i] = base
		for n := 2; taken[keys[i]]; n++ {
			keys[i] = base + "-" + strconv.Itoa(n)
		}
		taken[keys[i]] = true
	}
	return keys
}

func keyPart(text string) string {
	plain := accents.ReplaceAllString(norm.NFD.String(strings.ToLower(text)), "")
	return strings.Trim(notInKey.ReplaceAllString(plain, "-"), "-")
}
