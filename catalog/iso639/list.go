package iso639

import (
	"regexp"
	"slices"
	"strings"
)

var (
	separator   = regexp.MustCompile(`[;,|+&\n]|\s/\s`)
	conjunction = regexp.MustCompile(`(?i)(?:^|\s)(?:and|or|with|et|ou|und|oder|e|ed|og|och|y)\s|/`)
)

// Codes reads a list of languages, such as "Latin and French", "lat; fre" or MARC's "engfre".
// It is nil unless every part is known.
func Codes(text string) []string {
	var codes []string
	for _, code := range split(text, func(s string) []string { return strings.Split(s, ";") },
		func(s string) []string { return separator.Split(s, -1) },
		func(s string) []string { return conjunction.Split(s, -1) }, codeWords) {
		if !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
	}
	return codes
}

// split cuts only what is not a language as it stands, since names such as "Greek, Ancient" hold separators.
func split(text string, cuts ...func(string) []string) []string {
	if code, ok := Code(text); ok {
		return []string{code}
	}
	if len(cuts) == 0 {
		return nil
	}
	var codes []string
	for _, part := range cuts[0](text) {
		if strings.TrimSpace(part) == "" {
			continue
		}
		found := split(part, cuts[1:]...)
		if found == nil {
			return nil
		}
		codes = append(codes, found...)
	}
	return codes
}

// codeWords cuts "eng fre" and "engfre". Most groups of three letters are some language's code,
// so only languages with a name count, or "not yet" would be two of them.
func codeWords(text string) []string {
	var parts []string
	for word := range strings.FieldsSeq(text) {
		for ; len(word) >= 6 && len(word)%3 == 0 && word == strings.ToLower(word); word = word[3:] {
			parts = append(parts, word[:3])
		}
		parts = append(parts, word)
	}
	if slices.ContainsFunc(parts, func(part string) bool { return len(part) > 3 || Name(part) == part }) {
		return []string{text}
	}
	return parts
}
