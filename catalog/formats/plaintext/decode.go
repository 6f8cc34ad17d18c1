// Package plaintext turns files as people save them into clean Unicode text.
package plaintext

import (
	"bytes"
	"regexp"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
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
	from, marked := markedCharset(data)
	var doubt error
	if !marked {
		from, doubt = guessCharset(bytes.TrimPrefix(data, utf8Mark), declaredCharset(data))
	}
	if from.codec != nil {
		data, _ = from.codec.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	return Decoded{Text: string(appendClean(make([]byte, 0, len(data)), data)), Doubt: doubt}
}

// appendClean copies UTF-8 without its control characters. It reads stray bytes as
// Windows-1252, where they nearly always come from.
func appendClean(clean, data []byte) []byte {
	copied := 0
	for at := 0; at < len(data); {
		if b := data[at]; b >= ' ' && b < 0x7F || b == '\n' {
			at++
			continue
		}
		r, size := utf8.DecodeRune(data[at:])
		stray := r == utf8.RuneError && size == 1
		if stray {
			r = charmap.Windows1252.DecodeByte(data[at])
		}
		if shown := visible(r); stray || shown != r {
			clean = append(clean, data[copied:at]...)
			if lead, whole, length := halfOfDoubled(clean, data[at:]); length > 0 {
				clean, shown, size = clean[:len(clean)-lead], whole, length
			} else if r == '\x1B' {
				size = max(size, len(colourCode.Find(data[at:])))
			}
			if copied = at + size; shown >= 0 {
				clean = utf8.AppendRune(clean, shown)
			}
		}
		at += size
	}
	return append(clean, data[copied:]...)
}

var colourCode = regexp.MustCompile(`^\x1B\[[\d;]{0,20}m`)

// halfOfDoubled recognises a control character that is part of a letter or quotation mark
// converted to UTF-8 twice, which dropping it would destroy. It gives the character and its
// length on both sides.
func halfOfDoubled(before, rest []byte) (lead int, r rune, length int) {
	const latin1Lead = 0xC2
	if len(rest) < 2 || rest[0] != latin1Lead {
		return 0, 0, 0
	}
	switch last, size := utf8.DecodeLastRune(before); {
	case last == 'Ã', last == 'Ä', last == 'Å':
		r, _ = utf8.DecodeRune([]byte{byte(last), rest[1]})
		return size, r, 2
	case last == 'â' && rest[1] == 0x80 && len(rest) >= 4 && rest[2] == latin1Lead:
		r, _ = utf8.DecodeRune([]byte{byte(last), rest[1], rest[3]})
		return size, visible(r), 4
	case rest[1] == 0x9D && bytes.HasSuffix(before, []byte("â€")):
		return len("â€"), '”', 2
	}
	return 0, 0, 0
}

// visible is what stands for a character in clean text, or -1 if nothing does.
func visible(r rune) rune {
	switch {
	case r == '\t', r == '\n', r == '\r':
		return r
	case r == '\v', r == '\f', r == '\u0085':
		return ' '
	case r < ' ', r >= 0x7F && r <= 0x9F, r == '\uFEFF', r == 0xFFFE, r == 0xFFFF:
		return -1
	}
	return r
}
