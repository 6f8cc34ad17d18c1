package catalogtest

import (
	"io"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/search"
)

// ImportText imports records from the text of a file, always the same file.
func ImportText(t testing.TB, c *catalog.Catalog, text string) {
	t.Helper()
	feed := ingest.Feed{Origin: "https://museum.example/works", Open: func() (io.ReadCloser, int64, error) {
		return io.NopCloser(strings.NewReader(text)), int64(len(text)), nil
	}}
	Must(ingest.StoreAll(t.Context(), c, []ingest.Source{{Feed: &feed}}, ingest.Options{Source: "works"}))(t)
}

// Matches gives the ids of the objects that a query finds.
func Matches(t testing.TB, c *catalog.Catalog, query string) []string {
	t.Helper()
	return Must(search.Run(t.Context(), c, search.Request{Query: query}))(t).IDs()
}
