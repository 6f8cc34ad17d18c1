package xmltree

import (
	"encoding/xml"
	"maps"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/net/html"
)

var (
	declaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*>`)
	numeric     = regexp.MustCompile(`&#(?:[xX][0-9a-fA-F]+|\d+);`)
	// Only short, literal entities are taken, so that none reads a file or multiplies.
	ownEntity = regexp.MustCompile(`<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]{0,200})"|'([^'<]{0,200})')`)
)

// repair removes what encoding/xml refuses although the rest can be read: a declaration of
// another version or encoding, and references to control characters. Lines stay in place.
func repair(text string) string {
	if head := declaration.FindString(text); head != "" {
		text = strings.Map(blank, head) + text[len(head):]
	}
	if !strings.Contains(text, "&#") {
		return text
	}
	return numeric.ReplaceAllStringFunc(text, func(reference string) string {
		digits, base := reference[2:len(reference)-1], 10
		if digits[0] == 'x' || digits[0] == 'X' {
			digits, base = digits[1:], 16
		}
		switch code, err := strconv.ParseUint(digits, base, 21); {
		case code == '\t' || code == '\n' || code == '\r':
			return reference
		case err != nil || code < ' ' || code == 0xFFFE || code == 0xFFFF:
			return ""
		case code >= 0x80 && code <= 0x9F && code != 0x98 && code != 0x9C: // those two are sort marks
			return html.UnescapeString(reference) // meant as Windows-1252
		}
		return reference
	})
}

func blank(r rune) rune {
	if r == '\n' || r == '\r' {
		return r
	}
	return ' '
}

// entities are those of HTML, which people use without declaring them, and the file's own.
func entities(text string) map[string]string {
	if !strings.Contains(text, "<!ENTITY") {
		return xml.HTMLEntity
	}
	known := maps.Clone(xml.HTMLEntity)
	for _, match := range ownEntity.FindAllStringSubmatch(text, -1) {
		known[match[1]] = html.UnescapeString(match[2] + match[3])
	}
	return known
}
