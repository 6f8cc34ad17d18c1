package index

import (
	"strings"
	"sync"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
)

const (
	// FTS4 starts a segment whenever another statement comes between its rows, so they go in runs.
	runBytes = 4 << 20
	// knownValues bounds the facet values that a Writer remembers.
	knownValues = 200_000
)

var insertWords = "INSERT INTO index_words (docid, " + strings.Join(columnNames[:], ", ") + ") VALUES (?" + strings.Repeat(", ?", int(columns)) + ")"

// Writer adds documents. An import uses one to index what it has in hand; all else is left to
// the end of the transaction. Only one may be in use at a time.
type Writer struct {
	tx     *store.Tx
	slots  slotNumbers
	values map[FacetValue]int32

	next    int64
	pending []*Document // the last has the number before next
	objects []int64
	bytes   int
	docs    *store.Bulk
}

type numberedSlot struct {
	Slot
	number int32
	column Column
	ending string // its suffix and a space
}

// slotNumbers gives each slot its number, for Prepare on any goroutine.
type slotNumbers struct {
	mu      sync.Mutex
	bySlot  map[Slot]numberedSlot
	unsaved []numberedSlot
}

func (n *slotNumbers) get(s Slot) numberedSlot {
	n.mu.Lock()
	defer n.mu.Unlock()
	slot, ok := n.bySlot[s]
	if !ok {
		number := int32(len(n.bySlot))
		slot = numberedSlot{s, number, s.column(), suffix(number) + " "}
		n.bySlot[s], n.unsaved = slot, append(n.unsaved, slot)
	}
	return slot
}

func (n *slotNumbers) takeUnsaved() (unsaved []numberedSlot) {
	n.mu.Lock()
	defer n.mu.Unlock()
	unsaved, n.unsaved = n.unsaved, nil
	return unsaved
}

// NewWriter starts writing. What is put must be flushed.
func NewWriter(tx *store.Tx) (*Writer, error) {
	w := &Writer{tx: tx, values: map[FacetValue]int32{}, docs: store.NewBulk("index_doc", "doc, object, traits")}
	slots, err := loadSlots(tx)
	if err != nil {
		return nil, err
	}
	w.slots.bySlot = make(map[Slot]numberedSlot, len(slots))
	for _, s := range slots {
		w.slots.get(s)
	}
	w.slots.takeUnsaved()
	w.next, err = store.NextID(tx, "index_doc")
	return w, err
}

// Put makes a document the object's present state. Its row must not change again before the
// next Flush, nor may it be put twice before that.
func (w *Writer) Put(o Object, d *Document) error {
	d.add(w.slots.get(Slot{Property: ID}), o.ID, false)
	facets := make([]int32, len(d.facets))
	for i, value := range d.facets {
		var err error
		if facets[i], err = w.number(value); err != nil {
			return err
		}
	}
	w.docs.Add(w.next, o.Row, d.traits(w.next, o, facets))
	w.next, w.pending, w.objects = w.next+1, append(w.pending, d), append(w.objects, o.Row)
	for _, text := range d.text {
		w.bytes += len(text)
	}
	if w.bytes < runBytes {
		return nil
	}
	return w.Flush()
}

func (w *Writer) number(v FacetValue) (int32, error) {
	if number, ok := w.values[v]; ok {
		return number, nil
	}
	row, err := store.Value[int64](w.tx, "SELECT number FROM index_facet WHERE facet = ? AND value = ?", v.Facet, v.Value)
	if err == nil && row == 0 {
		row, err = w.tx.Insert("INSERT INTO index_facet (facet, value) VALUES (?, ?)", v.Facet, v.Value)
	}
	if len(w.values) == knownValues {
		clear(w.values)
	}
	v.Value = strings.Clone(v.Value) // it may be part of a much longer text
	w.values[v] = int32(row)*facetKinds + int32(v.Facet)
	return w.values[v], err
}

// Flush writes what has been put.
func (w *Writer) Flush() error {
	for _, s := range w.slots.takeUnsaved() {
		if err := w.tx.Exec("INSERT INTO index_slot (slot, property, field) VALUES (?, ?, ?)", s.number, s.Property, s.Field); err != nil {
			return err
		}
	}
	objects := store.List(w.objects)
	for _, table := range []string{"index_doc", "stale"} {
		if err := w.tx.Exec("DELETE FROM "+table+" WHERE object IN (SELECT value FROM json_each(?))", objects); err != nil {
			return err
		}
	}
	if err := store.Flush(w.tx, w.docs); err != nil {
		return err
	}
	row := make([]any, 1+columns)
	for i, d := range w.pending {
		clear(row)
		row[0] = w.next - int64(len(w.pending)-i)
		for column, text := range d.text {
			if text != nil {
				row[1+column] = text
			}
		}
		if err := w.tx.Exec(insertWords, row...); err != nil {
			return err
		}
	}
	w.pending, w.objects, w.bytes = nil, nil, 0
	return w.tx.Exec("UPDATE index_state SET revision = revision + 1")
}

// putStale indexes the objects that the triggers have marked.
func (w *Writer) putStale() error {
	for after := int64(0); ; {
		page, err := LoadRecords(w.tx, "object.id IN (SELECT object FROM stale WHERE object > ? ORDER BY object LIMIT 500)", after)
		if err != nil {
			return err
		}
		if after, err = store.Value[int64](w.tx, "SELECT coalesce(max(object), 0) FROM (SELECT object FROM stale WHERE object > ? ORDER BY object LIMIT 500)", after); err != nil || after == 0 {
			return err
		}
		for _, r := range page {
			if err := w.Put(r.Object, w.Prepare(r)); err != nil {
				return err
			}
		}
	}
}
