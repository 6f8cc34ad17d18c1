package facets

import (
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/search"
)

func TestLabelledYearsAreRoundInBothEras(t *testing.T) {
	for want, span := range map[string][2]int{
		"1600, 1800, 2000":          {1540, 2019},
		"1000 BCE, 500 BCE, 1, 500": {-1000, 799},
		"1805":                      {1805, 1805},
	} {
		var labels []string
		for _, year := range roundYears(span[0], span[1], 4) {
			labels = append(labels, search.Years{From: year, To: year, Set: true}.String())
		}
		if got := strings.Join(labels, ", "); got != want {
			t.Errorf("%v is labelled %s, want %s", span, got, want)
		}
	}
}
