package index

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/words"
)

// Mask is a folded word in which * stands for any letters, and ? for one.
type Mask string

// stem is the letters before the first wildcard.
func (m Mask) stem() string {
	if i := strings.IndexAny(string(m), "*?"); i >= 0 {
		return string(m[:i])
	}
	return string(m)
}

func (m Mask) isLiteral() bool { return m.stem() == string(m) }

// isPlain reports whether FTS4 can look for it: it is a word, or the beginning of one.
func (m Mask) isPlain() bool { return m.isLiteral() || m != "*" && string(m) == m.stem()+"*" }

// Matches reports whether a folded word fits the mask.
func (m Mask) Matches(word string) bool {
	mask, star, resume := string(m), "", -1
	for at := 0; at < len(word); {
		_, size := utf8.DecodeRuneInString(word[at:])
		switch {
		case strings.HasPrefix(mask, "*"):
			mask, star, resume = mask[1:], mask[1:], at
		case strings.HasPrefix(mask, "?"):
			mask, at = mask[1:], at+size
		case strings.HasPrefix(mask, word[at:at+size]):
			mask, at = mask[size:], at+size
		case resume < 0:
			return false
		default: // the latest star takes one more letter
			_, size = utf8.DecodeRuneInString(word[resume:])
			resume += size
			mask, at = star, resume
		}
	}
	return strings.Trim(mask, "*") == ""
}

// Phrase is words that follow each other within one value.
type Phrase struct {
	Masks []Mask
	// First and Last tie it to the beginning and the end of the value.
	First, Last bool
}

// ParsePhrase reads a CQL term, in which a backslash takes the meaning from * ? and ^.
func ParsePhrase(term string) Phrase {
	var p Phrase
	var literal strings.Builder
	open := false // the last mask may still grow
	grow := func(text string) {
		if !open {
			p.Masks = append(p.Masks, "")
		}
		p.Masks[len(p.Masks)-1] += Mask(text)
	}
	endLiteral := func() {
		text, end := literal.String(), 0
		for word := range words.All(text) {
			open = open && word.Start == 0
			grow(word.Text)
			open, end = false, word.End
		}
		if text != "" {
			open = end == len(text)
		}
		literal.Reset()
	}
	for i := 0; i < len(term); i++ {
		switch c := term[i]; {
		case c == '\\' && i+1 < len(term):
			i++
			literal.WriteByte(term[i])
		case c == '*' || c == '?':
			if endLiteral(); c == '?' || !open || !strings.HasSuffix(string(p.Masks[len(p.Masks)-1]), "*") {
				grow(string(c))
			}
			open = true
		case c == '^' && i == 0:
			p.First = true
		case c == '^' && i == len(term)-1:
			p.Last = true
		default:
			literal.WriteByte(c)
		}
	}
	endLiteral()
	return p
}

// IsAnything reports the phrase that every value has.
func (p Phrase) IsAnything() bool { return slices.Equal(p.Masks, []Mask{"*"}) }

// In lists the positions among a value's words at which the phrase begins.
func (p Phrase) In(value []words.Word) (starts []int) {
	for at := 0; len(p.Masks) > 0 && at+len(p.Masks) <= len(value); at++ {
		if p.First && at > 0 || p.Last && at+len(p.Masks) < len(value) {
			continue
		}
		if slices.EqualFunc(p.Masks, value[at:at+len(p.Masks)], func(m Mask, w words.Word) bool { return m.Matches(w.Text) }) {
			starts = append(starts, at)
		}
	}
	return starts
}
