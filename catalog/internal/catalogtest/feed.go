package catalogtest

import (
	"io"
	"path/filepath"
	"strings"
	"testing"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/ingest"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/search"
)

// Feed is a file of this name beside the catalogue, as an import sees it.
func Feed(c *catalog.Catalog, name, content string) *ingest.Feed {
	return &ingest.Feed{Origin: filepath.Join(filepath.Dir(c.Path()), name), Open: func() (io.ReadCloser, int64, error) {
		return io.NopCloser(strings.NewReader(content)), int64(len(content)), nil
	}}
}

// Records imports a file of records.
func Records(t testing.TB, c *catalog.Catalog, name, content string) ingest.Result {
	t.Helper()
	return Fed(t, c, Feed(c, name, content))
}

// Fed imports a feed.
func Fed(t testing.TB, c *catalog.Catalog, feed *ingest.Feed) ingest.Result {
	t.Helper()
	return Must(ingest.StoreAll(t.Context(), c, []ingest.Source{{Feed: feed}}, ingest.Options{Source: filepath.Base(feed.Origin)}))(t)
}

// Mapping parses a mapping file.
func Mapping(t testing.TB, text string) *mapping.Mapping {
	t.Helper()
	return new(Must(mapping.Parse([]byte(text)))(t))
}

// Found joins the ids that a request finds with spaces, in their order.
func Found(t testing.TB, c *catalog.Catalog, r search.Request) string {
	t.Helper()
	return strings.Join(Must(search.Run(t.Context(), c, r))(t).IDs(), " ")
}
