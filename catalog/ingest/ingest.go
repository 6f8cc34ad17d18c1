// Package ingest stores drafts in a catalogue. The same source a second time updates its
// objects: it neither doubles them nor overwrites what a person has set.
package ingest

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Options steer an import.
type Options struct {
	Source     string // what the history calls it
	ID         string // for a single object, in the place of the id that it would like
	Collection string // empty leaves known objects in theirs
}

// Result counts objects.
type Result struct {
	Added, Updated, Unchanged int
	IDs                       []string // in source order, a container before its members
	Warnings                  []error
}

// session is one import under way.
type session struct {
	*store.Edit
	options    Options
	files      files
	collection int64
	lastKnown  int64 // the highest row of an object before the import
	result     Result
	// stored holds this import's objects, of which none may be taken for a second draft.
	stored map[int64]*outcome
	// attempts holds how many names have been tried for each wish, so that none is tried twice.
	attempts map[string]int
}

// outcome is what the import has done to one object.
type outcome struct {
	added, changed bool
	described      bool // by more than an entry in a list
}

// Store puts the drafts into the catalogue, as one change that can be undone.
func Store(ctx context.Context, c *catalog.Catalog, drafts []draft.Object, options Options) (Result, error) {
	options.ID = norm.NFC.String(options.ID)
	if options.ID != "" {
		if err := CheckID(options.ID); err != nil {
			return Result{}, err
		}
		if len(drafts) > 1 {
			return Result{}, i18n.Err("ingest.one_id_for_many", i18n.Count(len(drafts)))
		}
	}
	if len(drafts) == 0 {
		return Result{}, nil
	}
	s := session{options: options, files: files{map[string]string{}, map[string]bool{}}, stored: map[int64]*outcome{}, attempts: map[string]int{}}
	drafts = s.files.withRealPaths(drafts)
	err := store.Change(ctx, c, func(e *store.Edit) (err error) {
		s.Edit, e.Message = e, i18n.M("change.import", i18n.Str("Source", options.Source))
		if err := s.openCollection(); err != nil {
			return err
		}
		if s.lastKnown, err = store.Value[int64](s.Tx, "SELECT coalesce(max(id), 0) FROM object"); err != nil {
			return err
		}
		for _, d := range drafts {
			if _, err := s.store(d, options.ID); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return Result{}, err
	}
	for _, o := range s.stored {
		switch {
		case o.added:
			s.result.Added++
		case o.changed:
			s.result.Updated++
		default:
			s.result.Unchanged++
		}
	}
	return s.result, nil
}

func (s *session) openCollection() (err error) {
	name := norm.NFC.String(strings.TrimSpace(s.options.Collection))
	if s.collection, err = store.Value[int64](s.Tx, "SELECT id FROM collection WHERE name = ?", name); err != nil || s.collection != 0 {
		return err
	}
	s.collection, err = s.Insert("INSERT INTO collection (name) VALUES (?)", name)
	return err
}

// store saves a draft and its members, and gives its row.
func (s *session) store(d draft.Object, id string) (int64, error) {
	digest, err := s.digest(d)
	if err != nil {
		return 0, err
	}
	o, found, err := s.identify(d, digest, id)
	if err == nil && !found {
		o, err = s.create(d, id)
	}
	if err != nil {
		return 0, err
	}
	done := s.stored[o.row]
	if done == nil {
		done = &outcome{added: !found || o.removed}
		s.stored[o.row], s.result.IDs = done, append(s.result.IDs, o.id)
	} else if done.described || d.Listed {
		return o.row, nil // a member of two containers
	}
	done.described = !d.Listed
	changed, err := s.update(o, d, digest)
	if err != nil {
		return 0, err
	}
	if !d.Listed {
		membersChanged, err := s.storeMembers(o, d)
		if err != nil {
			return 0, err
		}
		changed = changed || membersChanged
	}
	if done.changed = done.changed || changed; !done.changed && !done.added {
		return o.row, nil
	}
	return o.row, s.Touch(o.id)
}

func (s *session) storeMembers(container known, d draft.Object) (changed bool, err error) {
	var rows []int64
	seen := map[int64]bool{container.row: true}
	for _, member := range d.Members {
		row, err := s.store(member, "")
		if err != nil {
			return false, err
		}
		if !seen[row] {
			rows, seen[row] = append(rows, row), true
		}
	}
	old, err := store.Values[int64](s.Tx, "SELECT object FROM member WHERE container = ? ORDER BY position", container.row)
	for _, row := range old {
		if d.Partial && !seen[row] {
			rows = append(rows, row)
		}
	}
	if err != nil || slices.Equal(old, rows) {
		return false, err
	}
	same := 0 // a list mostly grows at its end
	for same < min(len(old), len(rows)) && old[same] == rows[same] {
		same++
	}
	if err := s.Exec("DELETE FROM member WHERE container = ? AND position >= ?", container.row, same); err != nil {
		return false, err
	}
	for i, row := range rows[same:] {
		if err := s.Exec("INSERT INTO member (container, object, position) VALUES (?, ?, ?)", container.row, row, same+i); err != nil {
			return false, err
		}
	}
	return true, nil
}
