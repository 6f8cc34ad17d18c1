package fields

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// join puts a joiner other than a space in the place of the record's own punctuation, so that
// records read alike with and without it.
func join(before, joiner, after string) string {
	if joiner == " " || strings.HasPrefix(after, "(") && joiner == ", " {
		return before + " " + after
	}
	before = trimPunctuation(before)
	if before == "" {
		return after
	}
	if strings.HasSuffix(before, ".") || strings.HasSuffix(before, "?") || strings.HasSuffix(before, "!") {
		joiner = strings.TrimPrefix(joiner, ".")
	}
	return before + joiner + after
}

// trimPunctuation drops the signs that only led on to the next part of a catalogue card.
func trimPunctuation(text string) string {
	if strings.Contains(text, "://") && !strings.Contains(text, " ") {
		return text
	}
	text = strings.TrimRight(strings.TrimSuffix(text, " --"), " ,;:/=+،؛")
	if rest, ok := strings.CutSuffix(text, "."); ok && !needsStop(rest) {
		text = strings.TrimRight(rest, " ,;:/")
	}
	return text
}

// closeBrackets mends a value cut out of "[London : Printed for the author]".
func closeBrackets(text string) string {
	opening, closing := strings.LastIndexByte(text, '['), strings.IndexByte(text, ']')
	switch {
	case opening >= 0 && closing < 0:
		return text + "]"
	case opening < 0 && closing >= 0:
		return "[" + text
	}
	return text
}

// needsStop reports whether a stop after text belongs to an initial, an abbreviation or an ellipsis.
func needsStop(text string) bool {
	if strings.HasSuffix(text, "..") {
		return true
	}
	before := strings.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) })
	word := text[len(before):]
	last, _ := utf8.DecodeLastRuneInString(before)
	first, size := utf8.DecodeRuneInString(word)
	switch {
	case word == "", last == '\'', last == '’', unicode.IsDigit(last) && word != "p" && word != "v":
		return false
	case size == len(word):
		return unicode.IsUpper(first) || unicode.IsLower(first)
	case last == '.' && len(word) == 2: // "M.Sc."
		return true
	}
	return abbreviations[word] || abbreviations[strings.ToLower(word)]
}

// abbreviations is model-written. Those with a capital are ordinary words without it.
var abbreviations = func() map[string]bool {
	known := map[string]bool{}
	for word := range strings.FieldsSeq(`
		al approx arr aufl ausg bd bde bearb bl bros ca cent cie co col comp corp dept diagr diagrs dr ed eds enl esq etc
		facsim facsims fig figs fl fol ff govt hrsg ill illus impr inc introd jr ltd min mme mr mrs mss nr op pbk port ports
		pp pseud pt pts pub publ rev sec ser sr st suppl tr trans udg univ verl vol vols éd
		Ala Ariz Calif Colo Conn Fla Ga Ind Kan Ky Md Mich Minn Mo Neb Nev Okla Ont Pa Tenn Tex Va Vt Wis Wyo`) {
		known[word] = true
	}
	return known
}()
