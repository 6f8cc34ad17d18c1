package citation

import (
	"slices"
	"strings"
	"unicode"
)

// oneLine replaces each run of white space and control characters by one space.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "\uFFFD"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
}

// oneLineEach leaves out the texts that are blank.
func oneLineEach(texts []string) []string {
	var lines []string
	for _, text := range texts {
		if line := oneLine(text); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u2029", "\n\n")

// paragraphs splits a note at its blank lines, and each paragraph into its lines.
func paragraphs(note string) [][]string {
	all := [][]string{nil}
	for line := range strings.Lines(lineEnds.Replace(note)) {
		if line = oneLine(line); line == "" {
			all = append(all, nil)
		} else {
			all[len(all)-1] = append(all[len(all)-1], line)
		}
	}
	return slices.DeleteFunc(all, func(lines []string) bool { return len(lines) == 0 })
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return part == "" }), separator)
}

// list joins with commas, in place of the punctuation that catalogue fields often end in.
func list(parts ...string) string {
	trimmed := make([]string, len(parts))
	for i, part := range parts {
		trimmed[i] = strings.TrimRight(part, " ,;:")
	}
	return join(", ", trimmed...)
}

// sentence ends text with a full stop, unless it is empty or ends a sentence already.
func sentence(text string) string {
	text = strings.TrimRight(text, " ,;:")
	if text == "" || endsSentence(text) {
		return text
	}
	return text + "."
}

func endsSentence(text string) bool {
	runes := []rune(strings.TrimRight(text, "”“»"))
	return len(runes) > 0 && strings.ContainsRune(".?!…。", runes[len(runes)-1])
}

// words is text without case and punctuation, for comparing.
func words(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark)
	})
}

// says reports whether the words of part occur in text, in a row.
func says(text, part string) bool {
	wanted := strings.Join(words(part), " ")
	return wanted != "" && strings.Contains(" "+strings.Join(words(text), " ")+" ", " "+wanted+" ")
}
