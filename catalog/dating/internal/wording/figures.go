package wording

import "strings"

// field is one of the parts of "19/05/2016".
type field struct {
	value, digits int // a month in letters has no digits
}

// figures reads "19/05/2016", "2016.05.19", "19-May-2016", "19.V.2016", "05/2016" and "20160519".
// Three fields that make no date, for want of a century say, give an Unknown token.
func figures(text string) (token Token, rest string, ok bool) {
	a, rest, _ := readField(text)
	if a.digits == len("20160519") {
		return ordered(a.value/10000, a.value/100%100, a.value%100), rest, true
	}
	if rest == "" || !strings.ContainsAny(rest[:1], "./-:") {
		return Token{}, "", false
	}
	separator := rest[:1]
	b, rest, ok := nextField(rest, separator)
	if !ok {
		return Token{}, "", false
	}
	if c, after, found := nextField(rest, separator); found && b.digits <= 2 && c.digits > 0 {
		return threeFields(a, b, c, separator), after, true
	}
	// "3.1995" is how some museums number their objects.
	ok = a.digits <= 2 && a.value <= 12 && b.digits == 4 && (separator == "/" || text[0] == '0')
	return ordered(b.value, a.value, 0), rest, ok
}

func threeFields(a, b, c field, separator string) Token {
	switch {
	case a.digits == 4 && c.digits <= 2 && (separator != "." || b.digits+c.digits == 4):
		return ordered(a.value, b.value, c.value)
	case a.digits > 2 || c.digits != 4:
		return Token{Kind: Unknown}
	case b.digits == 0:
		return ordered(c.value, b.value, a.value)
	}
	token := ordered(c.value, a.value, b.value)
	token.YearFirst = false
	return token
}

func ordered(year, month, day int) Token {
	if year < 1 || year > LastLikelyYear {
		return Token{Kind: Unknown}
	}
	return Token{Kind: Figures, Value: year, First: uint8(month), Second: uint8(day), YearFirst: true}
}

func nextField(text, separator string) (field, string, bool) {
	text, found := strings.CutPrefix(text, separator)
	if !found {
		return field{}, "", false
	}
	if separator == "." {
		text = strings.TrimPrefix(text, " ")
	}
	return readField(text)
}

func readField(text string) (field, string, bool) {
	if n, digits := LeadingNumber(text); digits > 0 {
		return field{n, digits}, text[digits:], true
	}
	name, rest := letters(text)
	if token := lexicon()[name].token; token.Kind == Month {
		return field{value: token.Value}, rest, true
	}
	n, left := leadingRoman(name)
	return field{value: n}, rest, left == "" && n >= 1 && n <= 12
}
