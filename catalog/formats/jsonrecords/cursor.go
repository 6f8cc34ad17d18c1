package jsonrecords

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/catalog/formats/internal/jsontree"
	"github.com/deerdesk/deerdesk/i18n"
)

const (
	chunkSize = 256 << 10
	fence     = "```" // around text copied from Markdown
	maxRecord = 32 << 20
)

// cursor moves through JSON text, holding little more than one value of it.
type cursor struct {
	source io.Reader
	err    error  // what ended the source
	text   string // read and not yet passed
	at     jsontree.Origin
	// leading says that only blanks precede the cursor on its line.
	leading bool
}

// more adds to the text, and reports false if it cannot.
func (c *cursor) more() bool {
	if c.err != nil || len(c.text) >= maxRecord {
		return false
	}
	var text strings.Builder
	size := max(chunkSize, len(c.text))
	text.Grow(len(c.text) + size)
	text.WriteString(c.text)
	_, c.err = io.CopyN(&text, c.source, int64(size))
	c.text = text.String()
	return true
}

func (c *cursor) advance(length int) {
	passed := c.text[:length]
	c.text = c.text[length:]
	if last := strings.LastIndexByte(passed, '\n'); last >= 0 {
		c.at = jsontree.Origin{Line: c.at.Line + strings.Count(passed, "\n"), Column: 1}
		c.leading, passed = true, passed[last+1:]
	}
	c.at.Column += utf8.RuneCountInString(passed)
	c.leading = c.leading && strings.TrimLeft(passed, " \t") == ""
}

// peek passes white space and comments, and gives the next byte, or 0 at the end.
func (c *cursor) peek() byte {
	for {
		c.advance(len(c.text) - len(strings.TrimLeft(c.text, " \t\r\n")))
		switch {
		case len(c.text) < len(fence) && c.more():
		case c.text == "":
			return 0
		case strings.HasPrefix(c.text, "//"), strings.HasPrefix(c.text, fence):
			c.skipPast("\n")
		case strings.HasPrefix(c.text, "/*"):
			c.skipPast("*/")
		default:
			return c.text[0]
		}
	}
}

func (c *cursor) skipPast(end string) {
	for {
		if at := strings.Index(c.text, end); at >= 0 {
			c.advance(at + len(end))
			return
		}
		c.advance(max(0, len(c.text)-len(end)))
		if !c.more() {
			c.advance(len(c.text))
			return
		}
	}
}

// value reads the value at the cursor, which stays where it is if that fails.
func (c *cursor) value() (jsontree.Value, error) {
	for {
		value, length, err := jsontree.Prefix(c.text, c.at)
		switch {
		case err == nil:
			c.advance(length)
		case length < len(c.text)-1: // the last byte may be half of a comment's mark
		case c.more():
			continue
		case c.err == nil:
			err = i18n.Err("tables.json_too_large", i18n.Bytes("Limit", maxRecord))
		}
		return value, err
	}
}

func (c *cursor) misplaced() error { return jsontree.Misplaced(c.text, c.at) }

// skipValue passes a value of any size by its brackets alone, and reports whether it ends.
func (c *cursor) skipValue() bool {
	depth, quoted, escaped := 0, false, false
	for c.text != "" || c.more() {
		for i := range len(c.text) {
			switch b := c.text[i]; {
			case escaped:
				escaped = false
			case quoted:
				quoted, escaped = b != '"', b == '\\'
			case b == '"':
				quoted = true
			case b == '{', b == '[':
				depth++
			case depth == 0 && (b == ',' || b == '}' || b == ']'):
				c.advance(i)
				return true
			case b == '}', b == ']':
				if depth--; depth == 0 {
					c.advance(i + 1)
					return true
				}
			}
		}
		c.advance(len(c.text))
	}
	return false
}

// skipBroken passes a record that cannot be parsed, and reports whether anything follows. The
// layout is trusted where there is one, since the quotes and brackets may be what is broken.
func (c *cursor) skipBroken(topLevel bool) bool {
	if !c.leading && !topLevel {
		return c.skipValue()
	}
	column := c.at.Column
	for {
		c.skipPast("\n")
		switch next := c.peek(); {
		case next == 0:
			return false
		case c.at.Column <= column && (next == '{' || next == ']' && !topLevel):
			return true
		case topLevel && c.at.Column == 1 && !strings.ContainsRune(`"}]`, rune(next)):
			return true
		}
	}
}
