package wording

import "strings"

var numerals = []struct {
	letters string
	value   int
}{
	{"m", 1000}, {"cm", 900}, {"d", 500}, {"cd", 400}, {"c", 100}, {"xc", 90},
	{"l", 50}, {"xl", 40}, {"x", 10}, {"ix", 9}, {"v", 5}, {"iv", 4}, {"i", 1}, {"j", 1},
}

// leadingRoman accepts the spellings of old imprints too: "mcccclxxxiiij".
func leadingRoman(text string) (n int, rest string) {
	for _, numeral := range numerals {
		for strings.HasPrefix(text, numeral.letters) {
			n, text = n+numeral.value, text[len(numeral.letters):]
		}
	}
	return n, text
}

// romanYear reads "MDCCXII" and "M.DCC.XII.", but not the short words "mix", "mm" or "MD".
func romanYear(text string) (year int, rest string, ok bool) {
	if text[0] != 'M' && text[0] != 'm' {
		return 0, "", false
	}
	for numeral := ""; ; {
		group, after := letters(text)
		numeral += group
		n, left := leadingRoman(numeral)
		if group == "" || left != "" {
			return year, rest, ok
		}
		year, rest, ok = n, after, n < 2100 && (len(numeral) > 3 || len(numeral) == 3 && n >= 1200)
		text = strings.TrimLeft(after, ". ")
	}
}
