package mapping

import (
	"hash/maphash"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/mapping/internal/shape"
	"github.com/deerdesk/deerdesk/catalog/record"
)

// Survey learns about a source's fields from its records, in bounded memory. The zero Survey is ready.
type Survey struct {
	records  int
	standard record.Format // if the records have a crosswalk
	fields   []*tally
	byName   map[string]*tally
}

// FieldProfile is what a survey has seen of one field.
type FieldProfile struct {
	Name    string
	Filled  int      // the number of records that have it
	Samples []string // a few distinct values; long ones are cut short
	Unique  bool     // it has values, one to a record, and none twice
}

// Percent is the field's fill rate among so many records. Only none is 0, and only all is 100.
func (p FieldProfile) Percent(records int) int {
	if p.Filled == 0 || records == 0 {
		return 0
	}
	return max(100*p.Filled/records, 1)
}

const (
	mostFields   = 2000
	mostSamples  = 5
	mostHashes   = 2048
	mostKept     = 300
	longestValue = 400
)

type tally struct {
	FieldProfile
	latest       int // the number of the last record that had it
	blank        int // records in which it is a placeholder
	placeholders []string
	repeats      bool // within a record
	counts       bool // it goes up by one with each record
	offset       int  // of the count from the record's number
	distinct     map[uint64]struct{}
	values       []string
	rows         []int // the record of each of values
}

var hashSeed = maphash.MakeSeed()

// Expect names a table's columns, so that they keep their order and the empty ones show too.
func (s *Survey) Expect(columns []string) {
	var expected []*tally
	listed := map[*tally]bool{nil: true}
	for _, name := range columns {
		if t := s.tally(name); !listed[t] {
			expected, listed[t] = append(expected, t), true
		}
	}
	s.fields = slices.Concat(expected, slices.DeleteFunc(s.fields, func(t *tally) bool { return listed[t] }))
}

// Add takes a record into account.
func (s *Survey) Add(r record.Record) {
	if r.Deleted {
		return
	}
	if s.records++; r.Format != "" && r.Format.Standard() {
		s.standard = r.Format
	}
	for _, f := range r.Fields {
		if t := s.tally(f.Name); t != nil && f.Value != "" {
			t.add(f.Value, s.records)
		}
	}
}

// Records is the number of records seen.
func (s *Survey) Records() int { return s.records }

// Fields describes the fields in the source's order.
func (s *Survey) Fields() []FieldProfile {
	profiles := make([]FieldProfile, len(s.fields))
	for i, t := range s.fields {
		profiles[i] = t.FieldProfile
		profiles[i].Samples = slices.Clone(t.Samples)
	}
	return profiles
}

// tally is nil for a field beyond the most that are surveyed.
func (s *Survey) tally(name string) *tally {
	t, known := s.byName[name]
	if known || name == "" || len(s.fields) >= mostFields {
		return t
	}
	if s.byName == nil {
		s.byName = map[string]*tally{}
	}
	t = &tally{FieldProfile: FieldProfile{Name: strings.Clone(name)}, distinct: map[uint64]struct{}{}}
	s.fields, s.byName[t.Name] = append(s.fields, t), t
	return t
}

func (t *tally) add(value string, row int) {
	hash := maphash.String(hashSeed, value)
	_, seen := t.distinct[hash]
	if len(t.distinct) < mostHashes {
		t.distinct[hash] = struct{}{}
	}
	again := t.latest == row
	if !again {
		t.Filled, t.latest = t.Filled+1, row
	}
	t.repeats = t.repeats || again
	t.Unique = (t.Unique || t.Filled == 1) && !seen && !again
	if !seen && len(t.Samples) < mostSamples {
		t.Samples = append(t.Samples, shorten(value))
	}
	if t.Filled == 1 || t.counts {
		t.count(value, row)
	}
	if shape.Placeholder(value) {
		t.blank++
		if !slices.Contains(t.placeholders, value) {
			t.placeholders = append(t.placeholders, strings.Clone(value))
		}
		return
	}
	// Sources are sorted, so the first records alone would mislead.
	if len(t.values) < mostKept/3 || row%10 == 0 && len(t.values) < mostKept {
		t.values, t.rows = append(t.values, shorten(value)), append(t.rows, row)
	}
}

func (t *tally) count(value string, row int) {
	n, err := strconv.Atoi(value)
	if t.Filled == 1 {
		t.offset = n - row
	}
	t.counts = err == nil && n-row == t.offset && (t.offset == 0 || t.offset == -1 || t.offset == 1)
}

func shorten(value string) string {
	if len(value) <= longestValue {
		return strings.Clone(value)
	}
	return strings.ToValidUTF8(value[:longestValue], "") + "…"
}
