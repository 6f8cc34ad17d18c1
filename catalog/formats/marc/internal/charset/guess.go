package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Guess names the encoding of a record. Its format has a native one, and it may claim to be
// Unicode; the bytes outrank both. It is not sure where any encoding would read them alike.
func Guess(data, native string, claimsUnicode bool) (name string, sure bool) {
	if isPlain(data) {
		if claimsUnicode && native != DanMARC2 {
			return UTF8, false
		}
		return native, false
	}
	sound, stray := countUTF8(data)
	switch {
	case sound > 0 && (stray == 0 || claimsUnicode && sound >= stray || sound > 2*stray):
		return UTF8, true
	case native == DanMARC2:
		return native, true
	}
	scores := map[string]int{}
	for i := range len(data) {
		if data[i] >= utf8.RuneSelf {
			scores[MARC8] += libraryScore(data[i:], ansel)
			scores[ISO5426] += libraryScore(data[i:], iso5426)
			scores[Western] += westernScore(data[i])
		}
	}
	// Records converted between MARC 21 and UNIMARC may keep the other's set, but seldom do.
	name = native
	for _, other := range []string{MARC8, ISO5426} {
		if scores[other] > max(scores[native], scores[Western])+1 {
			name = other
		}
	}
	if lead := scores[Western] - scores[name]; !hasDesignation(data) && (lead > 0 || lead == 0 && claimsUnicode) {
		name = Western
	}
	return name, true
}

func countUTF8(data string) (sound, stray int) {
	for i, r := range data {
		if r == utf8.RuneError && !strings.HasPrefix(data[i:], "\uFFFD") {
			stray++
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	return sound, stray
}

func hasDesignation(data string) bool {
	at := strings.IndexByte(data, escape)
	_, _, size := designation(data[max(at, 0):])
	return size > 0
}

// libraryScore is how likely text is to start so in a set whose marks come before their letter.
func libraryScore(data string, set byte) int {
	r, _ := character(data, set)
	switch {
	case data[0] == 0x88, data[0] == 0x89:
		return 1
	case r == utf8.RuneError, r == 0 && data[0] < 0xA0:
		return -3
	case r == 0:
		return 3
	case !isMark(r):
		return 1
	case len(data) < 2:
		return -3
	}
	next, _ := character(data[1:], [2]byte{ascii, set}[data[1]>>7])
	if !unicode.IsLetter(next) && !isMark(next) {
		return -3
	}
	composed := []rune(norm.NFC.String(string([]rune{next, r})))
	switch {
	case isMark(next), r == '\u0361':
		return 1
	case len(composed) > 1, strings.ContainsRune("ṟḻṉḏṯḵḇǹǰǧȟ", composed[0]): // "för", "böse"
		return -1
	case strings.ContainsRune("ñĩěřšňťďǎḡ", composed[0]): // "än", "ée", "és"
		return 1
	}
	return 2
}

func westernScore(b byte) int {
	if strings.ContainsRune("àáâäåæçèéêíîñóôöøúüßÄÅÆÉÖØÜ«»’“”–\u00A0", westernRune(b)) {
		return 1
	}
	return 0
}
