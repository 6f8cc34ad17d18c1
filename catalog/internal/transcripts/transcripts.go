// Package transcripts reads and writes the rows of transcriptions.
package transcripts

import (
	"image"
	"time"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/transcript/written"
)

// Came is the way that a transcription came to its page.
type Came string

// The ways, as the table explains them.
const (
	Found    Came = "found"
	Linked   Came = "linked"
	Imported Came = "imported"
	Typed    Came = "typed"
)

// State is where a page's transcription is from. It is zero for a page that never had one.
type State struct {
	Came           Came
	Origin, Digest string
}

// Entry is a transcription as its row holds it.
type Entry struct {
	State
	Lines, Layout string
}

// StateOf is the state of the page in this row.
func StateOf(tx *store.Tx, page int64) (State, error) {
	state, _, err := store.Row(tx, func(s *State) []any { return []any{&s.Came, &s.Origin, &s.Digest} },
		"SELECT came, origin, digest FROM transcription WHERE page = ?", page)
	return state, err
}

// Save stores a page's transcription, unless it has that text in that way already.
func Save(tx *store.Tx, page int64, e Entry) (changed bool, err error) {
	return store.Value[bool](tx, `INSERT INTO transcription (page, came, origin, digest, set_at, text, layout) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
		ON CONFLICT (page) DO UPDATE SET came = ?2, origin = ?3, digest = ?4, set_at = ?5, text = ?6, layout = ?7
		WHERE came <> ?2 OR text <> ?6 OR layout <> ?7 OR came = 'linked' AND origin <> ?3 RETURNING true`,
		page, e.Came, e.Origin, e.Digest, tx.Now.Unix(), e.Lines, e.Layout)
}

// Loaded is the text that a page has now, whether it was stored or fetched.
type Loaded struct {
	written.Text // in its own coordinates
	State
	At      time.Time
	Picture image.Point // the size of the page's picture, if known
}

// Load gives the text of the page in this row. It has no lines if there is none.
func Load(tx *store.Tx, page int64) (Loaded, error) {
	type row struct {
		Entry
		at   int64
		size image.Point
	}
	r, _, err := store.Row(tx, func(r *row) []any {
		return []any{&r.Came, &r.Origin, &r.Digest, &r.at, &r.Lines, &r.Layout, &r.size.X, &r.size.Y}
	}, `SELECT came, origin, digest, set_at, text, layout, coalesce(picture.width, page.width), coalesce(picture.height, page.height)
		FROM page_text JOIN page ON page.id = page_text.page
		LEFT JOIN picture ON picture.page = page.id AND view = 0 AND crop = '' AND target = '' AND picture.width > 0
		WHERE page_text.page = ? ORDER BY picture.id LIMIT 1`, page)
	if err != nil {
		return Loaded{}, err
	}
	text, err := r.decode()
	return Loaded{text, r.State, time.Unix(r.at, 0), r.size}, err
}
