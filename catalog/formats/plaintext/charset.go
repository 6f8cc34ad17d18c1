package plaintext

import (
	"bytes"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// charset is an encoding under the name that people see. UTF-8 needs no codec.
type charset struct {
	name  string
	codec encoding.Encoding
}

var (
	utf8Mark = []byte("\uFEFF")

	plainUTF8 = charset{name: "utf-8"}
	utf16LE   = charset{"utf-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE   = charset{"utf-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	utf32LE   = charset{"utf-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}
	utf32BE   = charset{"utf-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}
)

// Encodings lists the encodings to offer in a menu. NewReader knows their other names too.
func Encodings() []string {
	return []string{
		"utf-8", "utf-16", "utf-32", "windows-1252", "iso-8859-15", "macintosh", "ibm850", "ibm437",
		"windows-1250", "iso-8859-2", "ibm852", "windows-1257", "windows-1254", "windows-1251", "koi8-r", "ibm866",
		"windows-1253", "windows-1255", "windows-1256", "windows-1258", "windows-874",
		"shift_jis", "euc-jp", "gbk", "big5", "euc-kr",
	}
}

func charsetNamed(name string) (charset, bool) {
	switch name = strings.ToLower(strings.TrimSpace(name)); strings.NewReplacer("-", "", "_", "", " ", "").Replace(name) {
	case "utf8", "utf8sig", "utf8bom":
		return plainUTF8, true
	case "utf16", "utf16le":
		return utf16LE, true
	case "utf16be":
		return utf16BE, true
	case "utf32", "utf32le":
		return utf32LE, true
	case "utf32be":
		return utf32BE, true
	case "macroman":
		name = "macintosh"
	case "ansi", "latin1":
		name = "windows-1252"
	case "cp932":
		name = "shift_jis"
	}
	if codec, err := htmlindex.Get(name); err == nil {
		name, _ = htmlindex.Name(codec)
		return charset{name, codec}, name != "replacement"
	}
	codec, _ := ianaindex.IANA.Encoding(name)
	if codec == nil {
		return charset{}, false
	}
	name, _ = ianaindex.IANA.Name(codec)
	return charset{strings.ToLower(name), codec}, true
}

// markedCharset recognises UTF-16 and UTF-32, by their mark or by where the zero bytes fall.
func markedCharset(data []byte) (charset, bool) {
	head := data[:min(len(data), 512)]
	var zeros [4]int
	for i, b := range head {
		if b == 0 {
			zeros[i%4]++
		}
	}
	units := len(head) / 4
	wide := func(top, next, low int) bool {
		return units > 1 && zeros[top] >= units && zeros[next] > units*3/4 && zeros[low] < units/4+1
	}
	even, odd := zeros[0]+zeros[2], zeros[1]+zeros[3]
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), wide(3, 2, 0):
		return utf32LE, true
	case bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")), wide(0, 1, 3):
		return utf32BE, true
	case bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return utf16LE, true
	case bytes.HasPrefix(data, []byte("\xFE\xFF")), even > len(head)/16 && even > 8*odd && even > 1:
		return utf16BE, true
	case odd > len(head)/16 && odd > 8*even && odd > 1:
		return utf16LE, true
	}
	return charset{}, false
}

var declaration = regexp.MustCompile(`(?i)(?:<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w.:-]+)`)

// declaredCharset is the legacy encoding that an XML or HTML file names. It has no codec if there is none.
func declaredCharset(data []byte) charset {
	if match := declaration.FindSubmatch(data[:min(len(data), 2048)]); match != nil {
		if declared, ok := charsetNamed(string(match[1])); ok && !strings.HasPrefix(declared.name, "utf-") {
			return declared
		}
	}
	return charset{}
}

// guessCharset tells UTF-8 from the legacy encodings, and may doubt its answer.
func guessCharset(data []byte, declared charset) (charset, error) {
	switch {
	case utf8.Valid(data), mostlyUTF8(data):
		return plainUTF8, nil
	case declared.codec != nil:
		return declared, nil
	}
	return guessCodePage(data)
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
