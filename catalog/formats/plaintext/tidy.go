package plaintext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Line is text on one line: NFC, trimmed, with white space collapsed.
func Line(text string) string {
	if isTidy(text, false) {
		return text
	}
	return norm.NFC.String(strings.Join(strings.Fields(strings.Map(visible, text)), " "))
}

// Lines tidies each line as Line does, and drops the empty ones.
func Lines(text string) string {
	if isTidy(text, true) {
		return text
	}
	var lines []string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = Line(line); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// isTidy reports, without allocating, that tidying would change nothing. In doubt it says no.
func isTidy(text string, manyLines bool) bool {
	const firstCombining = 0x300
	afterSpace, composed := true, true
	for _, r := range text {
		switch {
		case r > ' ' && r < 0x7F:
			afterSpace = false
		case r == ' ', r == '\n' && manyLines:
			if afterSpace {
				return false
			}
			afterSpace = true
		case r == utf8.RuneError, visible(r) != r, unicode.IsSpace(r):
			return false
		default:
			afterSpace, composed = false, composed && r < firstCombining
		}
	}
	return !afterSpace && (composed || norm.NFC.QuickSpanString(text) == len(text))
}

// Position is the line and column of a byte offset, both from 1, as an editor counts them.
func Position(text string, offset int) (line, column int) {
	before := text[:min(offset, len(text))]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}
