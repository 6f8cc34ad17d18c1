package field

import (
	_ "embed" // for the vocabularies
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed libraries.txt
var librariesFile string

type library struct{ town, name, folded string }

var knownLibraries = sync.OnceValue(func() []library {
	var all []library
	for town, names := range entries(librariesFile) {
		for _, name := range names {
			all = append(all, library{town, name, fold(name)})
		}
	}
	return all
})

// libraryAtStart finds the known library whose name text begins with, and where the name ends.
func libraryAtStart(text string) (known library, end int) {
	rest := strings.TrimPrefix(text, "The ")
	for _, l := range knownLibraries() {
		if len(rest) < len(l.name) || !strings.EqualFold(rest[:len(l.name)], l.name) {
			continue
		}
		if after := rest[len(l.name):]; after == "" || strings.ContainsAny(after[:1], " ,.:;") {
			return l, len(text) - len(after)
		}
	}
	return library{}, 0
}

// libraryWithin finds the one known library that text names in full, be it in a host name.
func libraryWithin(text string) (found library) {
	const longestAcronym = 5
	text = fold(text)
	for _, l := range knownLibraries() {
		switch {
		case len(l.name) <= longestAcronym || !strings.Contains(text, l.folded):
		case found.town == "":
			found = l
		case found.town != l.town:
			return library{}
		}
	}
	return found
}

var (
	institution = regexp.MustCompile(`(?i)librar(y|ies)\b|bibliot|archi[vef]|arkiv|arxiu|arquivo|mus[eé][eou]|college|universi|institut|` +
		`fondation|fondazione|foundation|stiftung|abbey|abbaye|abtei|kloster|\bstift\b|cathedral|seminar|acad[eé]m|akademi|` +
		`m[eé]diath[eè]que|knihovna|könyvtár|gallery|society|record office|(?-i:^(BM|UB|ULB|SUB)\b)`)
	// These show what others hold.
	aggregator  = regexp.MustCompile(`(?i)digital|virtu[ae]l|numérique|internet archive|europeana|biblissima|https?:`)
	libraryCode = regexp.MustCompile(`^[A-Z]{2}-\S+$`) // an ISIL
	particle    = regexp.MustCompile(`^(am|an|im|in|ob|bei|der|den|de|del|della|di|da|do|la|le|les|en|sur|upon|on|aan|of|the|a\.|i\.|d\.)$`)
)

func isInstitution(text string) bool {
	if _, end := libraryAtStart(text); end == len(text) && end > 0 {
		return true
	}
	return isName(text) && len(strings.Fields(text)) <= 12 && institution.MatchString(text)
}

// IsShelfmark tells a shelfmark from the name or the code of a library, in a field that may hold either.
func IsShelfmark(text string) bool {
	return hasDigit(text) && !institution.MatchString(text) && !libraryCode.MatchString(text)
}

func isTown(text string) bool {
	words := strings.Fields(text)
	for _, word := range words {
		if !isName(strings.TrimLeft(strings.TrimPrefix(word, "'s-"), "(")) && !particle.MatchString(word) {
			return false
		}
	}
	return len(words) > 0 && len(words) <= 4 && !isInstitution(text) && !shelfWord.MatchString(text)
}

func isName(text string) bool {
	initial, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(initial) && !unicode.IsLower(initial) && !hasDigit(text)
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }
