// Package plaintext turns files as people save them into clean Unicode text.
package plaintext

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/deerdesk/deerdesk/i18n"
)

// Decoded is the text of a file.
type Decoded struct {
	// Text is valid UTF-8 with no byte-order mark and no control characters but tab, CR and LF.
	Text string
	// Doubt is a warning that the file is not Unicode, marks no code page, and may have been
	// read in the wrong one. It is nil for text that reads well as Windows-1252.
	Doubt error
}

// Decode reads text in any encoding. The bytes outrank an XML or HTML declaration, which
// editors leave behind when they save a file in another encoding.
func Decode(data []byte) Decoded {
	if wide := wideEncoding(data); wide != nil {
		return Decoded{Text: dropControls(convert(data, wide))}
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	if utf8.Valid(data) {
		return Decoded{Text: dropControls(string(data))}
	}
	if mostlyUTF8(data) {
		return Decoded{Text: dropControls(mend(data))}
	}
	if declared := declaredEncoding(data); declared != nil {
		return Decoded{Text: dropControls(convert(data, declared))}
	}
	page := guessCodePage(data)
	decoded := Decoded{Text: dropControls(convert(data, page))}
	if page != charmap.Windows1252 || !readsAsWestern(data) {
		decoded.Doubt = i18n.Err("formats.code_page", i18n.Str("CodePage", page.String()))
	}
	return decoded
}

// wideEncoding recognises UTF-16 and UTF-32, by their mark or by where the zero bytes fall.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	}
	head := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(head)/8 && zeros[side] > 8*zeros[1-side] }
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xFE\xFF")), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return nil
}

var declaration = regexp.MustCompile(`(?i)(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w.:-]+)`)

// declaredEncoding is the legacy encoding that an XML or HTML file names, or nil.
func declaredEncoding(data []byte) encoding.Encoding {
	match := declaration.FindSubmatch(data[:min(len(data), 2048)])
	if match == nil {
		return nil
	}
	declared, err := htmlindex.Get(string(match[1]))
	if err != nil {
		return nil
	}
	if name, _ := htmlindex.Name(declared); strings.HasPrefix(name, "utf-") || name == "replacement" {
		return nil
	}
	return declared
}

// mostlyUTF8 tells UTF-8 with a few pasted or cut-off bytes from a legacy encoding.
func mostlyUTF8(data []byte) bool {
	sound, stray := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			sound++
		} else if r == utf8.RuneError {
			stray++
		}
		data = data[size:]
	}
	return sound >= stray
}

// mend reads the stray bytes in UTF-8 as Windows-1252, where they nearly always come from.
func mend(data []byte) string {
	var text strings.Builder
	text.Grow(len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

func convert(data []byte, from encoding.Encoding) string {
	text, _ := from.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	return string(text)
}

func dropControls(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t', r == '\n', r == '\r':
			return r
		case r == '\v', r == '\f', r == '\u0085':
			return ' '
		case r < ' ', r >= 0x7F && r <= 0x9F, r == '\uFEFF', r == 0xFFFE, r == 0xFFFF:
			return -1
		}
		return r
	}, text)
}
