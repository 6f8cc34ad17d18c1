package index

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"

	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// longestFacetValue keeps whole paragraphs out of the facets.
const longestFacetValue = 200

// Document is a record made ready for the index.
type Document struct {
	text       [columns][]byte
	slots      []int32
	facets     []FacetValue
	spans      []Span
	titleWords int
}

// Object is what the index holds of an object beside its record.
type Object struct {
	Row, Collection int64
	ID              string
	Kind            draft.Kind
	Listed          bool
}

var kinds = []draft.Kind{draft.Item, draft.Codex, draft.Container}

// Prepare does the costly part of indexing. Unlike the Writer's other methods, it may be
// called from any goroutine.
func (w *Writer) Prepare(r Record) *Document {
	d := &Document{slots: make([]int32, 0, 16)}
	var slot numberedSlot
	for s := range r.values() {
		follows := len(d.slots) > 0 && slot.Slot == Slot{s.Property, s.Field}
		if !follows {
			slot = w.slots.get(Slot{s.Property, s.Field})
			d.slots = append(d.slots, slot.number)
		}
		if count := d.add(slot, s.Value, follows); s.Property == property.Title && d.titleWords == 0 {
			d.titleWords = count
		}
		if span, ok := spanOf(s); ok {
			span.Slot = slot.number
			d.spans = append(d.spans, span)
		}
		if facet, ok := facetOf[s.Property]; ok && len(s.Value) <= longestFacetValue && !slices.Contains(d.facets, FacetValue{facet, s.Value}) {
			d.facets = append(d.facets, FacetValue{facet, s.Value})
		}
	}
	slices.Sort(d.slots)
	d.slots = slices.Compact(d.slots)
	return d
}

// add writes a value's words between two boundaries, which keep a phrase within it.
func (d *Document) add(slot numberedSlot, value string, follows bool) (count int) {
	var buffer [512]byte
	folded := words.Append(buffer[:0], value)
	text := slices.Grow(d.text[slot.column], 2*len(folded)+16)
	if !follows {
		text = append(text, slot.ending...)
	}
	for ; len(folded) > 0; count++ {
		word, rest, _ := bytes.Cut(folded, []byte{' '})
		text, folded = append(append(append(text, slot.lead()...), word...), slot.ending...), rest
	}
	d.text[slot.column] = append(text, slot.ending...)
	return count
}

// traits is the document's row of index_doc, as Snapshot.read takes it apart.
func (d *Document) traits(doc int64, o Object, facets []int32) []byte {
	b := make([]byte, 0, 96)
	put := func(n int64) { b = binary.AppendVarint(b, n) }
	put(doc)
	put(o.Row)
	put(o.Collection)
	put(withFlag(int64(max(slices.Index(kinds, o.Kind), 0)), o.Listed))
	put(int64(min(d.titleWords, math.MaxUint8)))
	put(int64(len(o.ID)))
	b = append(b, o.ID...)
	var shape []byte
	for _, slot := range d.slots {
		shape = binary.AppendVarint(shape, int64(slot))
	}
	put(int64(len(shape)))
	b = append(b, shape...)
	put(int64(len(facets)))
	for _, facet := range facets {
		put(int64(facet))
	}
	put(int64(len(d.spans)))
	for _, span := range d.spans {
		put(withFlag(int64(span.Slot), span.Date))
		if span.Date {
			put(int64(span.Low))
			put(int64(span.High))
		} else {
			b = binary.LittleEndian.AppendUint64(b, math.Float64bits(span.Low))
		}
	}
	return b
}

func withFlag(n int64, flag bool) int64 {
	if flag {
		return n<<1 | 1
	}
	return n << 1
}
