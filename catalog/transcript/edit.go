package transcript

import (
	"cmp"
	"context"
	"iter"
	"strings"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/internal/transcripts"
	"github.com/deerdesk/deerdesk/i18n"
)

type page struct {
	row           int64
	object, label string
}

func findPage(tx *store.Tx, direct string) (page, error) {
	p, found, err := store.Row(tx, func(p *page) []any { return []any{&p.row, &p.object, &p.label} },
		`SELECT page.id, object.name, coalesce((SELECT placement.label FROM placement JOIN binding ON binding.id = placement.binding
			WHERE placement.page = page.id AND binding.name = ''), page.label)
		FROM page JOIN object ON object.id = page.object WHERE direct = ?`, direct)
	if err == nil && !found {
		err = i18n.Err("transcript.no_such_page", i18n.Str("Direct", direct))
	}
	p.label = cmp.Or(p.label, direct)
	return p, err
}

// Type stores what a person has typed for a page. Lines that are unchanged or lightly changed
// keep their places. The empty text removes the transcription, and no second import brings it back.
func Type(ctx context.Context, c *catalog.Catalog, direct, text string) error {
	return retype(ctx, c, direct, func(was Text) Text { return was.Retyped(text) })
}

// Set is Type for a text that may bring places of its own.
func Set(ctx context.Context, c *catalog.Catalog, direct string, text Text) error {
	for _, line := range text.Lines {
		if !line.Box.Empty() {
			return retype(ctx, c, direct, func(Text) Text { return text })
		}
	}
	return Type(ctx, c, direct, text.String())
}

func retype(ctx context.Context, c *catalog.Catalog, direct string, change func(Text) Text) error {
	return store.Change(ctx, c, func(e *store.Edit) error {
		p, err := findPage(e.Tx, direct)
		if err != nil {
			return err
		}
		was, err := transcripts.Load(e.Tx, p.row)
		if err != nil {
			return err
		}
		state := transcripts.State{Came: transcripts.Typed, Origin: was.Origin, Digest: was.Digest}
		awaited := was.Came == transcripts.Linked && len(was.Lines) == 0
		entry := transcripts.NewEntry(change(was.Text), state)
		switch {
		case awaited:
			entry.Origin, _, _ = strings.Cut(was.Origin, "\n")
		case entry == transcripts.NewEntry(was.Text, state):
			return nil
		}
		e.Message = i18n.M("change.transcribe", i18n.Str("Label", p.label), i18n.Str("ID", p.object))
		if entry.Lines == "" {
			e.Message = i18n.M("change.remove_transcription", i18n.Str("Label", p.label), i18n.Str("ID", p.object))
		}
		if entry.Lines == "" && was.Came == transcripts.Typed && was.Origin == "" { // no source needs holding off
			err = e.Exec("DELETE FROM transcription WHERE page = ?", p.row)
		} else {
			_, err = transcripts.Save(e.Tx, p.row, entry)
		}
		if err != nil {
			return err
		}
		return e.Touch(p.object)
	})
}

// Arrival is a text from a file, with the page that it is for.
type Arrival struct {
	Direct string
	Text   Text
	Path   string // absolute
}

// Tally counts pages by what has become of their transcriptions.
type Tally struct {
	Added, Updated, Unchanged int
	Typed                     int // left alone, since a person has typed them
}

// Import stores texts from files as one change. They replace all but what a person has typed.
func Import(ctx context.Context, c *catalog.Catalog, id string, arrivals iter.Seq[Arrival]) (Tally, error) {
	var tally Tally
	err := store.Change(ctx, c, func(e *store.Edit) error {
		e.Message = i18n.M("change.import_transcriptions", i18n.Str("ID", id))
		for a := range arrivals {
			if err := tally.take(e, a); err != nil {
				return err
			}
		}
		return ctx.Err()
	})
	if err != nil {
		return Tally{}, err
	}
	return tally, nil
}

func (t *Tally) take(e *store.Edit, a Arrival) error {
	p, err := findPage(e.Tx, a.Direct)
	if err != nil {
		return err
	}
	was, err := transcripts.Load(e.Tx, p.row)
	if err != nil {
		return err
	}
	state := transcripts.State{Came: transcripts.Imported, Origin: pages.Relative(e.File(), pages.Real(a.Path))}
	entry := transcripts.NewEntry(a.Text, state)
	switch {
	case entry == transcripts.NewEntry(was.Text, state):
		t.Unchanged++
		return nil
	case len(was.Lines) == 0:
		t.Added++
	case was.Came == transcripts.Typed:
		t.Typed++
		return nil
	default:
		t.Updated++
	}
	if _, err := transcripts.Save(e.Tx, p.row, entry); err != nil {
		return err
	}
	return e.Touch(p.object)
}
