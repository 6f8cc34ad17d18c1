package citation

import (
	"fmt"
	"strings"
)

// publicURL is the passage's web address, or "" if it is anything else, such as a script.
func (p Passage) publicURL() string { return address(p.URL, "https://", "http://") }

// appLink is the passage's deerdesk: link, or "" if it is anything else.
func (p Passage) appLink() string { return address(p.Link, "deerdesk:") }

func address(text string, schemes ...string) string {
	text = strings.TrimSpace(text)
	for _, scheme := range schemes {
		if strings.HasPrefix(strings.ToLower(text), scheme) {
			return percentEncode(text, "")
		}
	}
	return ""
}

// percentEncode encodes the bytes that no URL may hold, which are also those that would end
// one in HTML, Markdown or TeX, and any in also.
func percentEncode(url, also string) string {
	var b strings.Builder
	for _, c := range []byte(url) {
		if c <= ' ' || c > '~' || strings.IndexByte("\"<>\\^`{|}"+also, c) >= 0 {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}
