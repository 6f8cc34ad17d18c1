// Package transcript holds what is written on pages, line by line.
package transcript

import (
	"context"
	"strings"
	"time"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/internal/transcripts"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

type (
	// Text is the transcription of one page.
	Text = written.Text
	// Line is one written line.
	Line = written.Line
	// Word is a stretch of a line with its place.
	Word = written.Word
)

// Plain reads text without places. An empty line opens a block.
func Plain(text string) Text { return written.Plain(text) }

// Stored is a page's transcription in the catalogue.
type Stored struct {
	Text
	Origin string // the file or address that it came from, if any
	By     string // System or User
	At     time.Time
}

// Who has set a transcription.
const (
	System = "system" // it is as its origin has it
	User   = "user"   // a person has typed or corrected it
)

// Get gives a page's transcription, scaled to its picture if the size of that is known.
// One that is only linked so far is not found.
func Get(ctx context.Context, c *catalog.Catalog, direct string) (Stored, bool, error) {
	loaded, err := store.Read(ctx, c, func(tx *store.Tx) (transcripts.Loaded, error) {
		page, err := store.Value[int64](tx, "SELECT id FROM page WHERE direct = ?", direct)
		if err != nil {
			return transcripts.Loaded{}, err
		}
		return transcripts.Load(tx, page)
	})
	if err != nil || len(loaded.Lines) == 0 {
		return Stored{}, false, err
	}
	stored := Stored{loaded.ScaledTo(loaded.Picture), loaded.Origin, System, loaded.At}
	if loaded.Origin != "" && !strings.Contains(loaded.Origin, "://") {
		stored.Origin = pages.Locate(c, loaded.Origin, 0)
	}
	if loaded.Came == transcripts.Typed {
		stored.By = User
	}
	return stored, true, nil
}

// Having tells which of these pages have a transcription, or a link to one.
func Having(ctx context.Context, c *catalog.Catalog, directs []string) (map[string]bool, error) {
	found, err := store.Read(ctx, c, func(tx *store.Tx) ([]string, error) {
		return store.Values[string](tx, `SELECT direct FROM page JOIN page_text ON page_text.page = page.id
			WHERE direct IN (SELECT value FROM json_each(?)) AND (awaited OR text <> '')`, store.List(directs))
	})
	having := make(map[string]bool, len(found))
	for _, direct := range found {
		having[direct] = true
	}
	return having, err
}
