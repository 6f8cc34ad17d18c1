package revise_test

import (
	"os"
	"testing"

	"github.com/deerdesk/deerdesk/assets/testenv"
	ct "github.com/deerdesk/deerdesk/catalog/internal/catalogtest"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/revise"
)

func BenchmarkTate(b *testing.B) {
	ctx, c := b.Context(), ct.New(b)
	ct.ImportText(b, c, string(ct.Must(os.ReadFile(testenv.Shared(b, "data/metadata/tables/tate-artworks.csv.gz")))(b)))
	ids := ct.Matches(b, c, "")
	run := func(name string, work func() error) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				ct.OK(b, work())
			}
		})
	}
	for _, find := range []string{"castle", "e"} {
		run("preview "+find, func() error {
			return ct.Failure(revise.Preview(ctx, c, ids, revise.Replacement{Find: find, With: "x"}, 10000, nil))
		})
	}
	run("values", func() error { return ct.Failure(revise.Values(ctx, c, ids, property.Medium, nil)) })
	for _, typed := range [][2]string{{property.Creator, "j"}, {property.Title, "s"}, {property.Subject, "cas"}} {
		run("complete "+typed[1], func() error { return ct.Failure(revise.Complete(ctx, c, typed[0], typed[1], 8)) })
	}
}
