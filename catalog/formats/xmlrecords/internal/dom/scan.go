package dom

import (
	"bytes"
	"io"
	"slices"
)

// maxToken bounds one run of text or one comment.
const maxToken = 64 << 20

type tokenKind int

const (
	noToken tokenKind = iota // the end of the input
	textToken
	startToken
	endToken
	declarationToken
	otherToken
)

type token struct {
	kind   tokenKind
	line   int
	text   string
	name   Name
	attrs  []Attr
	empty  bool // <a/>
	broken bool // a tag that had to be mended
}

// scanner cuts UTF-8 into tokens. Unlike encoding/xml it can go on after any fault.
type scanner struct {
	source   io.Reader
	store    []byte
	rest     []byte // what is read but not yet taken
	err      error
	overlong bool
	line     int
	offset   int64
	entities map[string]string
	names    map[string]Name
}

// fill reads more, and reports whether there was any.
func (s *scanner) fill() bool {
	if len(s.rest) > maxToken {
		s.overlong = true
	}
	if s.err != nil || s.overlong {
		return false
	}
	if len(s.rest) == cap(s.rest) {
		if size := max(2*len(s.rest), 16<<10); len(s.store) < size {
			s.store = make([]byte, size)
		}
		s.rest = s.store[:copy(s.store, s.rest)]
	}
	var n int
	n, s.err = io.ReadAtLeast(s.source, s.rest[len(s.rest):cap(s.rest)], 1)
	s.rest = s.rest[:len(s.rest)+n]
	return n > 0
}

// has reports whether there is a byte at this index.
func (s *scanner) has(i int) bool {
	for i >= len(s.rest) {
		if !s.fill() {
			return false
		}
	}
	return true
}

func (s *scanner) at(i int, mark string) bool {
	return s.has(i+len(mark)-1) && string(s.rest[i:i+len(mark)]) == mark
}

// index is the place of the next mark from an index on, or -1.
func (s *scanner) index(from int, mark string) int {
	for s.has(from + len(mark) - 1) {
		if i := bytes.Index(s.rest[from:], []byte(mark)); i >= 0 {
			return from + i
		}
		from = len(s.rest) - len(mark) + 1
	}
	return -1
}

func (s *scanner) take(n int) []byte {
	taken := s.rest[:n]
	s.rest, s.offset = s.rest[n:], s.offset+int64(n)
	s.line += bytes.Count(taken, []byte("\n"))
	if slices.Contains(taken, '\r') {
		s.line += bytes.Count(taken, []byte("\r")) - bytes.Count(taken, []byte("\r\n"))
	}
	return taken
}

func (s *scanner) next() token {
	line := s.line
	t := s.scan()
	t.line = line
	return t
}

func (s *scanner) scan() token {
	switch {
	case !s.has(0):
		return token{}
	case s.rest[0] != '<' || !s.has(1):
		return s.text()
	case s.rest[1] == '/' && s.has(2) && startsName(s.rest[2]):
		return s.tag(endToken, 2)
	case startsName(s.rest[1]):
		return s.tag(startToken, 1)
	case s.at(0, "<!--"):
		return s.skipTo(4, "-->", otherToken)
	case s.at(0, "<![CDATA["):
		end := s.index(9, "]]>")
		if end < 0 {
			return token{}
		}
		return token{kind: textToken, text: clean(string(s.take(end + 3)[9:end]))}
	case s.at(0, "<?xml "):
		return s.skipTo(2, ">", declarationToken)
	case s.rest[1] == '?' && s.has(2) && startsName(s.rest[2]):
		return s.skipTo(2, "?>", otherToken)
	case s.rest[1] == '!' && s.has(2) && startsName(s.rest[2]):
		return s.definition()
	}
	return s.text()
}

func (s *scanner) text() token {
	end := s.index(1, "<")
	if end < 0 {
		end = len(s.rest)
	}
	return token{kind: textToken, text: s.unescape(s.take(end))}
}

func (s *scanner) skipTo(from int, mark string, kind tokenKind) token {
	end := s.index(from, mark)
	if end < 0 {
		return token{}
	}
	s.take(end + len(mark))
	return token{kind: kind}
}

// definition passes <!DOCTYPE, up to its own definitions if it has any, or one of those.
func (s *scanner) definition() token {
	var quote byte
	for i := 2; s.has(i); i++ {
		switch c := s.rest[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>' || c == '[':
			s.define(s.take(i + 1))
			return token{kind: otherToken}
		}
	}
	return token{}
}
