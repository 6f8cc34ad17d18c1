package search

import (
	"cmp"
	"context"
	"image"
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/internal/transcripts"
	"github.com/deerdesk/deerdesk/i18n"
)

// Passage is a line of a transcription, or a note, that a query's words are in. A phrase or a
// word that runs over the end of a line gives one for each line.
type Passage struct {
	Direct, Label string
	Note          int64 // 0 in the transcription
	Line          int   // the index among the transcription's lines
	// Region is where the line's first mark lies on the picture, or the note. It is empty if that is not known.
	Region image.Rectangle
	Match  // the line, or the note with its tags
}

// Passages lists all of an object, in the order of its pages.
func (r *Results) Passages(ctx context.Context, id string) ([]Passage, error) {
	return store.Read(ctx, r.catalog, func(tx *store.Tx) (all []Passage, err error) {
		row, err := store.Value[int64](tx, "SELECT id FROM object WHERE name = ?", id)
		if err != nil {
			return nil, err
		}
		candidates, err := index.PassagesOf(tx, row)
		if err != nil {
			return nil, err
		}
		for _, p := range candidates {
			found, err := readPassage(tx, p, foundIn(r.terms, p))
			if err != nil {
				return nil, err
			}
			all = append(all, found...)
		}
		return all, nil
	})
}

func foundIn(terms []term, p index.Passage) (found []term) {
	for _, t := range terms {
		if t.passages.Has(p) {
			found = append(found, t)
		}
	}
	return found
}

// firstPassage reads only the first page or note with the most of the wanted terms.
func (r *Results) firstPassage(tx *store.Tx, object int64, wanted []term) (*Passage, error) {
	if !slices.ContainsFunc(wanted, func(t term) bool { return len(t.passages) > 0 }) {
		return nil, nil
	}
	candidates, err := index.PassagesOf(tx, object)
	if err != nil {
		return nil, err
	}
	var best index.Passage
	var terms []term
	for _, p := range candidates {
		if found := foundIn(wanted, p); len(found) > len(terms) {
			best, terms = p, found
		}
	}
	found, err := readPassage(tx, best, terms)
	if len(found) == 0 {
		return nil, err
	}
	first := slices.MaxFunc(found, func(a, b Passage) int { return min(len(a.Marks), len(terms)) - min(len(b.Marks), len(terms)) })
	return &first, nil
}

func readPassage(tx *store.Tx, p index.Passage, terms []term) ([]Passage, error) {
	if len(terms) == 0 {
		return nil, nil
	}
	type place struct {
		Passage
		page int64
	}
	at, exists, err := store.Row(tx, func(p *place) []any { return []any{&p.page, &p.Direct, &p.Label} },
		`SELECT page.id, direct, coalesce((SELECT placement.label FROM placement JOIN binding ON binding.id = placement.binding
			WHERE placement.page = page.id AND binding.object = page.object AND binding.name = ''), page.label)
		FROM index_passage JOIN page ON page.id = index_passage.page WHERE doc = ?`, p)
	switch {
	case !exists:
		return nil, err
	case p.Note() != 0:
		return at.inNote(tx, p, terms)
	}
	return at.inTranscription(tx, at.page, terms)
}

func (p Passage) inNote(tx *store.Tx, note index.Passage, terms []term) ([]Passage, error) {
	values, err := note.Values(tx)
	if err != nil {
		return nil, err
	}
	p.Note, p.Match.Label = note.Note(), i18n.T("search.in_note", i18n.Str("Label", cmp.Or(p.Label, p.Direct)))
	for i, value := range values {
		if i > 0 {
			p.Value = strings.TrimLeft(p.Value+" #", " ")
		}
		for _, m := range passageMarks(terms, value) {
			p.Marks = append(p.Marks, Mark{len(p.Value) + m.Start, len(p.Value) + m.End})
		}
		p.Value += value
	}
	if len(p.Marks) == 0 { // it has changed since the search
		return nil, nil
	}
	p.Region, _, err = store.Row(tx, func(r *image.Rectangle) []any { return []any{&r.Min.X, &r.Min.Y, &r.Max.X, &r.Max.Y} },
		"SELECT x, y, x + width, y + height FROM note WHERE id = ?", p.Note)
	return []Passage{p}, err
}

func (p Passage) inTranscription(tx *store.Tx, page int64, terms []term) (found []Passage, err error) {
	loaded, err := transcripts.Load(tx, page)
	if err != nil {
		return nil, err
	}
	text := loaded.ScaledTo(loaded.Picture)
	lines := make([]string, len(text.Lines))
	for i, line := range text.Lines {
		lines[i] = line.Text
	}
	marks, start := passageMarks(terms, strings.Join(lines, "\n")), 0
	p.Match.Label = i18n.T("search.in_transcription", i18n.Str("Label", cmp.Or(p.Label, p.Direct)))
	for i, line := range lines {
		p.Line, p.Value, p.Marks = i, line, nil
		for len(marks) > 0 && marks[0].End <= start {
			marks = marks[1:]
		}
		for j := 0; j < len(marks) && marks[j].Start < start+len(line); j++ {
			p.Marks = append(p.Marks, Mark{max(marks[j].Start-start, 0), min(marks[j].End-start, len(line))})
		}
		if start += len(line) + 1; p.Marks != nil {
			p.Region = text.BoxOf(i, p.Marks[0].Start, p.Marks[0].End)
			found = append(found, p)
		}
	}
	return found, nil
}

func passageMarks(terms []term, value string) []Mark {
	var all []Mark
	for _, reading := range index.Readings(value) {
		for _, t := range terms {
			all = append(all, t.marksIn(reading)...)
		}
	}
	return merge(all)
}
