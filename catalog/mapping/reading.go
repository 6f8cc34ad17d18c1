package mapping

import (
	"slices"
	"strconv"

	"github.com/deerdesk/deerdesk/catalog/dating"
	"github.com/deerdesk/deerdesk/catalog/draft"
	"github.com/deerdesk/deerdesk/catalog/iso639"
)

func languageTag(code string) string {
	if code == "" || code == undetermined {
		return ""
	}
	return iso639.Tag(code)
}

func (m *Mapper) tag(code string) string {
	if code == "" {
		return ""
	}
	return m.tags.get(code, languageTag)
}

func languageCodes(text string) []string {
	if codes := iso639.Codes(text); len(codes) > 0 {
		return codes
	}
	return []string{text}
}

// wording is what a date's text says by itself.
type wording struct {
	dated                bool
	dayFirst, monthFirst string // in EDTF, where knowing the order changes the reading
}

func readWording(text string) wording {
	plain, dated := dating.Parse(text)
	in := func(order dating.Order) string {
		if ordered, ok := dating.ParseIn(text, order); ok && (!dated || ordered != plain) {
			return ordered.EDTF()
		}
		return ""
	}
	return wording{dated, in(dating.DayFirst), in(dating.MonthFirst)}
}

// extent is the range of a date whose wording does not give it, or "".
func (w *run) extent(r *rule, text string) string {
	if len(r.span) == 0 && r.As != AsDateDayFirst && r.As != AsDateMonthFirst {
		return ""
	}
	read := w.dates.get(text, readWording)
	switch {
	case r.As == AsDateDayFirst && read.dayFirst != "":
		return read.dayFirst
	case r.As == AsDateMonthFirst && read.monthFirst != "":
		return read.monthFirst
	case read.dated:
		return ""
	}
	if span, from := w.span(r); len(from) > 0 {
		return span.EDTF()
	}
	return ""
}

// dateFromSpan words a date for a record that has only its first and last year.
func (w *run) dateFromSpan(r *rule) {
	span, from := w.span(r)
	if len(from) == 0 || r.To == Image {
		return
	}
	var ends []string
	for _, end := range from {
		ends = append(ends, end.Value)
	}
	ends = slices.Compact(ends)
	s := draft.Statement{Property: r.To, Value: ends[0], Field: from[0].Name}
	if len(ends) > 1 {
		s.Value += " – " + ends[1]
		if isYear(ends[0]) && isYear(ends[1]) {
			s.Value = ends[0] + "–" + ends[1]
		}
	}
	if worded, ok := dating.Parse(s.Value); !ok || worded != span {
		s.Range = span.EDTF()
	}
	w.out.add(&s)
	w.use(from...)
}

func isYear(text string) bool {
	year, err := strconv.Atoi(text)
	return err == nil && year > 0
}

// span reads a rule's range fields, and gives those that hold a date.
func (w *run) span(r *rule) (span dating.Range, from []value) {
	for _, at := range r.span {
		values := w.values(at)
		if len(values) == 0 {
			continue
		}
		end, ok := readEnd(values[0].Value, r.As)
		if !ok {
			continue
		}
		if len(from) > 0 {
			end = dating.Range{From: min(span.From, end.From), To: max(span.To, end.To), Approximate: span.Approximate || end.Approximate}
		}
		span, from = end, append(from, values[0])
	}
	return span, from
}

var orders = map[Reading]dating.Order{AsDateDayFirst: dating.DayFirst, AsDateMonthFirst: dating.MonthFirst}

// readEnd reads one end of a range. Collection systems write -500 for 500 BCE, and 0 or 9999
// for a year that is not known.
func readEnd(text string, as Reading) (dating.Range, bool) {
	const firstUnlikely = 3000
	year, err := strconv.Atoi(text)
	if err != nil || year > 9999 {
		return dating.ParseIn(text, orders[as])
	}
	known := year != 0 && year < firstUnlikely
	if year < 0 {
		year++
	}
	return dating.Range{From: dating.YearStart(year), To: dating.YearEnd(year)}, known
}
