package plaintext

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// model scores text, which begins and ends with a space, by how much it looks like one way
// of writing. A byte beyond ASCII that is in its place earns about the value of likely.
type model interface {
	score(text []rune, from charset) float64
}

const likely, unlikely = 2.0, -2.0

// sum adds up the scores of the characters beyond ASCII, leaving the letters to a model.
func sum(text []rune, letter func(previous, r, next rune) float64) (score float64) {
	for i := 1; i < len(text)-1; i++ {
		previous, r, next := text[i-1], text[i], text[i+1]
		inWord := unicode.IsLetter(previous) && unicode.IsLetter(next)
		switch {
		case r < utf8.RuneSelf:
		case strings.ContainsRune("’–—\u00A0", r):
			score += likely * 0.9
		case strings.ContainsRune("‘“”„…°£€§«»©®×½¼¾²³±·•†¿¡ºª№،؛؟", r) && !inWord:
			score += likely * 0.9
		case !unicode.IsLetter(r), unicode.IsUpper(r) && unicode.IsLower(previous):
			score += unlikely
		default:
			score += letter(previous, r, next)
		}
	}
	return score
}

// latin is the accented letters of the languages that share a code page.
type latin struct {
	languages []string
	borrowed  float64 // the score of a letter from another of these languages
	misplaced func(r, next rune) bool
}

// notWestern catches the Hungarian ő and the Baltic ē, which Windows-1252 shows as õ and ç.
func notWestern(r, next rune) bool {
	return r == 'õ' && next != 'e' || r == 'ç' && !strings.ContainsRune("aouãõ ", next)
}

var (
	western = latin{borrowed: likely * 0.7, misplaced: notWestern, languages: []string{
		"àâçéèêëîïôùûœ", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "æøåé", "áðéíóúþæö",
	}}
	centralEuropean = latin{borrowed: 0, languages: []string{
		"áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ",
	}}
	turkish = latin{languages: []string{"çğıiöşüâî"}}
	baltic  = latin{languages: []string{"ąčęėįšųūž", "āčēģīķļņšūž"}}
)

func (l latin) score(text []rune, _ charset) float64 {
	best, all := math.Inf(-1), strings.Join(l.languages, "")
	for _, letters := range l.languages {
		best = max(best, sum(text, func(previous, r, next rune) float64 {
			lower := unicode.ToLower(r)
			switch {
			case min(previous, next) >= utf8.RuneSelf:
				return 0 // accents seldom come three in a row, and other scripts always do
			case !strings.ContainsRune(all, lower):
				return unlikely / 2
			case !unicode.IsLetter(previous) && !unicode.IsLetter(next) && !strings.ContainsRune("àèéåá", lower),
				!isVowel(previous) && !isVowel(r) && !isVowel(next):
				return likely / 4
			case l.misplaced != nil && l.misplaced(lower, unicode.ToLower(next)):
				return 0
			case strings.ContainsRune(letters, lower):
				return likely
			}
			return l.borrowed
		}))
	}
	return best
}

func isVowel(r rune) bool {
	if r >= utf8.RuneSelf {
		if base := norm.NFD.PropertiesString(string(r)).Decomposition(); base != nil {
			r, _ = utf8.DecodeRune(base)
		}
	}
	return strings.ContainsRune("aeiouyæøœı", unicode.ToLower(r))
}

// alphabet is a script's letters, roughly from the most frequent down.
type alphabet struct {
	letters []rune
	finals  string // stand only at the end of a word
	medials string // never do
}

var (
	cyrillic = alphabet{letters: []rune("оеаинтсрвлкмдпуяыіьгзбчйхжшюцщэфъёїєјў")}
	greek    = alphabet{letters: []rune("αοιετνηρσκςπμυλίόάέδγήωύχθφώβξζψϊΐϋ"), finals: "ς", medials: "σ"}
	hebrew   = alphabet{letters: []rune("יוהלארתבמשנםעדקחפסכןגטצזךףץ"), finals: "םןךףץ", medials: "מנכצ"}
	arabic   = alphabet{letters: []rune("اليمونرتبةعدسفهكقأحجشطصىخإزثضذغئءظآؤپچگکژ"), finals: "ةى"}
)

func (a alphabet) score(text []rune, _ charset) float64 {
	return sum(text, func(previous, r, next rune) float64 {
		rank := slices.Index(a.letters, unicode.ToLower(r))
		switch goesOn := unicode.IsLetter(next); {
		case rank < 0, isASCIILetter(previous), isASCIILetter(next), goesOn && strings.ContainsRune(a.finals, r):
			return unlikely
		case !goesOn && (!unicode.IsLetter(previous) || strings.ContainsRune(a.medials, r)):
			return 0
		case unicode.IsUpper(r) && unicode.IsUpper(previous):
			return likely * (1.1 - float64(rank)/float64(len(a.letters)))
		}
		return likely * 1.5 * (1 - float64(rank)/float64(len(a.letters)))
	})
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

// ideographs is a two-byte code page, each of which keeps its everyday characters in one range.
type ideographs struct {
	from, to     int
	minTrail     byte
	kana, hangul bool
}

func (c ideographs) score(text []rune, from charset) (score float64) {
	encoder := from.codec.NewEncoder()
	for i := 1; i < len(text)-1; i++ {
		r := text[i]
		if r < utf8.RuneSelf {
			continue
		}
		switch pair, _ := encoder.String(string(r)); {
		case len(pair) != 2:
			score += unlikely
		case max(text[i-1], text[i+1]) < utf8.RuneSelf:
			if isASCIILetter(text[i-1]) || isASCIILetter(text[i+1]) {
				score += unlikely
			}
		default:
			score += 2 * c.perByte(r, pair)
		}
	}
	return score
}

// All Hangul also reads as everyday Chinese, so only its frequent syllables tell them apart.
const commonHangul = "이다의는에을를하가한고지로기사서은도자대리시인수정어국나아일부전상제해적보주장화조문성선관동미원소구산중신경김박물명학연무공청백"

func (c ideographs) perByte(r rune, pair string) float64 {
	code := int(pair[0])<<8 | int(pair[1])
	everyday := code >= c.from && code <= c.to && pair[1] >= c.minTrail
	switch {
	case c.hangul && strings.ContainsRune(commonHangul, r), c.kana && unicode.In(r, unicode.Hiragana, unicode.Katakana):
		return likely * 1.25
	case everyday && c.hangul:
		return likely * 0.95
	case everyday, strings.ContainsRune("、。，・ー「」『』《》（）：；　々", r):
		return likely
	}
	return 0
}
