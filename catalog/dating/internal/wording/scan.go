package wording

import (
	"strings"
	"unicode/utf8"
)

// Cataloguers bracket what they supply, even inside a year: "1[8]50".
var unbracket = strings.NewReplacer("[", "", "]", "", "¼", " 1/4", "¾", " 3/4", "½", " 1/2")

// Append adds the tokens of text to tokens.
func Append(tokens []Token, text string) []Token {
	if strings.ContainsAny(text, "[]¼½¾") {
		text = unbracket.Replace(text)
	}
	for glued := false; text != ""; {
		var token Token
		token, text = next(text)
		if token.Kind == End {
			glued = false
			continue
		}
		token.Glued, glued = glued, true
		tokens = append(tokens, token)
	}
	return tokens
}

// next gives a token of kind End for what means nothing, such as a space or a full stop.
func next(text string) (Token, string) {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case isDigit(text, 0):
		return number(text)
	case isLetter(r):
		return word(text)
	}
	return sign(r), text[size:]
}

func sign(r rune) Token {
	switch r {
	case '-', '‐', '‑', '‒', '–', '—', '−':
		return Token{Kind: Dash}
	case '/', '⁄':
		return Token{Kind: Slash}
	case ',', ';', '|', '\n':
		return Token{Kind: Comma}
	case '(', ')':
		return Token{Kind: Bracket}
	case '&', '=':
		return Token{Kind: Or}
	case '?':
		return Token{Kind: Doubt}
	case '~', '±', '≈':
		return Token{Kind: Circa}
	case '<':
		return Token{Kind: Bound, Value: Before}
	case '>':
		return Token{Kind: Bound, Value: After}
	case '¹':
		return Token{Kind: Half, Value: 1}
	case '²':
		return Token{Kind: Half, Value: 2}
	case '³':
		return Token{Kind: Half, Value: 3}
	case '⁴', '₄':
		return Token{Kind: Half, Value: 4}
	case '×', '$', '€', '£', '#', '%', '_':
		return Token{Kind: Measure}
	}
	return Token{}
}

func letters(text string) (folded, rest string) {
	end := strings.IndexFunc(text, func(r rune) bool { return !isLetter(r) })
	if end < 0 {
		end = len(text)
	}
	return fold(text[:end]), text[end:]
}

func word(text string) (Token, string) {
	if year, rest, ok := romanYear(text); ok {
		return Token{Kind: Number, Value: year, Digits: 4}, rest
	}
	first, rest := letters(text)
	if token, after := longestPhrase(first, rest); token.Kind != End {
		return token, after
	}
	if n, ending := leadingRoman(first); n > 0 && n <= 21 && (ending == "" || lexicon()[ending].ending) {
		return Token{Kind: Number, Form: Roman, Value: n}, rest
	}
	if len(first) > len("used") && strings.HasSuffix(first, "ed") {
		return Token{Kind: Label}, rest // English has too many participles to list
	}
	return Token{Kind: Unknown}, rest
}

func longestPhrase(phrase, text string) (token Token, rest string) {
	for {
		e := lexicon()[phrase]
		if e.token.Kind != End {
			token, rest = e.token, text
		}
		if !e.continues {
			return token, rest
		}
		var following string
		following, text = letters(strings.TrimLeft(text, " .-'’\u00a0"))
		phrase += " " + following
	}
}
