package index

import (
	"bytes"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/property"
	"github.com/deerdesk/deerdesk/catalog/record"
	"github.com/deerdesk/deerdesk/catalog/words"
)

// values yields what can be found of an object but its id: its statements, and then the fields
// of its source that say anything else.
func (r Record) values() iter.Seq[draft.Statement] {
	return func(yield func(draft.Statement) bool) {
		for _, s := range r.Statements {
			if !yield(s.Statement) {
				return
			}
		}
		for _, f := range r.Fields {
			if under, adds := r.standing(f); adds && !yield(draft.Statement{Property: under, Field: f.Name, Value: f.Value}) {
				return
			}
		}
	}
}

// standing says whether a field has words that its statements lack, and under which property they go.
func (r Record) standing(f record.Field) (under string, adds bool) {
	all, mapped := r.Statements, slices.Contains(r.Overruled, f.Name)
	for _, s := range all {
		if s.Field == f.Name && s.Value == f.Value {
			return "", false
		}
		mapped = mapped || s.Field == f.Name
	}
	if !mapped {
		return Unmapped, true
	}
	var buffers [2][256]byte
	parts := buffers[0][:0] // a list that was split has the same words
	for _, s := range all {
		if s.Field == f.Name {
			parts = words.Append(parts, s.Value)
		}
	}
	return Superseded, !bytes.Equal(parts, words.Append(buffers[1][:0], f.Value))
}

// Span is a number, or the days that a date covers.
type Span struct {
	Low, High float64
	Slot      int32
	Date      bool
}

// DateSpan is a range as a span.
func DateSpan(r dating.Range) Span {
	return Span{Low: float64(r.From), High: float64(r.To), Date: true}
}

// Number reads a value that is nothing but a number, with a decimal point or comma.
func Number(text string) (float64, bool) {
	if len(text) > 20 || strings.ContainsFunc(text, func(r rune) bool { return (r < '0' || r > '9') && r != '.' && r != ',' && r != '-' }) {
		return 0, false
	}
	// "1,200" is taken for thousands, and "0,125" and "1,65" for fractions.
	if whole, rest, comma := strings.Cut(text, ","); comma && whole != "0" && (len(rest) == 3 || strings.ContainsAny(rest, ".,")) {
		text = strings.ReplaceAll(text, ",", "")
	}
	n, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return n, err == nil
}

func spanOf(s draft.Statement) (Span, bool) {
	const isoDay = len("2006-01-02")
	if property.IsDate(s.Property) || s.Range != "" || len(s.Value) >= isoDay && s.Value[4] == '-' && s.Value[7] == '-' {
		r, ok := s.Dates()
		return DateSpan(r), ok
	}
	n, ok := Number(s.Value)
	return Span{Low: n, High: n}, ok
}

// Facet is a way to browse by values.
type Facet int32

// The facets. The fourth, When, is made of spans.
const (
	Who Facet = iota
	Where
	What
	// facetKinds leaves two bits of a value's number for its facet.
	facetKinds = 4
)

var facetOf = map[string]Facet{
	property.Creator: Who, property.Contributor: Who,
	property.Spatial: Where, property.Coverage: Where, property.Place: Where,
	property.Subject: What, property.Type: What, property.Medium: What,
}

// FacetValue is one entry of a facet.
type FacetValue struct {
	Facet Facet
	Value string
}
