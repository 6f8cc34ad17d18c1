package words

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Fold folds text as its words are folded, and keeps its punctuation and spaces.
func Fold(text string) string {
	out, marked := make([]byte, 0, len(text)), false
	for i := 0; i < len(text); {
		if c := asciiLetters[text[i]]; c != 0 {
			out = append(out, c)
			i++
			continue
		}
		pieces, size := piecesAt(text, i)
		for _, p := range pieces {
			out = utf8.AppendRune(out, p.char)
			marked = marked || p.role == attaches
		}
		i += size
	}
	if marked {
		out = norm.NFC.Bytes(out)
	}
	return string(out)
}

// SortKey gives a key whose byte order is the order that people expect of titles and
// shelfmarks: folded, without leading punctuation or repeated spaces, and with "MS 9"
// before "MS 10". It is not for showing.
func SortKey(text string) string {
	rest := strings.TrimLeftFunc(Fold(text), func(r rune) bool { return roleOf(r) == parts })
	key := make([]byte, 0, len(rest)+4)
	for field := range strings.FieldsSeq(rest) {
		if len(key) > 0 {
			key = append(key, ' ')
		}
		key = appendNatural(key, field)
	}
	return string(key)
}

// appendNatural copies text, and puts its length before each number so that longer ones sort later.
func appendNatural(key []byte, text string) []byte {
	for i := 0; i < len(text); {
		start := i
		for i < len(text) && '0' <= text[i] && text[i] <= '9' {
			i++
		}
		if i == start {
			key = append(key, text[i])
			i++
			continue
		}
		number := strings.TrimLeft(text[start:i], "0")
		for range len(number) / 9 {
			key = append(key, '9')
		}
		key = append(append(key, "012345678"[len(number)%9]), number...)
	}
	return key
}
