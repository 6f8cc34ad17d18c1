package wording

import "strings"

// LastLikelyYear keeps placeholders such as 9999, and running numbers, from being read as years.
const LastLikelyYear = 2199

// LeadingNumber reads the digits at the start of text. It stops growing long before it could overflow.
func LeadingNumber(text string) (n, digits int) {
	for ; isDigit(text, digits); digits++ {
		n = min(n, 99_999_999)*10 + int(text[digits]-'0')
	}
	return n, digits
}

func isDigit(text string, at int) bool { return at < len(text) && text[at] >= '0' && text[at] <= '9' }

func number(text string) (Token, string) {
	n, digits := LeadingNumber(text)
	rest := text[digits:]
	token := Token{Kind: Number, Value: n, Digits: uint8(min(digits, 9))}
	if digits <= 2 && strings.HasPrefix(rest, ":") && isDigit(rest, 1) {
		return Token{}, strings.TrimLeft(rest, "0123456789:.+-Z") // a time of day
	}
	if date, after, ok := figures(text); ok {
		return date, after
	}
	if digits <= 3 {
		if year, after, ok := masked(n, digits, rest); ok {
			token.Value, token.Form = year, Masked
			return token, after
		}
		for ; isThousands(rest); rest = rest[len(",000"):] {
			group, _ := LeadingNumber(rest[1:])
			token.Value, token.Form = min(token.Value, 999_999)*1000+group, Grouped
		}
	}
	if strings.HasPrefix(rest, ".") && isDigit(rest, 1) {
		return Token{Kind: Measure}, strings.TrimLeft(rest, "0123456789.") // a decimal or an accession number
	}
	if ending, after := letters(rest); digits <= 2 && ending != "" && lexicon()[ending].ending {
		token.Form, rest = Ordinal, after
	} else if ending == "er" {
		return token, "s" + after // the German "1830er"
	}
	return token, rest
}

func isThousands(text string) bool {
	if text == "" {
		return false
	}
	group, digits := LeadingNumber(text[1:])
	return digits == 3 && (text[0] == ',' || text[0] == '.' || text[0] == ' ' && group%100 == 0)
}

// masked reads what follows the "18" of "18uu", "18--" or "18..", and gives the first year it may be.
func masked(n, digits int, text string) (year int, rest string, ok bool) {
	missing := 4 - digits
	if len(text) < missing || strings.Trim(text[:missing], "uUxX-?_.") != "" || text[:missing] == "." {
		return 0, "", false
	}
	for range missing {
		n *= 10
	}
	rest = text[missing:]
	// "150-200" and "150?-200" are early years, not decades.
	following := strings.TrimLeft(rest, " -–")
	ambiguous := missing == 1 && (text[0] == '-' || text[0] == '?') && following != "" && !strings.ContainsAny(following[:1], "?),;")
	return n, rest, n >= 1000 && n <= LastLikelyYear && !ambiguous && !isDigit(rest, 0)
}
