package property_test

import (
	"slices"
	"strings"
	"testing"

	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/property"
)

func TestEveryPropertyHasItsOwnLabelAndShortName(t *testing.T) {
	labels := map[string]bool{}
	for _, name := range property.All() {
		label := property.Label(name)
		if label == name || labels[label] {
			t.Errorf("%s has the label %q", name, label)
		}
		labels[label] = true
		_, bare, _ := strings.Cut(name, ":")
		ct.Equal(t, bare, property.Named(strings.ToUpper(bare)), name)
	}
	ct.Equal(t, "the British spelling", property.Named("Licence"), property.Licence)
	ct.Equal(t, "an unknown name", property.Named("colour"), "colour")
	ct.Equal(t, "a source's own", property.Label(property.Local("Hand: B")), "Hand: B")
}

func TestRefinements(t *testing.T) {
	for name, want := range map[string]string{
		property.Created: property.Date, property.Shelfmark: property.Identifier, property.Title: property.Title, "local:x": "local:x",
	} {
		ct.Equal(t, name, property.Element(name), want)
	}
	dates := slices.DeleteFunc(property.All(), func(name string) bool { return !property.IsDate(name) })
	ct.Equal(t, "dates", dates, []string{property.Date, property.Created, property.Issued, property.Temporal})
}
