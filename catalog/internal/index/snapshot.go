package index

import (
	"errors"
	"slices"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

// Snapshot is the traits of all documents at one revision. It never changes.
type Snapshot struct {
	build, revision int64
	Slots           []Slot // by number
	Live            Set    // the documents that are their objects' present state
	Listed          Set    // of those, the ones known only from their container's list
	table

	titleOrder struct {
		sync.Mutex
		docs []int32
	}
	byRow  func() []int32
	common commonSets
}

// Current gives the snapshot of the transaction's state, or a later one.
func Current(tx *store.Tx) (*Snapshot, error) {
	f, ok := tx.Follower().(*follower)
	if !ok {
		return nil, errors.New("the catalogue has no index attached")
	}
	s, _, err := store.Row(tx, func(s *[2]int64) []any { return []any{&s[0], &s[1]} }, "SELECT build, revision FROM index_state")
	if err != nil {
		return nil, err
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	next := &Snapshot{build: s[0], revision: s[1]}
	if f.latest != nil && f.latest.build == next.build {
		if f.latest.revision >= next.revision {
			return f.latest, nil
		}
		next.table = f.latest.table // it only grows at its end, where no earlier snapshot looks
	}
	f.latest = nil // a failure leaves the table half grown
	if err := next.load(tx); err != nil {
		return nil, err
	}
	f.latest = next
	return next, nil
}

func (s *Snapshot) load(tx *store.Tx) (err error) {
	const docsAtOnce = 1 << 15
	if s.Slots, err = loadSlots(tx); err != nil {
		return err
	}
	end, err := store.NextID(tx, "index_doc")
	if err != nil {
		return err
	}
	s.docs = slices.Grow(s.docs, int(end)+1-len(s.docs))
	for from := int64(len(s.docs)); from < end; from += docsAtOnce {
		traits, err := store.Value[[]byte](tx, `SELECT CAST(group_concat(traits, '') AS BLOB)
			FROM (SELECT traits FROM index_doc WHERE doc >= ?1 AND doc < ?1 + ?2 ORDER BY doc)`, from, docsAtOnce)
		if err != nil {
			return err
		}
		if err := s.read(traits, end, len(s.Slots)); err != nil {
			return err
		}
	}
	s.padTo(end)
	live, err := store.Numbers(tx, "SELECT doc AS n FROM index_doc")
	s.Live = s.setOf(live)
	s.Listed = s.Live.Where(func(doc int32) bool { return s.docs[doc].listed })
	s.byRow = sync.OnceValue(s.docsByRow)
	return err
}

// None is an empty set.
func (s *Snapshot) None() Set { return make(Set, len(s.docs)/64+1) }

// Size is more than any document's number.
func (s *Snapshot) Size() int { return len(s.docs) }

func (s *Snapshot) setOf(docs []int32) Set {
	set := s.None()
	for _, doc := range docs {
		set.Add(doc)
	}
	return set
}

func (s *Snapshot) docsByRow() []int32 {
	highest := int32(0)
	for doc := range s.Live.All() {
		highest = max(highest, s.docs[doc].row)
	}
	byRow := make([]int32, highest+1)
	for doc := range s.Live.All() {
		byRow[s.docs[doc].row] = doc
	}
	return byRow
}

// DocsOf gives the documents of those rows of objects that are in the library, in their order.
func (s *Snapshot) DocsOf(rows []int32) []int32 {
	byRow, docs := s.byRow(), make([]int32, 0, len(rows))
	for _, row := range rows {
		if row >= 0 && int(row) < len(byRow) && byRow[row] != 0 {
			docs = append(docs, byRow[row])
		}
	}
	return docs
}

// SetOf is DocsOf without the order.
func (s *Snapshot) SetOf(rows []int32) Set { return s.setOf(s.DocsOf(rows)) }

// ByTitle gives all documents in the order of their titles. The caller must not change it.
func (s *Snapshot) ByTitle(tx *store.Tx) ([]int32, error) {
	s.titleOrder.Lock()
	defer s.titleOrder.Unlock()
	if s.titleOrder.docs != nil {
		return s.titleOrder.docs, nil
	}
	rows, err := store.Numbers(tx, "SELECT id AS n FROM object WHERE removed = 0 ORDER BY sort_key, id")
	if err != nil {
		return nil, err
	}
	docs := s.DocsOf(rows)
	whole, err := s.isSeenBy(tx)
	if whole {
		s.titleOrder.docs = docs
	}
	return docs, err
}

// isSeenBy is false for a transaction that began before the snapshot's latest change.
func (s *Snapshot) isSeenBy(tx *store.Tx) (bool, error) {
	return store.Value[bool](tx, "SELECT revision = ? FROM index_state", s.revision)
}

// Row is the row of a document's object.
func (s *Snapshot) Row(doc int32) int32 { return s.docs[doc].row }

// Rows is Row for many.
func (s *Snapshot) Rows(docs []int32) []int32 {
	rows := make([]int32, len(docs))
	for i, doc := range docs {
		rows[i] = s.docs[doc].row
	}
	return rows
}

// ID is the id of a document's object.
func (s *Snapshot) ID(doc int32) string { return string(s.ids[s.docs[doc-1].idEnd:s.docs[doc].idEnd]) }

// Collection is the row of a document's collection.
func (s *Snapshot) Collection(doc int32) int32 { return s.docs[doc].collection }

// Kind is the kind of a document's object.
func (s *Snapshot) Kind(doc int32) draft.Kind { return kinds[s.docs[doc].kind] }

// TitleWords is the length of a document's first title.
func (s *Snapshot) TitleWords(doc int32) int { return int(s.docs[doc].titleWords) }

// Spans gives a document's dates and numbers.
func (s *Snapshot) Spans(doc int32) []Span { return s.spans[s.docs[doc-1].spanEnd:s.docs[doc].spanEnd] }

// Filled counts for each slot the documents of the set that have a value in it.
func (s *Snapshot) Filled(set Set) []int {
	ofShape, ofSlot := make([]int, len(s.shapes)), make([]int, len(s.Slots))
	for doc := range set.All() {
		ofShape[s.docs[doc].shape]++
	}
	for shape, count := range ofShape {
		for _, slot := range s.shapes[shape] {
			ofSlot[slot] += count
		}
	}
	return ofSlot
}

// Having is the documents that have a value in one of the slots.
func (s *Snapshot) Having(slots []int32) Set {
	has := make([]bool, len(s.shapes))
	for i, shape := range s.shapes {
		has[i] = slices.ContainsFunc(shape, func(slot int32) bool { return slices.Contains(slots, slot) })
	}
	return s.Live.Where(func(doc int32) bool { return has[s.docs[doc].shape] })
}
