package dom

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

var (
	reference = regexp.MustCompile(`&#?[\w.-]{1,40};`)
	// Only short, literal entities are taken, so that none reads a file or multiplies.
	ownEntity = regexp.MustCompile(`^<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,500})"|'([^']{0,500})')`)
	innerTag  = regexp.MustCompile(`<[^>]*>`)
	sortMarks = map[string]string{"&#152;": "\u0098", "&#x98;": "\u0098", "&#156;": "\u009c", "&#x9c;": "\u009c"}
)

func (s *scanner) define(definition []byte) {
	if match := ownEntity.FindStringSubmatch(string(definition)); match != nil && len(s.entities) < maxNames {
		s.entities["&"+match[1]+";"] = html.UnescapeString(innerTag.ReplaceAllString(match[2]+match[3], " "))
	}
}

// unescape knows the file's entities and HTML's. A bare ampersand stays.
func (s *scanner) unescape(raw []byte) string {
	if !slices.Contains(raw, '&') {
		return clean(string(raw))
	}
	return clean(reference.ReplaceAllStringFunc(string(raw), func(ref string) string {
		if own, ok := s.entities[ref]; ok {
			return own
		}
		if mark, ok := sortMarks[strings.ToLower(ref)]; ok {
			return mark
		}
		plain := html.UnescapeString(ref)
		if len(plain) > 1 && strings.HasSuffix(plain, ";") { // HTML finds "&not" in "&notes;"
			return ref
		}
		return plain
	}))
}

// clean unifies line ends, and drops the characters that XML cannot hold.
func clean(text string) string {
	const lastBlock = 0xEF // how U+FFFE and U+FFFF begin
	i := 0
	for i < len(text) && (text[i] >= ' ' && text[i] != lastBlock || text[i] == '\n' || text[i] == '\t') {
		i++
	}
	if i == len(text) {
		return text
	}
	if strings.Contains(text, "\r") {
		text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\v' || r == '\f': // FileMaker's and Word's line breaks
			return '\n'
		case r < ' ' && r != '\n' && r != '\t', r == 0xFFFE, r == 0xFFFF:
			return -1
		}
		return r
	}, text)
}
