package charset

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

const escape = 0x1B

// escaped reads ISO 2022 text that starts with ASCII in the low bytes and upper in the high ones.
func escaped(data string, upper byte) string {
	if isPlain(data) {
		return data
	}
	halves := [2]byte{ascii, upper}
	out := writer{text: make([]byte, 0, len(data)+8)}
	for data != "" {
		if half, set, size := designation(data); size > 0 {
			halves[half], data = set, data[size:]
			continue
		}
		r, size := character(data, halves[data[0]>>7])
		if r != 0 {
			out.add(r)
		}
		data = data[size:]
	}
	return out.String()
}

// designation reads the escape that data starts with, if any: which half gets which set.
func designation(data string) (half int, set byte, size int) {
	if len(data) < 2 || data[0] != escape {
		return 0, 0, 0
	}
	switch data[1] {
	case 'g', 'b', 'p':
		return 0, data[1], 2
	case 's':
		return 0, ascii, 2
	}
	rest := strings.TrimLeft(data[1:min(len(data), 5)], "$(,)-!")
	size = min(len(data), 5) - len(rest)
	if size == 1 || rest == "" || rest[0] >= utf8.RuneSelf {
		return 0, 0, 0
	}
	if strings.ContainsAny(data[:size], ")-") {
		half = 1
	}
	return half, rest[0], size + 1
}

// character reads the next character of a set. It is 0 for a code that adds nothing to the text.
func character(data string, set byte) (r rune, size int) {
	code := data[0] & 0x7F
	switch {
	case data[0] == 0x8D:
		return '\u200D', 1
	case data[0] == 0x8E:
		return '\u200C', 1
	case code == ' ', data[0] == '\t', data[0] == '\n':
		return ' ', 1
	case code < ' ':
		return 0, 1
	case set == eastAsian && len(data) >= 3:
		return cmp.Or(eastAsianSet()[rune(code)<<16|rune(data[1]&0x7F)<<8|rune(data[2]&0x7F)], utf8.RuneError), 3
	case isSecondHalf(set, code):
		return 0, 1
	}
	return cmp.Or(sets()[set][code], utf8.RuneError), 1
}

// isSecondHalf knows the ends of the ligature and the double tilde. In Unicode one mark spans both letters.
func isSecondHalf(set, code byte) bool {
	return set == ansel && (code == 0x6C || code == 0x7B) || set == iso5426 && (code == 0x5E || code == 0x5F)
}
