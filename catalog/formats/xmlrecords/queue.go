package xmlrecords

import (
	"cmp"
	"hash/maphash"

	"github.com/deerdesk/deerdesk/catalog/formats/xmlrecords/internal/dom"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// add queues a record under the identifier of its envelope or else its own, unless the envelope
// has given it already. It gives what is known of the record, or nil.
func (f *finder) add(root *dom.Node, format record.Format) *record.Record {
	known := record.Record{Format: format, Place: record.Place{Line: root.Line}}
	if f.entry != nil && !f.admit(root, &known) {
		return nil
	}
	// An identifier that records share, as those of one book may its ISBN, identifies none of them.
	if id := ownID(root, format); known.ID == "" && id != "" && f.ids.note(id, "") == unseen {
		known.ID = id
	}
	return f.push(root.Detach(), known)
}

func (f *finder) push(root *dom.Node, known record.Record) *record.Record {
	f.number++
	known.Place.Number = f.number
	r := result{known: known, root: root}
	if f.first == "" && root != nil {
		// Only the record itself tells the flavour of MARC.
		if r = newResult(r.read(f.dialect.Format)); r.err == nil {
			f.first = r.known.Format
		}
	}
	f.queue = append(f.queue, r)
	f.released = f.parser.Offset()
	return &f.queue[len(f.queue)-1].known
}

func newResult(r record.Record, err error) result { return result{known: r, err: err} }

func (f *finder) fault(line int, cause error) {
	f.number++
	f.queue = append(f.queue, result{err: record.Fault{Place: record.Place{Number: f.number, Line: line}, Cause: cause}})
}

func (f *finder) notice(cause error) {
	f.queue = append(f.queue, result{err: record.Notice{Cause: cause}})
}

// memory knows the latest identifiers, each with the kind of record that had it.
type memory map[uint64]uint32

const maxRemembered = 400_000

type acquaintance int

const (
	unseen acquaintance = iota
	seenAlike
	seenOtherwise
)

var seed = maphash.MakeSeed()

func (m memory) note(id, kind string) acquaintance {
	key, value := maphash.String(seed, id), cmp.Or(uint32(maphash.String(seed, kind)>>32), 1)
	switch m[key] {
	case 0:
		if len(m) >= maxRemembered {
			clear(m)
		}
		m[key] = value
		return unseen
	case value:
		return seenAlike
	default:
		return seenOtherwise
	}
}
