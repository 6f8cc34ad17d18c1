package ingest

import (
	"slices"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/formats/fulltext"
	"github.com/deerdesk/deerdesk/catalog/internal/pages"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/internal/transcripts"
	"github.com/deerdesk/deerdesk/i18n"
)

// textsAtOnce is how many transcriptions are read side by side, and so held in memory.
const textsAtOnce = 8

// pickUp is one transcription on its way into the catalogue.
type pickUp struct {
	draft.Transcription
	had      transcripts.State   // its first page's
	entries  []transcripts.Entry // for that page and the following
	warnings []error
}

// storeTranscriptions follows the source, except on pages whose text a person has typed or chosen.
func (s *session) storeTranscriptions(o known, all []draft.Transcription) (changed bool, err error) {
	if len(all) == 0 {
		return false, nil
	}
	rows, err := store.Values[int64](s.Tx, `SELECT page FROM placement
		WHERE binding = (SELECT id FROM binding WHERE object = ? AND name = '') ORDER BY position`, o.row)
	if err != nil {
		return false, err
	}
	all = slices.DeleteFunc(slices.Clone(all), func(t draft.Transcription) bool {
		return t.Page < 0 || t.Following < 0 || t.Page+t.Following >= len(rows)
	})
	var warnings []error
	for some := range slices.Chunk(all, textsAtOnce) {
		read, err := s.readTexts(some, rows)
		if err != nil {
			return false, err
		}
		for _, p := range read {
			saved, err := s.saveTexts(p.entries, rows[p.Page:])
			if err != nil {
				return false, err
			}
			changed, warnings = changed || saved, append(warnings, p.warnings...)
		}
	}
	s.result.Warnings = append(s.result.Warnings, fulltext.Few(warnings)...)
	return changed, nil
}

func (s *session) readTexts(some []draft.Transcription, rows []int64) (read []pickUp, err error) {
	read = make([]pickUp, len(some))
	var work sync.WaitGroup
	defer work.Wait()
	for i, t := range some {
		read[i].Transcription = t
		if read[i].had, err = transcripts.StateOf(s.Tx, rows[t.Page]); err != nil {
			return nil, err
		}
		work.Go(func() { read[i].read(s.File()) })
	}
	return read, nil
}

func (s *session) saveTexts(entries []transcripts.Entry, rows []int64) (changed bool, err error) {
	for i, entry := range entries {
		had, err := transcripts.StateOf(s.Tx, rows[i])
		if err != nil {
			return false, err
		}
		if had.Came == transcripts.Typed || had.Came == transcripts.Imported || entry.Came == transcripts.Found && entry.Lines == "" && had.Came == "" {
			continue
		}
		saved, err := transcripts.Save(s.Tx, rows[i], entry)
		if err != nil {
			return false, err
		}
		changed = changed || saved
	}
	return changed, nil
}

func (p *pickUp) read(catalogue *store.File) {
	for _, path := range p.Files {
		done, err := p.readFile(catalogue, path)
		if done {
			return
		}
		if err != nil && !fulltext.IsOther(err) {
			p.warnings = append(p.warnings, i18n.Wrap(err, "transcript.left_out", i18n.Str("Name", path)))
			if p.had.Came != "" { // what it gave before is better than its stand-in
				return
			}
		}
	}
	switch {
	case len(p.Embedded.Lines) > 0:
		p.entries = []transcripts.Entry{transcripts.NewEntry(p.Embedded, transcripts.State{Came: transcripts.Found})}
	case len(p.Addresses) > 0:
		p.entries = []transcripts.Entry{{State: transcripts.State{Came: transcripts.Linked, Origin: strings.Join(p.Addresses, "\n")}}}
	}
}

func (p *pickUp) readFile(catalogue *store.File, path string) (done bool, err error) {
	data, err := fulltext.ReadFile(path)
	if err != nil {
		return false, err
	}
	state := transcripts.State{Came: transcripts.Found, Origin: pages.Relative(catalogue, pages.Real(path)), Digest: digestOf(string(data))}
	if state == p.had {
		return true, nil
	}
	doc, err := fulltext.Parse(data)
	if err != nil || doc.IsBlank() {
		return false, err
	}
	if doc.Doubt != nil {
		p.warnings = append(p.warnings, i18n.Wrap(doc.Doubt, "folder.maybe_misread", i18n.Str("Name", path)))
	}
	if p.Following == 0 {
		p.entries = []transcripts.Entry{transcripts.NewEntry(doc.Whole(), state)}
		return true, nil
	}
	for _, page := range doc.Pages[:min(len(doc.Pages), 1+p.Following)] {
		p.entries = append(p.entries, transcripts.NewEntry(page.Text, state))
	}
	return true, nil
}
