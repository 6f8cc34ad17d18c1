package dating

// Range is the days on which something may have happened, both ends included.
type Range struct {
	From, To Day
	// Approximate tells that the date was given with "circa" or with doubt.
	// From and To already include the margin.
	Approximate bool
}

// circaYears is how far "circa" widens a date of whole years on either side.
const circaYears = 5

func years(first, last int) Range { return Range{From: YearStart(first), To: YearEnd(last)} }

func months(year, first, last int) Range {
	return Range{From: dayOf(year, first, 1), To: dayOf(year, last+1, 0)}
}

// calendarDate is a day, or with day 0 a month, or with month 0 too a year.
func calendarDate(year, month, day int) (Range, bool) {
	switch {
	case month == 0:
		return years(year, year), day == 0
	case month > 12:
		return Range{}, false
	case day == 0:
		return months(year, month, month), true
	}
	d := dayOf(year, month, day)
	return Range{From: d, To: d}, d <= dayOf(year, month+1, 0)
}

// season counts from spring as 1, in the northern hemisphere. A year has a winter at either end.
func season(year, n int) Range {
	if n == 4 {
		return months(year, 1, 14)
	}
	return months(year, 3*n, 3*n+2)
}

func (r Range) union(other Range) Range {
	return Range{min(r.From, other.From), max(r.To, other.To), r.Approximate || other.Approximate}
}

func (r Range) wholeYears() bool {
	return (r.From.open() || r.From == YearStart(r.From.Year())) && (r.To.open() || r.To == YearEnd(r.To.Year()))
}

func (r Range) widened(by int) Range {
	return Range{r.From.addYears(-by), r.To.addYears(by), true}
}

func (r Range) circa() Range {
	if r.wholeYears() {
		return r.widened(circaYears)
	}
	r.Approximate = true
	return r
}
