package dating

import "github.com/deerdesk/deerdesk/catalog/dating/internal/wording"

func (t *term) resolve(order Order) (Range, bool) {
	r, ok := t.period(order)
	switch t.bound {
	case wording.Before:
		r.From, r.To = Earliest, r.From-1
	case wording.After:
		r.From, r.To = r.To+1, Latest
	case wording.NotAfter:
		r.From = Earliest
	case wording.NotBefore:
		r.To = Latest
	}
	if t.circa {
		r = r.circa()
	}
	r.Approximate = r.Approximate || t.doubt
	return r, ok && !t.broken
}

func (t *term) period(order Order) (Range, bool) {
	if t.number.Kind == wording.Figures {
		return order.read(t.number)
	}
	first, count, ok := t.countedYears()
	if !ok || t.day != 0 && t.month == 0 {
		return Range{}, false
	}
	last := first + count - 1
	switch t.era {
	case wording.BCE:
		first, last = 1-last, 1-first
	case wording.BeforePresent:
		first, last = radiocarbonPresent-last, radiocarbonPresent-first
	}
	if t.part.of > 0 && count > 1 {
		first, last = first+count*(t.part.nth-1)/t.part.of, first+count*t.part.nth/t.part.of-1
	}
	switch {
	case t.era == wording.Hijri:
		return years(hijriNewYear(max(first, 1)).Year(), (hijriNewYear(last+1) - 1).Year()), true
	case count > 1 && first == 0 && t.era != wording.BCE:
		return years(1, last), true
	case count > 1:
		return years(first, last), first <= last
	case t.season != 0:
		return season(first, t.season), true
	}
	return calendarDate(first, t.month, t.day)
}

// countedYears gives the lowest year as its era counts, and how many years there are.
func (t *term) countedYears() (first, count int, ok bool) {
	n, limit := t.number.Value, wording.LastLikelyYear
	backwards := t.era == wording.BCE || t.era == wording.BeforePresent
	if backwards {
		limit = furthestYear - wording.LastLikelyYear
	} else if t.era == wording.Hijri {
		limit = lastLikelyHijriYear
	}
	switch {
	case t.unit == wording.Century || t.unit == wording.Millennium:
		count = 100
		if t.unit == wording.Millennium {
			count = 1000
		}
		first = (min(n, 100) - 1) * count
		if backwards {
			first++ // the 5th century BCE begins in 500, as the 5th century CE does in 400
		}
		return first, count, n >= 1 && n < 100 && first <= limit
	case t.number.Form == wording.Masked:
		return n, power(4 - t.number.Digits), true
	case t.unit == wording.Plural && n%100 == 0 && n < 2000:
		count = 100
	case t.unit == wording.Plural && n%10 == 0:
		count = 10
	default:
		count = 1
	}
	// Without an era, "44" does not tell its century and "1,500" is an amount.
	written := t.number.Form == wording.Plain && (n >= 100 && (t.number.Digits <= 4) || t.era != 0 || t.isYear) ||
		t.number.Form == wording.Grouped && t.era != 0
	return n, count, written && n >= 1 && n <= limit
}

const (
	radiocarbonPresent  = 1950
	lastLikelyHijriYear = 1599
)

// hijriNewYear follows the tabular Islamic calendar, with 11 leap days in 30 years.
func hijriNewYear(year int) Day {
	return dayOf(622, 7, 19) + Day(354*(year-1)+(3+11*year)/30)
}
