package charset

import "strings"

// RestoreEastAsian reads MARC-8 whose escape bytes were dropped on a way through XML, which
// forbids them: "$1!04!BX(B" is 中文. A run changes only if every code in it is a character.
func RestoreEastAsian(text string) string {
	if !strings.Contains(text, "$1") || !strings.Contains(text, "(B") {
		return text
	}
	var restored strings.Builder
	for {
		before, rest, found := strings.Cut(text, "$1")
		restored.WriteString(before)
		if !found {
			return restored.String()
		}
		run, size := eastAsianRun(rest)
		if after, closed := strings.CutPrefix(rest[size:], "(B"); closed && strings.TrimSpace(run) != "" {
			restored.WriteString(run)
			text = after
		} else {
			restored.WriteString("$1" + rest[:size])
			text = rest[size:]
		}
	}
}

func eastAsianRun(text string) (run string, size int) {
	var characters []rune
	for size+3 <= len(text) {
		r, known := eastAsianSet()[rune(text[size])<<16|rune(text[size+1])<<8|rune(text[size+2])]
		switch {
		case known:
			characters, size = append(characters, r), size+3
		case text[size] == ' ':
			characters, size = append(characters, ' '), size+1
		default:
			return string(characters), size
		}
	}
	return string(characters), size
}
