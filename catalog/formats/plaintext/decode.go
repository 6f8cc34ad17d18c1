// Package plaintext turns files as people save them into clean Unicode text.
package plaintext

import (
	"bytes"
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
			clean, copied = append(clean, data[copied:at]...), at+size
			if shown >= 0 {
				clean = utf8.AppendRune(clean, shown)
			}
		}
		at += size
	}
	return append(clean, data[copied:]...)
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
