package index

import (
	"iter"
	"math/bits"
	"slices"
)

// Set is a set of documents. Those that are combined must come from one Snapshot.
type Set []uint64

// Add puts a document in, unless it is newer than the snapshot.
func (s Set) Add(doc int32) {
	if int(doc>>6) < len(s) {
		s[doc>>6] |= 1 << (doc & 63)
	}
}

// Has reports whether a document is in the set.
func (s Set) Has(doc int32) bool { return s[doc>>6]&(1<<(doc&63)) != 0 }

// And is the intersection. Like the others, it gives a new set.
func (s Set) And(t Set) Set { return s.combine(t, func(a, b uint64) uint64 { return a & b }) }

// Or is the union.
func (s Set) Or(t Set) Set { return s.combine(t, func(a, b uint64) uint64 { return a | b }) }

// Without is the difference.
func (s Set) Without(t Set) Set { return s.combine(t, func(a, b uint64) uint64 { return a &^ b }) }

func (s Set) combine(t Set, word func(a, b uint64) uint64) Set {
	result := slices.Clone(s)
	for i := range result {
		result[i] = word(s[i], t[i])
	}
	return result
}

// Where is the subset that passes a test.
func (s Set) Where(passes func(doc int32) bool) Set {
	result := make(Set, len(s))
	for doc := range s.All() {
		if passes(doc) {
			result.Add(doc)
		}
	}
	return result
}

// Count is the number of documents.
func (s Set) Count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the documents in the order of their numbers.
func (s Set) All() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(int32(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
