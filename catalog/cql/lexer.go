package cql

import (
	"strings"
	"unicode"
)

// source is a query as characters. Tokens are read on demand, because where a URL ends depends
// on whether it is an index, a term or an image.
type source []rune

// lookahead bounds the search for the end of something that may turn out not to have begun,
// such as a string after an apostrophe. It keeps reading linear.
const lookahead = 1000

var closingQuotes = map[rune]string{
	'"': `"`, '\'': `'`, '“': `”“"`, '”': `”"`, '„': `“”"`, '‘': `’'`, '«': `»`, '»': `«`, '「': `」`,
}

func isSpace(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufeff' }

func endsWord(r rune) bool { return isSpace(r) || strings.ContainsRune(`()=<>"/`, r) }

// char is the character at i, or a space beyond the end.
func (s source) char(i int) rune {
	if i < len(s) {
		return s[i]
	}
	return ' '
}

func (s source) skipSpace(i int) int {
	for i < len(s) && isSpace(s[i]) {
		i++
	}
	return i
}

func (s source) span(k kind, at, end int) token { return token{k, string(s[at:end]), at, end} }

// token reads the first token at or after i.
func (s source) token(i int) token {
	if i = s.skipSpace(i); i == len(s) {
		return s.span(atEnd, i, i)
	}
	switch s[i] {
	case '(':
		return s.span(opening, i, i+1)
	case ')':
		return s.span(closing, i, i+1)
	case '/':
		return s.span(slash, i, i+1)
	case '=', '<', '>':
		if next := s.char(i + 1); next == '=' || s[i] == '<' && next == '>' {
			return s.span(comparison, i, i+2)
		}
		return s.span(comparison, i, i+1)
	}
	if t, ok := s.quoted(i); ok {
		return t
	}
	if s[i] == '"' {
		return s.span(unclosed, i, len(s))
	}
	return s.word(i)
}

func (s source) word(at int) token {
	i := at
	for ; !endsWord(s.char(i)); i++ {
		if next := s.char(i + 1); s[i] == '\\' && (next == '"' || next == '\\') {
			i++
		}
	}
	if s.char(i) == '/' && s.char(i+1) == '/' && s[i-1] == ':' && isScheme(string(s[at:i-1])) {
		i = s.uriEnd(i)
	}
	return s.span(word, at, i)
}

// uriEnd finds the end of a URI that may be an index. After its fragment, a slash begins a modifier.
func (s source) uriEnd(i int) int {
	for fragment := false; !endsWord(s.char(i)) || s.char(i) == '/' && !fragment; i++ {
		fragment = fragment || s[i] == '#'
	}
	return i
}

// quoted reads the string that opens at at, if one does and it is closed.
func (s source) quoted(at int) (token, bool) {
	closers, ok := closingQuotes[s[at]]
	if !ok {
		return token{}, false
	}
	limit, apostrophes := len(s), strings.Contains(closers, "'")
	if s[at] != '"' {
		limit = min(limit, at+lookahead)
	}
	var content []rune
	for i := at + 1; i < limit; i++ {
		r, next := s[i], s.char(i+1)
		closes := strings.ContainsRune(closers, r)
		switch {
		case r == '\\' && (next == '"' || strings.ContainsRune(closers, next)), closes && next == r:
			content = append(content, next)
			i++
		case r == '\\':
			content = append(content, r, next)
			i++
		case r == s[at] && r != '"' && isSpace(s[i-1]) && !endsWord(next):
			return token{}, false // another string opens, so this one did not
		case closes && (!apostrophes || endsWord(next)):
			return token{quoted, string(content), at, i + 1}, true
		default:
			content = append(content, r)
		}
	}
	return token{}, false
}

// field reads from at to a space, or to a parenthesis that closes one opened before at.
func (s source) field(at int) token {
	i := at
	for depth := 0; !isSpace(s.char(i)) && (s[i] != ')' || depth > 0); i++ {
		switch s[i] {
		case '(':
			depth++
		case ')':
			depth--
		}
	}
	return s.span(word, at, i)
}

// spacedURI extends a URI over spaces in its path, when a fragment such as #title follows them.
func (s source) spacedURI(t token) token {
	if t.kind != word || !hasScheme(t.text) || strings.Contains(t.text, "#") {
		return t
	}
	for end := t.end; end < t.at+lookahead; {
		next := s.token(end)
		if next.kind != word || next.endsClause() || next.is(namedRelations...) || next.is(imageKeywords...) {
			break
		}
		end = s.uriEnd(next.at)
		if whole := s.span(word, t.at, end); strings.Contains(whole.text, "#") {
			return whole
		}
	}
	return t
}
