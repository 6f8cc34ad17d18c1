package jsontree

import (
	"strconv"
	"strings"
	"unicode/utf16"
)

// quoted reads the string that starts at the current place.
func (p *parser) quoted() (string, error) {
	start, escaped := p.at+1, false
	for i := start; i < len(p.text); i++ {
		switch p.text[i] {
		case '\\':
			escaped = true
			i++
		case '"':
			p.at = i + 1
			if escaped {
				return unescape(p.text[start:i]), nil
			}
			// A copy, so that one kept label does not hold the whole file in memory.
			return strings.Clone(p.text[start:i]), nil
		}
	}
	p.at = len(p.text)
	return "", p.fault()
}

func unescape(raw string) string {
	const letters, meanings = `"\/'bfnrt`, "\"\\/'\b\f\n\r\t"
	var text strings.Builder
	for {
		before, after, found := strings.Cut(raw, `\`)
		text.WriteString(before)
		if !found || after == "" {
			return text.String()
		}
		var units []uint16
		for raw = raw[len(before):]; len(raw) >= 6 && strings.HasPrefix(raw, `\u`); raw = raw[6:] {
			unit, err := strconv.ParseUint(raw[2:6], 16, 16)
			if err != nil {
				break
			}
			units = append(units, uint16(unit))
		}
		switch i := strings.IndexByte(letters, after[0]); {
		case units != nil:
			text.WriteString(string(utf16.Decode(units)))
		case i >= 0:
			text.WriteByte(meanings[i])
			raw = after[1:]
		default:
			text.WriteByte('\\')
			raw = after
		}
	}
}
