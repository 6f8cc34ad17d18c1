package formula

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const lowered = "0123456789+-"

var raised = []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")

// token is a word, a number or one sign. The last has no text.
type token struct {
	text                 string
	at                   int // in characters
	word, raised, spaced bool
}

func (t token) isName() bool { return t.word && !t.raised }

// number is too large for any formula rather than faulty where it overflows.
func (t token) number() (int, bool) {
	if t.text == "" || strings.Trim(t.text, "0123456789") != "" {
		return 0, false
	}
	n, err := strconv.Atoi(t.text)
	if err != nil || n > MaxLeaves {
		return MaxLeaves + 1, true
	}
	return n, true
}

func scan(text string) []token {
	var tokens []token
	runes := []rune(text)
	for at := 0; at < len(runes); {
		r, up := plainRune(runes[at])
		if blank(r) {
			at++
			continue
		}
		t := token{at: at, word: inWord(r), raised: up, spaced: at > 0 && blank(runes[at-1])}
		spelt := []rune{r}
		for at++; t.word && at < len(runes); at++ {
			next, nextUp := plainRune(runes[at])
			if !inWord(next) || nextUp != up {
				break
			}
			spelt = append(spelt, next)
		}
		t.text = string(spelt)
		tokens = append(tokens, t)
	}
	return append(tokens, token{at: len(runes)})
}

// plainRune undoes what word processors and other keyboards make of signs.
func plainRune(r rune) (plain rune, wasRaised bool) {
	if i := slices.Index(raised, r); i >= 0 {
		return rune(lowered[i]), true
	}
	if r == '−' || unicode.Is(unicode.Pd, r) {
		return '-', false
	}
	if p := width.LookupRune(r); p.Kind() == width.EastAsianFullwidth && p.Narrow() != 0 {
		return p.Narrow(), false
	}
	return r, false
}

func blank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func inWord(r rune) bool {
	return unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) || strings.ContainsRune("*†§¶&'′", r)
}
