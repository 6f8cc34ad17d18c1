package charset

import "strings"

// danish reads danMARC2's Latin-1, in which "@" quotes a sign or starts a code such as "@0131".
func danish(data string) string {
	if !strings.Contains(data, "@") {
		return western(data)
	}
	var out writer
	for data != "" {
		text, size := string(westernRune(data[0])), 1
		if data[0] == '@' && len(data) > 1 {
			text, size = danishEscape(data)
		}
		for _, r := range text {
			out.add(r)
		}
		data = data[size:]
	}
	return out.String()
}

func danishEscape(data string) (text string, size int) {
	switch data[1] {
	case '@', '*', 0xA4:
		return western(data[1:2]), 2
	case 0xE5: // the old spelling, which is sorted as å
		return "aa", 2
	case 0xC5:
		return "Aa", 2
	}
	// An address such as "post@abcd.dk" is often left unquoted.
	if len(data) < 5 || strings.Trim(data[1:5], "0123456789ABCDEFabcdef") != "" || strings.Trim(data[1:5], "abcdef") == "" {
		return "@", 1
	}
	return string(hex(data[1:5])), 5
}
