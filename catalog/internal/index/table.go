package index

import (
	"encoding/binary"
	"math"

	"github.com/deerdesk/deerdesk/i18n"
)

// table holds the traits of many documents without pointers, which the collector would follow.
// What varies in length lies end to end, and a document's part begins where that of the one before ends.
type table struct {
	docs   []traits // by number; there is no document 0
	ids    []byte
	facets []int32
	spans  []Span
	// A shape is the slots that a document fills. Most documents share theirs with many.
	shapes  [][]int32
	shapeOf map[string]int32
}

type traits struct {
	row, collection, shape   int32
	idEnd, facetEnd, spanEnd int32
	kind, titleWords         uint8
	listed                   bool
}

// padTo adds the outdated documents below a number.
func (t *table) padTo(doc int64) {
	for int64(len(t.docs)) < doc {
		t.docs = append(t.docs, t.ending(traits{}))
	}
}

func (t *table) ending(d traits) traits {
	d.idEnd, d.facetEnd, d.spanEnd = int32(len(t.ids)), int32(len(t.facets)), int32(len(t.spans))
	return d
}

// read appends the documents whose traits lie end to end in data.
func (t *table) read(data []byte, end int64, slots int) error {
	for r := (reader{data: data}); len(r.data) > 0; {
		t.padTo(r.below(end))
		d := traits{row: int32(r.below(math.MaxInt32)), collection: int32(r.number())}
		kind := r.below(2 * int64(len(kinds)))
		d.kind, d.listed, d.titleWords = uint8(kind>>1), kind&1 == 1, uint8(r.number())
		t.ids = append(t.ids, r.bytes(r.count())...)
		d.shape = t.shape(r.bytes(r.count()), slots)
		for range r.count() {
			t.facets = append(t.facets, int32(r.below(math.MaxInt32)))
		}
		for range r.count() {
			t.spans = append(t.spans, r.span(slots))
		}
		if r.broken {
			return i18n.Err("catalog.damaged")
		}
		t.docs = append(t.docs, t.ending(d))
	}
	return nil
}

func (t *table) shape(data []byte, slots int) int32 {
	if shape, ok := t.shapeOf[string(data)]; ok {
		return shape
	}
	var shape []int32
	for r := (reader{data: data}); len(r.data) > 0; {
		shape = append(shape, int32(r.below(int64(slots))))
	}
	if t.shapeOf == nil {
		t.shapeOf = map[string]int32{}
	}
	t.shapeOf[string(data)], t.shapes = int32(len(t.shapes)), append(t.shapes, shape)
	return int32(len(t.shapes) - 1)
}

// reader takes traits apart. Once it is broken it gives zeros.
type reader struct {
	data   []byte
	broken bool
}

func (r *reader) fail() int64 {
	r.data, r.broken = nil, true
	return 0
}

func (r *reader) number() int64 {
	n, size := binary.Varint(r.data)
	if size <= 0 {
		return r.fail()
	}
	r.data = r.data[size:]
	return n
}

func (r *reader) below(limit int64) int64 {
	if n := r.number(); n >= 0 && n < limit {
		return n
	}
	return r.fail()
}

// count reads a number of things that take a byte or more each.
func (r *reader) count() int64 { return r.below(int64(len(r.data))) }

func (r *reader) bytes(n int64) []byte {
	if n > int64(len(r.data)) {
		r.fail()
		return make([]byte, n)
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) span(slots int) Span {
	slot := r.below(2 * int64(slots))
	if slot&1 == 1 {
		return Span{Slot: int32(slot >> 1), Date: true, Low: float64(r.number()), High: float64(r.number())}
	}
	n := math.Float64frombits(binary.LittleEndian.Uint64(r.bytes(8)))
	return Span{Slot: int32(slot >> 1), Low: n, High: n}
}
