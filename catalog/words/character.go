package words

import (
	"strings"
	"sync/atomic"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// role is what a folded character does to the word around it.
type role uint8

const (
	parts    role = iota // punctuation, spaces and symbols
	joins                // letters and digits
	alone                // a word by itself
	attaches             // a vowel sign, or the rest of a Hangul syllable
)

// piece is one folded character. A character of the text folds to none, one or several.
type piece struct {
	char rune
	role role
}

const pageSize = 128

// pages remembers the folding of each block of characters that has been met.
var pages [(unicode.MaxRune + 1) / pageSize]atomic.Pointer[[pageSize][]piece]

// piecesAt folds the character at byte i of text, and gives its size.
func piecesAt(text string, i int) ([]piece, int) {
	r, size := utf8.DecodeRuneInString(text[i:])
	if standsForGeresh(r, text[:i], text[i+size:]) {
		return nil, size
	}
	page := pages[r/pageSize].Load()
	if page == nil {
		page = new([pageSize][]piece)
		for n := range rune(pageSize) {
			page[n] = piecesOf(r - r%pageSize + n)
		}
		pages[r/pageSize].Store(page)
	}
	return page[r%pageSize], size
}

// standsForGeresh finds the quotation marks that keyboards put inside Hebrew abbreviations.
func standsForGeresh(r rune, before, after string) bool {
	if r != '"' && r != '\'' && r != '’' && r != '”' {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(before)
	next, _ := utf8.DecodeRuneInString(after)
	return isHebrewLetter(last) && isHebrewLetter(next)
}

func isHebrewLetter(r rune) bool {
	return r >= utf8.RuneSelf && unicode.Is(unicode.Hebrew, r) && !unicode.IsPunct(r)
}

func piecesOf(r rune) []piece {
	var folded strings.Builder
	for _, c := range decompose(r) {
		if !ignored(c) {
			folded.WriteString(plainLetter(c))
		}
	}
	var pieces []piece
	for _, c := range norm.NFC.String(folded.String()) {
		pieces = append(pieces, piece{c, roleOf(c)})
	}
	return pieces
}

// decompose takes accents, ligatures and presentation forms apart. Symbols stay whole, or ™
// would become a part of the word before it.
func decompose(r rune) string {
	spelt := norm.NFKD.String(string(r))
	switch {
	case r == '゛' || r == '゜' || unicode.IsLetter(r):
		return strings.TrimPrefix(spelt, " ") // an accent by itself decomposes onto a space
	case strings.ContainsRune(spelt, '⁄') && unicode.IsNumber(r):
		return " " + spelt // 10½ is not 101/2
	case unicode.In(r, unicode.M, unicode.N, unicode.Zs, unicode.Han, widthForms):
		return spelt
	}
	return norm.NFD.String(string(r))
}

func ignored(r rune) bool {
	switch {
	case r == '\u200b': // the zero-width space is there to part words
		return false
	case r == '\u3099' || r == '\u309a': // kana voicing
		return false
	case unicode.IsMark(r):
		return r == '\u093c' || unicode.In(r, accented...) // the nukta is often left out
	case 'ʹ' <= r && r <= '˿':
		return unicode.IsLetter(r)
	}
	return unicode.Is(unicode.Cf, r) || strings.ContainsRune(silent, r)
}

func plainLetter(r rune) string {
	switch {
	case unicode.IsDigit(r):
		return string('0' + digitValue(r))
	case 'ァ' <= r && r <= 'ヶ', r == 'ヽ':
		return string(r - 'ァ' + 'ぁ')
	case roleOf(r) == parts:
		return string(r)
	}
	r = unicode.ToLower(unicode.ToUpper(r)) // by way of the capital, ς is σ and ı is i
	if plain, ok := variants[r]; ok {
		return plain
	}
	return string(r)
}

// digitValue relies on Unicode keeping every set of digits in a row from 0 to 9.
func digitValue(r rune) rune {
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return (r - first) % 10
}

func roleOf(r rune) role {
	switch {
	case unicode.IsMark(r), unicode.Is(hangulEndings, r):
		return attaches
	case !unicode.IsLetter(r) && !unicode.IsNumber(r):
		return parts
	case r >= 'ก' && (r == 'ー' || r == '〆' || unicode.In(r, unspaced...)):
		return alone
	}
	return joins
}
