package plaintext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// guessCodePage picks among the code pages in which Western spreadsheets save: Windows-1252
// unless the "Macintosh" or "MS-DOS" one makes better words of the bytes.
func guessCodePage(data []byte) *charmap.Charmap {
	sample := data[:min(len(data), 1<<20)]
	best, bestScore := charmap.Windows1252, plausibility(sample, charmap.Windows1252)
	for _, page := range []*charmap.Charmap{charmap.Macintosh, charmap.CodePage850} {
		if score := plausibility(sample, page); score > max(bestScore, 0) {
			best, bestScore = page, score
		}
	}
	return best
}

// readsAsWestern reports whether the bytes beyond ASCII look like accents among Latin
// letters. In Cyrillic, Greek or Chinese they come in long runs.
func readsAsWestern(data []byte) bool {
	const longestRun = 3
	run := 0
	for _, b := range data {
		if run++; b < utf8.RuneSelf {
			run = 0
		} else if run > longestRun {
			return false
		}
	}
	return plausibility(data[:min(len(data), 1<<20)], charmap.Windows1252) > 0
}

const (
	commonLetters     = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"
	commonPunctuation = "’‘“”–—…°£€§«»©×½\u00A0"
)

func plausibility(data []byte, page *charmap.Charmap) int {
	score := 0
	previous := ' '
	for i, b := range data {
		r := page.DecodeByte(b)
		if b >= utf8.RuneSelf {
			next := ' '
			if i+1 < len(data) {
				next = page.DecodeByte(data[i+1])
			}
			score += fit(previous, r, next)
		}
		previous = r
	}
	return score
}

// fit scores a character by how likely it is between its neighbours.
func fit(previous, r, next rune) int {
	inWord := unicode.IsLetter(previous) && unicode.IsLetter(next)
	switch {
	case unicode.IsUpper(r) && unicode.IsLower(previous):
		return -1
	case strings.ContainsRune(commonLetters, unicode.ToLower(r)):
		return 1
	case strings.ContainsRune(commonPunctuation, r) && (!inWord || strings.ContainsRune("’–—\u00A0", r)):
		return 1
	case unicode.IsLetter(r):
		return 0
	}
	return -1
}
