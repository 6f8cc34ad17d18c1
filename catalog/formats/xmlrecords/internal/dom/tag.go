package dom

import (
	"slices"
	"strings"
)

const (
	maxNames = 4096 // that are remembered, to share their memory
	maxAttrs = 2000
)

func startsName(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c == '_' || c >= 0xC3 }

func inName(c byte) bool {
	return startsName(c) || c >= '0' && c <= '9' || c == ':' || c == '-' || c == '.' || c >= 0x80
}

func isSpace(c byte) bool { return c <= ' ' }

func (s *scanner) span(i int, in func(byte) bool) int {
	for s.has(i) && in(s.rest[i]) {
		i++
	}
	return i
}

func (s *scanner) name(from int) (Name, int) {
	end := s.span(from, inName)
	name, known := s.names[string(s.rest[from:end])]
	if !known {
		written := string(s.rest[from:end])
		name.Local = strings.TrimRight(written, ":")
		if last := strings.LastIndex(name.Local, ":"); last >= 0 {
			prefix, _, _ := strings.Cut(written, ":")
			name = Name{Prefix: prefix, Local: name.Local[last+1:]}
		}
		if len(s.names) < maxNames {
			s.names[written] = name
		}
	}
	return name, end
}

// tag reads a start or end tag whose name begins at an index.
func (s *scanner) tag(kind tokenKind, from int) token {
	t := token{kind: kind}
	var i int
	t.name, i = s.name(from)
	if s.has(i) && !isSpace(s.rest[i]) && !strings.ContainsRune("/><", rune(s.rest[i])) || s.at(i, "//") {
		return s.text() // <ann@example.org>, <http://example.org>
	}
	for s.has(i) {
		switch c := s.rest[i]; {
		case c == '>':
			t.empty = s.rest[i-1] == '/'
			s.take(i + 1)
			return t
		case c == '<' && kind == startToken && len(t.attrs) == 0:
			return s.text() // a <b in the text
		case c == '<':
			t.broken = true
			s.take(i)
			return t
		case startsName(c):
			i = s.attribute(&t, i)
		default:
			t.broken = t.broken || !isSpace(c) && c != '/'
			i++
		}
	}
	return token{}
}

// attribute adds the attribute at an index to a tag, and gives the index after it.
func (s *scanner) attribute(t *token, i int) int {
	name, i := s.name(i)
	if i = s.span(i, isSpace); !s.at(i, "=") {
		t.broken = true
		return i
	}
	from := s.span(i+1, isSpace)
	if !s.has(from) {
		return from
	}
	var end, after int
	if quote := s.rest[from]; quote == '"' || quote == '\'' {
		from++
		end, after = s.quoted(from, quote)
		t.broken = t.broken || end == after
	} else {
		end = s.span(from, func(c byte) bool { return !isSpace(c) && c != '>' && c != '<' })
		if end > from && s.at(end-1, "/>") {
			end--
		}
		after = end
	}
	if len(t.attrs) < maxAttrs && !slices.ContainsFunc(t.attrs, func(a Attr) bool { return a.Name == name }) {
		t.attrs = append(t.attrs, Attr{name, s.unescape(s.rest[from:end])})
	}
	return after
}

// quoted finds the end of a value. One that runs into the next tag has lost its closing quote.
func (s *scanner) quoted(from int, quote byte) (end, after int) {
	end = s.span(from, func(c byte) bool { return c != quote && c != '<' })
	if s.at(end, "<") {
		if i := slices.Index(s.rest[from:end], '>'); i >= 0 {
			return from + i, from + i
		}
		end = s.span(end, func(c byte) bool { return c != quote })
	}
	return end, end + 1
}
