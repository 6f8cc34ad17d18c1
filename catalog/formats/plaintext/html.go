package plaintext

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

var (
	// Editors write "<lacuna>" and "a < b" in plain text, so only HTML's own tags count.
	markup = regexp.MustCompile(`(?i)</[a-z][a-z0-9]*>|<(?:br|hr|p)\s*/?>|<(?:a|img|span|div|p|br)\s+[a-z-]+=`)
	entity = regexp.MustCompile(`&#?\w+;`)
	// A prolog and comments may precede the first tag of a page.
	webPage = regexp.MustCompile(`(?is)^\s*(?:<\?[^>]*>\s*|<!--(?:[^-]|-[^-]|--[^>])*-->\s*)*` +
		`<(?:!doctype\s+html|html|head|body|script|h1|br|meta\s+(?:http-equiv|charset|name))[\s>/=]`)
)

// IsWebPage reports whether text begins as an HTML page does.
func IsWebPage(text string) bool { return webPage.MatchString(text[:min(len(text), 8<<10)]) }

// HasMarkup reports whether text holds HTML tags.
func HasMarkup(text string) bool { return strings.Contains(text, "<") && markup.MatchString(text) }

// FromHTML is the readable text of a value that may be HTML, with a line for each paragraph.
func FromHTML(value string) string {
	if !HasMarkup(value) {
		return Lines(entity.ReplaceAllStringFunc(value, html.UnescapeString))
	}
	var text strings.Builder
	hidden := false
	for tokens := html.NewTokenizer(strings.NewReader(value)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		switch token.DataAtom {
		case atom.Script, atom.Style:
			hidden = token.Type == html.StartTagToken
		case atom.Br, atom.P, atom.Div, atom.Li, atom.Tr, atom.Hr, atom.Dt, atom.Dd, atom.H1, atom.H2, atom.H3, atom.H4:
			text.WriteByte('\n')
		case atom.Td, atom.Th:
			text.WriteByte(' ')
		}
		if token.Type == html.TextToken && !hidden {
			text.WriteString(strings.ReplaceAll(token.Data, "\n", " "))
		}
	}
	return Lines(text.String())
}

// FirstLink is the target of the first link in an HTML value, or "".
func FirstLink(value string) string {
	for tokens := html.NewTokenizer(strings.NewReader(value)); tokens.Next() != html.ErrorToken; {
		token := tokens.Token()
		for _, attr := range token.Attr {
			if token.DataAtom == atom.A && attr.Key == "href" {
				return strings.TrimSpace(attr.Val)
			}
		}
	}
	return ""
}
