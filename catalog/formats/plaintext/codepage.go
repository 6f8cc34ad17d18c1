package plaintext

import (
	"bytes"
	"math"
	"unicode/utf8"

	"github.com/deerdesk/deerdesk/i18n"
)

// codePage is a legacy encoding and a way of writing that it is used for.
type codePage struct {
	name  string
	model model
	// handicap keeps a rare code page from winning on one or two letters.
	handicap float64
}

var codePages = []codePage{
	{"windows-1252", western, 0},
	{"macintosh", western, 0.5},
	{"ibm850", western, 0.5},
	{"windows-1250", centralEuropean, 1},
	{"iso-8859-2", centralEuropean, 1.5},
	{"ibm852", centralEuropean, 2},
	{"windows-1254", turkish, 1},
	{"windows-1257", baltic, 2},
	{"windows-1251", cyrillic, 1},
	{"koi8-r", cyrillic, 2},
	{"ibm866", cyrillic, 2},
	{"windows-1253", greek, 1.5},
	{"windows-1255", hebrew, 1.5},
	{"windows-1256", arabic, 1.5},
	{"shift_jis", ideographs{from: 0x889F, to: 0x9872, minTrail: 0x40, kana: true}, 2},
	{"euc-jp", ideographs{from: 0xB0A1, to: 0xCFD3, minTrail: 0xA1, kana: true}, 2.5},
	{"gbk", ideographs{from: 0xB0A1, to: 0xD7F9, minTrail: 0xA1}, 2},
	{"big5", ideographs{from: 0xA440, to: 0xC67E, minTrail: 0x40}, 2.5},
	{"euc-kr", ideographs{from: 0xB0A1, to: 0xC8FE, minTrail: 0xA1, hangul: true}, 2},
}

// guessCodePage picks the code page that makes the best words of the bytes. Only text that
// reads well as Windows-1252 leaves no doubt.
func guessCodePage(data []byte) (charset, error) {
	sample := foreignWords(data)
	var best charset
	bestScore := math.Inf(-1)
	for _, page := range codePages {
		candidate, _ := charsetNamed(page.name)
		text, _ := candidate.codec.NewDecoder().Bytes(sample)
		score := page.model.score([]rune(string(text)), candidate) - page.handicap
		if best.codec == nil || score > max(bestScore, 0) {
			best, bestScore = candidate, score
		}
	}
	beyondASCII := 0
	for _, b := range sample {
		beyondASCII += int(b / utf8.RuneSelf)
	}
	if best.name == codePages[0].name && bestScore >= float64(beyondASCII) {
		return best, nil
	}
	return best, i18n.Err("formats.code_page", i18n.Str("CodePage", best.name))
}

// foreignWords gives the words with bytes beyond ASCII, each once and between spaces. No
// code page uses the bytes at which it splits as the second of a pair.
func foreignWords(data []byte) []byte {
	const enough, longestWord = 8 << 10, 256
	sample, seen := []byte{' '}, map[string]bool{}
	for word := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r < '@' }) {
		if ascii := asciiLength(word); ascii < len(word) {
			word = word[max(0, ascii-longestWord/2):]
			if word = word[:min(len(word), longestWord)]; !seen[string(word)] {
				seen[string(word)] = true
				sample = append(append(sample, word...), ' ')
			}
		}
		if len(sample) > enough {
			break
		}
	}
	return sample
}
