package index

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/internal/store"
	"github.com/deerdesk/deerdesk/catalog/property"
)

// Slot is where a value stands: under a property, under the name of a source's field, or both.
// Each word carries its slot's number, so one copy of it answers for either name.
type Slot struct{ Property, Field string }

// The slots' properties that are none of a statement's.
const (
	// ID holds the object's id.
	ID = "deer:id"
	// Unmapped holds a source's field that no statement comes from.
	Unmapped = ""
	// Superseded holds a source's value that a rule or a person has changed. Only a search of its
	// field finds it, so that a corrected mistake stops turning up.
	Superseded = "deer:superseded"
)

// Column is a group of slots that FTS4 can search as one: a Dublin Core element with its refinements.
type Column int

// elements are the first columns. Each is named after its element.
var elements = [...]string{
	property.Title, property.Creator, property.Contributor, property.Subject, property.Description, property.Date, property.Type, property.Format,
	property.Identifier, property.Source, property.Language, property.Relation, property.Coverage, property.Rights, property.Publisher,
}

const (
	other   = Column(len(elements))
	columns = other + 1
	// AnyColumn stands for all slots but the Superseded.
	AnyColumn = columns
)

var columnNames = func() (names [columns]string) {
	for i, element := range elements {
		names[i] = element[len("dc:"):]
	}
	names[other] = "other"
	return names
}()

// ColumnOf is the column of a Dublin Core element.
func ColumnOf(element string) (Column, bool) {
	i := slices.Index(elements[:], element)
	return Column(i), i >= 0
}

func (s Slot) column() Column {
	if column, ok := ColumnOf(property.Element(s.Property)); ok {
		return column
	}
	return other
}

// Two marks that FTS4 takes for letters, and that no word holds.
const (
	slotMark       = "§"
	supersededMark = "¶"
)

// suffix ends each word of the slot with this number. Alone, it stands between the slot's values.
func suffix(number int32) string { return slotMark + strconv.Itoa(int(number)) }

// lead begins each word of the slot, and so keeps superseded ones out of other searches.
func (s Slot) lead() string {
	if s.Property == Superseded {
		return supersededMark
	}
	return ""
}

func loadSlots(tx *store.Tx) ([]Slot, error) {
	return store.Rows(tx, func(s *Slot) []any { return []any{&s.Property, &s.Field} }, "SELECT property, field FROM index_slot ORDER BY slot")
}
