package heading

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var acronyms = strings.Fields("ID URL URI DOI ISBN ISSN IIIF UUID VIAF ULAN AAT GND DC")

// label writes a name's words as a phrase. One that is a phrase already stays as it is.
func label(name string, words []string) string {
	all := split(name)
	prose := len(all) == len(strings.FieldsFunc(name, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N) }))
	if len(words) == 0 || len(all) == len(words) && prose && !strings.ContainsAny(name, "_.") && name != strings.ToUpper(name) && strings.Contains(name, " ") {
		return capitalised(name)
	}
	if len(all) > len(words) { // a system's own style: "DISPLAY_" before, a letter for the type after
		if len(words) > 1 && words[0] == "DISPLAY" {
			words = words[1:]
		}
		if last := len(words) - 1; last > 0 && slices.Contains([]string{"S", "M", "L", "Txt", "Clb", "Vrt", "Voc", "Lnu"}, words[last]) {
			words = words[:last]
		}
	}
	shouted := len(words) == 1 || strings.Join(words, "") == strings.ToUpper(strings.Join(words, ""))
	phrase := make([]string, len(words))
	for i, word := range words {
		upper := strings.ToUpper(word)
		if slices.Contains(acronyms, upper) || word == upper && !shouted {
			phrase[i] = upper
		} else {
			phrase[i] = strings.ToLower(word)
		}
	}
	return capitalised(strings.Join(phrase, " "))
}

func capitalised(text string) string {
	initial, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(initial)) + text[size:]
}
