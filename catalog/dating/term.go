package dating

import "github.com/deerdesk/deerdesk/catalog/dating/internal/wording"

// term is one end of a range. Languages order its words differently, so it collects them in any order.
type term struct {
	joiner        wording.Kind  // what stands between this term and the one before
	number        wording.Token // the year, the ordinal of a century, or a date in figures
	day           int
	month, season int
	unit          wording.Kind // Century, Millennium or Plural
	unitFirst     bool         // "s. xii"
	part          part
	era, bound    int
	circa, doubt  bool
	circaLast     bool // "1750–1800 circa" qualifies both ends
	isYear        bool // however small the number
	broken        bool
}

func (t *term) hasNumber() bool { return t.number.Kind != wording.End }

func (t *term) namesCentury() bool {
	return t.unit == wording.Century && t.hasNumber() || t.number.Form == wording.Roman
}

func (t *term) empty() bool {
	return !t.hasNumber() && t.month == 0 && t.season == 0 && t.part.of == 0
}

func (t *term) plainlyDate() bool {
	return t.unit != wording.End || t.era != 0 || t.month != 0 || t.season != 0 || t.isYear ||
		t.number.Kind == wording.Figures || t.number.Form == wording.Masked
}

func (p *parser) term() term {
	var t term
	for p.takePart(&t) || p.takeWord(&t) || p.takeAmbiguous(&t) || p.skipsSign(&t) {
		p.at++
	}
	return t
}

func (p *parser) takeWord(t *term) bool {
	switch token := p.peek(0); token.Kind {
	case wording.Number, wording.Figures:
		p.takeNumber(t, token)
	case wording.NamedCentury:
		p.takeNumber(t, wording.Token{Kind: wording.Number, Form: wording.Ordinal, Value: token.Value})
		t.unit = wording.Century
	case wording.Month:
		t.month = token.Value
	case wording.Season:
		t.season = token.Value
	case wording.Century, wording.Millennium, wording.Plural:
		t.unit, t.unitFirst = token.Kind, !t.hasNumber()
		if t.number.Form == wording.Plain && t.number.Digits >= 3 && token.Kind == wording.Century {
			t.unit = wording.Plural // the "s" of "1830s" is also short for "siècle"
		} else if t.number.Form == wording.Plain && t.number.Digits == 2 && token.Glued && t.number.Value%10 == 0 {
			t.unit = wording.Plural
		}
	case wording.Era:
		t.era = token.Value
	case wording.Year:
		t.isYear = true
	case wording.Circa:
		t.circa, t.circaLast = true, t.hasNumber()
	case wording.Doubt:
		t.doubt = true
	case wording.Bound:
		if t.hasNumber() && token.Value <= wording.After {
			return false // "1815 after 1767 original"
		}
		t.bound = token.Value
	default:
		return token.Kind == wording.Filler
	}
	return true
}

func (p *parser) takeNumber(t *term, token wording.Token) {
	switch {
	case token.Glued && token.Kind == wording.Number && p.is(-1, wording.Filler, wording.Label, wording.To, wording.Year):
		t.number, t.broken = token, true // "T1850" numbers an object
	case token.Form == wording.Roman && t.unit == wording.End && p.peek(1).Digits >= 3 && (token.Value == 1 || token.Value == 5):
		t.circa = t.circa || token.Value == 5 // the French "v. 1500" and the Danish "i 1500"
	case !t.hasNumber():
		t.number = token
	case t.day == 0 && isDay(t.number):
		t.day, t.number = t.number.Value, token
	case t.day == 0 && isDay(token):
		t.day = token.Value
	default:
		t.broken = true
	}
}

func isDay(token wording.Token) bool {
	return token.Kind == wording.Number && token.Digits <= 2 && token.Value >= 1 && token.Value <= 31
}

// firstCopyright is about when books began to bear the copyright dates that MARC writes as "c1998".
const firstCopyright = 1870

// takeAmbiguous reads the words whose meaning depends on their place.
func (p *parser) takeAmbiguous(t *term) bool {
	next := p.peek(1)
	switch kind := p.peek(0).Kind; {
	case kind == wording.LetterC && isDay(t.number) && t.unit == wording.End && t.month == 0,
		kind == wording.LetterC && next.Glued && isDay(next):
		t.unit, t.unitFirst = wording.Century, !t.hasNumber()
	case kind == wording.LetterC:
		t.circa = t.circa || !next.Glued || next.Value < firstCopyright
	case kind == wording.In && t.namesCentury() && next.Kind != wording.Unknown:
		t.part = part{1, 3}
	case kind == wording.In && t.hasNumber():
		t.broken = t.broken || next.Kind != wording.Unknown // inches
		return false
	case kind == wording.Until && t.empty():
		t.bound = wording.NotAfter
	default:
		return t.empty() && (kind == wording.In || kind == wording.To || kind == wording.Or)
	}
	return true
}

// skipsSign tells whether a sign lies inside the term.
func (p *parser) skipsSign(t *term) bool {
	switch p.peek(0).Kind {
	case wording.Dash: // "19th-century", "mid-1820s", "pre-1900", "May-1850"
		return p.is(1, wording.Century, wording.Plural, wording.Millennium) && t.unit == wording.End ||
			!t.hasNumber() && p.is(1, wording.Number) && p.is(-1, wording.Stage, wording.Bound, wording.Month)
	case wording.Comma, wording.Bracket: // "Feb 12, 1990", "1850, May 3", "15e siècle (2e moitié)", "1500 (ca.)"
		return (t.month != 0 || t.season != 0 || p.is(-2, wording.Dash) && p.is(-4, wording.Month)) && t.number.Digits <= 2 && p.peek(1).Digits >= 3 ||
			t.month == 0 && t.number.Digits == 4 && p.is(1, wording.Month) && p.peek(2).Digits < 3 && p.peek(3).Digits < 3 ||
			t.unit != wording.End && t.part.of == 0 && p.partAloneFollows() ||
			t.hasNumber() && p.is(1, wording.Circa, wording.Era) && p.is(2, wording.End, wording.Bracket)
	default:
		return false
	}
}
