package ingest

import (
	"context"
	"errors"
	"hash/maphash"
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/internal/datasets"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/mapping"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/i18n"
)

// maxWarnings of each kind are told for a feed, and the rest are counted.
const maxWarnings = 100

// run is one feed's records on their way into a dataset.
type run struct {
	preparer
	dataset  datasets.Row
	renewed  bool  // the dataset had records before
	earliest int64 // the lowest row that this run makes

	seen     map[int64]bool // the earlier objects that a record has been found for
	remapped map[int64]bool
	keys     map[uint64]int32 // the number of the first record with each key, by its hash
	seed     maphash.Seed
	held     []*entry
	fresh    []*entry // to be inserted together
	open     []*openContainer
	touched  []string

	faults, doubts, neverHad int
}

func (s *session) newRun(feed Feed, dataset datasets.Row) (*run, error) {
	r := &run{dataset: dataset, seen: map[int64]bool{}, remapped: map[int64]bool{}, keys: map[uint64]int32{}, seed: maphash.MakeSeed()}
	mapper, err := mapping.Compile(dataset.Mapping)
	if err != nil {
		return nil, err
	}
	r.preparer = preparer{session: s, feed: feed, mappers: map[record.Format]*mapping.Mapper{dataset.Format: mapper}}
	if r.earliest, err = s.highestRow(); err != nil {
		return nil, err
	}
	r.earliest++
	r.index, err = index.NewWriter(s.Tx)
	return r, err
}

func (s *session) storeFeed(feed Feed) error {
	p, err := planFeed(s.Tx, feed, s.options.Collection)
	if isUnreadable(err) && s.Context().Err() == nil {
		s.result.Rejected, s.result.Warnings = s.result.Rejected+1, append(s.result.Warnings, err)
		return nil
	}
	if err != nil {
		return err
	}
	defer p.stop()
	r, err := s.startRun(feed, p)
	if err != nil {
		return err
	}
	if err := r.takeAll(p.reading); err != nil {
		return err
	}
	if err := r.finish(); err != nil {
		return err
	}
	r.sumUp()
	return nil
}

// startRun saves the dataset, and brings the records that it has under its new mapping.
func (s *session) startRun(feed Feed, p *plan) (*run, error) {
	roots := 0
	for _, rec := range p.Records {
		if rec.Depth == 0 {
			roots++
		}
	}
	if err := s.checkID(roots); err != nil {
		return nil, err
	}
	d := p.earlier
	if len(p.Records) == 0 { // an empty reply, or one of deletions alone
		if len(p.head) == 0 {
			s.warn(feed, i18n.Err("ingest.no_records"))
		}
		return s.newRun(feed, d)
	}
	if missing := p.Mapping.Missing(p.fieldNames()); len(missing) > 0 && !p.Format.Standard() && p.Format != record.XML {
		s.warn(feed, i18n.Err("ingest.fields_missing", i18n.Str("Fields", strings.Join(missing, ", ")), i18n.Count(len(missing))))
	}
	remap := d.Row != 0 && !datasets.SameMapping(d.Mapping, p.Mapping)
	d.Origin, d.Format, d.Sheet, d.Columns, d.Mapping = datasets.Origin(s.File(), feed.Origin), p.Format, p.Dialect.Sheet, p.fieldNames(), p.Mapping
	var err error
	if d.Collection, err = s.collectionNamed(p.Collection); err != nil {
		return nil, err
	}
	if err := d.Save(s.Tx, feed.name()); err != nil {
		return nil, err
	}
	s.result.Datasets = append(s.result.Datasets, d.Name)
	r, err := s.newRun(feed, d)
	if err != nil {
		return nil, err
	}
	if r.renewed = p.earlier.Row != 0; remap {
		err = r.remapAll()
	}
	p.Preview = Preview{} // it holds the head's records
	return r, err
}

// takeAll prepares chunks on one goroutine while this one stores them.
func (r *run) takeAll(from *reading) error {
	ctx, cancel := context.WithCancel(r.Context())
	prepared := make(chan []*entry, 4)
	var work sync.WaitGroup
	defer work.Wait()
	defer cancel()
	work.Go(func() {
		defer close(prepared)
		for chunk := range from.all {
			entries := make([]*entry, len(chunk))
			for i, it := range chunk {
				entries[i] = r.prepare(it)
			}
			if !send(ctx, prepared, entries) {
				return
			}
		}
	})
	done := 0
	for entries := range prepared {
		for _, e := range entries {
			if err := r.take(e); err != nil {
				return err
			}
		}
		if err := r.insertFresh(); err != nil {
			return err
		}
		done += len(entries)
		r.options.Progress(done, from.estimate(done))
	}
	return ctx.Err()
}

// take stores one entry, or reports it.
func (r *run) take(e *entry) error {
	switch {
	case e.err != nil:
		r.complain(e.err)
		return nil //nolint:nilerr // it costs one record, not the import
	case e.Deleted:
		return r.withdraw(e)
	}
	for _, warning := range e.Warnings {
		r.tell(&r.doubts, e.Place.Explain(warning))
	}
	r.checkRepeat(e)
	if err := r.closeContainers(e.Depth); err != nil {
		return err
	}
	r.enter(e)
	return r.settle(e)
}

func (r *run) complain(err error) {
	if _, notice := errors.AsType[record.Notice](err); notice {
		r.warn(r.feed, err)
		return
	}
	r.result.Rejected++
	r.tell(&r.faults, err)
}

func (r *run) checkRepeat(e *entry) {
	if strings.HasPrefix(e.key, contentKey) {
		return
	}
	hash := maphash.String(r.seed, e.key)
	if first, repeats := r.keys[hash]; repeats {
		r.tell(&r.doubts, e.Place.Explain(i18n.Err("ingest.identifier_repeats", i18n.Str("ID", e.key[1:]), i18n.Int("First", int(first)))))
	} else {
		r.keys[hash] = int32(e.Place.Number)
	}
}

func (r *run) finish() error {
	for _, step := range []func() error{r.settleHeld, r.insertFresh, func() error { return r.closeContainers(0) }, r.insertFresh, r.index.Flush} {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) warn(feed Feed, warning error) {
	s.result.Warnings = append(s.result.Warnings, i18n.Wrap(warning, "import.warning", i18n.Str("Source", feed.name())))
}

func (r *run) tell(count *int, warning error) {
	if *count++; *count <= maxWarnings {
		r.warn(r.feed, warning)
	}
}

func (r *run) sumUp() {
	for _, sum := range []struct {
		count   int
		warning error
	}{
		{r.faults - maxWarnings, i18n.Err("ingest.more_faults", i18n.Count(r.faults-maxWarnings))},
		{r.doubts - maxWarnings, i18n.Err("ingest.more_warnings", i18n.Count(r.doubts-maxWarnings))},
		{r.neverHad, i18n.Err("ingest.deleted_at_source", i18n.Count(r.neverHad))},
		{r.lacking.records, i18n.Wrap(r.lacking.first, "ingest.pictures_missing", i18n.Count(r.lacking.records))},
	} {
		if sum.count > 0 {
			r.warn(r.feed, sum.warning)
		}
	}
}
