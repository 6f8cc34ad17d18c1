package plaintext

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Line is text on one line: NFC, trimmed, with white space collapsed.
func Line(text string) string {
	return norm.NFC.String(strings.Join(strings.Fields(dropControls(text)), " "))
}

// Lines tidies each line as Line does, and drops the empty ones.
func Lines(text string) string {
	var lines []string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = Line(line); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// Position is the line and column of a byte offset, both from 1, as an editor counts them.
func Position(text string, offset int) (line, column int) {
	before := text[:min(offset, len(text))]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}
