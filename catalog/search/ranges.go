package search

import (
	"slices"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/internal/index"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/i18n"
)

// bounds is a term read as a number and as a date. Either may be nil.
type bounds struct{ number, date *index.Span }

func boundsOf(text string) (b bounds, ok bool) {
	n, isNumber := index.Number(text)
	if isNumber {
		b.number = &index.Span{Low: n, High: n}
	}
	r, isDate := dating.Parse(text)
	if year := int(n); isNumber && float64(year) == n && year > -100_000 && year < 10_000 {
		r, isDate = dating.Range{From: dating.YearStart(year), To: dating.YearEnd(year)}, true
	}
	if isDate {
		b.date = new(index.DateSpan(r))
	}
	return b, isNumber || isDate
}

// rangeOf reads the two ends of "1800 1850", or one wording such as "19th century".
func rangeOf(text string) (bounds, bool) {
	if ends := strings.Fields(text); len(ends) == 2 {
		low, lowOK := boundsOf(ends[0])
		high, highOK := boundsOf(ends[1])
		if lowOK && highOK {
			return bounds{joined(low.number, high.number), joined(low.date, high.date)}, true
		}
	}
	return boundsOf(text)
}

func joined(a, b *index.Span) *index.Span {
	if a == nil || b == nil {
		return nil
	}
	return &index.Span{Low: min(a.Low, b.Low), High: max(a.High, b.High)}
}

func overlaps(value, term index.Span) bool { return value.Low <= term.High && value.High >= term.Low }

// comparisons hold of an uncertain date if they may be true of it. Only "within" asks for certainty.
var comparisons = map[string]func(value, term index.Span) bool{
	"<":        func(value, term index.Span) bool { return value.Low < term.Low },
	"<=":       func(value, term index.Span) bool { return value.Low <= term.High },
	">":        func(value, term index.Span) bool { return value.High > term.High },
	">=":       func(value, term index.Span) bool { return value.High >= term.Low },
	"within":   func(value, term index.Span) bool { return value.Low >= term.Low && value.High <= term.High },
	"encloses": func(value, term index.Span) bool { return value.Low <= term.Low && value.High >= term.High },
}

func (s *searcher) compare(scope index.Scope, relation, text string, at int) (index.Set, error) {
	b, ok := rangeOf(text)
	if !ok {
		return nil, refuse(at, i18n.Err("search.not_comparable", i18n.Str("Term", text), i18n.Str("Relation", relation)))
	}
	return s.spanning(scope, b, comparisons[relation]), nil
}

// spanning gives the documents with a date or a number in the scope of which a comparison holds.
func (s *searcher) spanning(scope index.Scope, b bounds, holds func(value, term index.Span) bool) index.Set {
	covered := slotFlags(s.Snapshot, scope)
	return s.Live.Where(func(doc int32) bool {
		return slices.ContainsFunc(s.Spans(doc), func(value index.Span) bool {
			term := b.number
			if value.Date {
				term = b.date
			}
			return covered[value.Slot] && term != nil && holds(value, *term)
		})
	})
}

func slotFlags(s *index.Snapshot, scope index.Scope) []bool {
	flags := make([]bool, len(s.Slots))
	for _, slot := range scope.Slots {
		flags[slot] = true
	}
	return flags
}

// dater gives the date by which a document stands on the timeline: its first of dc:date,
// dcterms:created or dcterms:issued, or else its first period. When a record was modified is not it.
func dater(s *index.Snapshot) func(doc int32) (index.Span, bool) {
	rank := make([]int8, len(s.Slots))
	for i, slot := range s.Slots {
		rank[i] = map[string]int8{property.Date: 2, property.Created: 2, property.Issued: 2, property.Temporal: 1}[slot.Property]
	}
	return func(doc int32) (date index.Span, found bool) {
		best := int8(0)
		for _, span := range s.Spans(doc) {
			if rank[span.Slot] > best {
				date, best = span, rank[span.Slot]
			}
		}
		// An open end would put "before 1450" in every century.
		if date.Low <= float64(dating.Earliest) {
			date.Low = date.High
		} else if date.High >= float64(dating.Latest) {
			date.High = date.Low
		}
		return date, best > 0
	}
}

func (s *searcher) during(set index.Set, years Years) index.Set {
	if !years.Set {
		return set
	}
	dateOf, term := dater(s.Snapshot), index.DateSpan(years.days())
	return set.Where(func(doc int32) bool {
		date, ok := dateOf(doc)
		return ok && overlaps(date, term)
	})
}
