package grid

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/deerdesk/deerdesk/catalog/formats/plaintext"
	"github.com/deerdesk/deerdesk/i18n"
)

// Cleaner tidies cells and undoes what databases and spreadsheets do to them.
type Cleaner struct {
	repaired bool
	notices  []error
}

// Notices gives what has come up since the last call.
func (c *Cleaner) Notices() []error {
	notices := c.notices
	c.notices = nil
	return notices
}

// Clean is the value that a cell stands for.
func (c *Cleaner) Clean(cell string) string {
	if repaired := undouble(cell); repaired != cell {
		if !c.repaired {
			c.notices = append(c.notices, i18n.Err("tables.doubly_encoded", i18n.Str("Found", excerpt(cell)), i18n.Str("Repaired", excerpt(repaired))))
		}
		cell, c.repaired = repaired, true
	}
	switch cell = plaintext.Lines(cell); {
	case cell == "NULL", cell == `\N`:
		return ""
	case len(cell) > 1 && cell[0] == '\'' && strings.IndexByte("=+-@", cell[1]) >= 0:
		return cell[1:]
	case len(cell) > 2 && strings.HasPrefix(cell, `="`) && strings.IndexByte(cell[2:], '"') == len(cell)-3:
		return plaintext.Lines(cell[2 : len(cell)-1])
	}
	return cell
}

func excerpt(cell string) string {
	const longest = 60
	if letters := []rune(plaintext.Line(cell)); len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return plaintext.Line(cell)
}

// undouble repairs UTF-8 that was read as Windows-1252 and saved again. Sound text has such
// sequences too, as in "Fuß“" and "à »", so the rarer ones count only in a row.
func undouble(text string) string {
	const leadByte = 0xC3 // of all the letters from Â to ô
	var repaired strings.Builder
	copied, lastEnd := 0, -1
	for at := 0; ; {
		skip := strings.IndexByte(text[at:], leadByte)
		if skip < 0 {
			break
		}
		at += skip
		r, length := doubled(text[at:])
		if length == 0 {
			at++
			continue
		}
		if _, following := doubled(text[at+length:]); at == lastEnd || following > 0 || isTelling(text, at, r) {
			repaired.WriteString(text[copied:at])
			repaired.WriteRune(r)
			copied, lastEnd = at+length, at+length
		}
		at += length
	}
	if copied == 0 {
		return text
	}
	return repaired.String() + text[copied:]
}

// doubled is the character whose bytes the text begins by spelling out, and the length of that.
func doubled(text string) (r rune, length int) {
	var spelled [utf8.UTFMax]byte
	for n := 0; n == 0 || !utf8.FullRune(spelled[:n]); n++ {
		letter, size := utf8.DecodeRuneInString(text[length:])
		b, ok := charmap.Windows1252.EncodeRune(letter)
		if !ok || b < utf8.RuneSelf {
			return 0, 0
		}
		spelled[n], length = b, length+size
	}
	if r, _ = utf8.DecodeRune(spelled[:]); r == utf8.RuneError {
		return 0, 0
	}
	return r, length
}

// isTelling reports whether one sequence alone proves the fault: it gives a Latin letter or a
// common sign, and is not just the end of a word in capitals, as in “IRMÃ” or "PÅ ".
func isTelling(text string, at int, r rune) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	second, size := utf8.DecodeRuneInString(text[at+2:])
	after, _ := utf8.DecodeRuneInString(text[at+2+size:])
	endsWord := strings.ContainsRune("”“’»«…–—®™\u00A0", second) && !unicode.IsLetter(after)
	switch {
	case r >= 0x1E00 && r <= 0x2122:
		return true
	case r > 0x17F:
		return false
	case r < 0x100:
		return !endsWord || !unicode.IsUpper(before) || r < 0xC0
	}
	return unicode.IsLower(before) || unicode.IsLower(after) && second != '’' && second != '\u00A0' && !unicode.IsLetter(second)
}
