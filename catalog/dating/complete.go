package dating

import "github.com/deerdesk/deerdesk/catalog/dating/internal/wording"

// complete gives each term what it leaves to its neighbours to say.
func complete(terms []term) {
	for i := len(terms) - 1; i > 0; i-- {
		terms[i-1].borrowFromNext(&terms[i])
	}
	for i := 1; i < len(terms); i++ {
		terms[i].borrowFromPrevious(&terms[i-1])
	}
}

// borrowFromNext completes "mid-late 19th century", "11th-12th century", "3-5 May 1850" and "1479-1185 BCE".
func (t *term) borrowFromNext(next *term) {
	bare := t.unit == wording.End && isDay(t.number) && t.day == 0 && t.era == 0
	switch {
	case !t.hasNumber():
		t.number, t.unit = next.number, next.unit
	case bare && next.month != 0:
		t.day, t.number = t.number.Value, next.number
		if t.month == 0 {
			t.month = next.month
		}
	case bare && t.month != 0 && next.day != 0: // "May 3-5, 1850"
		t.day, t.number, next.month = t.number.Value, next.number, t.month
	case bare && t.part.of == 0 && t.number.Value < next.part.nth:
		t.part, t.number, t.unit = part{t.number.Value, next.part.of}, next.number, next.unit
	case bare:
		t.unit = next.unit
	}
	t.circa = t.circa || next.circaLast
	if t.era == 0 && sharesEra(next, t) {
		t.era = next.era
	}
}

// sharesEra is false for "1591/1000 AH", which gives one year in two calendars.
func sharesEra(marked, other *term) bool {
	const nearest = 300 // the two calendars are about 600 years apart
	gap := marked.number.Value - other.number.Value
	return marked.era != wording.Hijri || max(gap, -gap) < nearest || min(marked.number.Digits, other.number.Digits) <= 2 && other.number.Digits < 4
}

// borrowFromPrevious completes "s. xii/xiii", "c.1803–6" and "AH 1000-1010".
func (t *term) borrowFromPrevious(previous *term) {
	if !t.hasNumber() {
		t.number, t.unit = previous.number, previous.unit
	}
	if t.unit == wording.End && previous.unitFirst && t.number.Digits <= 2 {
		t.unit, t.unitFirst = previous.unit, true
	}
	if t.era == 0 && previous.era != wording.BCE && sharesEra(previous, t) {
		t.era = previous.era
	}
	t.isYear = t.isYear || previous.isYear
	if t.joiner != wording.Or {
		t.circa = t.circa || previous.circa
	}
	if t.era != wording.BCE && t.era != wording.BeforePresent && previous.era != wording.BCE {
		t.expandYear(previous)
	}
	// To palaeographers "s. xii/xiii" is the turn of the century.
	if t.joiner == wording.Slash && t.unitFirst && t.number.Form == wording.Roman && t.part.of == 0 && previous.part.of == 0 &&
		t.number.Value == previous.number.Value+1 {
		previous.part, t.part = part{4, 4}, part{1, 4}
	}
}

func (t *term) expandYear(previous *term) {
	const longestCarry = 25 // "1898–02" ends in 1902, but "2020-13" is a mistake
	short, full := &t.number, previous.number
	if short.Kind != wording.Number || short.Form != wording.Plain || full.Form != wording.Plain ||
		full.Digits < 3 || short.Digits >= full.Digits || t.unit == wording.Century || t.era != previous.era {
		return
	}
	scale := power(short.Digits)
	year := full.Value/scale*scale + short.Value
	if year < full.Value {
		year += scale
		t.broken = t.broken || year-full.Value > longestCarry || short.Digits == 1
	}
	short.Value, short.Digits = year, full.Digits
	if t.bound == 0 {
		t.bound = previous.bound
	}
	if previous.season == 4 && t.season == 0 && year == full.Value+1 { // "winter 1850/51"
		previous.season, previous.month, t.month = 0, 12, 2
	}
}

func power(digits uint8) int {
	n := 1
	for range digits {
		n *= 10
	}
	return n
}
