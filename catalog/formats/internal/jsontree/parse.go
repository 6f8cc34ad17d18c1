package jsontree

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

const maxDepth = 1000

// Parse reads one JSON value. It forgives what templates and hand edits leave behind and
// what has only one reading: trailing commas, comments, raw line breaks and unknown escapes
// in strings. With an error it still returns everything that came before the fault.
func Parse(text string) (Value, error) {
	p := parser{text: text, origin: Origin{1, 1}}
	value, err := p.value(0)
	if err == nil && p.peek() != 0 {
		err = p.fault()
	}
	return value, err
}

// Origin is where a piece of text begins in its file, both from 1.
type Origin struct{ Line, Column int }

// Prefix is Parse for the first value of a text that goes on. The length is that of the value,
// or of what precedes the fault: all of the text, if the value is cut short.
func Prefix(text string, origin Origin) (value Value, length int, err error) {
	p := parser{text: text, origin: origin}
	value, err = p.value(0)
	return value, p.at, err
}

// Misplaced describes the start of text as a fault: out of place, or cut short if it is empty.
func Misplaced(text string, origin Origin) error {
	p := parser{text: text, origin: origin}
	return p.fault()
}

type parser struct {
	text   string
	origin Origin
	at     int
}

func (p *parser) position() (line, column int) {
	if line, column = plaintext.Position(p.text, p.at); line == 1 {
		column += p.origin.Column - 1
	}
	return line + p.origin.Line - 1, column
}

// peek skips white space and comments, and gives the next byte, or 0 at the end.
func (p *parser) peek() byte {
	for p.at < len(p.text) {
		switch c := p.text[p.at]; {
		case c == ' ' || c == '\n' || c == '\t' || c == '\r':
			p.at++
		case strings.HasPrefix(p.text[p.at:], "//"):
			p.skipPast("\n")
		case strings.HasPrefix(p.text[p.at:], "/*"):
			p.skipPast("*/")
		default:
			return c
		}
	}
	return 0
}

func (p *parser) skipPast(end string) {
	_, rest, _ := strings.Cut(p.text[p.at:], end)
	p.at = len(p.text) - len(rest)
}

// fault describes what stands at the current place, where it does not belong.
func (p *parser) fault() error {
	line, column := p.position()
	if p.at >= len(p.text) {
		return i18n.Err("formats.cut_short", i18n.Int("Line", line), i18n.Int("Column", column))
	}
	found, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return i18n.Err("formats.json_syntax", i18n.Int("Line", line), i18n.Int("Column", column), i18n.Str("Found", string(found)))
}

func (p *parser) value(depth int) (Value, error) {
	if depth > maxDepth {
		line, column := p.position()
		return Value{}, i18n.Err("formats.too_deep", i18n.Int("Line", line), i18n.Int("Column", column))
	}
	switch p.peek() {
	case '{':
		return p.container(object, '}', depth)
	case '[':
		return p.container(array, ']', depth)
	case '"':
		text, err := p.quoted()
		return Value{kind: scalar, text: text}, err
	}
	return p.literal()
}

func (p *parser) container(of kind, closer byte, depth int) (Value, error) {
	v := Value{kind: of}
	p.at++
	for p.peek() != closer {
		var key string
		var err error
		if of == object {
			if key, err = p.key(); err != nil {
				return v, err
			}
		}
		child, err := p.value(depth + 1)
		child.Key = key
		v.children = append(v.children, child)
		if err != nil {
			return v, err
		}
		if next := p.peek(); next == ',' {
			p.at++
		} else if next != closer {
			return v, p.fault()
		}
	}
	p.at++
	return v, nil
}

func (p *parser) key() (string, error) {
	if p.peek() != '"' {
		return "", p.fault()
	}
	key, err := p.quoted()
	if err != nil {
		return "", err
	}
	if p.peek() != ':' {
		return "", p.fault()
	}
	p.at++
	return key, nil
}

var number = regexp.MustCompile(`^-?\d+(\.\d+)?([eE][-+]?\d+)?$`)

func (p *parser) literal() (Value, error) {
	length := strings.IndexAny(p.text[p.at:], ",]}/ \t\r\n")
	if length < 0 {
		p.at = len(p.text)
		return Value{}, p.fault()
	}
	word := p.text[p.at : p.at+length]
	switch {
	case word == "null" || word == "NaN" || strings.TrimPrefix(word, "-") == "Infinity": // as Python writes them
		p.at += length
		return Value{}, nil
	case word == "true" || word == "false" || number.MatchString(word):
		p.at += length
		return Value{kind: scalar, text: word}, nil
	}
	return Value{}, p.fault()
}
