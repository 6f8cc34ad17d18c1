package words

import "unicode"

// accented are the scripts whose marks a reader can do without.
var accented = []*unicode.RangeTable{
	unicode.Inherited, unicode.Me, unicode.Variation_Selector, unicode.Cyrillic, unicode.Glagolitic,
	unicode.Greek, unicode.Coptic, unicode.Hebrew, unicode.Samaritan, unicode.Arabic, unicode.Syriac,
	unicode.Mandaic, unicode.Ethiopic,
}

// unspaced are the scripts in which each character counts as a word.
var unspaced = []*unicode.RangeTable{
	unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul, unicode.Bopomofo, unicode.Yi,
	unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar, unicode.Tai_Tham, unicode.Tai_Le,
	unicode.New_Tai_Lue, unicode.Tai_Viet, unicode.Javanese, unicode.Balinese, unicode.Tangut,
}

// hangulEndings are the vowels and final consonants of decomposed syllables.
var hangulEndings = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x1160, Hi: 0x11ff, Stride: 1}, {Lo: 0xd7b0, Hi: 0xd7fb, Stride: 1},
}}

var widthForms = &unicode.RangeTable{R16: []unicode.Range16{{Lo: 0xff00, Hi: 0xffef, Stride: 1}}}

// silent are dropped without parting a word: geresh, gershayim, tatweel, the small Quranic waw
// and yeh, Armenian stress signs, Cyrillic payeroks, and the Egyptologists' alef and ayin.
const silent = "\u05f3\u05f4\u0640\u06e5\u06e6\u055b\u055c\u055e\u2e2f\ua67f\ua722\ua723\ua724\ua725"

// variants gives the plain spelling of the small letters that Unicode does not decompose.
// The list is model-written.
var variants = byVariant(map[string]string{
	// Latin, with insular forms and the abbreviation letters of medieval hands.
	"a": "ɑⱥᴀ", "b": "ƀɓʙ", "c": "ƈȼꜿᴄ", "d": "đðɖɗꝺꝱẟᴅ", "e": "əǝɛɇᴇ", "f": "ƒꝼꜰ", "g": "ǥɠɡᵹꝿɢ",
	"h": "ħɦʜ", "i": "ɨɪ", "j": "ȷɉᴊ", "k": "ƙĸꝁꝃꝅᴋ", "l": "łƚɫꝇꝉꝲʟ", "m": "ꝳᴍ", "n": "ŋɲꝴɴ",
	"o": "øɔɵꝋꝍᴏ", "p": "ƥꝑꝓꝕᴘ", "q": "ꝗꝙ", "r": "ꝛꝝꞃꝵɍʀ", "s": "ꞅẜẝꜱ", "t": "ŧƭʈꞇꝷᴛ", "u": "ʉᴜ",
	"v": "ʋꝟꝩỽᴠ", "w": "ƿᴡ", "y": "ȝƴɏỿʏ", "z": "ƶȥʒꝣᴢ",
	"aa": "ꜳ", "ae": "æ", "ao": "ꜵ", "au": "ꜷ", "av": "ꜹꜻ", "ay": "ꜽ", "con": "ꝯ", "et": "ꝫ", "hv": "ƕ",
	"is": "ꝭ", "ll": "ỻ", "oe": "œ", "oo": "ꝏ", "ou": "ȣ", "ss": "ß", "th": "þꝥꝧ", "tz": "ꜩ", "ue": "ᵫ",
	"um": "ꝸ", "vy": "ꝡ",
	// Greek.
	"και": "ϗ",
	// Cyrillic: other shapes of one letter, and those that the reform of 1918 merged.
	"г": "ґ", "е": "ѣє", "з": "ꙁ", "и": "іѵꙇ", "о": "ѡѻꙍꙩꙫꙭꙮ", "от": "ѿ", "у": "ꙋѹ", "ф": "ѳ", "ы": "ꙑ", "я": "ꙗѧ",
	// Hebrew final forms and Yiddish ligatures.
	"כ": "ך", "מ": "ם", "נ": "ן", "פ": "ף", "צ": "ץ", "וו": "װ", "וי": "ױ", "יי": "ײ",
	// Arabic, Persian and Urdu shapes of alef, yeh, kaf and heh.
	"ا": "ٱٲٳ", "ي": "ىیےې", "ك": "کڪ", "ه": "ةۃہھە",
	// Syriac final semkath.
	"ܣ": "ܤ",
})

func byVariant(byPlain map[string]string) map[rune]string {
	plainOf := map[rune]string{}
	for plain, letters := range byPlain {
		for _, r := range letters {
			plainOf[r] = plain
		}
	}
	return plainOf
}
