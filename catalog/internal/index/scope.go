package index

import (
	"slices"
	"strings"
)

// Scope is the slots that a search looks in.
type Scope struct {
	Slots []int32
	// column is set where they are all of one, or of AnyColumn, so that one query covers them.
	column *Column
	covers func(Slot) bool
}

// Covers reports whether the scope looks in a slot.
func (s Scope) Covers(slot Slot) bool { return s.covers != nil && s.covers(slot) }

// Scope is the slots that pass a test.
func (s *Snapshot) Scope(covers func(Slot) bool) Scope {
	scope := Scope{covers: covers}
	for number, slot := range s.Slots {
		if covers(slot) {
			scope.Slots = append(scope.Slots, int32(number))
		}
	}
	return scope
}

// ColumnScope is the slots of a column, or of AnyColumn.
func (s *Snapshot) ColumnScope(column Column) Scope {
	scope := s.Scope(func(slot Slot) bool {
		return slot.column() == column || column == AnyColumn && slot.Property != Superseded
	})
	scope.column = &column
	return scope
}

// Sieve is a word that all the documents of interest have. FTS4 passes over the others many
// times faster than it hands them out. The zero Sieve lets all through.
type Sieve struct {
	column Column
	token  string
}

// Sieve passes at least the documents that have this phrase in the scope.
func (s Scope) Sieve(p Phrase) Sieve {
	if s.column == nil || len(p.Masks) == 0 {
		return Sieve{}
	}
	longest := slices.MaxFunc(p.Masks, func(a, b Mask) int { return len(a) - len(b) })
	if !longest.isPlain() {
		return Sieve{}
	}
	return Sieve{*s.column, strings.Trim(Phrase{Masks: []Mask{longest}}.spell("", slotMark+"*"), `"`)}
}

// apply joins the sieve to a query of a column, where FTS4's syntax allows: only a single word can name its column.
func (s Sieve) apply(column Column, query string) (Column, string) {
	switch {
	case s.token == "":
		return column, query
	case s.column != AnyColumn:
		return column, "(" + query + ") " + columnNames[s.column] + ":" + s.token
	case column == AnyColumn:
		return column, "(" + query + ") " + s.token
	case !strings.Contains(query, " "):
		return AnyColumn, columnNames[column] + ":" + strings.Trim(query, `"`) + " " + s.token
	}
	return column, query
}
