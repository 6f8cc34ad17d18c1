package foliation

import "strings"

var numerals = []struct {
	letters string
	value   int
}{
	{"m", 1000}, {"cm", 900}, {"d", 500}, {"cd", 400}, {"c", 100}, {"xc", 90},
	{"l", 50}, {"xl", 40}, {"x", 10}, {"ix", 9}, {"v", 5}, {"iv", 4}, {"i", 1},
}

func toRoman(n int) string {
	var b strings.Builder
	for _, numeral := range numerals {
		for ; n >= numeral.value; n -= numeral.value {
			b.WriteString(numeral.letters)
		}
	}
	return b.String()
}

// fromRoman accepts the regular spelling only, so that "civil" and "iiv" are no numbers.
func fromRoman(text string) (int, bool) {
	text = strings.ToLower(text)
	n, rest := 0, text
	for _, numeral := range numerals {
		for strings.HasPrefix(rest, numeral.letters) {
			n, rest = n+numeral.value, rest[len(numeral.letters):]
		}
	}
	return n, n > 0 && toRoman(n) == text
}
