// Package charset reads the character sets of binary MARC records.
package charset

import (
	"html"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// The encodings that are guessed, by the names that a dialect gives them.
const (
	UTF8     = "utf-8"
	MARC8    = "marc-8"
	ISO5426  = "iso-5426"
	DanMARC2 = "danmarc2"
	Western  = "windows-1252"
)

// Decoder reads the bytes of one subfield. What it cannot read becomes U+FFFD.
type Decoder func(data string) string

// Named gives the usual name and the decoder of a MARC encoding or a code page, or no decoder.
func Named(name string) (string, Decoder) {
	switch name {
	case UTF8, "utf8":
		return UTF8, mended
	case MARC8, "marc8", "ansel":
		return MARC8, func(data string) string { return escaped(data, ansel) }
	case ISO5426, "iso5426":
		return ISO5426, func(data string) string { return escaped(data, iso5426) }
	case DanMARC2, "danmarc":
		return DanMARC2, danish
	case Western, "latin-1":
		return Western, western
	}
	page, err := htmlindex.Get(name)
	if err != nil {
		return name, nil
	}
	name, _ = htmlindex.Name(page) // every encoding of the index has one
	if strings.HasPrefix(name, "utf-16") || name == "replacement" {
		return name, nil
	}
	if name == UTF8 || name == Western {
		return Named(name)
	}
	return name, func(data string) string {
		text, _ := page.NewDecoder().String(data) // these decoders replace what they cannot read
		return text
	}
}

// westernRune is Windows-1252, less the two codes that MARC uses for sort marks.
func westernRune(b byte) rune {
	if b == 0x88 || b == 0x89 {
		return rune(b)
	}
	return charmap.Windows1252.DecodeByte(b)
}

func western(data string) string {
	if isPlain(data) {
		return data
	}
	text := make([]byte, 0, len(data)+8)
	for i := range len(data) {
		text = utf8.AppendRune(text, westernRune(data[i]))
	}
	return string(text)
}

// mended is UTF-8 whose stray bytes are Western.
func mended(data string) string {
	if utf8.ValidString(data) {
		return data
	}
	var text []byte
	for data != "" {
		r, size := utf8.DecodeRuneInString(data)
		if r == utf8.RuneError && size == 1 {
			r = westernRune(data[0])
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return string(text)
}

func isPlain(data string) bool {
	for i := range len(data) {
		if data[i] >= utf8.RuneSelf || data[i] == escape {
			return false
		}
	}
	return true
}

var reference = regexp.MustCompile(`&(?:#[xX][0-9A-Fa-f]{2,6}|amp|lt|gt|quot|apos);`)

// Resolve replaces references such as "&#x2013;", which stand for what MARC-8 lacks, and the
// "&amp;" that a careless conversion from XML leaves behind.
func Resolve(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	return reference.ReplaceAllStringFunc(text, html.UnescapeString)
}

// writer takes marks before their letter, as the library sets have them, and puts them after it.
type writer struct{ text, marks []byte }

func (w *writer) add(r rune) {
	if isMark(r) {
		w.marks = utf8.AppendRune(w.marks, r)
		return
	}
	w.text = append(utf8.AppendRune(w.text, r), w.marks...)
	w.marks = w.marks[:0]
}

func (w *writer) String() string { return string(append(w.text, w.marks...)) }

// isMark leaves out the superscript alef, which MARC-8 treats as a letter.
func isMark(r rune) bool { return r >= 0x300 && r != 0x670 && unicode.Is(unicode.Mn, r) }
