package transcript

import (
	"context"
	"image"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/internal/transcripts"
)

// Link is where on the web a page's source says that its transcription is.
type Link struct {
	Direct    string
	Addresses []string // the best first
	Canvas    string
	Size      image.Point // the canvas's, in which annotations lie
	Awaited   bool        // it has not been fetched yet

	page int64
	link string
}

// Links lists the links of these pages, those still awaited first.
func Links(ctx context.Context, c *catalog.Catalog, directs ...string) ([]Link, error) {
	links, err := store.Read(ctx, c, func(tx *store.Tx) ([]Link, error) {
		return store.Rows(tx, func(l *Link) []any {
			return []any{&l.page, &l.Direct, &l.link, &l.Canvas, &l.Size.X, &l.Size.Y, &l.Awaited}
		}, `SELECT page.id, direct, link, canvas, width, height, awaited FROM page JOIN page_text ON page_text.page = page.id
			WHERE direct IN (SELECT value FROM json_each(?)) AND came = 'linked' ORDER BY awaited DESC, page.id`, store.List(directs))
	})
	for i, l := range links {
		links[i].Addresses = strings.Split(l.link, "\n")
	}
	return links, err
}

// Keep stores what one of a link's addresses has given, and reports whether that is news.
// It is no edit: the history does not show it, and undo and redo stay as they are.
func (l Link) Keep(ctx context.Context, c *catalog.Catalog, address string, text Text) (changed bool, err error) {
	entry := transcripts.NewEntry(text, transcripts.State{})
	err = store.Write(ctx, c, func(tx *store.Tx) (err error) {
		changed, err = store.Value[bool](tx, `INSERT INTO fetched_transcription (page, link, address, set_at, text, layout) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
			ON CONFLICT (page) DO UPDATE SET link = ?2, address = ?3, set_at = ?4, text = ?5, layout = ?6
			WHERE link <> ?2 OR text <> ?5 OR layout <> ?6 RETURNING true`, l.page, l.link, address, tx.Now.Unix(), entry.Lines, entry.Layout)
		return err
	})
	return changed, err
}
