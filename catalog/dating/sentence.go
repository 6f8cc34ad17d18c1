package dating

import (
	"slices"

	"github.com/deerdesk/deerdesk/catalog/dating/internal/wording"
)

type parser struct {
	tokens []wording.Token
	at     int
	order  Order
}

func (p *parser) peek(ahead int) wording.Token {
	if i := p.at + ahead; i >= 0 && i < len(p.tokens) {
		return p.tokens[i]
	}
	return wording.Token{}
}

func (p *parser) is(ahead int, kinds ...wording.Kind) bool {
	return slices.Contains(kinds, p.peek(ahead).Kind)
}

// firstDate finds when the thing was made. Later events, as in "1794, reprinted 1830", do not count.
func (p *parser) firstDate() (Range, bool) {
	for p.at < len(p.tokens) {
		start := p.at
		if r, ok := p.date(); ok {
			return p.withFurtherDates(r), true
		}
		p.at = max(p.at, start+1)
	}
	return Range{}, false
}

// withFurtherDates adds the rest of "1982, 1985–6" or "1828 (or 1836)".
func (p *parser) withFurtherDates(r Range) Range {
	for {
		if p.is(0, wording.Bracket) && p.is(1, wording.Doubt) && p.is(2, wording.Bracket) {
			r.Approximate = true
			p.at += 3
		}
		if !p.is(0, wording.Comma) && (!p.is(0, wording.Bracket) || !p.is(1, wording.Or)) {
			return r
		}
		p.at++
		further, ok := p.date()
		if !ok {
			return r
		}
		if r.To != Latest && (further.From == Earliest || further.To == Latest) {
			return r // "1815, after 1767 original" tells of something else
		}
		r = either(r, further)
	}
}

// either is the union, except that "after 1400, before 1450" is the time between.
func either(a, b Range) Range {
	r := a.union(b)
	if a.To == Latest && b.From == Earliest && a.From <= b.To {
		r.From, r.To = a.From, b.To
	}
	return r
}

// date reads terms joined by dashes, slashes and conjunctions.
func (p *parser) date() (Range, bool) {
	start := p.at
	var room [2]term
	terms := append(room[:0], p.term())
	for !terms[0].empty() && p.is(0, wording.Dash, wording.To, wording.Until, wording.Slash, wording.Or) {
		joiner := p.peek(0).Kind
		p.at++
		next := p.term()
		if next.empty() {
			last := &terms[len(terms)-1]
			if joiner == wording.Dash && p.is(0, wording.End, wording.Bracket) && last.bound == 0 || next.bound == wording.NotBefore {
				last.bound = wording.NotBefore // "1850-"
			}
			break
		}
		next.joiner = joiner
		terms = append(terms, next)
	}
	complete(terms)
	r, ok := p.join(terms)
	if !ok || !p.credible(start, &terms[0]) {
		return Range{}, false
	}
	return r, true
}

func (p *parser) join(terms []term) (Range, bool) {
	all, ok := terms[0].resolve(p.order)
	for i := 1; ok && i < len(terms); i++ {
		var r Range
		r, ok = terms[i].resolve(p.order)
		switch terms[i].joiner {
		case wording.Or, wording.Slash:
			all = either(all, r)
		default:
			all = Range{all.From, r.To, all.Approximate || r.Approximate}
		}
		ok = ok && all.From <= all.To
	}
	return all, ok
}

// credible tells a date from another number by the company it keeps: a mere "1850" must
// not touch an unknown word, as in "MS 1850", and a mere "850" must be all there is.
func (p *parser) credible(start int, first *term) bool {
	before, after := p.peek(start-p.at-1).Kind, p.peek(0).Kind
	if (before == wording.Dash || before == wording.Slash) && p.tokens[start].Glued {
		before = wording.Unknown
	}
	switch {
	case after == wording.Measure || before == wording.Measure:
		return false
	case first.unit == wording.Century && first.number.Form == wording.Plain && p.peek(start-p.at-2).Kind == wording.Measure:
		return false // "3 min, 20 sec"
	case first.plainlyDate():
		return true
	case first.number.Value < 1000:
		return (before == wording.End || before == wording.Label) && (after == wording.End || first.circa || first.bound != 0) &&
			after != wording.Unknown
	case before == wording.Unknown:
		return first.circa && !p.tokens[start].Glued
	}
	return after != wording.Unknown || first.circa || first.bound != 0
}
