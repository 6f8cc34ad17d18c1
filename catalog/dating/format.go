package dating

import (
	"fmt"
	"strconv"

	"github.com/deerdesk/deerdesk/i18n"
)

// EDTF is the shortest form in the Extended Date/Time Format that Parse reads as this range.
func (r Range) EDTF() string {
	if !r.Approximate {
		return r.edtfAround(r, "")
	}
	doubted := r.edtfAround(r, "?")
	if core := r.widened(-circaYears); r.wholeYears() && core.From <= core.To {
		if circa := r.edtfAround(core, "~"); len(circa) <= len(doubted) {
			return circa
		}
	}
	return doubted
}

// edtfAround writes r as core with a mark of approximation.
func (r Range) edtfAround(core Range, mark string) string {
	first, last := edtfEnd(core.From, core.From-1, mark), edtfEnd(core.To, core.To+1, mark)
	candidates := []string{first, last}
	if year := isoYear(core.From.Year()); core.wholeYears() {
		candidates = append(candidates, year[:len(year)-1]+"X"+mark, year[:len(year)-2]+"XX"+mark, year[:len(year)-3]+"XXX"+mark)
	}
	for _, candidate := range candidates {
		if back, ok := parseEDTF(candidate); ok && back == r {
			return candidate
		}
	}
	return first + "/" + last
}

func edtfEnd(d, outside Day, mark string) string {
	if d.open() {
		return ".."
	}
	text := boundary(d, outside)
	if year := d.Year(); year > 9999 || year < -9999 {
		text = "Y" + text
	}
	return text + mark
}

// boundary names the year, month or day that begins or ends with d, given its neighbour outside the range.
func boundary(d, outside Day) string {
	year, month, _ := d.date()
	otherYear, otherMonth, _ := outside.date()
	switch {
	case year != otherYear:
		return isoYear(year)
	case month != otherMonth:
		return fmt.Sprintf("%s-%02d", isoYear(year), month)
	}
	return d.String()
}

// String is the range for people, in the language in use.
func (r Range) String() string {
	switch {
	case r.From.open() && r.To.open():
		return i18n.T("dating.any")
	case r.From.open():
		return i18n.T("dating.before", i18n.Str("Date", spoken(r.To+1, boundary(r.To+1, r.To))))
	case r.To.open():
		return i18n.T("dating.after", i18n.Str("Date", spoken(r.From-1, boundary(r.From-1, r.From))))
	case r.wholeYears():
		return yearSpan(r.From.Year(), r.To.Year())
	}
	first, last := r.From.String(), r.To.String()
	if first != boundary(r.From, r.From-1) && last != boundary(r.To, r.To+1) {
		first, last = first[:len(first)-len("-01")], last[:len(last)-len("-31")]
	}
	if first == last {
		return spoken(r.From, first)
	}
	return i18n.T("dating.days", i18n.Str("From", spoken(r.From, first)), i18n.Str("To", spoken(r.To, last)))
}

// spoken replaces the astronomical year in iso, which names d or its month or year, by the historians' year.
func spoken(d Day, iso string) string {
	year := d.Year()
	rest := iso[len(isoYear(year)):]
	if year < 1 {
		return i18n.T("dating.bce", i18n.Str("Date", strconv.Itoa(1-year)+rest))
	}
	return strconv.Itoa(year) + rest
}

func yearSpan(first, last int) string {
	from, to := spoken(YearStart(first), isoYear(first)), spoken(YearStart(last), isoYear(last))
	switch {
	case first == last:
		return from
	case last < 1:
		from = strconv.Itoa(1 - first)
	case first < 1:
		to = i18n.T("dating.ce", i18n.Str("Date", to))
	}
	return i18n.T("dating.years", i18n.Str("From", from), i18n.Str("To", to))
}
