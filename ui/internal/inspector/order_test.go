package inspector

import (
	"slices"
	"testing"

	"github.com/deerdesk/deerdesk/catalog/binding"
	"github.com/deerdesk/deerdesk/catalog/draft"
)

func TestSectionsFollowTheirPagesAndKeepTheirParts(t *testing.T) {
	var got []string
	for _, s := range inBoundOrder([]binding.Section{
		{Label: "left out", Page: draft.NoPage}, {Label: "calendar", Page: 8},
		{Label: "psalms", Page: draft.NoPage}, {Label: "first", Depth: 1, Page: 4}, {Label: "second", Depth: 1, Page: 0},
	}) {
		got = append(got, s.Label)
	}
	if want := []string{"psalms", "second", "first", "calendar", "left out"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
