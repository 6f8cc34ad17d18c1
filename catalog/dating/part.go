package dating

import "github.com/deerdesk/deerdesk/catalog/dating/internal/wording"

// part is the nth of so many equal parts.
type part struct{ nth, of int }

// takePart reads "early", "2nd half", "last quarter", and the "2/4" or "²" after a century.
func (p *parser) takePart(t *term) bool {
	token, next := p.peek(0), p.peek(1)
	small := token.Kind == wording.Half || token.Kind == wording.Number && token.Value >= 1 && token.Value <= 10
	ofCentury := small && t.namesCentury() && t.month == 0 && token.Form == wording.Plain
	switch of := denominator(next); {
	case token.Kind == wording.Stage:
		t.part = part{token.Value, 3}
	case token.Kind == wording.Fraction && token.Value == 2:
		t.part = part{2, 3} // "metà del Trecento" is its middle
	case token.Kind == wording.Last && of > 0:
		t.part = part{of, of}
		p.at++
	case small && of > 0 && token.Value <= of:
		t.part = part{token.Value, of}
		p.at++
	case small && token.Value <= 2 && next.Kind == wording.Era && next.Value == wording.Hijri && p.is(2, wording.Number):
		t.part = part{token.Value, 2} // "2. H. 15. Jh."
		p.at++
	case ofCentury && next.Kind == wording.Slash && p.peek(2).Value >= token.Value && p.peek(2).Value <= 4:
		t.part = part{token.Value, p.peek(2).Value}
		p.at += 2
	case ofCentury && token.Value <= 2:
		t.part = part{token.Value, 2}
	default:
		return false
	}
	return true
}

// denominator knows that "third" and "quarto" are both ordinals and fractions.
func denominator(token wording.Token) int {
	if token.Kind == wording.Fraction || token.Form == wording.Ordinal && token.Digits == 0 && (token.Value == 3 || token.Value == 4) {
		return token.Value
	}
	return 0
}

func (p *parser) partAloneFollows() bool {
	ahead := *p
	ahead.at++
	var t term
	return ahead.takePart(&t) && ahead.is(1, wording.End, wording.Bracket, wording.Comma, wording.Dash)
}
