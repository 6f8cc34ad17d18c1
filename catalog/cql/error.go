package cql

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/deerdesk/deerdesk/i18n"
)

// SyntaxError says where a query stops making sense, and why.
type SyntaxError struct {
	At    int // in characters, from 0
	Cause error
}

// Error names the place, counting from 1, and the cause.
func (e *SyntaxError) Error() string { return e.Unwrap().Error() }

// Unwrap gives Cause inside the sentence that names the place, so that i18n.Describe keeps the place.
func (e *SyntaxError) Unwrap() error {
	return i18n.Wrap(e.Cause, "cql.syntax", i18n.Int("Place", e.At+1))
}

func (p *parser) expected(what i18n.Message) error {
	wanted := i18n.Str("What", what.String())
	switch p.next.kind {
	case unclosed:
		return &SyntaxError{p.next.at, i18n.Err("cql.unclosed_quote")}
	case atEnd:
		return &SyntaxError{p.next.at, i18n.Err("cql.expected_at_end", wanted)}
	default:
		return &SyntaxError{p.next.at, i18n.Err("cql.expected", wanted, p.found())}
	}
}

// leftOver explains a token that follows a complete clause.
func (p *parser) leftOver() error {
	switch {
	case p.next.kind == closing:
		return &SyntaxError{p.next.at, i18n.Err("cql.unopened_parenthesis")}
	case p.next.is("sortby"):
		return &SyntaxError{p.next.at, i18n.Err("cql.nested_sort")}
	case p.next.isText(), p.next.kind == slash, p.next.kind == comparison:
		return &SyntaxError{p.next.at, i18n.Err("cql.needs_quotes", p.found())}
	}
	return p.expected(i18n.M("cql.a_boolean"))
}

func (p *parser) found() i18n.Arg {
	const longest = 40
	if text := []rune(p.next.text); len(text) > longest {
		return i18n.Str("Found", string(text[:longest])+"…")
	}
	return i18n.Str("Found", p.next.text)
}

// Pointer gives two lines for a terminal: the query, and a caret under the character at offset
// at. Of a long query it shows the part around that place.
func Pointer(text string, at int) string {
	const before, after = 60, 40
	chars := []rune(text)
	at = max(0, min(at, len(chars)))
	from, to := max(0, at-before), min(len(chars), max(at, before)+after)
	var line strings.Builder
	indent := 0
	if from > 0 {
		line.WriteRune('…')
		indent++
	}
	for i := from; i < to; i++ {
		r := chars[i]
		if isSpace(r) {
			r = ' '
		}
		line.WriteRune(r)
		if i < at {
			indent += columns(r)
		}
	}
	if to < len(chars) {
		line.WriteRune('…')
	}
	return line.String() + "\n" + strings.Repeat(" ", indent) + "^"
}

func columns(r rune) int {
	if unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) {
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}
