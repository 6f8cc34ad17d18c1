// Package ingest stores drafts in a catalogue. The same source a second time updates its
// objects: it neither doubles them nor overwrites what a person has set.
package ingest

import (
	"context"
	"slices"

	"golang.org/x/text/unicode/norm"

	"github.com/deerdesk/deerdesk/catalog"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/statements"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/i18n"
)

// Options steer an import.
type Options struct {
	Source     string // what the history calls it
	ID         string // for a single object, in the place of the id that it would like
	Collection string // empty leaves known objects in theirs
	// Progress hears how many records of a feed are done, and how many there seem to be.
	Progress func(done, total int)
}

// Result counts objects.
type Result struct {
	Added, Updated, Unchanged, Deleted, Rejected int
	// IDs is in source order, a container before its members. Of records it holds the first MaxIDs.
	IDs      []string
	Datasets []string // the names of those that records went into
	Warnings []error  // they say why each rejected one was
}

// MaxIDs bounds the ids that a result keeps of records.
const MaxIDs = 1000

// Source is what one path or address holds: drafts, or else a feed of records.
type Source struct {
	Drafts []draft.Object
	Feed   *Feed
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
	reserved map[string]bool // the ids of objects that are not written yet
}

// outcome is what the import has done to one object.
type outcome struct {
	added, changed bool
	described      bool // by more than an entry in a list
}

// Store puts the drafts into the catalogue, as one change that can be undone.
func Store(ctx context.Context, c *catalog.Catalog, drafts []draft.Object, options Options) (Result, error) {
	return StoreAll(ctx, c, []Source{{Drafts: drafts}}, options)
}

// StoreAll is Store for drafts and records. A feed that cannot be read counts as one rejected object.
func StoreAll(ctx context.Context, c *catalog.Catalog, sources []Source, options Options) (Result, error) {
	s, count := newSession(options), 0
	sources = slices.Clone(sources)
	for i, source := range sources {
		sources[i].Drafts = s.files.withRealPaths(source.Drafts)
		if count += len(source.Drafts); source.Feed != nil {
			count++
		}
	}
	if err := s.checkID(count); err != nil || count == 0 {
		return Result{}, err
	}
	err := store.Change(ctx, c, func(e *store.Edit) (err error) {
		s.Edit, e.Message = e, i18n.M("change.import", i18n.Str("Source", options.Source))
		if s.lastKnown, err = s.highestRow(); err != nil {
			return err
		}
		for _, source := range sources {
			if err := s.storeSource(source); err != nil {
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

func newSession(options Options) *session {
	options.ID, options.Collection = norm.NFC.String(options.ID), statements.Tidy(options.Collection)
	if options.Progress == nil {
		options.Progress = func(int, int) {}
	}
	return &session{
		options: options, files: files{map[string]string{}, map[string]bool{}},
		stored: map[int64]*outcome{}, attempts: map[string]int{}, reserved: map[string]bool{},
	}
}

func (s *session) checkID(objects int) error {
	switch {
	case s.options.ID == "":
		return nil
	case objects > 1:
		return i18n.Err("ingest.one_id_for_many", i18n.Count(objects))
	}
	return CheckID(s.options.ID)
}

func (s *session) highestRow() (int64, error) {
	return store.Value[int64](s.Tx, "SELECT coalesce(max(id), 0) FROM object")
}

func (s *session) storeSource(source Source) (err error) {
	if source.Feed != nil {
		return s.storeFeed(*source.Feed)
	}
	for _, d := range source.Drafts {
		if s.collection == 0 {
			if s.collection, err = s.collectionNamed(s.options.Collection); err != nil {
				return err
			}
		}
		if _, err := s.store(d, s.options.ID); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) collectionNamed(name string) (int64, error) {
	if row, err := store.Value[int64](s.Tx, "SELECT id FROM collection WHERE name = ?", name); err != nil || row != 0 {
		return row, err
	}
	return s.Insert("INSERT INTO collection (name) VALUES (?)", name)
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
		textsChanged, err := s.storeTranscriptions(o, d.Transcriptions)
		if err != nil {
			return 0, err
		}
		changed = changed || membersChanged || textsChanged
	}
	if done.changed = done.changed || changed; !done.changed && !done.added {
		return o.row, nil
	}
	return o.row, s.Touch(o.id)
}
